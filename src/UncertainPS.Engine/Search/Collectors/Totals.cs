using UncertainPS.Patterns;

namespace UncertainPS.Search.Collectors;

/// <summary>What some matches add up to.</summary>
internal struct Totals
{
    private long lastDocument;

    public long Count { get; private set; }

    public long Documents { get; private set; }

    /// <summary>The sum of the probabilities.</summary>
    public double Expected { get; private set; }

    public double Maximum { get; private set; }

    /// <param name="document">Its number in the search, from 1. The matches of one document come together.</param>
    /// <param name="probability">Of the match.</param>
    public void Add(long document, double probability)
    {
        if (document != lastDocument)
        {
            lastDocument = document;
            Documents++;
        }

        Count++;
        Expected += probability;
        Maximum = Math.Max(Maximum, probability);
    }

    public readonly UncertainMeasure ToMeasure(Pattern pattern) => new(pattern, Count, Documents, Expected, Maximum);
}
