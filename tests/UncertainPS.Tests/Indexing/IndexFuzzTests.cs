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

    public static MatrixTheoryData<string, int> Cases =>
        new(["format1.uidx", .. Fixture.Current], Enumerable.Range(0, LongRun.SeedsOr(2)));

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Forged_files(string fixture, int seed)
    {
        using var shelf = new Shelf();
        Fixture.Make(shelf, fixture);
        byte[] sound = File.ReadAllBytes(shelf.Path);
        ExtentAddress[] extents;
        using (Snapshot snapshot = IndexFile.OpenSnapshot(shelf.Path))
        {
            extents = [.. snapshot.Extents()];
        }

        Assert.Equal(sound, Sealed([.. sound], extents));
        Assert.All(Uses(shelf), use => use());
        var random = new Random(seed);
        int round = 0;
        int refused = 0;
        void Fuzz()
        {
            while (round < Rounds)
            {
                File.WriteAllBytes(shelf.Path, Sealed(Mutated([.. sound], extents, random), extents));
                int refusedUses = Uses(shelf).Count(use => IsRefused(use, shelf.Path));
                refused += Math.Min(1, refusedUses);
                round++;
            }
        }

        Task fuzzing = Task.Factory.StartNew(
            Fuzz,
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
        Action Ask<TResult>(
            string pattern,
            double threshold,
            Func<Query, ISearch<TResult>> search,
            Routing routing = Routing.Index
        ) =>
            () =>
                search(Engine.Ask(pattern, threshold) with { Routing = routing, Context = 2 })
                    .Over(IndexSource.Open(shelf.Path));
        ISearch<UncertainMatch> Matches(Query query) => Searches.Matches(query, null, new Notices());
        return
        [
            shelf.Check,
            Ask("GATTACA", 0.2, Matches),
            Ask("ACAGAC", 0.01, Matches),
            Ask("GATTACAGATTACA", 1e-9, Matches),
            Ask("GATTACACAC", 0.01, Matches),
            Ask("N2 N2", 0.1, Matches),
            Ask("eqz", 0.1, Matches, Routing.Scan),
            Ask("cafe", 0.1, query => Matches(query with { Mismatches = 1 })),
            Ask("CA", 0.9, query => Searches.Matches(query, 3, new Notices())),
            Ask("ACACACACACACACACACAC", 0.8, query =>
                Searches.Measures(query with { Approximate = true }, new Notices())
            ),
            Ask("AC", 0.5, query => Searches.Documents(query, DocumentRelevance.Max, default, null, new Notices())),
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

    /// <summary>
    /// Changes a value in a directory, or at the start, the end or any place of a column. Small columns are hit as
    /// often as large ones.
    /// </summary>
    private static byte[] Mutated(byte[] file, ExtentAddress[] extents, Random random)
    {
        ExtentAddress extent = extents[random.Next(extents.Length)];
        int end = (int)extent.ChecksumsOffset;
        int count = (int)BitConverter.ToInt64(file, end - sizeof(long));
        int[] directory = [.. Enumerable.Range(1, count + 1).Select(back => end - (sizeof(long) * back))];
        int[] columns = ColumnStarts(file, extent, directory);
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            int column = random.Next(Math.Max(1, columns.Length - 1));
            int first = columns[column];
            int next = columns[Math.Min(column + 1, columns.Length - 1)];
            int last = Math.Max(first, next - sizeof(int));
            int at = random.Next(5) switch
            {
                0 or 1 => directory[random.Next(directory.Length)],
                2 => Math.Min(last, first + (sizeof(int) * random.Next(4))),
                3 => last - (sizeof(int) * random.Next(2)),
                _ => random.Next(first, last + 1) / sizeof(int) * sizeof(int),
            };
            Overwrite(file, Math.Clamp(at, (int)extent.Offset, end - sizeof(long)), random);
        }

        return file;
    }

    // Any value of the directory that could be a column's offset is taken for one. The directory ends the last column.
    private static int[] ColumnStarts(byte[] file, ExtentAddress extent, int[] directory)
    {
        IEnumerable<long> values = directory.Select(at => BitConverter.ToInt64(file, at));
        IEnumerable<int> starts = values
            .Where(value => value >= 0 && value < extent.DataLength && value % ExtentAddress.Alignment == 0)
            .Select(value => (int)(extent.Offset + value));
        return [.. starts.Append(directory[^1]).Distinct().Order()];
    }

    private static void Overwrite(byte[] file, int at, Random random)
    {
        bool isNearMiss = random.Next(3) == 0;
        long value = isNearMiss
            ? BitConverter.ToInt64(file, at) + random.Next(-9, 10)
            : Awkward[random.Next(Awkward.Length)];
        int[] widths = [sizeof(byte), sizeof(long), sizeof(int), sizeof(int)];
        int width = widths[random.Next(widths.Length)];
        BitConverter.GetBytes(value).AsSpan(0, width).CopyTo(file.AsSpan(at));
    }

    /// <summary>Makes every checksum right for what the file now holds.</summary>
    private static byte[] Sealed(byte[] file, ExtentAddress[] extents)
    {
        foreach (ExtentAddress extent in extents)
        {
            int checksumAt = (int)extent.ChecksumsOffset;
            foreach (byte[] block in file[(int)extent.Offset..checksumAt].Chunk(Checksum.BlockSize))
            {
                BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(checksumAt), Checksum.Of(block));
                checksumAt += sizeof(uint);
            }
        }

        ulong fingerprint = Checksum.Fingerprint(before: 0, file.AsSpan(CommitRecord.HeaderSize));
        uint version = CommitRecord.Parse(file, "the fixture").Version;
        new CommitRecord(version, extents[^1], fingerprint).ToHeader().CopyTo(file, 0);
        return file;
    }
}
