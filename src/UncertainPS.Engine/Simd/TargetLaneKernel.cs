using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>Some lanes whose patterns end, within their edits, just before text position <see cref="End"/>.</summary>
/// <param name="Lanes">A bit for each, counted from <see cref="FirstLane"/>.</param>
internal readonly record struct LaneHit(int End, int FirstLane, ulong Lanes);

/// <summary>
/// Myers' bit vectors with a short pattern in each lane of type <typeparamref name="T"/>. A pattern lies in its lane's
/// highest bits. The bits below it accept every byte, and so cost nothing.
/// </summary>
internal sealed class TargetLaneKernel<T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    // A state is three runs of lanes: where the distance rises from one pattern position to the next, where it falls,
    // and the whole pattern's distance less one more than its edits, which is negative at a hit.
    private const int StateRuns = 3;

    private readonly VectorWidth width;
    private readonly int lanes;
    private readonly byte[] rowOfByte;
    private readonly T[] matches;
    private readonly T[] initialState;

    /// <param name="rowOfByte">
    /// For each of the 256 bytes, its row. Bytes that no pattern tells apart may share one.
    /// </param>
    public TargetLaneKernel(VectorWidth width, int patterns, byte[] rowOfByte)
    {
        int vectorLanes = Math.Max(1, (int)width / LaneBits);
        this.width = width;
        this.rowOfByte = rowOfByte;
        lanes = (patterns + vectorLanes - 1) / vectorLanes * vectorLanes;
        matches = new T[(rowOfByte.Max() + 1) * lanes];

        // A lane without a pattern keeps the distance 0, which is not negative.
        initialState = new T[StateRuns * lanes];
        Array.Fill(matches, T.AllBitsSet);
    }

    public static int LaneBits => Unsafe.SizeOf<T>() * 8;

    public int StateLength => initialState.Length;

    /// <summary>Puts a pattern in a lane.</summary>
    /// <param name="accepted">
    /// For each row, the pattern positions that accept its bytes, with the first as bit 0.
    /// </param>
    public void Set(int lane, int length, int mostEdits, ReadOnlySpan<ulong> accepted)
    {
        int unused = LaneBits - length;
        T own = T.AllBitsSet << unused;
        for (int row = 0; row < accepted.Length; row++)
        {
            matches[(row * lanes) + lane] = T.CreateTruncating(accepted[row] << unused) | ~own;
        }

        initialState[lane] = own;
        initialState[(2 * lanes) + lane] = T.CreateTruncating(length - mostEdits - 1);
    }

    public void Reset(Span<T> state) => initialState.CopyTo(state);

    /// <summary>Reads the text from <paramref name="first"/> to its end, and adds the hits.</summary>
    public void Advance(ReadOnlySpan<byte> text, int first, Span<T> state, List<LaneHit> hits)
    {
        // Whole vectors make up each run of the state and each row, so this keeps every unchecked access in bounds.
        state = state[..StateLength];
        switch (width)
        {
            case VectorWidth.Bits512:
                Advance<BitLanes512<T>>(text, first, state, hits);
                break;
            case VectorWidth.Bits256:
                Advance<BitLanes256<T>>(text, first, state, hits);
                break;
            case VectorWidth.Bits128:
                Advance<BitLanes128<T>>(text, first, state, hits);
                break;
            default:
                Advance<BitLanesScalar<T>>(text, first, state, hits);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance<TLanes>(ReadOnlySpan<byte> text, int first, Span<T> state, List<LaneHit> hits)
        where TLanes : struct, IBitLanes<TLanes, T>
    {
        nint count = lanes;
        ref T allRises = ref MemoryMarshal.GetReference(state);
        ref T allFalls = ref Unsafe.Add(ref allRises, count);
        ref T allExcesses = ref Unsafe.Add(ref allFalls, count);
        for (int position = first; position < text.Length; position++)
        {
            ref T row = ref matches[rowOfByte[text[position]] * lanes];
            TLanes anyExcess = default;
            for (nint lane = 0; lane < count; lane += TLanes.Count)
            {
                TLanes matching = TLanes.Load(ref row, lane);
                TLanes rises = TLanes.Load(ref allRises, lane);
                TLanes falls = TLanes.Load(ref allFalls, lane);
                TLanes level = (((matching & rises) + rises) ^ rises) | (matching | falls);
                TLanes aboveLast = falls | ~(level | rises);
                TLanes belowLast = rises & level;
                TLanes excess = TLanes.Load(ref allExcesses, lane);
                excess += (aboveLast >>> (LaneBits - 1)) - (belowLast >>> (LaneBits - 1));
                aboveLast += aboveLast;
                belowLast += belowLast;
                (belowLast | ~(level | aboveLast)).Store(ref allRises, lane);
                (level & aboveLast).Store(ref allFalls, lane);
                excess.Store(ref allExcesses, lane);
                anyExcess |= excess;
            }

            if (anyExcess.TopBits != 0)
            {
                AddHits<TLanes>(ref allExcesses, position + 1, hits);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void AddHits<TLanes>(ref T excesses, int end, List<LaneHit> hits)
        where TLanes : struct, IBitLanes<TLanes, T>
    {
        for (int lane = 0; lane < lanes; lane += TLanes.Count)
        {
            ulong negative = TLanes.Load(ref excesses, lane).TopBits;
            if (negative != 0)
            {
                hits.Add(new LaneHit(end, lane, negative));
            }
        }
    }
}
