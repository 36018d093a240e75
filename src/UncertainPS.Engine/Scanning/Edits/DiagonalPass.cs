using System.Buffers;
using System.Numerics;
using UncertainPS.Patterns;
using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Takes a few targets along the text, one after another, over windows of 64 diagonals. An alignment with k edits stays
/// within k diagonals of its start, so a window answers for all but k starts on each side.
/// </summary>
internal sealed class DiagonalPass : IEditPass
{
    /// <summary>With more, a window answers for so few starts that confirming every start is faster.</summary>
    public const int MostEdits = 20;

    // A position that accepts more bytes than this rules out little, and is taken to accept all.
    private const int MostMembers = 16;

    private readonly VectorWidth width;
    private readonly int margin;
    private readonly (int Number, int MostEdits, DiagonalKernel Kernel)[] targets;

    // The planes are one for each of these bytes, then one that accepts all, then one for each union of the first kind.
    private readonly byte[] bytes;
    private readonly List<int[]> unions = [];

    public DiagonalPass(IReadOnlyList<EditTarget> all, List<int> numbers, VectorWidth width)
    {
        this.width = width;
        ByteSet used = default;
        foreach (int number in numbers)
        {
            margin = Math.Max(margin, all[number].MostEdits);
            foreach (ref readonly ByteSet position in RowsOf(all[number]))
            {
                if (position.Count <= MostMembers)
                {
                    used.UnionWith(position);
                }
            }
        }

        bytes = used.Members(new byte[ByteSet.Capacity]).ToArray();
        targets = [.. numbers.Select(number => (number, all[number].MostEdits, KernelOf(all[number])))];
    }

    private int PlaneOfAll => bytes.Length;

    public void Run(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<StartRange> starts,
        Suspects suspects,
        CancellationToken cancellation
    )
    {
        ulong[] planes = ArrayPool<ulong>.Shared.Rent((PlaneOfAll + 1 + unions.Count) * BytePlaneKernel.PlaneWords);
        Plane(planes, PlaneOfAll).Fill(ulong.MaxValue);
        Span<StartRange> windows = stackalloc StartRange[BytePlaneKernel.Windows];
        int stride = DiagonalKernel.Diagonals - (2 * margin);
        int count = 0;
        foreach (StartRange range in starts)
        {
            for (int first = range.First; first < range.End; first += stride)
            {
                windows[count] = new StartRange(first, Math.Min(first + stride, range.End));
                count++;
                if (count == windows.Length)
                {
                    cancellation.ThrowIfCancellationRequested();
                    RunBatch(text, windows, planes, suspects);
                    count = 0;
                }
            }
        }

        RunBatch(text, windows[..count], planes, suspects);
        ArrayPool<ulong>.Shared.Return(planes);
    }

    private static ReadOnlySpan<ByteSet> RowsOf(EditTarget target) =>
        target.Positions.AsSpan(0, Math.Min(target.Positions.Length, DiagonalKernel.MostRows));

    private static Span<ulong> Plane(ulong[] planes, int plane) =>
        planes.AsSpan(plane * BytePlaneKernel.PlaneWords, BytePlaneKernel.PlaneWords);

    private DiagonalKernel KernelOf(EditTarget target)
    {
        const int Round = DiagonalKernel.Round;
        ReadOnlySpan<ByteSet> rows = RowsOf(target);
        int rounds = (rows.Length + Round - 1) / Round;
        int[] planeOfRow = new int[rounds * Round];
        for (int row = 0; row < planeOfRow.Length; row++)
        {
            planeOfRow[row] = row < rows.Length ? PlaneOf(rows[row]) : PlaneOfAll;
        }

        // Rounds at the beginning that accept everything rule nothing out, so they are skipped.
        int acceptingAll = Math.Max(0, planeOfRow.AsSpan().IndexOfAnyExcept(PlaneOfAll));
        int firstRow = acceptingAll / Round * Round;
        return new DiagonalKernel(planeOfRow[firstRow..], firstRow, target.MostEdits);
    }

    private int PlaneOf(in ByteSet position)
    {
        if (position.Count > MostMembers)
        {
            return PlaneOfAll;
        }

        if (position.Count == 1)
        {
            return bytes.AsSpan().IndexOf((byte)position.First);
        }

        byte[] members = position.Members(new byte[MostMembers]).ToArray();
        int[] parts = Array.ConvertAll(members, member => Array.IndexOf(bytes, member));
        int union = unions.FindIndex(known => known.AsSpan().SequenceEqual(parts));
        if (union < 0)
        {
            union = unions.Count;
            unions.Add(parts);
        }

        return PlaneOfAll + 1 + union;
    }

    private void RunBatch(ReadOnlySpan<byte> text, ReadOnlySpan<StartRange> windows, ulong[] planes, Suspects suspects)
    {
        Span<int> origins = stackalloc int[windows.Length];
        for (int window = 0; window < windows.Length; window++)
        {
            origins[window] = windows[window].First - margin;
        }

        BytePlaneKernel.Fill(width, text, origins, bytes, planes);
        FillUnions(planes);
        Span<ulong> survivors = stackalloc ulong[BytePlaneKernel.Windows];
        foreach ((int number, int mostEdits, DiagonalKernel kernel) in targets)
        {
            if (!kernel.Run(width, planes, windows.Length, survivors))
            {
                continue;
            }

            for (int window = 0; window < windows.Length; window++)
            {
                if (survivors[window] != 0)
                {
                    int first = origins[window] + BitOperations.TrailingZeroCount(survivors[window]);
                    int last = origins[window] + BitOperations.Log2(survivors[window]);
                    suspects.Add(number, new StartRange(first - mostEdits, last + mostEdits + 1), windows[window]);
                }
            }
        }
    }

    private void FillUnions(ulong[] planes)
    {
        for (int union = 0; union < unions.Count; union++)
        {
            Span<ulong> whole = Plane(planes, PlaneOfAll + 1 + union);
            whole.Clear();
            foreach (int part in unions[union])
            {
                Span<ulong> words = Plane(planes, part);
                for (int word = 0; word < whole.Length; word++)
                {
                    whole[word] |= words[word];
                }
            }
        }
    }
}
