using System.Runtime.CompilerServices;

namespace UncertainPS.Reads;

/// <summary>
/// Takes pairs from two files, or from one in which mates take turns, and sees that they are in step.
/// </summary>
internal static class Mates
{
    /// <summary>False when both have ended. For an interleaved file the two cursors are the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryNext(ReadCursor firsts, ReadCursor seconds, out Read first, out Read second)
    {
        bool hasFirst = firsts.TryNext(out first);
        bool hasSecond = seconds.TryNext(out second);
        if (hasFirst != hasSecond)
        {
            throw hasFirst ? Unpaired(firsts, first, seconds) : Unpaired(seconds, second, firsts);
        }

        if (hasFirst && !AreNamedAlike(first.Id, second.Id))
        {
            throw OutOfStep(firsts, first, seconds, second);
        }

        return hasFirst;
    }

    /// <summary>
    /// Mates have one id, but for a last /1 and /2 as older Illumina software writes, or .1 and .2 as fastq-dump does.
    /// Where an index read lies between them, the second is /3 or /4.
    /// </summary>
    public static bool AreNamedAlike(ReadOnlySpan<byte> one, ReadOnlySpan<byte> other)
    {
        if (one.SequenceEqual(other))
        {
            return true;
        }

        if (one.Length < 2 || one.Length != other.Length || !one[..^1].SequenceEqual(other[..^1]))
        {
            return false;
        }

        ReadOnlySpan<byte> numbers = one[^2] switch
        {
            (byte)'/' => "1234"u8,
            (byte)'.' or (byte)'_' => "12"u8,
            _ => [],
        };
        return numbers.Contains(one[^1]) && numbers.Contains(other[^1]);
    }

    private static UncertainException Unpaired(ReadCursor longer, Read read, ReadCursor ended)
    {
        string cause =
            longer == ended ? "the file ends there" : $"{ended.Path} ends after {Wording.Count(ended.Count, "read")}";
        return new UncertainException(
            ErrorId.MatesOutOfStep,
            $"{longer.Path}: read {longer.Count}, {Wording.Quote(read.Id)}, has no mate, because {cause}."
        );
    }

    private static UncertainException OutOfStep(ReadCursor firsts, Read first, ReadCursor seconds, Read second)
    {
        string firstId = Wording.Quote(first.Id);
        string secondId = Wording.Quote(second.Id);
        string cause =
            firsts == seconds
                ? $"read {firsts.Count - 1} is {firstId}, and the next is {secondId}"
                : $"read {firsts.Count} is {firstId} here, and {secondId} in {seconds.Path}";
        string advice = firsts == seconds ? " In SAM or BAM, 'samtools collate' brings mates together." : "";
        return new UncertainException(
            ErrorId.MatesOutOfStep,
            $"{firsts.Path}: the mates are out of step: {cause}.{advice}"
        );
    }
}
