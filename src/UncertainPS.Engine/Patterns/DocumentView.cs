using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>One document of a block as a matcher walks it. On a ring, positions past either end wrap around.</summary>
internal readonly struct DocumentView(TextBlock text, int document, bool isRing)
{
    public TextBlock Text { get; } = text;

    public int Start { get; } = text.Documents.Start(document);

    public int End { get; private init; } = text.Documents.End(document);

    public SymbolKind Kind { get; } = text.Documents.Kind(document);

    public int Length => End - Start;

    /// <summary>
    /// The document is still arriving, so its <see cref="End"/> is only where what is known of it ends.
    /// </summary>
    public bool IsOpen { get; private init; }

    /// <summary>The document as it was before the position <paramref name="end"/> arrived.</summary>
    public DocumentView KnownUpTo(int end) => this with { End = end, IsOpen = true };

    /// <summary>Whether a position may yet arrive. Until it does, no assertion that looks at it holds.</summary>
    public bool Awaits(int position) => IsOpen && position >= End;

    /// <summary>
    /// A piece's margins are wider than any match, so a matcher never takes a cut for the document's end.
    /// </summary>
    public bool Has(int position) => isRing || (position >= Start && position < End);

    /// <summary>The position in the block, for one that the document <see cref="Has"/>.</summary>
    public int Wrap(int position)
    {
        if (position >= Start && position < End)
        {
            return position;
        }

        int offset = (position - Start) % Length;
        return Start + (offset < 0 ? offset + Length : offset);
    }

    /// <summary>The most positions from a start. No match goes round a ring more than once.</summary>
    public int RoomFrom(int start) => isRing ? Length : End - start;

    /// <summary>
    /// The stretches of the block that make up a stretch of the document, cut to what the document has.
    /// </summary>
    public IEnumerable<(int Start, int End)> Stretches(long start, long end)
    {
        int first = (int)Math.Max(start, isRing ? Start - Length : Start);
        long left = Math.Min(end, isRing ? (long)End + (2L * Length) : End) - first;
        while (left > 0)
        {
            first = Wrap(first);
            int length = (int)Math.Min(left, End - first);
            yield return (first, first + length);
            first += length;
            left -= length;
        }
    }

    public string BestGuessOf(long start, long end)
    {
        if (!isRing)
        {
            return BestGuess.Of(Text, (int)Math.Max(start, Start), (int)Math.Min(end, End), Kind);
        }

        TextBlock block = Text;
        SymbolKind kind = Kind;
        IEnumerable<string> parts = Stretches(start, end)
            .Select(part => BestGuess.Of(block, part.Start, part.End, kind));
        return string.Join(BestGuess.Separator(kind), parts);
    }
}
