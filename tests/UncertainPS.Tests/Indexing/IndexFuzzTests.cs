using System.Buffers.Binary;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Search;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Tests.Indexing;

/// <summary>
/// Files whose checksums are valid and whose tables are nonsense. Their answers mean nothing, but reading them
/// ends, takes little memory, and throws only faults that have an id.
/// </summary>
public sealed class IndexFuzzTests
{
    private const int Rounds = 100;
    private const long MostAllocated = 64 << 20;

    private static readonly long[] Awkward =
    [
        0,
        1,
        -1,
        2,
        7,
        255,
        256,
        65_535,
        65_536,
        1 << 24,
        1 << 30,
        int.MaxValue,
        int.MinValue,
        uint.MaxValue,
        long.MaxValue,
        long.MinValue,
        0x7FF8_0000_0000_0000,
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, LongRun.SeedsOr(2))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Forged_files(int seed)
    {
        using var shelf = new Shelf();
        Fixture.Make(shelf);
        byte[] sound = File.ReadAllBytes(shelf.Path);
        ExtentAddress[] extents;
        using (Snapshot snapshot = IndexFile.OpenSnapshot(shelf.Path))
        {
            extents =
            [
                .. snapshot
                    .Parts.SelectMany(part => new[] { part.Entry.Contents, part.Entry.Removals })
                    .Where(extent => extent != default),
                snapshot.Commit.Root,
            ];
        }

        Assert.Equal(sound, Sealed([.. sound], extents));
        Assert.All(Uses(shelf), use => use());
        var random = new Random(seed);
        (int round, int refused) = (0, 0);
        Task fuzzing = Task.Factory.StartNew(
            () =>
            {
                for (; round < Rounds; round++)
                {
                    File.WriteAllBytes(shelf.Path, Sealed(Mutated([.. sound], extents, random), extents));
                    refused += Math.Min(1, Uses(shelf).Count(use => IsRefused(use, shelf.Path)));
                }
            },
            Engine.Token,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        // Only so that an endless loop fails this test, and does not hang the run.
        Assert.True(
            await Task.WhenAny(fuzzing, Task.Delay(TimeSpan.FromMinutes(1), Engine.Token)) == fuzzing,
            $"Round {round} does not end."
        );
        await fuzzing;
        Assert.InRange(refused, Rounds / 4, Rounds - 1);
    }

    private static IEnumerable<Action> Uses(Shelf shelf)
    {
        Action Ask(string pattern, double threshold, Func<Query, Searcher> search, Routing routing = Routing.Index) =>
            () =>
                search(Engine.Ask(pattern, threshold) with { Routing = routing, Context = 2 })
                    .Over(IndexSource.Open(shelf.Path));
        Searcher Matches(Query query) => MatchSearcher.For(query, null, new Notices());
        return
        [
            shelf.Check,
            Ask("GATTACA", 0.2, Matches),
            Ask("ACAGAC", 0.01, Matches),
            Ask("N2 N2", 0.1, Matches),
            Ask("eqz", 0.1, Matches, Routing.Scan),
            Ask("cafe", 0.1, query => Matches(query with { Mismatches = 1 })),
            Ask("CA", 0.9, query => MatchSearcher.For(query, 3, new Notices())),
            Ask("ACACACACACACACACACAC", 0.8, query => new MeasureSearcher(
                query with
                {
                    Approximate = true,
                },
                new Notices()
            )),
            Ask("AC", 0.5, query => new DocumentSearcher(query, DocumentRelevance.Max, default, null, new Notices())),
            () =>
            {
                using var source = IndexSource.Open(shelf.Path);
                source
                    .Strings(Engine.Token)
                    .ToList()
                    .ForEach(document => _ = (document.ToString(), document.BestGuess));
            },
            () => shelf.Remove("genome"),
        ];
    }

    private static bool IsRefused(Action use, string path)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            use();
            return false;
        }
        catch (Exception thrown) when (thrown is UncertainException || FileFaults.AsDamage(thrown, path) is not null)
        {
            return true;
        }
        finally
        {
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostAllocated);
        }
    }

    /// <summary>A value in a directory, or at the start, the end or any place of a column. Small columns are hit as often as large ones.</summary>
    private static byte[] Mutated(byte[] file, ExtentAddress[] extents, Random random)
    {
        ExtentAddress extent = extents[random.Next(extents.Length)];
        int end = (int)(extent.Offset + extent.DataLength);
        int count = (int)BitConverter.ToInt64(file, end - 8);
        int[] directory = [.. Enumerable.Range(1, count + 1).Select(back => end - (8 * back))];
        int[] columns =
        [
            .. directory
                .Select(at => BitConverter.ToInt64(file, at))
                .Where(value => value >= 0 && value < extent.DataLength && value % 8 == 0)
                .Select(value => (int)(extent.Offset + value))
                .Append(directory[^1])
                .Distinct()
                .Order(),
        ];
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            int column = random.Next(Math.Max(1, columns.Length - 1));
            (int first, int last) = (
                columns[column],
                Math.Max(columns[column], columns[Math.Min(column + 1, columns.Length - 1)] - 4)
            );
            int at = random.Next(5) switch
            {
                0 or 1 => directory[random.Next(directory.Length)],
                2 => Math.Min(last, first + (4 * random.Next(4))),
                3 => last - (random.Next(2) * 4),
                _ => random.Next(first, last + 1) & ~3,
            };
            at = Math.Clamp(at, (int)extent.Offset, end - 8);
            long value =
                random.Next(3) == 0
                    ? BitConverter.ToInt64(file, at) + random.Next(-9, 10)
                    : Awkward[random.Next(Awkward.Length)];
            BitConverter
                .GetBytes(value)
                .AsSpan(
                    0,
                    random.Next(4) switch
                    {
                        0 => 1,
                        1 => 8,
                        _ => 4,
                    }
                )
                .CopyTo(file.AsSpan(at));
        }

        return file;
    }

    private static byte[] Sealed(byte[] file, ExtentAddress[] extents)
    {
        foreach (ExtentAddress extent in extents)
        {
            for (int start = 0; start < extent.DataLength; start += Checksum.BlockSize)
            {
                uint checksum = Checksum.Of(
                    file.AsSpan(
                        (int)extent.Offset + start,
                        Math.Min(Checksum.BlockSize, (int)extent.DataLength - start)
                    )
                );
                BinaryPrimitives.WriteUInt32LittleEndian(
                    file.AsSpan((int)(extent.Offset + extent.DataLength) + (4 * (start / Checksum.BlockSize))),
                    checksum
                );
            }
        }

        new CommitRecord(
            CommitRecord.LatestVersion,
            extents[^1],
            Checksum.Fingerprint(0, file.AsSpan(CommitRecord.HeaderSize))
        )
            .ToHeader()
            .CopyTo(file, 0);
        return file;
    }
}
