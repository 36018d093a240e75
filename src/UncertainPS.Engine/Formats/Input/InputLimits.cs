using System.Numerics;

namespace UncertainPS.Formats.Input;

/// <summary>
/// How much of a file may be held at once. A small compressed file can unpack to any size, so the limits follow the
/// memory that the process may use.
/// </summary>
internal static class InputLimits
{
    // A line is copied as its buffer doubles, and what is parsed from it takes several times its size.
    private const int MemoryPerLineByte = 16;
    private const int LowestLineLimit = 1 << 25;
    private const int HighestLineLimit = 1 << 30;

    /// <summary>A line must have fewer bytes. It is a power of two.</summary>
    public static int LongestLine { get; } = LongestLineFor(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    /// <summary>The most bases of a read, each of which has a quality too.</summary>
    public static int LongestRead => LongestLine / 2;

    public static int LongestLineFor(long memory)
    {
        long share = Math.Clamp(memory / MemoryPerLineByte, LowestLineLimit, HighestLineLimit);
        return 1 << BitOperations.Log2((ulong)share);
    }

    public static UncertainException ReadTooLong(ReadOnlySpan<byte> name) =>
        new(
            ErrorId.LimitExceeded,
            $"read {Wording.Quote(name)}: a read may have at most {Wording.Count(LongestRead, "base")}."
        );
}
