using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Transform;

/// <summary>What a suffix of the transformed text stands for.</summary>
/// <param name="Start">Its position in the block.</param>
/// <param name="Shortest">It counts only for patterns this long, which cover all its substitutions. So each occurrence has exactly one entry.</param>
/// <param name="Factor">The number of the factor that holds it; 0 for the heavy text.</param>
internal readonly record struct Entry(int Start, int Shortest, int Factor)
{
    public bool IsSubstituted => Factor > 0;
}

/// <summary>A transformed text, and what only its build needs to know.</summary>
/// <param name="Text">The text.</param>
/// <param name="IsEntry">For each offset, whether its suffix is kept: it starts at a solid symbol, and not after a substitution.</param>
/// <param name="Extras">For each factor, what its substitutions cost beyond the heavy text.</param>
internal sealed record Transformation(TransformedText Text, bool[] IsEntry, long[] Extras);

/// <summary>The heavy text followed by every extended maximal factor, each closed by key 0.</summary>
internal sealed class TransformedText(
    PackedText keys,
    int heavyLength,
    PackedNumbers factors,
    Column<TransformedText.Marks> marks
)
{
    public const int MarksShift = 5;

    // Two numbers for each: how far it lies from its place in the block, and the place there just after its last substitution.
    private readonly PackedNumbers factors = factors;

    // Counted from the last offset of the heavy text, which stands for all of it.
    private readonly Column<Marks> marks = marks;

    public PackedText Keys { get; } = keys;

    public static TransformedText Load(ExtentReader reader) =>
        new(PackedText.Load(reader), reader.Int32(), PackedNumbers.Load(reader), reader.Column<Marks>());

    public void Save(ExtentWriter writer)
    {
        Keys.Save(writer);
        writer.Write(heavyLength);
        factors.Save(writer);
        writer.Write(marks);
    }

    /// <summary>Without a branch: in sorted order, heavy and substituted entries alternate at random.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entry EntryAt(int offset)
    {
        int beyond = NotNegative(offset - heavyLength + 1);
        Marks near = marks[beyond >> MarksShift];
        int number = near.Before + BitOperations.PopCount(near.Starts << ~beyond);
        int start = offset - factors[2 * number];
        return new Entry(start, NotNegative(factors[(2 * number) + 1] - start - 1) + 1, number);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NotNegative(int value) => value & ~(value >> 31);

    /// <summary>For 32 offsets: a bit for each that starts a factor, and the number of factors that start before them.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal struct Marks
    {
        public uint Starts;
        public int Before;
    }
}
