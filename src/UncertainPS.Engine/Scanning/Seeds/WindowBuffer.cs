using System.Buffers;
using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// The bytes and codes of one batch of windows after another, padded so that every window has its whole hash and
/// flanks.
/// </summary>
/// <param name="byBestGuess">Each position is its best guess, and sure.</param>
/// <param name="level">Otherwise, a position is sure if its penalty is above this.</param>
internal sealed class WindowBuffer(TextBlock text, VectorWidth width, bool byBestGuess, byte level) : IDisposable
{
    public const int MostWindows = 1 << 13;

    private const int PaddingAfter = SeedHash.LongestSeed + Flanks.Length;
    private const int Capacity = Flanks.Length + MostWindows + PaddingAfter;

    public byte[] Bytes { get; } = ArrayPool<byte>.Shared.Rent(Capacity);

    public byte[] Codes { get; } = ArrayPool<byte>.Shared.Rent(Capacity);

    /// <summary>The position of the first byte and code. It may lie before the text.</summary>
    public int Origin { get; private set; }

    public void Load(StartRange windows)
    {
        Origin = windows.First - Flanks.Length;
        var wanted = new StartRange(Origin, windows.End + PaddingAfter);
        StartRange present = wanted.Within(new StartRange(0, text.Length));
        Codes.AsSpan(0, present.First - Origin).Clear();
        Codes.AsSpan(present.End - Origin, wanted.End - present.End).Clear();

        Span<byte> bytes = Bytes.AsSpan(present.First - Origin, present.Count);
        Span<byte> codes = Codes.AsSpan(present.First - Origin, present.Count);
        ReadOnlySpan<byte> penalties = text.Penalties.Slice(present.First, present.Count);
        text.Heavy.Slice(present.First, present.Count).CopyTo(bytes);
        if (!byBestGuess)
        {
            SureCodeKernel.Write(width, bytes, penalties, level, codes);
            return;
        }

        if (!text.HeavyIsBestGuess)
        {
            PutBestGuesses(present.First, penalties, bytes);
        }

        // Only an empty position has byte 0, so every other counts as sure.
        SureCodeKernel.Write(width, bytes, penalties: bytes, level: 0, codes);
    }

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(Bytes);
        ArrayPool<byte>.Shared.Return(Codes);
    }

    private void PutBestGuesses(int first, ReadOnlySpan<byte> penalties, Span<byte> bytes)
    {
        int[] keys = text.Alphabet.Keys(caseSensitive: false);
        byte highestPenalty = text.HighestPenaltyOfBestGuess;
        for (int at = 0; at < bytes.Length; at++)
        {
            ReadOnlySpan<Choice> choices = penalties[at] <= highestPenalty ? text.Distribution(first + at) : [];
            if (!choices.IsEmpty)
            {
                bytes[at] = Sketch.ByteOf(keys[choices[0].Symbol]);
            }
        }
    }
}
