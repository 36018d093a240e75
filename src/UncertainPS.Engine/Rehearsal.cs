namespace UncertainPS;

/// <summary>
/// A tiny job that is run only so that its code gets compiled. Most of a process's first command is spent compiling,
/// one method after another. On a spare core, the later methods are compiled while the command still opens its input.
/// </summary>
/// <param name="job">It touches no file, and nothing that a command can see.</param>
internal sealed class Rehearsal(Action job)
{
    private int started;

    /// <summary>Only the first call starts the job. No command needs to wait for it.</summary>
    public Task Start()
    {
        bool hasSpareCore = Environment.ProcessorCount > 1;
        if (!hasSpareCore || Interlocked.Exchange(ref started, 1) == 1)
        {
            return Task.CompletedTask;
        }

        return Task.Factory.StartNew(
            job,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }
}
