using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Page;

/// <summary>An element of a PAGE file, with what the reader needs of it.</summary>
/// <param name="name">In upper case.</param>
/// <param name="line">In the file.</param>
internal sealed class PageElement(string name, long line)
{
    public string Name => name;

    public long Line => line;

    public string? Id { get; init; }

    /// <summary>Of a region or a relation, in lower case.</summary>
    public string? Type { get; init; }

    /// <summary>The id of the region that it refers to.</summary>
    public string? Reference { get; init; }

    /// <summary>Its place among its siblings, if the file's order does not give that.</summary>
    public double? Index { get; init; }

    public double? Confidence { get; init; }

    public Box? Box { get; set; }

    public StringBuilder Content => field ??= new StringBuilder();

    public List<PageElement> Children { get; } = [];

    public bool IsRegion => Name.EndsWith("REGION", StringComparison.Ordinal) || Name == "TABLECELL";

    /// <summary>Its TextEquiv elements, the main one first.</summary>
    public List<PageElement> Equivalents => Named("TEXTEQUIV");

    /// <summary>Its own main text, or that of a TextEquiv. Empty if it has none.</summary>
    public string Text
    {
        get
        {
            PageElement? equivalent = Name == "TEXTEQUIV" ? this : Equivalents.FirstOrDefault();
            string? unicode = equivalent?.Named("UNICODE").FirstOrDefault()?.Content.ToString();
            string? plain = equivalent?.Named("PLAINTEXT").FirstOrDefault()?.Content.ToString();
            return string.IsNullOrEmpty(unicode) ? plain ?? "" : unicode;
        }
    }

    /// <summary>By their index. Those without one come last, in the file's order.</summary>
    public IEnumerable<PageElement> OrderedChildren() => Children.OrderBy(child => child.Index ?? double.MaxValue);

    public List<PageElement> Named(string childName) => [.. OrderedChildren().Where(child => child.Name == childName)];

    /// <summary>Each element inside it, before those inside that one.</summary>
    public IEnumerable<PageElement> Descendants() =>
        OrderedChildren().SelectMany(child => child.Descendants().Prepend(child));
}
