using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Transform;

/// <summary>What a suffix of the transformed text stands for.</summary>
/// <param name="Start">Its position in the block.</param>
/// <param name="Shortest">
/// The shortest pattern for which it counts: one that covers all its substitutions. A shorter pattern is found by the
/// entry without the uncovered ones, so each occurrence has exactly one entry.
/// </param>
/// <param name="Factor">The number of the factor that holds it; 0 for the heavy text.</param>
internal readonly record struct Entry(int Start, int Shortest, int Factor)
{
    public bool IsSubstituted => Factor > 0;
}

/// <summary>A transformed text, and what only its build needs to know.</summary>
/// <param name="Text">The text.</param>
/// <param name="IsEntry">
/// For each offset, whether its suffix is kept: it starts at a solid symbol, and not after a substitution.
/// </param>
/// <param name="Extras">For each factor, what its substitutions cost beyond the heavy text.</param>
internal sealed record Transformation(TransformedText Text, bool[] IsEntry, long[] Extras);

/// <summary>
/// The heavy text followed by every extended maximal factor, each closed by key 0. An <em>offset</em> is a place in
/// this text, and a <em>position</em> is a place in the block.
/// </summary>
internal sealed class TransformedText(
    PackedText keys,
    int heavyLength,
    PackedNumbers factors,
    Column<TransformedText.Marks> marks
)
{
    public const int MarksShift = 5;
    public const int NumbersPerFactor = 2;

    // For each factor: its offset less its position, and the position just after its last substitution.
    private readonly PackedNumbers factors = factors;

    // Bit 0 stands for the whole heavy text, and the later bits for the offsets after it.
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

    /// <summary>It has no branch, since in sorted order heavy and substituted entries alternate at random.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entry EntryAt(int offset)
    {
        // A factor's number is the count of the marks up to the offset. Shifting by ~bit drops the later ones.
        int bit = NotNegative(offset - heavyLength + 1);
        Marks near = marks[bit >> MarksShift];
        int factor = near.Before + BitOperations.PopCount(near.Starts << ~bit);

        int start = offset - factors[NumbersPerFactor * factor];
        int afterSubstitutions = factors[(NumbersPerFactor * factor) + 1];
        int shortest = NotNegative(afterSubstitutions - start - 1) + 1;
        return new Entry(start, shortest, factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NotNegative(int value) => value & ~(value >> 31);

    /// <summary>For 32 offsets: a bit for each that starts a factor, and how many factors start before them.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal struct Marks
    {
        public uint Starts;
        public int Before;
    }
}
