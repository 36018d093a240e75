using System.Management.Automation;
using System.Text;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Formats;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Watching;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Gives each match in a live stream as soon as it is likely enough.</summary>
[Cmdlet(VerbsCommon.Watch, "UncertainSubstring")]
[OutputType(typeof(UncertainMatch))]
public sealed class WatchUncertainSubstringCommand : TableCmdlet, IPatternOptions, IResultSink<UncertainMatch>
{
    private const string PipedId = "table";

    private static readonly string[] FileOnlyParameters =
    [
        nameof(Include),
        nameof(Exclude),
        nameof(Format),
        nameof(QualityEncoding),
        nameof(Delimiter),
        nameof(TimeoutSec),
    ];

    private double? threshold;
    private Query query = null!;
    private PipedTable? piped;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public PSObject[]? Pattern { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNull]
    public PSObject? Path { get; set; }

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string? LiteralPath { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Include { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Exclude { get; set; }

    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[]? PatternPath { get; set; }

    [Parameter]
    [Probability]
    [ArgumentCompleter(typeof(ThresholdCompleter))]
    [PSDefaultValue(Value = Patterns.Threshold.Default)]
    public double Threshold
    {
        get => threshold ?? Thresholds.DefaultFor(Edit);
        set => threshold = value;
    }

    [Parameter]
    [PSDefaultValue(Value = PatternSyntax.Literal)]
    public PatternSyntax Syntax { get; set; }

    [Parameter]
    [ValidateRange(0, PatternOptions.MostMismatches)]
    public int Mismatch { get; set; }

    [Parameter]
    [ValidateRange(0, PatternOptions.MostEdits)]
    public int? Edit { get; set; }

    [Parameter]
    public SwitchParameter WholeWord { get; set; }

    [Parameter]
    public IgnoredText Ignore { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinimumOverlap { get; set; }

    [Parameter]
    public SwitchParameter BothStrands { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long MaximumStart { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Context { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Id { get; set; }

    [Parameter]
    public UncertainFormat Format { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public QualityEncoding QualityEncoding { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int TimeoutSec { get; set; }

    // A live document has no end yet to be near, or to join to its start.
    long IPatternOptions.NearEnd => 0;

    SwitchParameter IPatternOptions.Circular => false;

    private bool HasRows => MyInvocation.ExpectingInput || IsBound(nameof(InputObject));

    private object? GivenPath => Path ?? (object?)LiteralPath;

    private ReadOptions ReadOptions =>
        new()
        {
            Format = Format,
            Encoding = Encoding,
            Normalize = Normalize,
            QualityEncoding = QualityEncoding,
            Table = TableSettings.Of(this) with { Delimiter = Delimiter },
        };

    void IResultSink<UncertainMatch>.Add(UncertainMatch result) => Emit(result);

    void IResultSink<UncertainMatch>.Fail(UncertainException fault) => Report(fault, InputObject ?? GivenPath);

    private protected override void Begin()
    {
        Thresholds.Check(Threshold, nameof(Threshold));
        TableSettings.Check(this);
        TableSettings.CheckId(this);
        ReaderSettings.CheckDelimiter(Delimiter);
        SettleSource();
        query = Queries.Of(this, GatherPatterns()) with { Context = Context };
        QueryCheck.Refuse(query);

        // A watch has no progress to show, but its warnings must not wait for the next match.
        Notices.Progress = (_, _, _) => ShowNotices();
        if (HasRows)
        {
            WarnOfFileOnlyParameters();
            var table = new LiveTable(query, Id ?? PipedId, path: null, ReadOptions, Notices, this, Cancellation);
            piped = new PipedTable(table, Symbol ?? [], Cancellation);
        }
    }

    // A bad row is reported on the way. Any other fault would come again with every row.
    private protected override void Process() => Require(InputObject, () => piped?.Add(InputObject));

    private protected override void End()
    {
        if (piped is not null)
        {
            piped.Close();
            return;
        }

        Attempt(GivenPath, WatchFile);
    }

    private void SettleSource()
    {
        // PowerShell binds the first argument to -Pattern, even where -PatternPath gives the patterns.
        bool hasSource = GivenPath is not null || HasRows;
        if (PatternPath is not null && Pattern?.Length == 1 && !hasSource)
        {
            Path = Pattern[0];
            Pattern = null;
        }

        bool[] sources = [Path is not null, LiteralPath is not null, HasRows];
        int count = sources.Count(isGiven => isGiven);
        if (count != 1)
        {
            throw new UncertainException(
                count == 0 ? ErrorId.MissingSource : ErrorId.ConflictingParameters,
                "Give one thing to watch: a file or a pipe as -Path or -LiteralPath, or rows in the pipeline."
            );
        }
    }

    private IReadOnlyList<Pattern> GatherPatterns()
    {
        var patterns = new PatternList(this);
        patterns.AddArguments(Pattern ?? []);
        patterns.AddFiles(PatternPath ?? [], Encoding);
        if (patterns.All.Count == 0)
        {
            throw new UncertainException(
                ErrorId.MissingPattern,
                "There is no pattern to watch for. Give -Pattern or -PatternPath."
            );
        }

        return patterns.All;
    }

    private void WarnOfFileOnlyParameters()
    {
        foreach (string parameter in FileOnlyParameters.Where(IsBound))
        {
            Notices.Warn($"-{parameter} is not used: it applies to a file or a pipe, not to rows in the pipeline.");
        }
    }

    private void WatchFile()
    {
        string[] named = Path is null ? [Paths.Literal(this, LiteralPath!)] : Paths.Of(this, Path);
        string[] files = Array.FindAll(named, FileSelection.Of(recurse: false, Include, Exclude).Admits);
        if (files.Length != 1 || Directory.Exists(files[0]))
        {
            throw new UncertainException(
                ErrorId.InvalidSource,
                $"{Wording.Quote($"{GivenPath}")} is not one file. A watch follows one file or pipe."
            );
        }

        var watch = new FileWatch(files[0], query, ReadOptions, Notices, this, Cancellation)
        {
            Id = Id,
            Patience = TimeoutSec == 0 ? null : TimeSpan.FromSeconds(TimeoutSec),
        };
        watch.Run();
    }
}
