using UncertainPS.Formats.Input;
using UncertainPS.Storage;

namespace UncertainPS.Watching;

/// <summary>Why a live stream has no more bytes.</summary>
internal enum StreamEnd
{
    None,

    /// <summary>A pipe's writer has finished.</summary>
    Closed,

    /// <summary>The file was rotated or cut, so its path is to be opened anew.</summary>
    Replaced,
    TimedOut,
}

/// <summary>The bytes of a growing file or a pipe. A read waits for them.</summary>
internal abstract class LiveBytes(Stream inner) : ForwardStream(inner), ILiveStream
{
    public abstract bool IsIdle { get; }

    public StreamEnd End { get; protected set; }

    /// <param name="patience">The stream ends when nothing new has come for this long. Null to wait for good.</param>
    public static LiveBytes Open(string path, TimeSpan? patience, CancellationToken cancellation) =>
        FileNode.Of(path) is { IsSpecial: true }
            ? LivePipe.Of(path, patience, cancellation)
            : GrowingFile.Of(path, patience, cancellation);
}
