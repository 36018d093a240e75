using System.Runtime.CompilerServices;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Search;

/// <summary>The files of one search that have a head start. Only the thread that runs the search may call it.</summary>
/// <param name="margin">What the search needs at each cut.</param>
/// <param name="search">Searches a unit, on any core.</param>
internal sealed class HeadStarts(int? margin, Func<Unit, CancellationToken, SearchedUnit> search)
{
    // It is weak, because a file that is expected may never get its turn.
    private readonly ConditionalWeakTable<Source, HeadStart> started = [];

    // By extension, the size of the smallest file that was given up on. The work on its like would be wasted too.
    private readonly Dictionary<string, long> tooLarge = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if the file is better searched in its turn.</summary>
    public HeadStart? TryBegin(FileSource file, CancellationToken cancellation)
    {
        // A pipe has no size, and can be read only once.
        long size = FileStamp.Of(file.Name).Length;
        long limit = tooLarge.GetValueOrDefault(Path.GetExtension(file.Name), HeadStart.MostBytes);
        if (size == 0 || size >= limit || !file.IsIndependent || OrderedPipeline.DefaultWorkers == 1)
        {
            return null;
        }

        var headStart = new HeadStart(file, margin, search, cancellation);
        started.AddOrUpdate(file, headStart);
        return headStart;
    }

    /// <summary>The finished head start of a source whose turn has come, or null if it must be searched now.</summary>
    public HeadStart? Take(Source source)
    {
        if (!started.TryGetValue(source, out HeadStart? headStart))
        {
            return null;
        }

        started.Remove(source);
        if (headStart.TryFinish())
        {
            return headStart;
        }

        // Files of one batch differ a little in size.
        const double Likeness = 0.75;

        string extension = Path.GetExtension(source.Name);
        long alike = (long)(Likeness * FileStamp.Of(source.Name).Length);
        tooLarge[extension] = Math.Min(alike, tooLarge.GetValueOrDefault(extension, long.MaxValue));
        return null;
    }
}
