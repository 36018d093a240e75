using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Reporting;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "UncertainReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportUncertainReportCommand : MatchCmdlet
{
    private const string DefaultTitle = "Uncertain substring report";

    private readonly Messages errors = new();
    private readonly Messages warnings = new();
    private string target = "";
    private bool isApproved;
    private Report? report;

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

    private protected override bool IsSatisfied => !isApproved;

    private protected override void Begin()
    {
        // Checked at once, so that a mistyped folder does not cost the whole search.
        AtomicFile.CheckTarget(target = Paths.Output(this, OutFile), overwrite: !NoClobber);
        base.Begin();
        if (
            (PatternPath ?? [])
                .SelectMany(FilesOf)
                .Concat((VariantPath ?? []).SelectMany(path => Paths.Matching(this, path)))
                .Any(path => FileIdentity.AreSame(path, target))
        )
        {
            throw WouldReplaceInput();
        }

        isApproved = ShouldProcess(target, "Search, and write the report");
    }

    private protected override void End()
    {
        base.End();
        ShowNotices();
        if (!isApproved)
        {
            return;
        }

        // After a mistyped path, an empty report must not take the place of a good one.
        if (errors.Count > 0 && report!.Ledger.Documents == 0 && new FileInfo(target) is { Exists: true, Length: > 0 })
        {
            Notices.Warn($"No document could be searched, so {target} is left as it was.");
            return;
        }

        Attempt(target, () =>
            ReportFile.Save(
                report!,
                new ReportCover(Title, DateTimeOffset.Now, errors, warnings),
                target,
                overwrite: !NoClobber,
                Cancellation
            )
        );
        if (PassThru)
        {
            WriteObject(new FileInfo(target));
        }
    }

    private protected override ISearch<object> CreateSearcher(Query query, int? top) =>
        Searches.Matches((report = new Report(query, top)).Query, top, Notices);

    private protected override void Use(Source source, object given)
    {
        if (given is not string path || !FileIdentity.AreSame(path, target))
        {
            base.Use(source, given);
        }
        else if (ReportFile.IsReport(path))
        {
            Notices.Explain($"Skipping {path}, the earlier report that this one replaces.");
        }
        else
        {
            throw WouldReplaceInput();
        }
    }

    private protected override void Deliver(object result) => report!.Add((UncertainMatch)result);

    private protected override void Warn(string message)
    {
        warnings.Add(message);
        base.Warn(message);
    }

    private protected override UncertainException OnFault(UncertainException fault)
    {
        errors.Add(fault.Message);
        return base.OnFault(fault);
    }

    private UncertainException WouldReplaceInput() =>
        new(
            ErrorId.OutputIsInput,
            $"{target} is both an input and -OutFile, and is left as it was. Give the report another name."
        );
}
