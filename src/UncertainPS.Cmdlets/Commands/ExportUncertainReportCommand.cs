using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Reporting;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Searches as Find-UncertainSubstring does, and writes the matches as one HTML page.</summary>
[Cmdlet(VerbsData.Export, "UncertainReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportUncertainReportCommand : MatchCmdlet
{
    private const string DefaultTitle = "Uncertain substring report";

    private readonly Messages errors = new();
    private readonly Messages warnings = new();
    private OutputFile target = null!;
    private LocalRunner<UncertainMatch> runner = null!;

    // Made with the search, which waits for the last piped pattern.
    private Report report = null!;

    // Not positional: a second source, typed without its comma, would be overwritten.
    [Parameter(Mandatory = true)]
    public string OutFile { get; set; } = "";

    [Parameter]
    [ValidateNotNullOrEmpty]
    [PSDefaultValue(Value = DefaultTitle)]
    public string Title { get; set; } = DefaultTitle;

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        target = OutputFile.Claim(this, OutFile, NoClobber, renewsSource: ReportFile.IsReport);
        Thresholds.Check(Threshold, nameof(Threshold));
        var input = new SearchInput(this, needsPattern: true);
        runner = new LocalRunner<UncertainMatch>(this, input, () => CreateSearch(input))
        {
            Receiver = match => report.Add(match),
            Accepts = Accepts,
        };
        runner.IsDryRun = !ShouldProcess(target.Path, "Search, and write the report");
    }

    private protected override void Process() => runner.TakePiped(PipelineInput);

    private protected override void End()
    {
        runner.Finish();
        ShowNotices();
        if (runner.IsDryRun)
        {
            return;
        }

        // After a mistyped path, an empty report must not take the place of a good one.
        if (errors.Count > 0 && report.Ledger.Documents == 0 && target.HoldsData)
        {
            Notices.Warn($"No document could be searched, so {target.Path} is left as it was.");
            return;
        }

        var cover = new ReportCover(Title, DateTimeOffset.Now, errors, warnings);
        Attempt(target.Path, () => ReportFile.Save(report, cover, target.Path, target.MayOverwrite, Cancellation));
        if (PassThru)
        {
            Emit(new FileInfo(target.Path));
        }
    }

    private protected override void OnNotice(Notice notice)
    {
        if (notice.IsWarning)
        {
            warnings.Add(notice.Message);
        }
    }

    private protected override UncertainException OnFault(UncertainException fault)
    {
        errors.Add(fault.Message);
        return fault;
    }

    private ISearch<UncertainMatch> CreateSearch(SearchInput input)
    {
        int? top = Arguments.Limit(Top);
        report = new Report(Queries.OfMatches(this, input.Patterns), top);
        return Searches.Matches(report.Query, top, Notices);
    }

    // A report is often saved in the folder that is searched, where the next run meets it. The guard lets no other
    // source through that is also the output.
    private bool Accepts(Source source, object given)
    {
        if (given is not string path || !target.IsSameFileAs(path))
        {
            return true;
        }

        Notices.Explain($"Skipping {path}, the earlier report that this one replaces.");
        return false;
    }
}
