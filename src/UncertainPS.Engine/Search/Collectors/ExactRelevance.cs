using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Patterns.Trees;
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
        containment?.Add(text, document, cancellation);
        return containment?.Probability ?? 0;
    }

    /// <summary>Null if this kind of document cannot parse the pattern.</summary>
    private Containment? ContainmentOf(int pattern, SymbolKind kind)
    {
        if (containments.TryGetValue((pattern, kind), out Containment? containment))
        {
            return containment;
        }

        PatternNode[] strands = query.Patterns[pattern].Trees(kind, query.Options);
        if (strands.Length > 0)
        {
            var eitherStrand = Nfa.Of(new AlternativesNode(strands), query.Options, kind);
            containment = new Containment(eitherStrand, query.MaximumStart, query.NearEnd)
            {
                FollowsAlleles = query.Patterns[pattern].IsPlain(query.Options),
            };
        }

        containments[(pattern, kind)] = containment;
        return containment;
    }
}
