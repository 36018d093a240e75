namespace UncertainPS.Text;

/// <summary>Some consecutive documents of a block.</summary>
internal readonly record struct TextSlice(TextBlock Text, int FirstDocument, int EndDocument)
{
    public TextSlice(TextBlock text)
        : this(text, 0, text.Documents.Count) { }

    public IEnumerable<int> Documents => Enumerable.Range(FirstDocument, EndDocument - FirstDocument);

    public int OwnedStart => Math.Max(Text.Documents.Start(FirstDocument), Text.Seams.OwnedStart);

    public int OwnedEnd => Math.Min(Text.Documents.Start(EndDocument), Text.Seams.OwnedEnd);
}
