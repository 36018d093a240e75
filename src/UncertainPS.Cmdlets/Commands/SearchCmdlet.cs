using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>A cmdlet that seeks patterns in sources. Piped patterns are gathered first, so that each source is read once.</summary>
public abstract class SearchCmdlet : SourceCmdlet
{
    private readonly List<Pattern> patterns = [];
    private ISearch<object>? searcher;
    private RemoteCommand? remote;
    private bool hasPipedSource;

    private protected SearchCmdlet() { }

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public PSObject[]? Pattern { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNull]
    public override PSObject[]? Path { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[]? PatternPath { get; set; }

    [Parameter]
    [Probability]
    [ArgumentCompleter(typeof(ThresholdCompleter))]
    [PSDefaultValue(Value = Patterns.Threshold.Default)]
    public double Threshold { get; set; } = Patterns.Threshold.Default;

    [Parameter]
    [PSDefaultValue(Value = PatternSyntax.Literal)]
    public PatternSyntax Syntax { get; set; }

    [Parameter]
    [ValidateRange(0, PatternOptions.MostMismatches)]
    public int Mismatch { get; set; }

    [Parameter]
    public SwitchParameter BothStrands { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    public SwitchParameter BestPerDocument { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long MaximumStart { get; set; }

    private protected override bool IsSatisfied => searcher?.IsSettled == true;

    private protected virtual bool NeedsPattern => true;

    /// <summary>Only a sum of probabilities can pass 1.</summary>
    private protected virtual bool ThresholdMayPassOne => false;

    private protected bool HasPatternParameter => Pattern is not null || PatternPath is not null;

    private bool ExpectsPipedPatterns => HasSourceParameter && MyInvocation.ExpectingInput;

    private ISearch<object> Searcher => searcher ??= CreateSearcher(Query);

    private Query Query =>
        new([.. patterns], new Threshold(Threshold))
        {
            Syntax = Syntax,
            Mismatches = Mismatch,
            BothStrands = BothStrands,
            CaseSensitive = CaseSensitive,
            BestPerDocument = BestPerDocument,
            MaximumStart = MaximumStart > 0 ? MaximumStart : null,
        };

    private protected abstract ISearch<object> CreateSearcher(Query query);

    private protected override void Begin()
    {
        Thresholds.Check(Threshold, nameof(Threshold), ThresholdMayPassOne);

        // Where no pattern is needed in the first place, what stands there can only be the source.
        if (
            Pattern is not null
            && !HasSourceParameter
            && !MyInvocation.ExpectingInput
            && (PatternPath is not null || (!NeedsPattern && Pattern.All(NamesSource)))
        )
        {
            (Path, Pattern) = (Pattern, null);
        }

        patterns.AddRange(PatternArguments.From(Pattern ?? [], Notices));
        if (
            this is not IRemotable { Session: not null }
            && Path is [{ BaseObject: string second }]
            && IsSwapped(second)
            && File.Exists(Paths.Literal(this, patterns[0].Text))
        )
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                $"There is no file {Wording.Quote(second)}, but {Wording.Quote(patterns[0].Text)} is one. The pattern comes first, then what to search."
            );
        }

        Array.ForEach(PatternPath ?? [], item => Require(item, () => ReadPatterns(item)));
        if (NeedsPattern && !HasPatternParameter && !ExpectsPipedPatterns)
        {
            throw MissingPattern();
        }

        remote = this is IRemotable { Session: not null } ? RemoteCommand.Of(this) : null;
        base.Begin();
    }

    private protected override void Process()
    {
        if (PipelineInput is null)
        {
            return;
        }

        if (this is IRemotable { Session: null } && Message.FromEnvelope(PipelineInput) is Message request)
        {
            Accept(request);
        }
        else if (!HasSourceParameter || SourceResolver.IsSource(PipelineInput))
        {
            if (remote is not null)
            {
                throw RemoteCommand.LocalSource();
            }

            if (NeedsPattern && !HasPatternParameter && patterns.Count == 0)
            {
                throw MissingPattern();
            }

            hasPipedSource = true;
            RefuseSwappedArguments();
            base.Process();
        }
        else if (hasPipedSource)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "The pipeline holds both things to search and patterns. Pipe one kind, and give the other as a parameter."
            );
        }
        else if (!PatternArguments.IsBlank(PipelineInput))
        {
            patterns.AddRange(PatternArguments.From([PipelineInput], Notices));
        }
    }

    private protected override void End()
    {
        if (
            patterns.Count == 0
            && !hasPipedSource
            && Responder is null
            && (HasPatternParameter || ExpectsPipedPatterns)
        )
        {
            // An empty list of patterns finds nothing; it must not turn into a listing of every document.
            Notices.Warn("The list of patterns is empty, so nothing was searched.");
            Pattern = [];
        }
        else if (remote is not null && this is IRemotable { Session: { } sessions } remotable)
        {
            ShowNotices();
            Emit(RemoteSearch.Run(this, remote, Query, sessions, remotable.Merger));
            return;
        }
        else
        {
            base.End();
        }

        Searcher.Finish(new Output(this, null));
    }

    private protected override void Use(Source source, object target)
    {
        Responder?.HasSearched = true;
        Searcher.Run(source, new Output(this, target), Cancellation);
    }

    private protected IEnumerable<string> FilesOf(PSObject item) =>
        item.BaseObject is FileSystemInfo file ? [file.FullName] : Paths.Matching(this, Arguments.TextOf(item));

    private static UncertainException MissingPattern() =>
        new(
            ErrorId.MissingPattern,
            "There is no pattern to look for. Give -Pattern or -PatternPath, or pipe in patterns and name the source with -Path, -InputObject or -Index."
        );

    private void Accept(Message request)
    {
        Responder = new Responder(WriteObject);
        Notices.Progress = (_, _, _) =>
        {
            ShowNotices();
            Responder.SendOverdue();
        };
        patterns.AddRange(Responder.Accept(request));
    }

    private bool NamesSource(PSObject item) =>
        SourceResolver.IsSource(item)
        || (item.BaseObject is string path && (Paths.Exists(this, path) || path.Contains('*')));

    private void ReadPatterns(PSObject item)
    {
        foreach (string path in FilesOf(item))
        {
            PatternFile.Read(path, Encoding, patterns, Cancellation);
        }
    }

    private bool IsSwapped(string path) =>
        patterns is [{ Text: string given }]
        && !Paths.Exists(this, path)
        && !WildcardPattern.ContainsWildcardCharacters(path)
        && Paths.Exists(this, given);

    // In `'ACGT' | Find-UncertainSubstring reads.fq` the file binds to -Pattern, and "no file ACGT" would be a riddle.
    private void RefuseSwappedArguments()
    {
        if (PipelineInput?.BaseObject is string piped && IsSwapped(piped))
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                $"{Wording.Quote(patterns[0].Text)} was taken as the pattern, and the piped {Wording.Quote(piped)} as a file. To pipe in patterns, name the source with -Path or -Index."
            );
        }
    }

    private sealed class Output(SearchCmdlet cmdlet, object? target) : IResultSink<object>
    {
        public void Add(object result) => cmdlet.Emit([result], target);

        public void Fail(UncertainException fault) => Add(fault);
    }
}
