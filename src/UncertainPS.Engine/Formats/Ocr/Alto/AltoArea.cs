using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Alto;

/// <summary>What a part of a page is for, as its element or its tags say.</summary>
internal enum AltoRole
{
    Body,
    Aside,
    DropCapital,
}

/// <summary>A margin, a block, a line or a word, with the one that holds it.</summary>
/// <param name="depth">Of its element.</param>
internal sealed class AltoArea(AltoArea? parent, int depth)
{
    public AltoArea? Parent => parent;

    public int Depth => depth;

    public string? Id { get; init; }

    /// <summary>IDNEXT: the block that is read after this one.</summary>
    public string? NextId { get; init; }

    public AltoRole Role { get; init; }

    public Box? Box { get; set; }

    /// <summary>The margins and blocks directly inside it.</summary>
    public List<AltoArea> Blocks => field ??= [];

    /// <summary>Itself, then those that hold it.</summary>
    public IEnumerable<AltoArea> Outwards()
    {
        for (AltoArea? area = this; area is not null; area = area.Parent)
        {
            yield return area;
        }
    }
}
