using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Parts;

[Flags]
internal enum PartTraits : ushort
{
    None = 0,

    /// <summary>Its last document goes on in the next part.</summary>
    Continues = 1,

    /// <summary>It was as large as its build allowed, so merging leaves it alone.</summary>
    Full = 2,

    /// <summary>Its text has alleles, which a reader of format 1 does not know.</summary>
    Alleles = 4,
}

/// <summary>Enough about a part to open an index and plan merges without reading the part.</summary>
/// <param name="Documents">The live ones that begin in it.</param>
/// <param name="Positions">The live ones that it owns.</param>
/// <param name="Length">Of its text.</param>
/// <param name="LiveLength">The same without the removed documents.</param>
/// <param name="Horizon">Of its segment.</param>
/// <param name="Traits">How it joins the next, and whether it is full.</param>
/// <param name="SampledLength">The minimum length of a sampled segment; 0 for a dense one.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct PartSummary(
    int Documents,
    int Positions,
    int Length,
    int LiveLength,
    int Horizon,
    PartTraits Traits,
    ushort SampledLength = 0
)
{
    public bool IsFull => Traits.HasFlag(PartTraits.Full);

    public bool Continues => Traits.HasFlag(PartTraits.Continues);

    public int MinimumLength => Math.Max(1, (int)SampledLength);

    public bool IsPlausible =>
        Documents >= 0
        && Positions >= 0
        && Horizon > 0
        && LiveLength > 0
        && (long)Documents + Positions <= LiveLength + 1L
        && LiveLength <= Length;

    public static PartSummary Of(ISegment segment, IEnumerable<int> removed, bool isFull)
    {
        TextBlock text = segment.Text;
        int documents = text.OwnedDocuments;
        int positions = text.OwnedPositions;
        int liveLength = text.Length;
        foreach (int document in removed)
        {
            if (!text.IsResumed(document))
            {
                documents--;
            }

            (int start, int end) = text.Owned(document);
            positions -= end - start;

            // The empty position after a document goes with it.
            liveLength -= text.Documents.End(document) + 1 - text.Documents.Start(document);
        }

        PartTraits traits = isFull ? PartTraits.Full : PartTraits.None;
        if (text.Seams.Continues)
        {
            traits |= PartTraits.Continues;
        }

        if (!text.Alleles.IsEmpty)
        {
            traits |= PartTraits.Alleles;
        }

        ushort sampledLength = segment is SampledSegment ? (ushort)segment.MinimumLength : default;
        return new PartSummary(documents, positions, text.Length, liveLength, segment.Horizon, traits, sampledLength);
    }
}
