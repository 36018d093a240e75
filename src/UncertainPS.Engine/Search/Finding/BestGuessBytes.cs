using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// A stretch of a block as the edit filter reads it: a byte for each best guess that is not passed over.
/// </summary>
internal readonly ref struct BestGuessBytes
{
    private readonly int first;

    // The position of each byte. Null if none was left out.
    private readonly List<int>? positions;

    /// <param name="isPassedOver">For each symbol, if any can be.</param>
    /// <param name="byteOfSymbol">By default a symbol has the byte that its sketch has.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BestGuessBytes(TextBlock text, int first, int end, bool[]? isPassedOver, byte[]? byteOfSymbol = null)
    {
        this.first = first;
        if (isPassedOver is null && byteOfSymbol is null && text.HeavyIsBestGuess)
        {
            Bytes = text.Heavy.Slice(first, end - first);
            return;
        }

        int[] keys = text.Alphabet.Keys(caseSensitive: false);
        var bytes = new List<byte>(end - first + 1);
        positions = isPassedOver is null ? null : new List<int>(end - first + 1);
        for (int position = first; position < end; position++)
        {
            ReadOnlySpan<Choice> choices = text.Distribution(position);
            int symbol = choices.IsEmpty ? 0 : choices[0].Symbol;
            if (isPassedOver?[symbol] != true)
            {
                bytes.Add(byteOfSymbol?[symbol] ?? Sketch.ByteOf(keys[symbol]));
                positions?.Add(position);
            }
        }

        // Positions that are passed over at the very end need a byte to come before.
        bytes.Add(0);
        positions?.Add(end);
        Bytes = CollectionsMarshal.AsSpan(bytes);
    }

    public ReadOnlySpan<byte> Bytes { get; }

    /// <summary>Ranges of the block as ranges of the bytes. What is passed over goes with the byte after it.</summary>
    public ReadOnlySpan<StartRange> ToBytes(List<StartRange> ranges)
    {
        var inBytes = new List<StartRange>(ranges.Count);
        foreach (StartRange range in ranges)
        {
            inBytes.Add(new StartRange(ByteAt(range.First), ByteAt(range.End - 1) + 1));
        }

        return CollectionsMarshal.AsSpan(positions is null ? inBytes : StartRanges.Joined(inBytes));
    }

    public StartRange ToPositions(StartRange inBytes)
    {
        if (positions is null)
        {
            return new StartRange(first + inBytes.First, first + inBytes.End);
        }

        int afterPrevious = inBytes.First <= 0 ? first : positions[inBytes.First - 1] + 1;
        return new StartRange(afterPrevious, positions[Math.Min(inBytes.End, positions.Count) - 1] + 1);
    }

    private int ByteAt(int position)
    {
        int index = positions?.BinarySearch(position) ?? position - first;
        return index < 0 ? ~index : index;
    }
}
