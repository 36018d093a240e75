using System.Text;
using UncertainPS.Patterns;
using UncertainPS.Reads;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Reads;

/// <summary>Random runs, whose every output file must hold, byte for byte, what the oracle says.</summary>
public sealed class SortingTests
{
    private enum Pairing
    {
        None,
        TwoFiles,
        Interleaved,
    }

    [Fact]
    public void Every_read_lands_where_the_oracle_says_with_its_mate_in_step()
    {
        var namesSeen = new HashSet<string>();
        for (int seed = 0; seed < LongRun.SeedsOr(150); seed++)
        {
            namesSeen.UnionWith(Check(seed));
        }

        Assert.Superset(new HashSet<string> { "matched", "ambiguous", "unmatched", "s0", "s1" }, namesSeen);
    }

    /// <summary>Returns the names that got a read.</summary>
    private static IEnumerable<string> Check(int seed)
    {
        var random = new Random(seed);
        using var scratch = new Scratch();
        Pairing pairing = Any(random, Enum.GetValues<Pairing>());
        bool splits = Often(random);
        bool partsMates = pairing != Pairing.None && Often(random);
        bool notMatch = !splits && !Often(random);
        ReadTrim trim = notMatch ? ReadTrim.None : Any(random, Enum.GetValues<ReadTrim>());
        Query query = MakeQuery(random);
        MadeRead[][] pairs = MakePairs(random, query, mates: pairing == Pairing.None ? 1 : 2);

        // The run comes in two lanes, and the blocks of its mates end at different reads.
        MadeRead[][][] lanes = [pairs[..(pairs.Length / 3)], pairs[(pairs.Length / 3)..]];
        string Save(string name, IEnumerable<MadeRead> reads) =>
            scratch.Write(name, string.Concat(reads.Select(read => read.Record)));
        var sources = new List<Source>();
        var mateFiles = new List<string>();
        foreach (MadeRead[][] lane in lanes)
        {
            int inFirstFile = pairing == Pairing.Interleaved ? 2 : 1;
            string path = Save($"first{sources.Count}", lane.SelectMany(pair => pair.Take(inFirstFile)));
            sources.Add(Exports.Open(path, Any(random, 16, 100, 100_000)));
            mateFiles.Add(Save($"second{mateFiles.Count}", lane.Select(pair => pair[^1])));
        }

        string template = $"out/{(splits ? "{Name}" : "all")}{(partsMates ? "_{Mate}" : "")}{Any(random, "", ".gz")}";
        ReadExportOptions options = Exports.To(scratch.PathOf(template)) with
        {
            MateFiles = pairing == Pairing.TwoFiles ? new MateFiles(mateFiles, path => Exports.Open(path)) : null,
            IsInterleaved = pairing == Pairing.Interleaved,
            Trim = trim,
            NotMatch = notMatch,
        };
        List<UncertainReadFile> files = Exports.Run(query, options, [.. sources]);

        var oracle = new SortingOracle(query, splits, trim);
        ILookup<string, MadeRead[]> expected = pairs.Select(oracle.Sort).ToLookup(one => one.Name, one => one.Written);
        foreach (UncertainReadFile file in files)
        {
            MadeRead[] reads =
            [
                .. expected[file.Name].SelectMany(pair => partsMates ? [pair[file.Mate!.Value - 1]] : pair),
            ];
            string wanted = string.Concat(reads.Select(read => read.Record));
            Assert.Equal(
                $"{seed} {file.Name} {reads.Length}\n{wanted}",
                $"{seed} {file.Name} {file.Count}\n{Exports.TextOf(file.Path)}"
            );
        }

        Assert.Equal(
            files.Select(file => file.Path).Order(),
            Directory.GetFiles(scratch.PathOf("out")).Select(Path.GetFullPath).Order()
        );
        if (splits)
        {
            Assert.Equal(pairs.Sum(pair => pair.Length), files.Sum(file => file.Count));
        }
        else
        {
            Assert.All(files, file => Assert.Equal(notMatch ? "unmatched" : "matched", file.Name));
        }

        return files.Where(file => file.Count > 0).Select(file => file.Name);
    }

    private static T Any<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static bool Often(Random random) => random.Next(4) > 0;

    // The patterns have one length, so equal matches at one start trim alike. They share names and texts.
    private static Query MakeQuery(Random random)
    {
        int length = random.Next(3, 7);
        string[] texts = [.. Enumerable.Range(0, 6).Select(_ => random.GetString("ACGT", length))];
        double shareOfDuals = Any(random, 0, 0.7, 1);
        var patterns = new Pattern[random.Next(1, 9)];
        for (int i = 0; i < patterns.Length; i++)
        {
            string? mateText = random.NextDouble() < shareOfDuals ? Any(random, texts) : null;
            patterns[i] = new Pattern(Any(random, texts), $"s{random.Next(5)}") { MateText = mateText };
        }

        return new Query(patterns, new Threshold(Any(random, 0.001, 0.1, 0.6)))
        {
            Mismatches = random.Next(2),
            BothStrands = !Often(random),
            BestPerDocument = !Often(random),
            MaximumStart = Any<long?>(random, null, 1, 3),
        };
    }

    private static MadeRead[][] MakePairs(Random random, Query query, int mates)
    {
        bool isFastq = Often(random);
        string lineBreak = Often(random) ? "\n" : "\r\n";
        bool numbersMates = Often(random);
        var pairs = new MadeRead[random.Next(3, 60)][];
        for (int number = 0; number < pairs.Length; number++)
        {
            Pattern pattern = Any(random, [.. query.Patterns]);
            pairs[number] = new MadeRead[mates];
            for (int mate = 0; mate < mates; mate++)
            {
                string title = $"r{number}{(numbersMates ? $"/{mate + 1}" : "")}{Any(random, "", " 1:N:0", "\té")}";
                string bases = MakeBases(random, mate == 0 ? pattern.Text : pattern.MateText ?? pattern.Text);
                string? qualities = isFastq ? random.GetString("&+5@II", bases.Length) : null;
                pairs[number][mate] = new MadeRead(
                    title,
                    bases,
                    qualities,
                    Often(random) ? "+" : $"+{title}",
                    lineBreak
                );
            }
        }

        return pairs;
    }

    private static string MakeBases(Random random, string planted)
    {
        var bases = new StringBuilder(random.GetString("ACGT", Often(random) ? 0 : random.Next(4)));
        bases.Append(Often(random) ? planted : "");
        bases.Append(random.GetString("ACGT", random.Next(1, 12)));
        if (!Often(random))
        {
            bases[random.Next(bases.Length)] = Any(random, 'A', 'N');
        }

        return bases.ToString();
    }
}
