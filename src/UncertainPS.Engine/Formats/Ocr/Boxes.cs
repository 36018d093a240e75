using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>Makes and measures boxes.</summary>
internal static class Boxes
{
    public static float Height(this Box box) => box.Bottom - box.Top;

    /// <summary>Null if a side is too far out to be on any page.</summary>
    public static Box? FromSides(double left, double top, double right, double bottom)
    {
        var box = new Box((float)left, (float)top, (float)right, (float)bottom);
        return float.IsFinite(box.Left + box.Top + box.Right + box.Bottom) ? box : null;
    }

    public static Box? FromSize(double left, double top, double width, double height) =>
        FromSides(left, top, left + width, top + height);

    /// <summary>The upright box around a polygon, or null if it has no corner.</summary>
    /// <param name="coordinates">Each corner's x, then its y.</param>
    public static Box? Around(IReadOnlyList<double> coordinates)
    {
        Box? box = null;
        for (int i = 0; i + 1 < coordinates.Count; i += 2)
        {
            double x = coordinates[i];
            double y = coordinates[i + 1];
            box = Union(box, FromSides(x, y, x, y));
        }

        return box;
    }

    /// <summary>For sources that mark no lines: whether a word's middle lies above or below the word before.</summary>
    public static bool StartsLine(Box? previous, Box? next)
    {
        float? middle = (next?.Top + next?.Bottom) / 2;
        return middle < previous?.Top || middle > previous?.Bottom;
    }

    public static Box? Union(Box? first, Box? second)
    {
        if (first is null || second is null)
        {
            return first ?? second;
        }

        return first.Value.Union(second.Value);
    }
}
