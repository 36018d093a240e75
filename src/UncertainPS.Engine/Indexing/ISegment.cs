using System.Diagnostics;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>A block of text with its index. Immutable, and independent of every other segment.</summary>
internal interface ISegment
{
    /// <summary>The documents, so that the segment answers without their files.</summary>
    TextBlock Text { get; }

    /// <summary>The longest pattern that is looked up whole.</summary>
    int Horizon { get; }

    /// <summary>Reads a segment as the format version of its index lays it out.</summary>
    static ISegment Load(ExtentReader reader, IndexSettings settings) =>
        settings.FormatVersion switch
        {
            1 => DenseSegment.Load(reader, settings),
            _ => throw new UnreachableException("A file of an unknown version is refused when it is opened."),
        };

    void Save(ExtentWriter writer);
}
