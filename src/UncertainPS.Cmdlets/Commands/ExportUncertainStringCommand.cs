using System.Management.Automation;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Formats;
using UncertainPS.Formats.Json;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Saves uncertain strings as JSON Lines.</summary>
[Cmdlet(VerbsData.Export, "UncertainString", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportUncertainStringCommand : UncertainCmdlet
{
    private OutputFile target = null!;

    // These two stay null if the user declines.
    private JsonLinesWriter? writer;
    private SourceResolver? resolver;

    private string? lastSourcePath;
    private bool hasWritten;
    private bool hasFailed;
    private bool rewritesSource;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override void Begin()
    {
        target = new OutputFile(this, Path, NoClobber);
        if (ShouldProcess(target.Path, "Write uncertain strings as JSON Lines"))
        {
            writer = new JsonLinesWriter(target.Path, target.MayOverwrite);
            resolver = new SourceResolver(this, new ReadOptions(), FileSelection.Default, Write);
        }
    }

    private protected override void Process() => resolver?.AddPiped(InputObject);

    private protected override void End()
    {
        if (writer is null)
        {
            return;
        }

        resolver?.FinishPipeline();
        if (!target.HoldsData || MayReplaceTarget())
        {
            writer.Commit();
        }
    }

    private protected override UncertainException OnFault(UncertainException fault)
    {
        hasFailed = true;
        return fault;
    }

    private protected override void Release() => writer?.Dispose();

    private void Write(Source source, object given)
    {
        foreach (UncertainString document in source.Strings(Cancellation))
        {
            Cancellation.ThrowIfCancellationRequested();
            writer!.Write(document);
            hasWritten = true;
            NoteSource(document.Path);
        }
    }

    // Comparing files asks the disk, so it is done once for each run of documents from one file.
    private void NoteSource(string? path)
    {
        if (path is not null && path != lastSourcePath)
        {
            lastSourcePath = path;
            rewritesSource |= target.IsSameFileAs(path);
        }
    }

    // When the input failed, an empty or partial file must not take the place of good data.
    private bool MayReplaceTarget()
    {
        if (!hasWritten)
        {
            Notices.Warn($"There were no uncertain strings to export, so {target.Path} is left as it was.");
            return false;
        }

        if (hasFailed)
        {
            throw TargetKept(ErrorId.FileUnwritable, "part of the input could not be read");
        }

        if (rewritesSource && !IsTargetWholeJsonLines())
        {
            throw TargetKept(
                ErrorId.OutputIsInput,
                "it is also the input, and is not JSON Lines that can be read to its end"
            );
        }

        return true;
    }

    private UncertainException TargetKept(ErrorId id, string cause) =>
        new(id, $"{target.Path} is left as it was, because {cause}. Export to a new file instead.");

    // An error of the command before this one cannot be seen from here, but reading the target finds it again. A file
    // of another format holds more than its strings, and cannot be made again from them.
    private bool IsTargetWholeJsonLines()
    {
        var options = new ReadOptions { Format = UncertainFormat.JsonLines };
        try
        {
            using Source source = Source.OfFile(target.Path, options, new Notices());
            return source.Strings(Cancellation).LastOrDefault() is not null;
        }
        catch (UncertainException)
        {
            return false;
        }
    }
}
