namespace UncertainPS.Formats.Input;

/// <summary>Where the bytes of some documents come from.</summary>
internal abstract class ByteSource
{
    /// <summary>What messages and results call it. Its extension is a hint at the format.</summary>
    public abstract string Name { get; }

    /// <summary>
    /// The stream is read once, front to back. If it can seek, its position and length give the progress.
    /// If its bytes arrive over time, it should be an <see cref="ILiveStream"/>.
    /// </summary>
    public abstract Stream Open();

    /// <summary>The last bytes as they are stored, or null if they cannot be had.</summary>
    public virtual byte[]? ReadTail(int count) => null;
}
