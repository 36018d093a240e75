using System.IO.Compression;
using System.Text.RegularExpressions;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Files;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Accuracy;

/// <summary>Works out the nanopore figures of docs/accuracy.md, on real reads whose barcodes are known.</summary>
public sealed class BarcodeAccuracyTests
{
    [Fact]
    public void Qualities_assign_more_nanopore_barcodes_than_the_smallest_edit_distance()
    {
        const int Edits = 7;
        const int Starts = 130;
        string path = Samples.PathOf("nanopore/reads.fastq.gz");
        List<Pattern> barcodes = [];
        PatternFile.Read(Samples.PathOf("nanopore/barcodes96.fasta"), null, barcodes, Engine.Token);
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        string[][] records = [.. reader.ReadToEnd().Split('\n').Chunk(4).Where(record => record.Length == 4)];
        Dictionary<string, string> truths = records.ToDictionary(
            record => record[0].Split(' ')[0][1..],
            record => $"BC{Regex.Match(record[0], @"truebc=(\d*)").Groups[1].Value.PadLeft(2, '0')}"
        );

        // A read whose best barcodes tie is assigned to none.
        List<(double Score, bool IsRight)> byDistance = [];
        foreach (string[] record in records)
        {
            string head = record[1][..Math.Min(record[1].Length, 2 * Starts)];
            var nearest = barcodes
                .GroupBy(barcode => Textbook.LeastDistance(barcode.Text, head, Starts))
                .MinBy(ties => ties.Key)!;
            if (nearest.Key <= Edits && nearest.Count() == 1)
            {
                byDistance.Add((-nearest.Key, nearest.First().Name == truths[record[0].Split(' ')[0][1..]]));
            }
        }

        var query = new Query(barcodes, new Threshold(0))
        {
            Edits = Edits,
            MaximumStart = Starts,
            BestPerDocument = true,
        };
        var byProbability = Engine
            .Find(query, Engine.Read(path).Select(read => new StringSource(read)))
            .GroupBy(match => match.DocumentId)
            .Where(ties => ties.DistinctBy(match => match.PatternName).Count() == 1)
            .Select(ties => (ties.First().Probability, ties.First().PatternName == truths[ties.Key]));

        List<Cutoff> plain = Cutoffs(byDistance);
        List<Cutoff> ours = Cutoffs(byProbability);
        string page = File.ReadAllText(Path.Combine(Samples.Repository, "docs", "accuracy.md"));
        foreach (int distance in (int[])[4, 5, 6])
        {
            Cutoff theirs = plain.Single(cutoff => cutoff.Score == -distance);
            Cutoff best = ours.Where(cutoff => cutoff.Wrong <= theirs.Wrong).MaxBy(cutoff => cutoff.Right)!;
            TestContext.Current.TestOutputHelper.WriteLine($"Distance: {theirs}. Probability: {best}.");
            Assert.Matches(
                $@"At most {distance} \| {theirs.Right} \| {theirs.Wrong} \| At least \S+ \| {best.Right} \| {best.Wrong} \|",
                page
            );
        }

        // Edit distance at its own best cutoff, where each wrong read takes back a right one.
        Cutoff rival = plain.MaxBy(cutoff => cutoff.Right - cutoff.Wrong)!;
        Assert.True(rival.Right > 200, $"{rival}");
        Assert.Contains(ours, cutoff => cutoff.Right > rival.Right && cutoff.Wrong <= rival.Wrong);
    }

    /// <summary>What each least score would keep, from the strictest down.</summary>
    private static List<Cutoff> Cutoffs(IEnumerable<(double Score, bool IsRight)> answers)
    {
        List<Cutoff> cutoffs = [];
        Cutoff sum = new(0, 0, 0);
        foreach (var ties in answers.GroupBy(answer => answer.Score).OrderByDescending(ties => ties.Key))
        {
            sum = new Cutoff(
                ties.Key,
                sum.Right + ties.Count(answer => answer.IsRight),
                sum.Wrong + ties.Count(answer => !answer.IsRight)
            );
            cutoffs.Add(sum);
        }

        return cutoffs;
    }

    private sealed record Cutoff(double Score, int Right, int Wrong);
}
