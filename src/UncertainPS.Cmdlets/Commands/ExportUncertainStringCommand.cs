using System.Management.Automation;
using System.Text.RegularExpressions;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Formats;
using UncertainPS.Formats.Json;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Saves uncertain strings as JSON Lines.</summary>
[Cmdlet(VerbsData.Export, "UncertainString", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed partial class ExportUncertainStringCommand : UncertainCmdlet
{
    private OutputFile target = null!;

    // These two stay null if the user declines.
    private JsonLinesWriter? writer;
    private SourceResolver? resolver;

    private bool hasWritten;
    private bool hasFailed;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override void Begin()
    {
        target = OutputFile.Claim(this, Path, NoClobber, renewsSource: IsWholeJsonLines);
        WarnOfSequenceName();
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

        resolver!.FinishPipeline();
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

    [GeneratedRegex(@"\.(f(ast)?[aq]|f[an]a)(\.(b?gz|bz2|xz|zst))?$", RegexOptions.IgnoreCase)]
    private static partial Regex SequenceFileName();

    private void Write(Source source, object given)
    {
        foreach (UncertainString document in source.Strings(Cancellation))
        {
            Cancellation.ThrowIfCancellationRequested();
            writer!.Write(document);
            hasWritten = true;
        }
    }

    private void WarnOfSequenceName()
    {
        if (SequenceFileName().IsMatch(target.Path))
        {
            Notices.Warn(
                $"{target.Path} will hold JSON Lines, whatever its name. "
                    + "To write reads as FASTQ or FASTA, use Export-UncertainRead."
            );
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
            throw new UncertainException(
                ErrorId.FileUnwritable,
                $"{target.Path} is left as it was, because part of the input could not be read. "
                    + "Export to a new file instead."
            );
        }

        return true;
    }

    // An error of the command before this one cannot be seen from here, but reading the target finds it again. A file
    // of another format holds more than its strings, and cannot be made again from them.
    private bool IsWholeJsonLines(string path)
    {
        var options = new ReadOptions { Format = UncertainFormat.JsonLines };
        try
        {
            using var source = new FileSource(path, options, new Notices());
            return source.Strings(Cancellation).LastOrDefault() is not null;
        }
        catch (UncertainException)
        {
            return false;
        }
    }
}
