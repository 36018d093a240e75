using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Some bytes of a target that the text must hold exactly, and the rest of their pair, which may have one edit. Both
/// are packed in a word with the first byte lowest. A rest that lies before its seed is read backwards.
/// </summary>
internal readonly struct EditSeed
{
    private const int ByteBits = 8;
    private const int WordBits = 64;

    private readonly ulong rest;
    private readonly byte keyBits;
    private readonly byte restBits;

    // All ones if the rest lies before the seed, and else zero.
    private readonly sbyte restIsBefore;

    private EditSeed(int number, EditTarget target, int offset, int length, int restLength, int restStep)
    {
        ByteSet[] positions = target.Positions;
        Target = number;
        Offset = offset;
        MostEdits = target.MostEdits;
        Key = Pack(positions, offset, length, step: 1);
        rest = Pack(positions, restStep > 0 ? offset + length : offset - 1, restLength, restStep);
        keyBits = (byte)(length * ByteBits);
        restBits = (byte)(restLength * ByteBits);
        restIsBefore = (sbyte)Math.Min(restStep, 0);
    }

    public ulong Key { get; }

    public int Target { get; }

    /// <summary>Where the seed begins in its target.</summary>
    public int Offset { get; }

    public int MostEdits { get; }

    /// <summary>Writes a target's seeds, which are one more than its edits.</summary>
    public static void Cut(int number, EditTarget target, SeedLayout layout, Span<EditSeed> seeds)
    {
        int length = layout.SeedLength;
        int pairLength = layout.PairLength;
        int restLength = layout.RestLength;
        int first = layout.First;
        for (int pair = 0; pair < layout.Pairs; pair++)
        {
            int last = first + pairLength - length;
            seeds[2 * pair] = new EditSeed(number, target, first, length, restLength, restStep: 1);
            seeds[(2 * pair) + 1] = new EditSeed(number, target, last, length, restLength, restStep: -1);
            first += pairLength;
        }

        if (layout.HasLeftOver)
        {
            seeds[target.MostEdits] = new EditSeed(
                number,
                target,
                first,
                layout.LeftOverLength,
                restLength: 0,
                restStep: 1
            );
        }
    }

    /// <summary>Where a match may start that has this seed at the position.</summary>
    public StartRange StartsIfAt(int position) => new(position - Offset - MostEdits, position - Offset + MostEdits + 1);

    /// <summary>Whether the text fits. It has no branches, since none could be predicted.</summary>
    /// <param name="here">The text from the seed's place on.</param>
    /// <param name="after">The text after the seed.</param>
    /// <param name="before">The text before it, backwards.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(ulong here, ulong after, ulong before)
    {
        // The mask picks the side on which the rest lies.
        ulong beside = after ^ ((after ^ before) & (ulong)restIsBefore);
        ulong inRest = (1UL << restBits) - 1;
        ulong different = (rest ^ beside) & inRest;

        // If there is one edit, it can be placed at the first byte that differs.
        int editBit = BitOperations.TrailingZeroCount(different) & -ByteBits;
        ulong fromEdit = ulong.MaxValue << editBit;
        ulong pastEdit = fromEdit << ByteBits;
        bool isSubstitution = (different & pastEdit) == 0;
        bool isInsertion = ((rest ^ (beside >> ByteBits)) & inRest & fromEdit) == 0;
        bool isDeletion = ((rest ^ (beside << ByteBits)) & inRest & pastEdit) == 0;
        bool hasKey = ((Key ^ here) << (WordBits - keyBits)) == 0;
        return hasKey & (isSubstitution | isInsertion | isDeletion);
    }

    private static ulong Pack(ByteSet[] positions, int first, int length, int step)
    {
        ulong word = 0;
        for (int i = 0; i < length; i++)
        {
            word |= (ulong)positions[first + (i * step)].First << (i * ByteBits);
        }

        return word;
    }
}
