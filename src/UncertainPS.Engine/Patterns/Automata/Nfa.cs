using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

internal enum StateKind : byte
{
    /// <summary>Takes one position whose symbol is in a set.</summary>
    Symbol,

    /// <summary>Goes on both ways, and takes no position.</summary>
    Split,

    /// <summary>Goes on if an assertion holds.</summary>
    Assertion,

    /// <summary>Goes on. It is there to let an edit insert positions.</summary>
    Gap,

    Accept,
}

/// <summary>Whether a mismatch or an edit may stand in for a symbol.</summary>
internal enum Editing : byte
{
    Allowed,

    /// <summary>The user forbade it. It still counts towards a match's distance.</summary>
    Protected,

    /// <summary>The symbol is only another way to spell the pattern, or is passed over.</summary>
    Never,
}

internal readonly record struct NfaState(StateKind Kind, int Next = NfaState.None)
{
    public const int None = -1;

    /// <summary>A split's second way.</summary>
    public int Other { get; init; } = None;

    /// <summary>A symbol's set, by its number in <see cref="Nfa.Sets"/>.</summary>
    public int Set { get; init; }

    public Editing Editing { get; init; }

    /// <summary>An edit may insert positions just before this state.</summary>
    public bool AllowsInsertion { get; init; }

    public Assertion Assertion { get; init; }

    /// <summary>The mismatches or edits with which an accepting state accepts.</summary>
    public int Allowance { get; init; }

    /// <summary>It accepts a pattern that hangs off the document.</summary>
    public bool IsPartial { get; init; }
}

/// <summary>
/// A pattern as a nondeterministic automaton. It is immutable, belongs to no alphabet, and starts in state 0.
/// </summary>
/// <param name="Allowance">The most mismatches or edits of any match.</param>
internal sealed record Nfa(NfaState[] States, SymbolSet[] Sets, SymbolFolding Folding, int Allowance)
{
    public const int Start = 0;
    public const int MostStates = 500_000;

    /// <summary>Without assertions, what lies before a position makes no difference.</summary>
    public bool HasAssertions { get; } = States.Any(state => state.Kind == StateKind.Assertion);

    public static Nfa Of(PatternNode pattern, PatternOptions options, SymbolKind kind)
    {
        var builder = new NfaBuilder();
        int start = builder.Build(pattern);
        return new NfaExpansion(builder, options, kind, pattern.Shortest).Run(start);
    }

    public static UncertainException TooManyStates() =>
        PatternFault.TooComplex(
            $"its automaton would have over {Wording.Count(MostStates, "state")}. Use fewer or smaller repeats."
        );
}
