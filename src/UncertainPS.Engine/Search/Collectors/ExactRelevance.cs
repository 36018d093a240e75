using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>The true probability that a document contains a pattern, for one document after another.</summary>
internal sealed class ExactRelevance(Query query)
{
    private readonly Dictionary<(int Pattern, SymbolKind Kind), Containment?> containments = [];

    public static UncertainException Refusal(TextBlock text, int document) =>
        new(
            ErrorId.ExactRelevanceWithCorrelations,
            $"Document {Wording.Quote(text.Documents.Id(document))} has correlations, and -Relevance Exact needs "
                + "independent positions. Use Max, Or or Expected."
        );

    /// <summary>Up to the end of this piece of the document. Each piece is given once, in order.</summary>
    public double SoFar(int pattern, TextBlock text, int document, CancellationToken cancellation)
    {
        Containment? containment = ContainmentOf(pattern, text.Documents.Kind(document));
        if (containment is null)
        {
            return 0;
        }

        if (!text.IsResumed(document))
        {
            containment.Restart();
        }

        (int start, int end) = text.Owned(document);
        if (query.MaximumStart is long maximumStart)
        {
            long laterStarts = Math.Min(maximumStart - text.OffsetOf(document, start), end - start);
            end = (int)Math.Clamp(start + laterStarts + containment.PatternLength - 1, start, end);
        }

        containment.Add(text, start, end, cancellation);
        return containment.Probability;
    }

    /// <summary>Null if this kind of document cannot read the pattern.</summary>
    private Containment? ContainmentOf(int pattern, SymbolKind kind)
    {
        if (!containments.TryGetValue((pattern, kind), out Containment? containment))
        {
            List<Term>[] strands = query.Patterns[pattern].TryRead(kind, query.Options, out _);
            containment = strands.Length == 0 ? null : new Containment(strands, query.Options);
            containments[(pattern, kind)] = containment;
        }

        return containment;
    }
}
