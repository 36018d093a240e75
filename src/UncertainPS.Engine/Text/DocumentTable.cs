using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>
/// The documents of a block, in order. Each is followed by one empty position, which no pattern can cross.
/// </summary>
internal sealed class DocumentTable
{
    // Announces the label names, which are saved only if some origin has one.
    private const long LabelNamesMarker = -3;

    // One more than there are documents: the last marks the end.
    private readonly Column<Entry> entries;
    private readonly DocumentIds ids;

    // One of each for every distinct origin.
    private readonly StringColumn paths;
    private readonly Column<SymbolKind> kinds;
    private Origin[]? origins;

    private DocumentTable(
        Column<Entry> entries,
        DocumentIds ids,
        StringColumn paths,
        Column<SymbolKind> kinds,
        SymbolKind allKinds,
        int longest
    )
    {
        this.entries = entries;
        this.ids = ids;
        this.paths = paths;
        this.kinds = kinds;
        Kinds = allKinds;
        Longest = longest;
    }

    public int Count => entries.Length - 1;

    /// <summary>Every kind that some document here has.</summary>
    public SymbolKind Kinds { get; }

    /// <summary>The length of the longest document here.</summary>
    public int Longest { get; }

    public Origin[] Origins => origins ??= LoadOrigins();

    /// <summary>One for every distinct origin, or none at all if no origin has one.</summary>
    private StringColumn? LabelNames { get; init; }

    /// <summary>A quicker way than the builder, for documents whose lengths and ids are all at hand.</summary>
    public static DocumentTable OfOneOrigin(ReadOnlySpan<int> lengths, StringColumn ids, Origin origin)
    {
        var entries = new Entry[lengths.Length + 1];
        int longest = 0;
        for (int i = 0; i < lengths.Length; i++)
        {
            entries[i + 1] = new Entry(entries[i].Position + lengths[i] + 1, Origin: 0);
            longest = Math.Max(longest, lengths[i]);
        }

        SymbolKind[] kinds = [origin.Kind];
        StringColumn paths = StringColumn.Of([origin.Path ?? ""]);
        return new DocumentTable(entries, DocumentIds.Of(ids), paths, kinds, origin.Kind, longest);
    }

    public static DocumentTable Load(ExtentReader reader)
    {
        var documents = new DocumentTable(
            reader.Column<Entry>(),
            DocumentIds.Load(reader),
            StringColumn.Load(reader),
            reader.Column<SymbolKind>(),
            (SymbolKind)reader.Int32(),
            reader.Int32()
        )
        {
            LabelNames = reader.TrySkip(LabelNamesMarker) ? StringColumn.Load(reader) : null,
        };
        reader.Require(documents.ids.Count == documents.Count);
        return documents;
    }

    public void Save(ExtentWriter writer)
    {
        writer.Write(entries);
        ids.Save(writer);
        paths.Save(writer);
        writer.Write(kinds);
        writer.Write((long)Kinds);
        writer.Write(Longest);

        // Format 1 has no place for them.
        if (writer.Packs && LabelNames is StringColumn labelNames)
        {
            writer.Write(LabelNamesMarker);
            labelNames.Save(writer);
        }
    }

    public int Start(int document) => entries[document].Position;

    public int End(int document) => entries[document + 1].Position - 1;

    public string Id(int document) => Encoding.UTF8.GetString(ids.Utf8(document));

    public ReadOnlySpan<byte> Utf8Id(int document) => ids.Utf8(document);

    public SymbolKind Kind(int document) => kinds[entries[document].Origin];

    public Origin Origin(int document) => Origins[entries[document].Origin];

    /// <summary>The document that a position lies in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Holding(int position)
    {
        // Reads are mostly of one length, and then a guess saves the search.
        int length = Start(Count);
        if ((uint)position < (uint)length)
        {
            int guess = (int)((long)position * Count / length);
            if (Start(guess) <= position && position < Start(guess + 1))
            {
                return guess;
            }
        }

        return entries.FirstFrom(position + 1) - 1;
    }

    /// <summary>Quicker where the position lies in the document of the one before, or in the next.</summary>
    /// <param name="previous">That document, or -1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Holding(int position, int previous)
    {
        if (previous >= 0 && previous + 1 < Count && position >= Start(previous) && position < Start(previous + 2))
        {
            return position < Start(previous + 1) ? previous : previous + 1;
        }

        return Holding(position);
    }

    /// <summary>
    /// The documents of a window, cut to it. The origins, the kinds and the longest length stay the whole block's.
    /// </summary>
    /// <param name="first">The first document.</param>
    /// <param name="last">The last document.</param>
    /// <param name="start">The window's first position, which lies in the first document.</param>
    /// <param name="length">Of the window, with the empty position at its end.</param>
    public DocumentTable Window(int first, int last, int start, int length)
    {
        Entry[] own = entries.Slice(first, last - first + 2).ToArray();
        foreach (ref Entry entry in own.AsSpan())
        {
            entry = entry with { Position = Math.Clamp(entry.Position - start, 0, length) };
        }

        return new DocumentTable(own, ids.Skip(first), paths, kinds, Kinds, Longest)
        {
            origins = Origins,
            LabelNames = LabelNames,
        };
    }

    private Origin[] LoadOrigins()
    {
        string[] allPaths = paths.ToArray();
        var loaded = new Origin[allPaths.Length];
        for (int i = 0; i < loaded.Length; i++)
        {
            loaded[i] = new Origin(NullIfEmpty(allPaths[i]), kinds[i]) { LabelName = NullIfEmpty(LabelNames?[i]) };
        }

        return loaded;
    }

    private static string? NullIfEmpty(string? text) => string.IsNullOrEmpty(text) ? null : text;

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Entry(int Position, int Origin) : IPositioned;

    internal sealed class Builder(int expectedCount = 0, int expectedIdBytes = 0)
    {
        private readonly List<Entry> entries = new(expectedCount);
        private readonly StringColumn.Builder ids = new(expectedCount, expectedIdBytes);
        private readonly Dictionary<Origin, int> numbers = [];
        private readonly List<Origin> origins = [];

        /// <summary>If set, it takes the ids. A document can then not be removed again.</summary>
        public PackedStrings.Builder? PackedIds { get; init; }

        public int Count => entries.Count;

        public int IdBytes => PackedIds?.ByteCount ?? ids.ByteCount;

        public int LastStart => entries[^1].Position;

        public void Add(int start, ReadOnlySpan<byte> utf8Id, Origin origin)
        {
            entries.Add(new Entry(start, NumberOf(origin)));
            if (PackedIds is null)
            {
                ids.Add(utf8Id);
            }
            else
            {
                PackedIds.Add(utf8Id);
            }
        }

        public void RemoveLast()
        {
            entries.RemoveAt(entries.Count - 1);
            ids.RemoveLast();
        }

        public DocumentTable Build(int end)
        {
            Entry[] closed = [.. entries, new Entry(end, 0)];
            SymbolKind[] kinds = [.. origins.Select(origin => origin.Kind)];
            SymbolKind allKinds = kinds.Aggregate(SymbolKind.None, (all, kind) => all | kind);
            var paths = StringColumn.Of(origins.Select(origin => origin.Path ?? ""));
            int longest = 0;
            for (int i = 1; i < closed.Length; i++)
            {
                longest = Math.Max(longest, closed[i].Position - closed[i - 1].Position - 1);
            }

            DocumentIds allIds = PackedIds is null ? DocumentIds.Of(ids.Build()) : DocumentIds.Of(PackedIds.Build());
            return new DocumentTable(closed, allIds, paths, kinds, allKinds, longest)
            {
                origins = [.. origins],
                LabelNames = LabelNames(),
            };
        }

        private StringColumn? LabelNames()
        {
            if (origins.TrueForAll(origin => origin.LabelName is null))
            {
                return null;
            }

            return StringColumn.Of(origins.Select(origin => origin.LabelName ?? ""));
        }

        private int NumberOf(Origin origin)
        {
            // Comparing with the document before saves hashing a path for each read.
            if (entries.Count > 0 && origins[entries[^1].Origin] == origin)
            {
                return entries[^1].Origin;
            }

            if (!numbers.TryGetValue(origin, out int number))
            {
                number = origins.Count;
                numbers[origin] = number;
                origins.Add(origin);
            }

            return number;
        }
    }
}
