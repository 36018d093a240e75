using UncertainPS.Formats;
using UncertainPS.Formats.Json;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Simd;
using UncertainPS.Sources;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Tests.Variants;

/// <summary>A FASTA file with its variants, in every form that can be searched.</summary>
internal sealed class VariantRoutes : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<(string Name, Routing Routing, Func<IEnumerable<Source>> Open)> routes = [];
    private readonly List<UncertainIndex> indexes = [];

    public VariantRoutes(string fasta, ReadOptions options, IndexSettings settings)
    {
        FileSource FileInBlocksOf(int capacity) => new(fasta, options, new Notices()) { BlockCapacity = capacity };

        Strings = Engine.Read(fasta, options);
        JsonLines = Export(Strings, scratch.PathOf("export.jsonl"));
        routes.Add(("file", Routing.Cheapest, () => [FileInBlocksOf(BlockShape.StreamingCapacity)]));
        routes.Add(("cut file", Routing.Cheapest, () => [FileInBlocksOf(1)]));
        routes.Add(("strings", Routing.Cheapest, () => Strings.Select(document => new StringSource(document))));
        routes.Add(
            ("JSON Lines", Routing.Cheapest, () => [new FileSource(JsonLines, new ReadOptions(), new Notices())])
        );

        // An index reads a file in pieces without margins, and joins them.
        TextSlice[] pieces = [.. FileInBlocksOf(1).Slices(new BlockShape(Capacity: 1, Margin: 0), Engine.Token)];
        AddIndex("dense", pieces, settings with { MinimumLength = 1 });
        AddIndex("sampled", pieces, settings with { MinimumLength = 4 });
        AddIndex("first format", pieces, settings with { MinimumLength = 1, FormatVersion = FormatVersions.Plain });

        using var source = new IndexSource(indexes[^1]);
        AddIndex("index of an index", source.Slices(Engine.Token), settings with { SegmentCapacity = 1 << 22 });
    }

    public List<UncertainString> Strings { get; }

    public string JsonLines { get; }

    public static string Export(List<UncertainString> documents, string path)
    {
        using var writer = new JsonLinesWriter(path, overwrite: false);
        documents.ForEach(writer.Write);
        writer.Commit();
        return path;
    }

    /// <summary>Hands each route's answer to the judge, with a description to fail with.</summary>
    public void Run<TResult>(Query query, Func<Query, ISearch<TResult>> search, Action<List<TResult>, string> judge)
    {
        VectorWidth[] widths = Enum.GetValues<VectorWidth>();
        for (int i = 0; i < routes.Count; i++)
        {
            (string name, Routing routing, Func<IEnumerable<Source>> open) = routes[i];
            Query routed = query with
            {
                Routing = routing,
                Width = widths[(i + query.Patterns[0].Text.Length) % widths.Length],
            };
            List<TResult> found = [.. search(routed).Over(open()).Cast<TResult>()];
            judge(
                found,
                $"{name}, {routing}, '{query.Patterns[0].Text}' at {query.Threshold.Value:R}, {query.Options}"
            );
        }
    }

    public void Dispose()
    {
        indexes.ForEach(index => index.Dispose());
        scratch.Dispose();
    }

    private void AddIndex(string name, IEnumerable<TextSlice> slices, IndexSettings settings)
    {
        using var builder = new IndexBuilder(settings, workers: 1, Engine.Token);
        foreach (TextSlice slice in slices)
        {
            builder.Add(slice);
        }

        UncertainIndex built = builder.Finish();
        string path = scratch.PathOf($"{name}.uidx");
        IndexFile.Save(
            built,
            path,
            overwrite: false,
            new WriteOptions(new Notices(), Engine.Token) { Disk = new QuickDisk() }
        );
        UncertainIndex reopened = IndexFile.Open(path);
        indexes.AddRange([built, reopened]);
        routes.Add((name, Routing.Index, () => [new IndexSource(built)]));
        routes.Add(($"reopened {name}", Routing.Index, () => [new IndexSource(reopened)]));
        routes.Add(($"reopened {name}", Routing.Scan, () => [new IndexSource(reopened)]));
    }
}
