using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Clues;

/// <summary>
/// A stretch of fixed length that a match contains. Scans and indexes find clues as they find any plain pattern, and
/// only the starts that a clue points to are verified.
/// </summary>
/// <param name="Positions">Each accepts what any of its sets does.</param>
/// <param name="LeastOffset">The fewest positions of the match that come before it.</param>
/// <param name="MostOffset">The most.</param>
internal sealed record Clue(SymbolSet[][] Positions, int LeastOffset, int MostOffset)
{
    public long Offsets => (long)MostOffset - LeastOffset + 1;

    /// <summary>The same clue behind a part of so many positions.</summary>
    public Clue Behind(long least, long most) =>
        new(Positions, int.CreateSaturating(Math.Max(0, LeastOffset + least)), int.CreateSaturating(MostOffset + most));

    /// <summary>Where a match may start, given where the clue does.</summary>
    public StartRange StartsFor(StartRange clueStarts) =>
        new(clueStarts.First - MostOffset, clueStarts.End - LeastOffset);

    /// <summary>
    /// Parts of the clue, of which so many edits must leave one untouched. Null if it is too short for that.
    /// </summary>
    public Clue[]? PiecesFor(int edits)
    {
        int count = edits + 1;
        if (Positions.Length < count)
        {
            return null;
        }

        var pieces = new Clue[count];
        for (int piece = 0; piece < count; piece++)
        {
            int first = (int)((long)Positions.Length * piece / count);
            int end = (int)((long)Positions.Length * (piece + 1) / count);
            Clue part = this with { Positions = Positions[first..end] };
            pieces[piece] = part.Behind(first - edits, first + edits);
        }

        return pieces;
    }
}
