using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Tests.Indexing;

/// <summary>The oracle judges small segments, which one thread builds. A large one must not depend on how many share it.</summary>
public sealed class SharedBuildTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_number_of_threads_writes_the_same_bytes(int seed)
    {
        var generator = new Generator(seed);
        TextBlock text = generator.Document("long", 17_000 + seed).ToEngine().Slice.Text;
        var settings = new IndexSettings(generator.Pick([0.1, 0.25])) { Horizon = generator.Pick([3, 12]) };
        using var scratch = new Scratch();
        byte[] Saved(int workers)
        {
            var part = new IndexPart(
                DenseSegment.Build(text, settings, long.MaxValue, workers, Engine.Token),
                Catalog.Of(text.Documents, [default]),
                settings,
                isFull: false
            );
            using var index = new UncertainIndex(new Snapshot(settings, [part], file: null));
            IndexFile.Save(
                index,
                scratch.PathOf("shared.uidx"),
                overwrite: true,
                new WriteOptions(new Notices(), Engine.Token)
            );
            return File.ReadAllBytes(scratch.PathOf("shared.uidx"));
        }

        byte[] alone = Saved(1);
        Assert.Equal(alone, Saved(2));
        Assert.Equal(alone, Saved(7));
    }
}
