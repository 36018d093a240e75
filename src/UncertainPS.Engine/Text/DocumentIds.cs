using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>The ids of a block's documents: plain in a reader's block, and packed in an index.</summary>
internal readonly struct DocumentIds
{
    private readonly StringColumn plain;
    private readonly PackedStrings? packed;

    // A window of a block shares the block's ids, and skips the earlier ones.
    private readonly int skipped;

    private DocumentIds(StringColumn plain, PackedStrings? packed, int skipped)
    {
        this.plain = plain;
        this.packed = packed;
        this.skipped = skipped;
    }

    public int Count => (packed?.Count ?? plain.Count) - skipped;

    public static DocumentIds Of(StringColumn plain) => new(plain, packed: null, skipped: 0);

    public static DocumentIds Of(PackedStrings packed) => new(plain: default, packed, skipped: 0);

    public static DocumentIds Load(ExtentReader reader) =>
        reader.IsPacked ? Of(PackedStrings.Load(reader)) : Of(StringColumn.Load(reader));

    public ReadOnlySpan<byte> Utf8(int document) =>
        packed is null ? plain.Utf8(skipped + document) : packed.Utf8(skipped + document);

    public DocumentIds Skip(int documents) => new(plain, packed, skipped + documents);

    /// <summary>Only for the ids of a whole block.</summary>
    public void Save(ExtentWriter writer)
    {
        if (packed is not null || writer.Packs)
        {
            (packed ?? PackedStrings.Of(plain)).Save(writer);
        }
        else
        {
            plain.Save(writer);
        }
    }
}
