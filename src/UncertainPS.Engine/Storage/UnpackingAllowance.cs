namespace UncertainPS.Storage;

/// <summary>The memory that one open index may spend on unpacked copies of what it holds packed.</summary>
internal sealed class UnpackingAllowance
{
    private const long MostBytes = 256L << 20;

    private long left = MostBytes;

    public bool TryTake(long bytes)
    {
        long leftAfter = Interlocked.Add(ref left, -bytes);
        if (leftAfter >= 0)
        {
            return true;
        }

        // They do not fit, so they are given back.
        Interlocked.Add(ref left, bytes);
        return false;
    }
}
