using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>The true probability that a document contains a pattern, for one document after another.</summary>
internal sealed class ExactRelevance(Query query)
{
    private readonly Dictionary<(int Pattern, SymbolKind Kind), Containment?> containments = [];

    // The patterns that have taken in some of the current document.
    private readonly HashSet<int> begun = [];

    public static UncertainException Refusal(TextBlock text, int document) =>
        new(
            ErrorId.ExactRelevanceWithCorrelations,
            $"Document {Wording.Quote(text.Documents.Id(document))} has correlations, and -Relevance Exact needs "
                + "independent positions. Use Max, Or or Expected."
        );

    public void BeginDocument() => begun.Clear();

    /// <summary>Up to the end of this piece of the document. Each piece is given once, in order.</summary>
    public double SoFar(int pattern, TextBlock text, int document, CancellationToken cancellation)
    {
        Containment? containment = Resume(pattern, text.Documents.Kind(document));
        containment?.Add(text, document, cancellation);
        return containment?.Probability ?? 0;
    }

    /// <summary>
    /// The same for a plain pattern, by the runs of its hits alone. A piece without any may be left out.
    /// </summary>
    public double SoFar(
        int pattern,
        TextBlock text,
        int document,
        IEnumerable<Hit> runs,
        CancellationToken cancellation
    )
    {
        Containment? containment = Resume(pattern, text.Documents.Kind(document));
        foreach (Hit run in runs)
        {
            containment?.AddStretch(text, document, run.Start, run.End, cancellation);
        }

        return containment?.Probability ?? 0;
    }

    private Containment? Resume(int pattern, SymbolKind kind)
    {
        Containment? containment = ContainmentOf(pattern, kind);
        if (begun.Add(pattern))
        {
            containment?.Restart();
        }

        return containment;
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
                FollowsAlleles = TermRow.Of(strands[0], query.Options, kind) is not null,
            };
        }

        containments[(pattern, kind)] = containment;
        return containment;
    }
}
