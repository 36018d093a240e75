using UncertainPS.Cmdlets.Commands;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Sources;

/// <summary>Starts work on a file before its turn, if that pays. Disposing the result ends that work.</summary>
internal delegate IDisposable? FileStarter(FileSource file);

/// <summary>
/// Holds a few files back, so that other cores can start on them while the ones before have their turn. Whoever has
/// anything else to write calls <see cref="Flush"/> first, so all output keeps the order of the files.
/// </summary>
/// <param name="cmdlet">Takes the errors.</param>
/// <param name="use">Gets each file in its turn.</param>
internal sealed class FileQueue(UncertainCmdlet cmdlet, Action<FileSource> use)
{
    // Enough to keep the cores busy when files differ in size. Each may hold some megabytes.
    private static readonly int MostWaiting = 2 + (2 * OrderedPipeline.DefaultWorkers);

    private readonly Queue<(FileSource File, IDisposable? HeadStart)> waiting = new();

    /// <summary>Runs work that may add files, and gives each its turn before it returns.</summary>
    public void Run(Action addFiles)
    {
        try
        {
            addFiles();
            Flush();
        }
        finally
        {
            while (waiting.Count > 0)
            {
                waiting.Dequeue().HeadStart?.Dispose();
            }
        }
    }

    public void Add(FileSource file, FileStarter start)
    {
        // The first needs no head start, and may be the only one.
        IDisposable? headStart = waiting.Count == 0 ? null : start(file);
        waiting.Enqueue((file, headStart));
        if (waiting.Count > MostWaiting)
        {
            UseNext();
        }
    }

    public void Flush()
    {
        while (waiting.Count > 0)
        {
            UseNext();
        }
    }

    private void UseNext()
    {
        (FileSource file, IDisposable? headStart) = waiting.Dequeue();
        using (headStart)
        {
            cmdlet.Attempt(file.Name, () => use(file));
        }
    }
}
