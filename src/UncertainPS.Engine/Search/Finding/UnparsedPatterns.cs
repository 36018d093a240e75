using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Tells of the patterns that some kinds of document could not parse. Safe to call from several threads.
/// </summary>
internal sealed class UnparsedPatterns(Query query)
{
    private const int MostNamed = 5;

    private int kindsMet;

    /// <summary>Of the documents that were not empty.</summary>
    public SymbolKind KindsMet => (SymbolKind)kindsMet;

    /// <summary>An empty document has a kind too, but says nothing of what the user's data is.</summary>
    public void Observe(Unit unit)
    {
        DocumentTable documents = unit.Text.Documents;
        for (int document = unit.Slice.FirstDocument; document < unit.Slice.EndDocument; document++)
        {
            if (((int)documents.Kinds & ~kindsMet) == 0)
            {
                return;
            }

            if (documents.End(document) > documents.Start(document))
            {
                Interlocked.Or(ref kindsMet, (int)documents.Kind(document));
            }
        }
    }

    /// <summary>
    /// A pattern that no document could parse is malformed. One that only some could was sought in those.
    /// </summary>
    public void Report(Notices notices)
    {
        int told = 0;
        foreach (Pattern pattern in query.Patterns.Where(pattern => pattern.HasFailedToParse))
        {
            SymbolKind[] kinds = [.. KindsMet.Each()];
            UncertainException[] faults =
            [
                .. kinds.Select(kind => pattern.FaultAs(kind, query.Options)).OfType<UncertainException>(),
            ];
            if (faults.Length == 0)
            {
                continue;
            }

            if (faults.Length == kinds.Length)
            {
                throw faults[0];
            }

            if (told < MostNamed)
            {
                notices.Warn($"Some documents were passed over. {faults[0].Message}");
                told++;
            }
        }
    }
}
