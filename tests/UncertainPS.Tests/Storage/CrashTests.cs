using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Editing;
using UncertainPS.Storage;

namespace UncertainPS.Tests.Storage;

public sealed class DenseCrashTests() : CrashTests(isSampled: false);

public sealed class SampledCrashTests() : CrashTests(isSampled: true);

/// <summary>However a write ends, the old or the new index is there, whole.</summary>
public abstract class CrashTests : IDisposable
{
    private static readonly UncertainString[] Old = Shelf.Documents("old", 24);
    private static readonly UncertainString[] New = Shelf.Documents("new", 6);

    private readonly Shelf shelf;
    private readonly byte[] original;
    private readonly string before;

    protected CrashTests(bool isSampled)
    {
        shelf = new Shelf { Settings = isSampled ? Shelf.SmallSampled : Shelf.Small };
        shelf.Export(Old);
        original = File.ReadAllBytes(shelf.Path);
        before = Shelf.AnswersOf(Old);
    }

    /// <summary>The last of them also merges segments and reclaims space.</summary>
    public static TheoryData<string> Changes => ["export", "build", "add", "remove", "remove most"];

    [Theory]
    [MemberData(nameof(Changes))]
    public void The_Nth_call_fails(string change) =>
        FailEachCall(change, (call, failing) => call == failing, pins: false);

    // Nothing can be tidied up either, as when the process is killed.
    [Theory]
    [MemberData(nameof(Changes))]
    public void Every_call_from_the_Nth_fails(string change) =>
        FailEachCall(change, (call, failing) => call >= failing, pins: false);

    [Theory]
    [MemberData(nameof(Changes))]
    public void The_Nth_call_fails_where_an_open_file_cannot_be_replaced(string change) =>
        FailEachCall(change, (call, failing) => call == failing, pins: true);

    [Theory]
    [MemberData(nameof(Changes))]
    public void The_disk_fills(string change)
    {
        (Action run, string after) = Change(change);
        int refusals = 0;
        int room = 0;
        while (true)
        {
            File.WriteAllBytes(shelf.Path, original);
            shelf.Disk = new SmallDisk(room);
            Exception? thrown = Record.Exception(run);
            if (thrown is null)
            {
                break;
            }

            Assert.Contains(
                "is as it was. No space left",
                Assert.IsType<UncertainException>(thrown).Message,
                StringComparison.Ordinal
            );
            Assert.Equal(original, File.ReadAllBytes(shelf.Path));
            Assert.Empty(shelf.Leftovers);
            refusals++;
            room += 40 + (room / 4);
        }

        Assert.True(refusals > 2);
        Assert.Equal(after, shelf.Answers());
        Assert.Equal(
            change == "remove most",
            shelf.Notices.Messages().Any(warning => warning.Contains("was made, but", StringComparison.Ordinal))
        );
        shelf.Check();
    }

    [Theory]
    [InlineData("add", false)]
    [InlineData("remove", false)]
    [InlineData("add", true)]
    public void The_power_fails(string change, bool isSecondCopyTorn)
    {
        (Action run, string after) = Change(change);
        if (isSecondCopyTorn)
        {
            original[CommitRecord.SecondCopyAt + 20] ^= 1;
        }

        File.WriteAllBytes(shelf.Path, original);
        var disk = new ForgetfulDisk(original, new Random(1));
        shelf.Disk = disk;
        run();
        Assert.False(disk.HasPending, "The change was reported before it was flushed.");

        shelf.Disk = new QuickDisk();
        var outcomes = new HashSet<string>();
        foreach (byte[] image in disk.Images)
        {
            File.WriteAllBytes(shelf.Path, image);
            outcomes.Add(shelf.Answers());
            shelf.Remove("old5");
            shelf.Check();
        }

        Assert.Equal(new[] { before, after }.Order(), outcomes.Order());
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_stop_at_any_call_leaves_nothing_behind(string change)
    {
        (Action run, string after) = Change(change);
        for (int stopAt = 0; ; stopAt++)
        {
            File.WriteAllBytes(shelf.Path, original);
            using var stop = new CancellationTokenSource();
            shelf.Cancellation = stop.Token;
            shelf.Disk = new HookedDisk(call =>
            {
                if (call == stopAt)
                {
                    stop.Cancel();
                }
            });
            Exception? thrown = Record.Exception(run);
            Assert.True(thrown is null or OperationCanceledException, thrown?.ToString());
            bool isUndone = thrown is not null && original.SequenceEqual(File.ReadAllBytes(shelf.Path));
            Assert.True(isUndone || shelf.Answers() == after);
            Assert.Empty(shelf.Leftovers);
            if (!stop.IsCancellationRequested)
            {
                break;
            }
        }
    }

    [Fact]
    public void Leftovers_of_dead_writers_are_cleared_and_those_of_live_ones_are_not()
    {
        using var other = new AtomicFile(shelf.Scratch.PathOf("other.jsonl"), overwrite: true);
        string[] bystanders =
        [
            shelf.Scratch.Write(".uncertainps-notes.txt", "mine"),
            shelf.Scratch.Write(".uncertainps-my-own.tmp", "mine"),
            shelf.Scratch.Write(".uncertainps-mine.lock", "mine"),
        ];
        string[] live = shelf.Leftovers;

        // What two writers would leave if they were killed now: one of this index, and one of an index that is never
        // written again.
        string[] dead;
        using (IndexWriter.Create(shelf.Path, overwrite: true, shelf.Options))
        using (IndexWriter.Create(shelf.Scratch.PathOf("yesterday.uidx"), overwrite: true, shelf.Options))
        {
            dead = [.. shelf.Leftovers.Except(live)];
        }

        Assert.Equal(4, dead.Length);
        Array.ForEach(dead, file => File.WriteAllText(file, "half"));
        File.AppendAllText(shelf.Path, new string('x', 100_000));
        shelf.Check();

        shelf.Remove("old0");
        Assert.Equal(live.Order(), shelf.Leftovers.Order());
        Assert.All(bystanders, file => Assert.True(File.Exists(file)));
        using UncertainIndex index = shelf.Open();
        Assert.Equal(index.SizeInBytes, shelf.Size);
        other.Commit();
    }

    [Fact]
    public void A_change_that_is_not_committed_leaves_the_file_as_it_was()
    {
        using (var editor = new IndexEditor(shelf.Path, new BuildOptions(), shelf.Options))
        {
            Array.ForEach(Shelf.Documents("many", 60), document => editor.Builder.Add(document.Slice));
            Assert.True(shelf.Size > original.Length);
            Assert.Equal(before, shelf.Answers());
        }

        Assert.Equal(original, File.ReadAllBytes(shelf.Path));
    }

    public void Dispose()
    {
        shelf.Dispose();
        GC.SuppressFinalize(this);
    }

    private (Action Run, string After) Change(string name)
    {
        UncertainString[] few = [Old[3], Old[17]];
        return name switch
        {
            "export" => (() => shelf.Export(New), Shelf.AnswersOf(New)),
            "build" => (() => shelf.Build(New), Shelf.AnswersOf(New)),
            "add" => (() => shelf.Add(New), Shelf.AnswersOf([.. Old, .. New])),
            "remove" => (() => shelf.Remove(few.Select(document => document.Id)), Shelf.AnswersOf(Old.Except(few))),
            _ => (() => shelf.Remove(Old.Except(few).Select(document => document.Id)), Shelf.AnswersOf(few)),
        };
    }

    private void FailEachCall(string change, Func<int, int, bool> fails, bool pins)
    {
        (Action run, string after) = Change(change);
        for (int failing = 0; ; failing++)
        {
            File.WriteAllBytes(shelf.Path, original);
            void FailIfDue(int call)
            {
                if (fails(call, failing))
                {
                    throw new IOException("Input/output error");
                }
            }

            var disk = new HookedDisk(FailIfDue) { Pins = pins };
            shelf.Disk = disk;
            Exception? thrown = Record.Exception(run);
            UncertainException? fault = thrown is null ? null : Assert.IsType<UncertainException>(thrown);

            // What the user is told is true.
            string[] allowed = fault switch
            {
                null => [after],
                _ when fault.Message.Contains("is as it was", StringComparison.Ordinal) => [before],
                _ => [before, after],
            };
            Assert.Equal(ErrorId.FileUnwritable, fault?.Id ?? ErrorId.FileUnwritable);
            Assert.Contains(shelf.Answers(), allowed);
            Assert.Empty(shelf.Leftovers);

            shelf.Disk = new QuickDisk();
            shelf.Add(Shelf.Documents("later", 1));
            shelf.Check();
            if (disk.Calls <= failing)
            {
                Assert.True(fault is null && failing > 5);
                break;
            }
        }
    }
}
