using System.Globalization;

namespace UncertainPS.Text;

/// <summary>A rectangle on a page, in the source's own units.</summary>
internal readonly record struct Box(float Left, float Top, float Right, float Bottom)
{
    public Box Union(Box other) =>
        new(
            Math.Min(Left, other.Left),
            Math.Min(Top, other.Top),
            Math.Max(Right, other.Right),
            Math.Max(Bottom, other.Bottom)
        );

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Left} {Top} {Right} {Bottom}");
}

/// <summary>Where some positions lie in the source's own terms. A source gives what it has.</summary>
internal readonly record struct Location
{
    /// <summary>From 1.</summary>
    public int? Page { get; init; }

    /// <summary>
    /// Any number that changes from one line of a page to the next: a match gets a box for each line.
    /// </summary>
    public int Line { get; init; }

    public Box? Box { get; init; }

    /// <summary>In seconds.</summary>
    public double? StartTime { get; init; }

    public double? EndTime { get; init; }

    /// <summary>The source's name for the positions.</summary>
    public string? Label { get; init; }
}

/// <summary>Consecutive positions that share a location.</summary>
internal readonly record struct LocatedRun(int Start, int Length, Location Location);
