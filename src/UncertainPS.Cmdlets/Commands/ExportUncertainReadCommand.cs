using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Searching;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Reads;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Writes the reads that match to a file, or sorts all reads into a file for each pattern.</summary>
[Cmdlet(VerbsData.Export, "UncertainRead", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainReadFile))]
public sealed class ExportUncertainReadCommand : SearchCmdlet
{
    private SearchInput input = null!;
    private LocalRunner<UncertainReadFile> runner = null!;
    private ReadExportOptions options = null!;

    // Made when the last piped pattern has come, since the patterns name the files.
    private ReadExport? export;

    // Not positional: a second source, typed without its comma, would be overwritten.
    [Parameter(Mandatory = true)]
    public string OutFile { get; set; } = "";

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[]? MatePath { get; set; }

    [Parameter]
    public SwitchParameter Interleaved { get; set; }

    [Parameter]
    public ReadTrim Trim { get; set; }

    [Parameter]
    public SwitchParameter NotMatch { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    internal override bool KeepsRecords => true;

    // Files that lack some of the reads would pass for whole ones.
    private protected override bool NeedsEveryInput => true;

    private protected override void Begin()
    {
        Thresholds.Check(Threshold, nameof(Threshold));
        options = new ReadExportOptions(ResolveTemplate())
        {
            MateFiles = MatePath is null ? null : FindMates(MatePath),
            IsInterleaved = Interleaved,
            Trim = Trim,
            NotMatch = NotMatch,
            MayOverwrite = !NoClobber,
        };
        options.Check();
        input = new SearchInput(this, needsPattern: true);
        runner = new LocalRunner<UncertainReadFile>(this, input, CreateExport);
        runner.IsDryRun = !ShouldProcess(options.Template.Text, "Search, and write the reads");
    }

    private protected override void Process()
    {
        if (PipelineInput is not null && IsResultOrCopy(PipelineInput))
        {
            CheckPipedResult(PipelineInput);
        }

        runner.TakePiped(PipelineInput);
    }

    private protected override void End()
    {
        runner.Finish();
        if (!runner.IsDryRun && export?.HasBegun != true)
        {
            Notices.Warn("No file of reads was searched, so none was written.");
        }
    }

    private protected override UncertainException OnFault(UncertainException fault)
    {
        int published = export?.Published ?? 0;
        if (published > 0)
        {
            return fault.WithOutcome($"The {Wording.Count(published, "file")} before it were written, and no others.");
        }

        bool isRefusedAtOnce = Errors.EndsCommand(fault) && export?.HasBegun != true;
        return isRefusedAtOnce ? fault : fault.WithOutcome("No file was written or replaced.");
    }

    private protected override void Release()
    {
        bool wasStopped = export is { HasBegun: true, Published: 0 } && Cancellation.IsCancellationRequested;
        export?.Dispose();
        export = null;
        if (wasStopped)
        {
            // A stopped pipeline takes no more warnings, but the host does.
            Host.UI?.WriteWarningLine("Export-UncertainRead was stopped. No file was written or replaced.");
        }
    }

    private bool IsResultOrCopy(PSObject piped)
    {
        // With a source parameter, a selection that names no document is only a list of patterns.
        bool isSelection =
            piped.TypeNames.Contains($"Selected.{typeof(UncertainMatch).FullName}")
            || piped.TypeNames.Contains($"Selected.{typeof(UncertainDocument).FullName}");
        return piped.Properties[nameof(UncertainMatch.DocumentId)] is not null || (isSelection && !HasSourceParameter);
    }

    /// <summary>Taken for a pattern or a path, a result would bring in reads that it does not name.</summary>
    private void CheckPipedResult(PSObject result)
    {
        if (result.BaseObject is not (UncertainMatch or UncertainDocument))
        {
            throw new UncertainException(
                ErrorId.InvalidSource,
                "A copy of a result, as Select-Object with properties or Import-Csv makes it, cannot name a read. "
                    + "Pipe in the matches or documents themselves or, to search whole files, their paths as text."
            );
        }

        if (HasSourceParameter)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                "Piped matches and documents name their own reads. Give the pattern with them, and no other source."
            );
        }
    }

    private PathTemplate ResolveTemplate()
    {
        var template = new PathTemplate(OutputFile.Resolve(this, OutFile));
        if (template.UnknownSlot is not null)
        {
            Notices.Warn(
                $"{template.UnknownSlot} in -OutFile stays as it is. Only {{Name}} and {{Mate}} are filled in."
            );
        }

        // A set of files is given a folder of its own. For one file, a missing folder is more likely a slip.
        if (!template.HasName && !template.HasMate)
        {
            AtomicFile.CheckTarget(template.Text, overwrite: !NoClobber);
        }

        return template;
    }

    private MateFiles FindMates(PSObject[] items)
    {
        // Mates are found as sources are, so that two folders or two wildcards give their files in the same order.
        var files = new List<string>();
        var walker = new FileWalker(this, new FileSelection(Recurse), (path, _) => files.Add(path));
        foreach (PSObject item in items)
        {
            if (!walker.TryWalk(item))
            {
                throw Arguments.NotA("a file of mates", item);
            }
        }

        files.ForEach(Guard.ProtectSource);
        return new MateFiles(files, file => Source.OfFile(file, runner.ReaderSettings.Options, Notices));
    }

    private ReadExport CreateExport()
    {
        export = new ReadExport(Queries.OfSearch(this, input.Patterns), options, Notices);
        OutputFile.ClaimAll(this, export.Paths, NoClobber);
        ShowNotices();
        return export;
    }
}
