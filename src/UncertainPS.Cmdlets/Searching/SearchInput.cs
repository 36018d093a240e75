using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>
/// Tells a search's patterns from its sources. Either may be piped in, and either may be the first argument. Piped
/// patterns are gathered before anything is searched, so that each source is read once.
/// </summary>
internal sealed class SearchInput
{
    private readonly SearchCmdlet cmdlet;
    private readonly bool needsPattern;
    private readonly PatternList patterns;
    private bool hasPipedSource;
    private bool hasRequest;

    /// <summary>Gathers the patterns that the parameters give.</summary>
    /// <param name="cmdlet">The cmdlet that searches.</param>
    /// <param name="needsPattern">False if the cmdlet lists every document when it has no pattern.</param>
    public SearchInput(SearchCmdlet cmdlet, bool needsPattern)
    {
        this.cmdlet = cmdlet;
        this.needsPattern = needsPattern;
        if (IsFirstArgumentTheSource())
        {
            cmdlet.Path = cmdlet.Pattern;
            cmdlet.Pattern = null;
        }

        patterns = new PatternList(cmdlet);
        patterns.AddArguments(cmdlet.Pattern ?? []);
        RefuseSwappedParameters();
        patterns.AddFiles(cmdlet.PatternPath ?? [], cmdlet.Encoding);
        if (needsPattern && !HasPatternParameter && !ExpectsPipedPatterns)
        {
            throw MissingPattern();
        }
    }

    public IReadOnlyList<Pattern> Patterns => patterns.All;

    /// <summary>The user gave no list of patterns. An empty list is different: it finds nothing.</summary>
    public bool AsksForEveryDocument => Patterns.Count == 0 && !HasPatternParameter && !IsPatternListEmpty;

    /// <summary>There is a list of patterns with none in it. Only the pipeline's end settles that.</summary>
    public bool IsPatternListEmpty =>
        Patterns.Count == 0 && !hasPipedSource && !hasRequest && (HasPatternParameter || ExpectsPipedPatterns);

    private bool HasPatternParameter => cmdlet.Pattern is not null || cmdlet.PatternPath is not null;

    private bool ExpectsPipedPatterns => cmdlet.HasSourceParameter && cmdlet.MyInvocation.ExpectingInput;

    /// <summary>Piped text is a pattern if a parameter names the source, and a path if none does.</summary>
    public bool IsSource(PSObject piped) => !cmdlet.HasSourceParameter || SourceResolver.IsSource(piped);

    /// <summary>Checks that a piped source can be searched now. No pattern may follow it.</summary>
    public void AdmitPipedSource(PSObject piped)
    {
        if (needsPattern && !HasPatternParameter && Patterns.Count == 0)
        {
            throw MissingPattern();
        }

        hasPipedSource = true;

        // In `'ACGT' | Find-UncertainSubstring reads.fq` the file binds to -Pattern, and "no file ACGT" would be a
        // riddle.
        if (piped.BaseObject is string path && IsSwappedWithPattern(path))
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                $"{Wording.Quote(Patterns[0].Text)} was taken as the pattern, and the piped {Wording.Quote(path)} as a "
                    + "file. To pipe in patterns, name the source with -Path or -Index."
            );
        }
    }

    public void AddPipedPattern(PSObject piped)
    {
        if (hasPipedSource)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "The pipeline holds both things to search and patterns. "
                    + "Pipe one kind, and give the other as a parameter."
            );
        }

        if (!PatternArguments.IsBlank(piped))
        {
            patterns.AddArguments([piped]);
        }
    }

    /// <summary>Takes the patterns that another machine sent. It sends none to ask for every document.</summary>
    public void AddRequestedPatterns(Pattern[] requested)
    {
        hasRequest = true;
        patterns.Add(requested);
    }

    public void WarnOfEmptyPatternList() =>
        cmdlet.Notices.Warn("The list of patterns is empty, so nothing was searched.");

    private static UncertainException MissingPattern() =>
        new(
            ErrorId.MissingPattern,
            "There is no pattern to look for. Give -Pattern or -PatternPath, "
                + "or pipe in patterns and name the source with -Path, -InputObject or -Index."
        );

    // PowerShell binds the first argument to -Pattern, even where no pattern is needed there and nothing else names a
    // source.
    private bool IsFirstArgumentTheSource()
    {
        if (cmdlet.Pattern is null || cmdlet.HasSourceParameter || cmdlet.MyInvocation.ExpectingInput)
        {
            return false;
        }

        return cmdlet.PatternPath is not null || (!needsPattern && cmdlet.Pattern.All(NamesSource));
    }

    private bool NamesSource(PSObject item)
    {
        if (item.BaseObject is string path)
        {
            return Paths.Exists(cmdlet, path) || path.Contains('*');
        }

        return SourceResolver.IsSource(item);
    }

    private void RefuseSwappedParameters()
    {
        // With -Session the path is on the hosts, so the files here say nothing about it.
        bool isRemote = cmdlet is IRemotable { Session: not null };
        string? path = cmdlet.Path?.Length == 1 ? cmdlet.Path[0]?.BaseObject as string : null;
        if (isRemote || path is null || !IsSwappedWithPattern(path))
        {
            return;
        }

        string pattern = Patterns[0].Text;
        if (File.Exists(Paths.Literal(cmdlet, pattern)))
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                $"There is no file {Wording.Quote(path)}, but {Wording.Quote(pattern)} is one. "
                    + "The pattern comes first, then what to search."
            );
        }
    }

    /// <summary>Whether the path names nothing on disk, while the only pattern does.</summary>
    private bool IsSwappedWithPattern(string path) =>
        Patterns.Count == 1
        && !Paths.Exists(cmdlet, path)
        && !WildcardPattern.ContainsWildcardCharacters(path)
        && Paths.Exists(cmdlet, Patterns[0].Text);
}
