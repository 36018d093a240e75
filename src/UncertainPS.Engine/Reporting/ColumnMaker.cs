using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Makes the columns of logos, and gives equal ones as one object. For one thread.</summary>
internal sealed class ColumnMaker
{
    private const int MostShared = 1 << 16;
    private const int LastPlace = Caps.Choices - 1;

    private readonly HashSet<LogoColumn> shared = [];

    /// <summary>A term as a logo writes it.</summary>
    /// <param name="members">Null for a term that accepts anything.</param>
    public static string Spell(string[]? members, SymbolKind kind) =>
        members switch
        {
            null => "?",
            [string only] => only,
            _ => $"[{string.Join(BestGuess.Separator(kind), members)}]",
        };

    public LogoColumn Make(
        Alphabet alphabet,
        ReadOnlySpan<Choice> choices,
        string term,
        StepKind kind,
        Func<int, bool> accepts,
        double agreement
    )
    {
        int rankInLastPlace = RankInLastPlace(choices, accepts);
        var shown = new LogoChoice[Math.Min(choices.Length, Caps.Choices)];
        double hiddenProbability = 0;
        for (int rank = 0; rank < choices.Length; rank++)
        {
            (int symbol, double probability) = choices[rank];
            if (rank >= LastPlace && rank != rankInLastPlace)
            {
                hiddenProbability += probability;
                continue;
            }

            string name = Caps.Clip(alphabet[symbol]);
            shown[Math.Min(rank, LastPlace)] = new LogoChoice(name, Narrow(probability), accepts(symbol));
        }

        int hidden = choices.Length - shown.Length;
        return Share(new LogoColumn(term, Narrow(agreement), shown, hidden, Narrow(hiddenProbability)) { Kind = kind });
    }

    /// <summary>A column's last place goes to the pattern's own symbol, however far down that ranks.</summary>
    private static int RankInLastPlace(ReadOnlySpan<Choice> choices, Func<int, bool> accepts)
    {
        for (int rank = LastPlace; rank < choices.Length; rank++)
        {
            if (accepts(choices[rank].Symbol))
            {
                return rank;
            }
        }

        return LastPlace;
    }

    // A probability too small for a float must not become 0: what is possible stays possible.
    private static float Narrow(double probability) =>
        probability > 0 ? Math.Max((float)probability, float.Epsilon) : 0;

    private LogoColumn Share(LogoColumn column)
    {
        if (shared.TryGetValue(column, out LogoColumn? same))
        {
            return same;
        }

        if (shared.Count > MostShared)
        {
            shared.Clear();
        }

        shared.Add(column);
        return column;
    }
}
