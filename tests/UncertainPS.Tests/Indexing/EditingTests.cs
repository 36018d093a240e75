using UncertainPS.Indexing;
using UncertainPS.Indexing.Editing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Indexing;

/// <summary>Adding and removing give the answers of a fresh build, at about the cost of the change.</summary>
public sealed class EditingTests : IDisposable
{
    private readonly Shelf shelf = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(12))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_sequence_of_changes_agrees_with_the_oracle(int seed)
    {
        var generator = new Generator(seed) { Correlates = seed % 3 == 0 };
        var settings = new IndexSettings(generator.Pick([0.05, 0.25]))
        {
            SegmentCapacity = generator.Pick([30, 200, 200, 1 << 22]),
            Margin = generator.Pick([1, 6, 20]),
            MinimumLength = seed % 2 == 0 ? null : generator.Pick([2, 4, 9]),
        };
        int made = 0;

        // Ids repeat, as they may in real data.
        Model Next() => generator.Document($"d{made++ % 23}", generator.Pick([0, 1, 5, 20, 20, 60, 150, 500]));
        List<Model> Some() => [.. Enumerable.Range(0, generator.Random.Next(1, 6)).Select(_ => Next())];
        List<Model> documents = Some();
        shelf.Build(documents.Select(document => document.ToEngine()), settings);
        for (int step = 0; step < 12; step++)
        {
            if (documents.Count == 0 || generator.Random.Next(2) == 0)
            {
                List<Model> added = Some();
                Assert.Equal(added.Count, shelf.Add(added.Select(document => document.ToEngine())));
                documents.AddRange(added);
            }
            else
            {
                string[] ids =
                [
                    .. Enumerable.Range(0, generator.Pick([1, 1, 2, 8])).Select(_ => generator.Pick(documents).Id),
                ];
                Assert.Equal(documents.RemoveAll(document => ids.Contains(document.Id)), shelf.Remove(ids));
            }

            shelf.Check();
            AssertAnswers(generator, documents, settings);
        }

        Assert.Empty(shelf.Notices.Messages());
    }

    [Fact]
    public void A_small_change_writes_little_however_large_the_index()
    {
        shelf.Export(Shelf.Documents("d", 400, repeats: 40), Shelf.Small with { SegmentCapacity = 10_000 });
        var disk = new QuickDisk();
        shelf.Disk = disk;
        shelf.Add(Shelf.Documents("new", 1));
        shelf.Remove("d200");
        Assert.InRange(disk.Written, 1, shelf.Size / 100);
    }

    [Fact]
    public void Many_small_changes_keep_segments_few_and_the_file_small()
    {
        IndexSettings settings = new(0.1);
        UncertainString[] documents = Shelf.Documents("d", 100, repeats: 10);
        shelf.Export(documents, settings);
        long fresh = shelf.Size;

        shelf.Export(documents[..1], settings);
        foreach (UncertainString document in documents[1..])
        {
            shelf.Add([document]);
            using UncertainIndex index = shelf.Open();
            Assert.InRange(index.SegmentCount, 1, 12);
        }

        Assert.InRange(shelf.Size, 1, 3 * fresh);
        Assert.Equal(Shelf.AnswersOf(documents), shelf.Answers());

        shelf.Remove(documents[10..].Select(document => document.Id));
        Assert.InRange(shelf.Size, 1, fresh / 3);
        shelf.Remove(documents[..10].Select(document => document.Id));
        Assert.Equal("0 0 0.1 ", shelf.Answers());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    [InlineData(5000)]
    public void Merging_builds_each_position_only_a_few_times(int largest)
    {
        var random = new Random(largest);
        List<PartSummary> parts = [];
        long added = 0;
        long rebuilt = 0;
        for (int i = 0; i < 4096; i++)
        {
            int length = 1 + (int)(largest * Math.Pow(random.NextDouble(), 4));
            added += length;
            parts.Add(new PartSummary(1, length, length, length, 1, PartTraits.None));
            List<PartRun> runs = MergePolicy.Plan(parts, capacity: 1 << 22);
            rebuilt += runs.Where(run => run.IsRebuilt).Sum(run => run.Length);
            parts =
            [
                .. runs.Select(run => parts[run.First] with { Length = (int)run.Length, LiveLength = (int)run.Length }),
            ];
            Assert.InRange(parts.Count, 1, 24);
        }

        Assert.InRange(rebuilt, added, 10 * added);
    }

    [Fact]
    public void A_file_that_is_added_again_replaces_its_documents_and_one_that_fails_changes_nothing()
    {
        UncertainString[] Of(string file, string prefix, int repeats = 1) =>
            [.. Shelf.Documents(prefix, 3, repeats).Select(document => Shelf.From(file, document))];
        void Read(IndexEditor editor, string file, UncertainString[] documents, bool fails = false)
        {
            long first = editor.Builder.DocumentCount;
            Array.ForEach(documents, document => editor.Builder.Add(document.Slice));
            if (fails)
            {
                editor.Discard(first);
            }
            else
            {
                editor.Replace(file, first);
            }
        }

        shelf.Export([.. Of("/a", "a"), .. Of("/b", "b", repeats: 9), .. Of("/c", "c"), .. Of("/e", "e")]);
        Assert.Equal(
            (6, 6),
            shelf.Edit(editor =>
            {
                Read(editor, "/b", Of("/b", "first", repeats: 9));
                Read(editor, "/d", Of("/d", "d"));
                Read(editor, "/a", Of("/a", "half", repeats: 9), fails: true);
                Read(editor, "/b", Of("/b", "second"));
                Read(editor, "/d", Of("/d", "half"), fails: true);
                Read(editor, "/e", []);
            })
        );
        Assert.Equal(
            Shelf.AnswersOf([.. Of("/a", "a"), .. Of("/c", "c"), .. Of("/d", "d"), .. Of("/b", "second")]),
            shelf.Answers()
        );
        shelf.Check();
    }

    [Fact]
    public void Ids_with_one_hash_are_told_apart()
    {
        var seen = new Dictionary<uint, string>();
        var random = new Random(1);
        static uint Hash(string text) => Catalog.Hash(System.Text.Encoding.UTF8.GetBytes(text));
        string id;
        do
        {
            id = $"{random.NextInt64()}";
        } while (seen.TryAdd(Hash(id), id));

        UncertainString[] documents =
        [
            Engine.Parse("GATTACA", id),
            Engine.Parse("GATTACA", seen[Hash(id)]),
            .. Shelf.Documents("d", 40),
        ];
        shelf.Export(documents, new IndexSettings(0.1));
        Assert.Equal(1, shelf.Remove(id));
        Assert.Equal(Shelf.AnswersOf(documents[1..]), shelf.Answers());
    }

    public void Dispose() => shelf.Dispose();

    private void AssertAnswers(Generator generator, List<Model> documents, IndexSettings settings)
    {
        using UncertainIndex index = shelf.Open();
        using var source = new IndexSource(index);
        Assert.Equal(
            (documents.Count, documents.Sum(document => document.Positions.Count)),
            (index.DocumentCount, index.PositionCount)
        );
        Assert.Equal(
            documents.Select(document => (document.Id, document.ToEngine().ToString())),
            source.Strings(Engine.Token).Select(document => (document.Id, document.ToString()))
        );
        for (int round = 0; round < 2 && documents.Count > 0; round++)
        {
            string pattern = generator.Pattern(documents, longest: round == 0 ? settings.Margin : 24);
            double threshold = generator.Threshold(
                Oracle.Probabilities(generator.Pick(documents), pattern, caseSensitive: false)
            );
            Query query = Engine.Ask(pattern, threshold) with
            {
                Routing = generator.Pick([Routing.Index, Routing.Index, Routing.Cheapest, Routing.Scan]),
            };
            var expected = documents
                .SelectMany(document =>
                    Oracle
                        .Probabilities(document, pattern, caseSensitive: false)
                        .Select((probability, start) => (document, Start: start + 1L, probability))
                )
                .Where(match => Oracle.Meets(match.probability, threshold))
                .ToList();
            List<UncertainMatch> found = Engine.Find(query, new IndexSource(index));
            Assert.Equal(
                expected.Select(match => (match.document.Id, match.Start, match.document.IsLocated)),
                found.Select(match => (match.DocumentId, match.Start, match.Label is not null))
            );
            Assert.All(expected.Zip(found), pair => Engine.Close(pair.First.probability, pair.Second.Probability));

            // Summaries and rankings must not count a removed document either. A plain scan, which the oracle has
            // judged, says what they are.
            foreach (
                Func<IEnumerable<Source>, List<object>> search in new Func<IEnumerable<Source>, List<object>>[]
                {
                    sources => Searches.Measures(query, new Notices()).Over(sources),
                    sources => Searches.Matches(query, 2, new Notices()).Over(sources),
                    sources => Searches.AnyMatch(query, new Notices()).Over(sources),
                    sources => Searches.AllDocuments(query, null, new Notices()).Over(sources),
                    sources =>
                        Searches
                            .Documents(query, DocumentRelevance.Max, default(Threshold), null, new Notices())
                            .Over(sources),
                    sources =>
                        Searches
                            .Documents(query, DocumentRelevance.Or, default(Threshold), null, new Notices())
                            .Over(sources),
                }.Where(_ => generator.Random.Next(3) == 0)
            )
            {
                Assert.Equal(
                    search(documents.Select(document => new StringSource(document.ToEngine()))).Select(Gist),
                    search([new IndexSource(index)]).Select(Gist)
                );
            }
        }
    }

    private static object Gist(object result) =>
        result switch
        {
            UncertainMeasure measure => (measure.Count, measure.DocumentCount, measure.MaximumProbability),
            UncertainMatch match => (match.DocumentId, match.Start),
            UncertainDocument document => (document.DocumentId, document.Length, (float?)document.Relevance),
            _ => result,
        };
}
