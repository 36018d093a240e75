namespace UncertainPS;

/// <summary>A warning, or else an explanation for <c>-Verbose</c>.</summary>
internal readonly record struct Notice(bool IsWarning, string Message);

/// <summary>Messages for the user, posted from any thread and shown by the one that may write.</summary>
internal sealed class Notices
{
    // It is its own lock. A concurrent queue takes a tenth as long to make as an index takes to answer.
    private readonly Queue<Notice> pending = new();

    /// <summary>Shows progress: what is being done, to what, and the share that is done if known.</summary>
    public Action<string, string, double?>? Progress { get; set; }

    /// <summary>The share of the current file that has been read, or NaN. Any thread may set it.</summary>
    public double ShareRead { get; set; } = double.NaN;

    /// <summary>Tells that work goes on. It is cheap, and only for the thread that runs the command.</summary>
    public void Advance(string activity, string subject, double? share = null)
    {
        double shareRead = ShareRead;
        if (share is null && !double.IsNaN(shareRead))
        {
            share = shareRead;
        }

        Progress?.Invoke(activity, subject, share);
    }

    public void Warn(string message) => Post(new Notice(IsWarning: true, message));

    public void Explain(string message) => Post(new Notice(IsWarning: false, message));

    public void Post(Notice notice)
    {
        lock (pending)
        {
            pending.Enqueue(notice);
        }
    }

    public bool TryTake(out Notice notice)
    {
        // This is asked for every result, and mostly there is none.
        if (pending.Count == 0)
        {
            notice = default;
            return false;
        }

        lock (pending)
        {
            return pending.TryDequeue(out notice);
        }
    }
}
