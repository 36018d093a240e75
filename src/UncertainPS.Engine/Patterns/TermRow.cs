using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// A row of terms that an automaton seeks, as on a ring or with protected symbols. An automaton takes correlated
/// positions one at a time, so there the row is scored as a plain pattern is. Safe to call from several threads.
/// </summary>
internal sealed class TermRow
{
    private readonly PatternOptions options;
    private readonly SymbolKind kind;
    private readonly List<Term> terms = [];
    private readonly List<bool> isProtected = [];
    private Part? lastWhole;

    private TermRow(PatternOptions options, SymbolKind kind)
    {
        this.options = options;
        this.kind = kind;
    }

    public int Length => terms.Count;

    /// <summary>Null if the tree or an option asks for more than a row of terms.</summary>
    public static TermRow? Of(PatternNode tree, PatternOptions options, SymbolKind kind)
    {
        if (options.LetLengthVary || options.Ignore != IgnoredText.None)
        {
            return null;
        }

        var row = new TermRow(options, kind);
        return row.TryAdd(tree, isInsideProtected: false) ? row : null;
    }

    /// <summary>Whether the document has room for the row at a start, and a correlated position under it.</summary>
    public bool MeetsCorrelations(in DocumentView document, int start)
    {
        if (Length > document.RoomFrom(start))
        {
            return false;
        }

        int inside = Math.Min(Length, document.End - start);
        return document.Text.IsCorrelated(start, start + inside)
            || (inside < Length && document.Text.IsCorrelated(document.Start, document.Start + Length - inside));
    }

    /// <summary>At a start where it <see cref="MeetsCorrelations"/>.</summary>
    public double Probability(in DocumentView document, int start)
    {
        TextBlock text = document.Text;
        int inside = document.End - start;
        if (inside >= Length)
        {
            return Whole(text.Alphabet).Probability(text, start);
        }

        // The parts on either side of a ring's origin are independent, and share the mismatches.
        int mismatches = Math.Min(options.Mismatches, Length);
        double total = 0;
        double withFewer = 0;
        for (int spent = 0; spent <= mismatches; spent++)
        {
            double before = Bind(text.Alphabet, ..inside, spent).Probability(text, start);
            double after = Bind(text.Alphabet, inside.., mismatches - spent).Probability(text, document.Start);
            total += Scorer.Times(Math.Max(0, before - withFewer), after);
            withFewer = before;
        }

        return Math.Min(1, total);
    }

    private bool TryAdd(PatternNode node, bool isInsideProtected)
    {
        switch (node)
        {
            case SymbolNode symbol when symbol.Set is ListedSet || symbol.Set == SymbolSet.Any:
                terms.Add(new Term((symbol.Set as ListedSet)?.Members, symbol.Place));
                isProtected.Add(isInsideProtected);
                return true;
            case SequenceNode sequence:
                return sequence.Parts.All(part => TryAdd(part, isInsideProtected));
            case RepeatNode repeat when repeat.Least == repeat.Most:
                return Enumerable.Repeat(repeat.Body, repeat.Least).All(body => TryAdd(body, isInsideProtected));
            case ProtectedNode part:
                return TryAdd(part.Body, isInsideProtected: true);
            default:
                return false;
        }
    }

    private Part Whole(Alphabet alphabet)
    {
        Part? whole = lastWhole;
        if (whole?.Alphabet != alphabet)
        {
            whole = Bind(alphabet, .., options.Mismatches);
            lastWhole = whole;
        }

        return whole;
    }

    private Part Bind(Alphabet alphabet, Range offsets, int mismatches)
    {
        PatternOptions allowed = options with { Mismatches = mismatches };
        var bound = BoundPattern.Of(terms[offsets], isReverse: false, kind, alphabet, allowed, patternNumber: 0);
        bool hasProtected = mismatches > 0 && isProtected[offsets].Contains(true);
        return new Part(alphabet, bound, hasProtected ? [.. isProtected[offsets]] : null);
    }

    /// <param name="Bound">Null if the alphabet lacks too many of its symbols.</param>
    /// <param name="IsProtected">For each offset. Null if a mismatch may fall anywhere, or none is allowed.</param>
    private sealed record Part(Alphabet Alphabet, BoundPattern? Bound, bool[]? IsProtected)
    {
        public double Probability(TextBlock text, int start)
        {
            if (Bound is null)
            {
                return 0;
            }

            double unprotected = Scorer.Score(text, start, Bound, new Threshold(0));
            if (unprotected == 0 || IsProtected is null)
            {
                return unprotected;
            }

            return Scorer.OfCorrelated(text, start, Bound, IsProtected);
        }
    }
}
