using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// The positions of a block from <see cref="First"/> to before <see cref="End"/>, as starts of matches.
/// </summary>
internal readonly record struct StartRange(int First, int End)
{
    public bool IsEmpty => First >= End;

    public int Count => Math.Max(0, End - First);

    /// <summary>The starts that no other block reports.</summary>
    public static StartRange OwnedBy(TextSlice slice) => new(slice.OwnedStart, slice.OwnedEnd);

    public bool Contains(int start) => start >= First && start < End;

    /// <summary>The first so many starts, as far as there are any.</summary>
    public StartRange WithCount(long count) => new(First, First + (int)Math.Clamp(count, 0, Count));

    public StartRange Within(StartRange other) => new(Math.Max(First, other.First), Math.Min(End, other.End));
}
