using System.Numerics;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Takes many targets over the text together, one in each lane. Of a target that is longer than a lane it follows an
/// excerpt, which is within the target's edits wherever the whole is.
/// </summary>
internal sealed class LanePass<T> : IEditPass
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    /// <summary>The state of so many lanes, and the rows of the commonest bytes, stay in the nearest cache.</summary>
    public const int MostTargets = 512;

    // The text between two looks at the hits, which bounds their number.
    private const int Stride = 1024;

    private readonly TargetLaneKernel<T> kernel;
    private readonly Lane[] lanes;

    // No excerpt ends further than this from its target's start.
    private readonly int reach;

    /// <param name="numbers">Targets whose edits are fewer than their positions, and than a lane's bits.</param>
    public LanePass(IReadOnlyList<EditTarget> all, ReadOnlySpan<int> numbers, VectorWidth width)
    {
        byte[] rowOfByte = RowsOfBytes(all, numbers);
        kernel = new TargetLaneKernel<T>(width, numbers.Length, rowOfByte);
        lanes = new Lane[numbers.Length];
        ulong[] accepted = new ulong[rowOfByte.Max() + 1];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            (ByteSet[] positions, int mostEdits) = all[numbers[lane]];
            int length = Math.Min(positions.Length, TargetLaneKernel<T>.LaneBits);
            int offset = NarrowestExcerpt(positions, length);
            FillAccepted(positions.AsSpan(offset, length), rowOfByte, accepted);
            kernel.Set(lane, length, mostEdits, accepted);
            lanes[lane] = new Lane(numbers[lane], offset + length, mostEdits);
            reach = Math.Max(reach, offset + length + mostEdits);
        }
    }

    public void Run(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<StartRange> starts,
        Suspects suspects,
        CancellationToken cancellation
    )
    {
        Span<T> state = stackalloc T[kernel.StateLength];
        List<LaneHit> hits = [];
        foreach (StartRange range in starts)
        {
            kernel.Reset(state);
            int end = Math.Min(text.Length, range.End - 1 + reach);
            for (int first = range.First; first < end; first += Stride)
            {
                cancellation.ThrowIfCancellationRequested();
                hits.Clear();
                kernel.Advance(text[..Math.Min(first + Stride, end)], first, state, hits);
                Suspect(CollectionsMarshal.AsSpan(hits), range, suspects);
            }
        }
    }

    /// <summary>Gives a row to each byte that a position singles out, and one more to all the others.</summary>
    private static byte[] RowsOfBytes(IReadOnlyList<EditTarget> all, ReadOnlySpan<int> numbers)
    {
        ByteSet used = default;
        foreach (int number in numbers)
        {
            foreach (ref readonly ByteSet position in all[number].Positions.AsSpan())
            {
                if (position.Count < ByteSet.Capacity)
                {
                    used.UnionWith(position);
                }
            }
        }

        byte[] rowOfByte = new byte[ByteSet.Capacity];
        Array.Fill(rowOfByte, (byte)used.Count);
        Span<byte> members = used.Members(stackalloc byte[ByteSet.Capacity]);
        for (int row = 0; row < members.Length; row++)
        {
            rowOfByte[members[row]] = (byte)row;
        }

        return rowOfByte;
    }

    /// <summary>Where the first run of that length begins whose positions accept the fewest bytes.</summary>
    private static int NarrowestExcerpt(ByteSet[] positions, int length)
    {
        int best = 0;
        int surplusOverBest = 0;
        for (int offset = 1; offset + length <= positions.Length; offset++)
        {
            surplusOverBest += positions[offset + length - 1].Count - positions[offset - 1].Count;
            if (surplusOverBest < 0)
            {
                best = offset;
                surplusOverBest = 0;
            }
        }

        return best;
    }

    private static void FillAccepted(ReadOnlySpan<ByteSet> excerpt, byte[] rowOfByte, Span<ulong> accepted)
    {
        Span<byte> members = stackalloc byte[ByteSet.Capacity];
        accepted.Clear();
        for (int position = 0; position < excerpt.Length; position++)
        {
            foreach (byte member in excerpt[position].Members(members))
            {
                accepted[rowOfByte[member]] |= 1UL << position;
            }
        }
    }

    private void Suspect(ReadOnlySpan<LaneHit> hits, StartRange allowed, Suspects suspects)
    {
        foreach (LaneHit hit in hits)
        {
            for (ulong bits = hit.Lanes; bits != 0; bits &= bits - 1)
            {
                Lane lane = lanes[hit.FirstLane + BitOperations.TrailingZeroCount(bits)];
                int start = hit.End - lane.ExcerptEnd;
                suspects.Add(lane.Target, new StartRange(start - lane.MostEdits, start + lane.MostEdits + 1), allowed);
            }
        }
    }

    private readonly record struct Lane(int Target, int ExcerptEnd, int MostEdits);
}
