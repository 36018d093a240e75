using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Formats;
using UncertainPS.Formats.Json;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "UncertainString", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportUncertainStringCommand : UncertainCmdlet
{
    private string target = "";
    private JsonLinesWriter? writer;
    private SourceResolver? resolver;
    private string? lastSource;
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
        target = Paths.Output(this, Path);
        if (ShouldProcess(target, "Write uncertain strings as JSON Lines"))
        {
            writer = new JsonLinesWriter(target, overwrite: !NoClobber);
            resolver = new SourceResolver(this, new ReadOptions(), recurse: false, Write);
        }
    }

    private protected override void Process() => resolver?.AddPiped(InputObject);

    private protected override void End()
    {
        resolver?.FinishPipeline();

        // When the input failed, an empty or partial file must not take the place of good data.
        if (writer is not null && new FileInfo(target) is { Exists: true, Length: > 0 })
        {
            if (!hasWritten)
            {
                Notices.Warn($"There were no uncertain strings to export, so {target} is left as it was.");
                return;
            }

            if (hasFailed || (rewritesSource && !IsReadable(target)))
            {
                string cause = hasFailed
                    ? "part of the input could not be read"
                    : "it is also the input, and is not JSON Lines that can be read to its end";
                throw new UncertainException(
                    hasFailed ? ErrorId.FileUnwritable : ErrorId.OutputIsInput,
                    $"{target} is left as it was, because {cause}. Export to a new file instead."
                );
            }
        }

        writer?.Commit();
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
            rewritesSource |=
                document.Path is string path && path != lastSource && FileIdentity.AreSame(lastSource = path, target);
        }
    }

    // An error of the command before this one cannot be seen from here. But if that command read the target, the error can be found again.
    // A file of another format holds more than its strings, and cannot be made again from them.
    private bool IsReadable(string path)
    {
        try
        {
            using Source source = Source.OfFile(
                path,
                new ReadOptions { Format = UncertainFormat.JsonLines },
                new Notices()
            );
            return source.Strings(Cancellation).LastOrDefault() is not null;
        }
        catch (UncertainException)
        {
            return false;
        }
    }
}
