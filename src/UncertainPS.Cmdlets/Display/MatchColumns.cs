namespace UncertainPS.Cmdlets.Display;

/// <summary>Shares a console's width among the columns of a table of matches.</summary>
/// <param name="ConsoleWidth">0 where there is no console.</param>
/// <param name="HasPlace">The match has a page or a time.</param>
internal readonly record struct MatchColumns(int ConsoleWidth, bool HasPlace)
{
    /// <summary>Enough for a place in a chromosome.</summary>
    public const int Start = 9;

    private const int Narrowest = 80;

    // Start, the heading of Probability, and a space after each of five columns.
    private const int FixedWidth = Start + 11 + 5;

    public int Document => Total / 5;

    public int Place => HasPlace ? "1:02:03".Length : "At".Length;

    // Of a wider console's extra room, it takes two fifths.
    public int Pattern => NarrowestPattern + ((Total - Narrowest) * 2 / 5);

    // The last column of a console stays empty, or the line would wrap.
    public int BestGuess => Total - FixedWidth - Document - Place - Pattern - 1;

    // The pattern gets most of the room that a page or a time would take. The best guess still holds a 20-mer.
    private int NarrowestPattern => HasPlace ? 12 : 16;

    private int Total => Math.Max(Narrowest, ConsoleWidth);
}
