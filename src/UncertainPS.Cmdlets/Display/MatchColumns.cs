namespace UncertainPS.Cmdlets.Display;

/// <summary>Shares a console's width among the columns of a table of matches.</summary>
/// <param name="ConsoleWidth">0 where there is no console.</param>
/// <param name="HasPlace">The match has a page or a time.</param>
internal readonly record struct MatchColumns(int ConsoleWidth, bool HasPlace)
{
    private const int Narrowest = 80;

    // Start and Probability, which the format file fixes, and a space after each of five columns.
    private const int FixedWidth = 9 + 11 + 5;

    public int Document => Total / 5;

    public int Place => HasPlace ? "1:02:03".Length : "At".Length;

    public int Pattern => 12 + ((Total - Narrowest) * 2 / 5);

    // The last column of a console stays empty, or the line would wrap.
    public int BestGuess => Total - FixedWidth - Document - Place - Pattern - 1;

    private int Total => Math.Max(Narrowest, ConsoleWidth);
}
