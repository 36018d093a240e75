using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Checking;

/// <summary>Warns of the source files of an index that have changed or gone. It answers without them.</summary>
internal sealed class SourceCheck(string indexPath, Notices notices)
{
    private const int MostWarnings = 20;

    private readonly Dictionary<string, FileStamp> stamps = [];
    private readonly HashSet<string> changedBetweenAdditions = [];
    private int warnings;

    public void Include(IndexPart part)
    {
        foreach ((string source, FileStamp stamp, _) in part.Sources().Where(source => source.Stamp.IsKnown))
        {
            stamps.TryAdd(source, stamp);
            if (stamps[source] != stamp)
            {
                changedBetweenAdditions.Add(source);
            }
        }
    }

    public void Run(CancellationToken cancellation)
    {
        foreach ((string source, FileStamp stamp) in stamps)
        {
            cancellation.ThrowIfCancellationRequested();
            var now = FileStamp.Of(source);
            if (!now.IsKnown)
            {
                Warn(
                    $"The source file {source} is gone. "
                        + "The index still holds its documents; Remove-UncertainDocument -Path drops them."
                );
            }
            else if (now != stamp || changedBetweenAdditions.Contains(source))
            {
                Warn(
                    $"The source file {source} has changed since it was indexed. "
                        + "Update-UncertainIndex or Add-UncertainDocument replaces its documents."
                );
            }
        }

        if (warnings > MostWarnings)
        {
            string others = Wording.Count(warnings - MostWarnings, "more source file");
            notices.Warn($"{others} of {indexPath} changed or went. -Verbose names them.");
        }
    }

    private void Warn(string message)
    {
        warnings++;
        if (warnings <= MostWarnings)
        {
            notices.Warn(message);
        }
        else
        {
            notices.Explain(message);
        }
    }
}
