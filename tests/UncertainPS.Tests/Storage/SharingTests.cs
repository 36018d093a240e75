using System.Diagnostics;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Editing;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Tests.Storage;

/// <summary>Readers and writers at the same time.</summary>
public sealed class SharingTests : IDisposable
{
    private static readonly UncertainString[] Old = Shelf.Documents("old", 24);
    private static readonly UncertainString[] New = Shelf.Documents("new", 5);

    private readonly Shelf shelf = new();

    public SharingTests() => shelf.Export(Old);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_reader_keeps_its_index_whatever_is_done_to_the_file(bool pins)
    {
        // Each is first searched after the change, so nothing of it is loaded before.
        UncertainIndex[] readers = [shelf.Open(), shelf.Open(), shelf.Open()];
        shelf.Disk = new HookedDisk(_ => { }) { Pins = pins };
        Action[] changes =
        [
            () => shelf.Add(New),
            () => shelf.Remove(Old.Select(document => document.Id)),
            () => shelf.Export(New[..2]),
        ];
        foreach ((UncertainIndex reader, Action change) in readers.Zip(changes))
        {
            change();
            Assert.Equal(Shelf.AnswersOf(Old), Shelf.Answers(reader));
            Assert.True(reader.TryRefresh());
            Assert.Equal(shelf.Answers(), Shelf.Answers(reader));
            reader.Dispose();
        }

        Assert.Equal(Shelf.AnswersOf(New[..2]), shelf.Answers());
        shelf.Check();
    }

    [Fact]
    public void Space_that_a_reader_pinned_is_reclaimed_by_a_later_change()
    {
        long fresh = shelf.Size;
        shelf.Disk = new HookedDisk(_ => { }) { Pins = true };
        shelf.Export(Old);
        shelf.Export(Old);
        shelf.Remove("old0");
        Assert.True(shelf.Size > 2 * fresh);

        shelf.Disk = new QuickDisk();
        shelf.Remove("old23");
        Assert.True(shelf.Size < 1.1 * fresh);
    }

    [Fact]
    public void A_pinned_file_that_is_no_index_is_left_alone()
    {
        File.WriteAllText(shelf.Path, "notes");
        shelf.Disk = new HookedDisk(_ => { }) { Pins = true };
        Engine.Fails(ErrorId.IndexBusy, () => shelf.Export(New), "while it is open");
        Assert.Equal("notes", File.ReadAllText(shelf.Path));
    }

    [Fact]
    public void Copying_over_an_open_index_is_refused()
    {
        using UncertainIndex index = shelf.Open();
        Assert.ThrowsAny<IOException>(() =>
            File.Copy(shelf.Scratch.Write("other", "text"), shelf.Path, overwrite: true)
        );
        Assert.Equal(Shelf.AnswersOf(Old), Shelf.Answers(index));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(24)]
    public void A_program_that_heeds_no_locks_causes_an_error(int documents)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows lets no program write over a mapped file.");
        using var other = new Shelf();
        other.Export(Shelf.Documents("OLD", documents));
        using UncertainIndex index = shelf.Open();
        Shelf.Answers(index);

        using var copy = Process.Start("cp", [other.Path, shelf.Path]);
        copy.WaitForExit();
        Engine.Fails(ErrorId.IndexDamaged, () => Shelf.Answers(index), "written over");
    }

    [Fact]
    public async Task Writers_take_turns_and_readers_see_only_whole_changes()
    {
        void Write(int writer)
        {
            for (int round = 0; round < 6; round++)
            {
                Assert.Equal(4, shelf.Add(Shelf.Documents($"w{writer}r{round}d", 4)));
                Assert.Equal(2, shelf.Remove($"w{writer}r{round}d0", $"w{writer}r{round}d2"));
            }
        }

        Task[] writers = [.. Enumerable.Range(0, 3).Select(writer => OnThread(() => Write(writer)))];
        while (!writers.All(writer => writer.IsCompleted))
        {
            using UncertainIndex seen = shelf.Open();
            Assert.Equal(0, seen.DocumentCount % 2);
            Assert.Equal(seen.DocumentCount, Engine.Find(Engine.Ask("GATTACA", 0.5), new IndexSource(seen)).Count);
            shelf.Check();
        }

        await Task.WhenAll(writers);
        using UncertainIndex index = shelf.Open();
        Assert.Equal(
            24 + (3 * 6 * 2),
            Engine
                .Find(Engine.Ask("GATTACA", 0.5), new IndexSource(index))
                .DistinctBy(match => match.DocumentId)
                .Count()
        );
        Assert.Empty(shelf.Leftovers);
    }

    [Fact]
    public void A_writer_that_cannot_wait_is_refused_under_any_name_for_the_file()
    {
        using var first = new IndexEditor(shelf.Path, new BuildOptions(), shelf.Options);
        string link = OperatingSystem.IsWindows()
            ? shelf.Path.ToUpperInvariant()
            : File.CreateSymbolicLink(shelf.Scratch.PathOf("link.uidx"), shelf.Path).FullName;
        WriteOptions impatient = shelf.Options with { Patience = TimeSpan.Zero };
        foreach (string path in new[] { shelf.Path, link })
        {
            void Edit() => new IndexEditor(path, new BuildOptions(), impatient).Dispose();
            void Replace() => IndexWriter.Create(path, overwrite: true, impatient).Dispose();
            Engine.Fails(ErrorId.IndexBusy, Edit, "another command");
            Engine.Fails(ErrorId.IndexBusy, Replace);
        }

        WriteOptions stopped = shelf.Options with { Cancellation = new CancellationToken(canceled: true) };
        Assert.Throws<OperationCanceledException>(() => new IndexEditor(shelf.Path, new BuildOptions(), stopped));
    }

    [Fact]
    public void A_search_under_way_outlives_disposal_and_the_next_is_refused()
    {
        UncertainIndex index = shelf.Open();
        int found = 0;
        using (var source = new IndexSource(index))
        {
            var results = new Results<UncertainMatch>(afterEach: index.Dispose);
            Searches.Matches(Engine.Ask("GATTACA", 0.5), null, new Notices()).Run(source, results, Engine.Token);
            found = results.Count;
        }

        Assert.Equal((24, 24), (found, index.DocumentCount));
        Engine.Fails(ErrorId.IndexDisposed, () => Shelf.Answers(index), shelf.Path);
        Assert.False(index.TryRefresh());
        File.OpenHandle(shelf.Path, share: FileShare.None).Dispose();
    }

    [Fact]
    public async Task Searches_that_race_with_refresh_and_disposal_are_right_or_refused()
    {
        string right = Shelf.AnswersOf(Old);
        for (int round = 0; round < 10; round++)
        {
            UncertainIndex index = shelf.Open();
            using var answered = new SemaphoreSlim(0);
            void SearchForever()
            {
                while (true)
                {
                    answered.Release();
                    Assert.Equal(right, Shelf.Answers(index));
                }
            }

            void SearchUntilRefused() => Engine.Fails(ErrorId.IndexDisposed, SearchForever);
            Task[] readers = [.. Enumerable.Range(0, 3).Select(_ => OnThread(SearchUntilRefused))];
            for (int i = 0; i < 3; i++)
            {
                await answered.WaitAsync(Engine.Token);
                index.TryRefresh();
            }

            index.Dispose();
            await Task.WhenAll(readers);
        }
    }

    public void Dispose() => shelf.Dispose();

    private static Task OnThread(Action work) =>
        Task.Factory.StartNew(work, Engine.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
