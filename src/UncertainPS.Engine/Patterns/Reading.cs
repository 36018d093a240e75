using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

internal enum StepKind
{
    /// <summary>A position that the pattern accepts, or that is one of its mismatches.</summary>
    Paired,

    /// <summary>A pattern symbol on a position whose best guess is another. An edit.</summary>
    Substituted,

    /// <summary>A position that the pattern lacks. An edit.</summary>
    Inserted,

    /// <summary>A pattern symbol that the text lacks. An edit, and the only step that takes no position.</summary>
    Deleted,
}

/// <param name="Symbol">What the position is read as, by number. 0 stands for a symbol that it does not list.</param>
/// <param name="Wanted">What the pattern has here, if that is known.</param>
internal readonly record struct ReadingStep(int Symbol, StepKind Kind = StepKind.Paired, SymbolSet? Wanted = null);

/// <summary>The likeliest reading of a hit's positions that fits its pattern.</summary>
/// <param name="Distance">The edits between the best guess and the pattern.</param>
internal readonly record struct Reading(ReadingStep[] Steps, int Distance)
{
    public string Spell(Alphabet alphabet, SymbolKind kind)
    {
        IEnumerable<string> symbols = Steps
            .Where(step => step.Kind != StepKind.Deleted)
            .Select(step => step.Symbol == 0 ? "?" : alphabet[step.Symbol]);
        return string.Join(BestGuess.Separator(kind), symbols);
    }
}
