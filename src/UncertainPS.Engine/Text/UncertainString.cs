using UncertainPS.Text;

namespace UncertainPS;

/// <summary>A document whose every position is a probability distribution. Immutable.</summary>
public sealed class UncertainString
{
    private readonly int document;

    /// <param name="text">In memory, with its documents whole. Strings that were read together share it.</param>
    /// <param name="document">Its number in the block.</param>
    internal UncertainString(TextBlock text, int document)
    {
        Text = text;
        this.document = document;
    }

    /// <summary>The record's name, else its file's name.</summary>
    public string Id => Text.Documents.Id(document);

    /// <summary>The number of positions.</summary>
    public long Length => Text.Documents.End(document) - Start;

    /// <summary>The file that it was read from, if any.</summary>
    public string? Path => Text.Documents.Origin(document).Path;

    /// <summary>The likeliest symbol of each position.</summary>
    public string BestGuess => BestGuessOfFirst(int.MaxValue);

    /// <summary>What its source needs in order to read it again, if it came from a file.</summary>
    internal object? ReadFrom { get; init; }

    internal TextBlock Text { get; }

    internal int Start => Text.Documents.Start(document);

    internal SymbolKind Kind => Text.Documents.Kind(document);

    internal TextSlice Slice => new(Text, document, document + 1);

    /// <summary>
    /// The notation that <c>New-UncertainString</c> reads, with marginal probabilities for correlated symbols.
    /// </summary>
    public override string ToString() => Notation.Of(Text, document);

    internal static UncertainString From(DocumentDraft draft, bool normalize, Notices notices)
    {
        var builder = new TextBlockBuilder(BlockShape.WholeDocuments);
        draft.WriteTo(builder, path: null, normalize, notices.Warn);
        return AllOf(builder.Drain().Single()).Single();
    }

    internal static IEnumerable<UncertainString> AllOf(TextBlock text) => AllReadFrom(source: null, text);

    internal static IEnumerable<UncertainString> AllReadFrom(object? source, TextBlock text) =>
        Enumerable
            .Range(0, text.Documents.Count)
            .Select(document => new UncertainString(text, document) { ReadFrom = source });

    internal string BestGuessOfFirst(int positions) =>
        UncertainPS.Text.BestGuess.Of(Text, Start, Start + (int)Math.Min(positions, Length), Kind);
}
