using UncertainPS.Patterns;

namespace UncertainPS.Reporting;

/// <summary>A symbol that a position may hold, and whether the pattern accepts it there.</summary>
internal readonly record struct LogoChoice(string Symbol, float Probability, bool IsAccepted);

/// <summary>
/// One position of a match, or a symbol of the pattern that the text lacks. Equal columns are shared, which keeps both
/// memory and the page small.
/// </summary>
/// <param name="Term">What the pattern has here, as written on its own strand.</param>
/// <param name="Agreement">The probability that the position holds something which the pattern accepts.</param>
/// <param name="Choices">Likeliest first, as the text is written.</param>
/// <param name="Hidden">How many more choices there are.</param>
/// <param name="HiddenProbability">What those add up to.</param>
internal sealed record LogoColumn(
    string Term,
    float Agreement,
    LogoChoice[] Choices,
    int Hidden,
    float HiddenProbability
)
{
    private readonly int hash = Choices.Aggregate(HashCode.Combine(Term, Hidden), HashCode.Combine);

    /// <summary>How the best guess here stands to the pattern. Anything but paired is a difference.</summary>
    public StepKind Kind { get; init; }

    public bool Equals(LogoColumn? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        return other is not null
            && Term == other.Term
            && Kind == other.Kind
            && Agreement == other.Agreement
            && Hidden == other.Hidden
            && HiddenProbability == other.HiddenProbability
            && Choices.AsSpan().SequenceEqual(other.Choices);
    }

    public override int GetHashCode() => hash;
}

/// <summary>What a logo is of, as far as the page must know to draw it.</summary>
[Flags]
internal enum LogoTraits
{
    None = 0,
    Reverse = 1,
    Bases = 2,
    Tokens = 4,
    Correlated = 8,

    /// <summary>The terms are what each position was read as, since the pattern's own are not known.</summary>
    ReadAs = 16,
}

/// <summary>The distributions under one occurrence of a pattern. It holds nothing of their block.</summary>
/// <param name="Start">The occurrence's first position, from 1. In a merged run it is the best occurrence.</param>
/// <param name="Length">Its positions, drawn or not.</param>
/// <param name="Traits">What it is of.</param>
/// <param name="Columns">In the order of the text.</param>
/// <param name="Offsets">Each column's distance from the start; null when no column is left out.</param>
internal sealed record Logo(long Start, int Length, LogoTraits Traits, LogoColumn[] Columns, int[]? Offsets)
{
    /// <summary>The pattern's symbols that the text lacks, drawn or not. Each has the offset of the position after it.</summary>
    public int Deletions { get; init; }

    /// <summary>Where the hit's best guess differs from the pattern, in order.</summary>
    public TextMark[] Marks { get; init; } = [];
}

/// <summary>Some characters of a best guess. A mark of none stands where the text lacks a symbol of the pattern.</summary>
internal readonly record struct TextMark(int Start, int Length);
