using System.IO.Compression;
using System.Text.RegularExpressions;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Search;

/// <summary>What the edit model is worth on real data, whose right answers are known.</summary>
public sealed class EditAccuracyTests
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
        foreach (Cutoff theirs in plain.Where(cutoff => cutoff.Score <= 3 - Edits))
        {
            Cutoff best = ours.Where(cutoff => cutoff.Wrong <= theirs.Wrong).MaxBy(cutoff => cutoff.Right)!;
            TestContext.Current.TestOutputHelper.WriteLine($"Distance: {theirs}. Probability: {best}.");
        }

        // Edit distance at its own best cutoff, where each wrong read takes back a right one.
        Cutoff rival = plain.MaxBy(cutoff => cutoff.Right - cutoff.Wrong)!;
        Assert.True(rival.Right > 200, $"{rival}");
        Assert.Contains(ours, cutoff => cutoff.Right > rival.Right && cutoff.Wrong <= rival.Wrong);
    }

    [Fact]
    public void Edits_find_92_percent_of_long_words_on_noisy_pages_at_92_percent_precision()
    {
        string[] truthFiles = Directory.GetFiles(Samples.PathOf("hocr"), "*.gt.txt");
        string[][] truths =
        [
            .. truthFiles.Select(path =>
                Regex
                    .Matches(File.ReadAllText(path).ToLowerInvariant(), @"\b[a-z]{6,}\b")
                    .Select(word => word.Value)
                    .ToArray()
            ),
        ];
        Pattern[] words = [.. truths.SelectMany(page => page).Distinct().Select(word => new Pattern(word))];
        int total = truths.Sum(page => page.Length);

        // Every page's words are sought on each page. Of one word's matches, as many are right as the page has, likeliest first.
        List<Cutoff> Search(int? edits) =>
            Cutoffs(
                truthFiles
                    .Zip(truths)
                    .SelectMany(page =>
                    {
                        UncertainString text = Engine
                            .Read(page.First.Replace(".gt.txt", ".hocr", StringComparison.Ordinal))
                            .Single();
                        return Engine
                            .Find(
                                new Query(words, new Threshold(0)) { WholeWord = true, Edits = edits },
                                new StringSource(text)
                            )
                            .GroupBy(match => match.Pattern)
                            .SelectMany(matches =>
                                matches
                                    .OrderByDescending(match => match.Probability)
                                    .Select(
                                        (match, rank) =>
                                            (match.Probability, rank < page.Second.Count(word => word == matches.Key))
                                    )
                            );
                    })
            );

        List<Cutoff> edited = Search(edits: 2);
        Cutoff best = edited.MaxBy(cutoff => Math.Min((double)cutoff.Right / total, cutoff.Precision))!;
        Cutoff unedited = Search(edits: null)[^1];
        string figures = $"{total} words. With edits {best}, and at most {edited[^1]}. Without, at most {unedited}.";
        TestContext.Current.TestOutputHelper.WriteLine(figures);
        Assert.True(best.Right >= 0.92 * total && best.Precision >= 0.92 && unedited.Right < best.Right, figures);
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

    private sealed record Cutoff(double Score, int Right, int Wrong)
    {
        public double Precision => (double)Right / (Right + Wrong);
    }
}
