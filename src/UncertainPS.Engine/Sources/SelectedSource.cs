using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Text;

namespace UncertainPS.Sources;

/// <summary>A document as a result names it.</summary>
internal readonly record struct DocumentName(string? Path, string Id);

/// <summary>Some documents of another source, which it does not own. To a search the others look removed.</summary>
internal sealed class SelectedSource(Source whole, HashSet<DocumentName> wanted) : Source
{
    private readonly HashSet<DocumentName> seen = [];

    public override string Name => whole.Name;

    public override IndexSettings? IndexSettings => whole.IndexSettings;

    public override Provenance? Provenance => whole.Provenance;

    /// <summary>After the whole source has been read: the wanted documents that it no longer has.</summary>
    public IEnumerable<DocumentName> Missing => wanted.Except(seen);

    public Source Whole => whole;

    /// <summary>Whether a document is wanted. It then no longer counts as missing.</summary>
    public bool Admit(DocumentName name)
    {
        if (!wanted.Contains(name))
        {
            return false;
        }

        seen.Add(name);
        return true;
    }

    public bool HasAdmitted(DocumentName name) => seen.Contains(name);

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation)
    {
        foreach (Unit unit in whole.Units(margin, cancellation))
        {
            DocumentSet others = DocumentSet.Of(OthersIn(unit), unit.Text.Documents.Count);
            if (others.Count < unit.Slice.EndDocument - unit.Slice.FirstDocument)
            {
                yield return unit with
                {
                    Removed = others,
                };
            }
        }
    }

    public override bool IsLarge(int patternCount, double threshold) => whole.IsLarge(patternCount, threshold);

    private IEnumerable<int> OthersIn(Unit unit)
    {
        DocumentTable documents = unit.Text.Documents;
        foreach (int document in unit.Slice.Documents)
        {
            var name = new DocumentName(documents.Origin(document).Path, documents.Id(document));
            if (!unit.IsLive(document) || !Admit(name))
            {
                yield return document;
            }
        }
    }
}
