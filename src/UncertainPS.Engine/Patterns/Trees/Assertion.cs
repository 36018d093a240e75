using System.Globalization;

namespace UncertainPS.Patterns.Trees;

internal enum Assertion
{
    WordBoundary,
    NotWordBoundary,
    LineStart,
    LineEnd,
    DocumentStart,
    DocumentEnd,
}

/// <summary>All that an assertion needs to know of what lies on one side of it.</summary>
internal enum Neighbour
{
    /// <summary>The document's start or end.</summary>
    Edge,

    Word,
    NonWord,
    LineBreak,

    /// <summary>What a position leaves unlisted. It is neither a word's character nor anything else.</summary>
    Unlisted,
}

internal static class Assertions
{
    public static bool Holds(this Assertion assertion, Neighbour before, Neighbour after)
    {
        bool areListed = before != Neighbour.Unlisted && after != Neighbour.Unlisted;
        bool isBoundary = (before == Neighbour.Word) != (after == Neighbour.Word);
        return assertion switch
        {
            Assertion.WordBoundary => areListed && isBoundary,
            Assertion.NotWordBoundary => areListed && !isBoundary,
            Assertion.LineStart => before is Neighbour.Edge or Neighbour.LineBreak,
            Assertion.LineEnd => after is Neighbour.Edge or Neighbour.LineBreak,
            Assertion.DocumentStart => before == Neighbour.Edge,
            _ => after == Neighbour.Edge,
        };
    }

    /// <summary>A word's characters are those of .NET's <c>\w</c>.</summary>
    public static Neighbour NeighbourOf(string symbol)
    {
        if (symbol is "\n" or "\r\n")
        {
            return Neighbour.LineBreak;
        }

        bool isWord =
            CharUnicodeInfo.GetUnicodeCategory(symbol, 0)
            is <= UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.DecimalDigitNumber
                or UnicodeCategory.ConnectorPunctuation;
        return isWord ? Neighbour.Word : Neighbour.NonWord;
    }
}
