using System.Globalization;
using System.Text.RegularExpressions;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Accuracy;

/// <summary>Works out the OCR figures of docs/accuracy.md, and holds the page to them.</summary>
public sealed class OcrAccuracyTests
{
    private const string PlainSearch = "Plain search";
    private const string PlainWordSearch = "Plain search for whole words";

    [Fact]
    public void The_held_out_pages_give_the_published_figures()
    {
        using var scratch = new Scratch();
        Dictionary<string, Score> scores = Measure(HeldOutPages.Make(scratch));

        Assert.True(scores["`-Threshold 0.001`"].Right > scores[PlainSearch].Right);
        Assert.True(scores["`-WholeWord -Edit 2 -Threshold 0.001`"].Right > scores[PlainWordSearch].Right);

        // Another Tesseract makes other mistakes. With this one, a font's release or the processor may move a few words.
        if (Tools.Output("tesseract", "--version").StartsWith("tesseract 5.3.0", StringComparison.Ordinal))
        {
            AssertPublished(scores, column: 0, tolerance: 1);
        }
    }

    [Fact]
    public void The_tuning_pages_give_the_published_figures()
    {
        OcrPage[] pages =
        [
            .. Directory
                .GetFiles(Samples.PathOf("hocr"), "*.gt.txt")
                .Select(path => new OcrPage(
                    File.ReadAllText(path),
                    Engine.Read(path.Replace(".gt.txt", ".hocr", StringComparison.Ordinal)).Single()
                )),
        ];

        AssertPublished(Measure(pages), column: 2, tolerance: 0.051);
    }

    /// <summary>The score of each search, under its name in the page's tables.</summary>
    private static Dictionary<string, Score> Measure(OcrPage[] pages)
    {
        // A user does not know which words a page has, so the words of all pages are sought on each.
        string[] words = Words(pages, "[a-z]{4,}");
        string[] longWords = Words(pages, @"\b[a-z]{6,}\b");

        Score Anywhere(double threshold) =>
            Tally(pages, words, CountAnywhere, Found(new Query(Patterns(words), new Threshold(threshold))));

        Score Whole(double threshold, int? edits)
        {
            var query = new Query(Patterns(longWords), new Threshold(threshold)) { WholeWord = true, Edits = edits };
            return Tally(pages, longWords, CountWhole, Found(query));
        }

        Dictionary<string, Score> scores = new()
        {
            [PlainSearch] = Tally(pages, words, CountAnywhere, Printed(words, CountAnywhere)),
            ["`-Threshold 0.1`, the default"] = Anywhere(0.1),
            ["`-Threshold 0.001`"] = Anywhere(0.001),
            [PlainWordSearch] = Tally(pages, longWords, CountWhole, Printed(longWords, CountWhole)),
            ["`-WholeWord -Threshold 0.001`"] = Whole(0.001, edits: null),
            ["`-WholeWord -Threshold 0`"] = Whole(0, edits: null),
            ["`-WholeWord -Edit 2 -Threshold 0.001`"] = Whole(0.001, edits: 2),
            ["`-WholeWord -Edit 2 -Threshold 0.00044`"] = Whole(0.00044, edits: 2),
            ["`-WholeWord -Edit 1`"] = Whole(0, edits: 1),
            ["`-WholeWord -Edit 2`"] = Whole(0, edits: 2),
        };

        ITestOutputHelper output = TestContext.Current.TestOutputHelper;
        output.WriteLine($"{words.Length} words, and {longWords.Length} long ones");
        foreach ((string search, Score score) in scores)
        {
            output.WriteLine($"{search}: {score}");
        }

        return scores;
    }

    private static string[] Words(OcrPage[] pages, string shape) =>
        [
            .. pages
                .SelectMany(page => Regex.Matches(page.Truth.ToLowerInvariant(), shape))
                .Select(word => word.Value)
                .Distinct(),
        ];

    private static Pattern[] Patterns(string[] words) => [.. words.Select(word => new Pattern(word))];

    private static int CountAnywhere(string text, string word) => text.ToLowerInvariant().AsSpan().Count(word);

    private static int CountWhole(string text, string word) => Regex.Count(text.ToLowerInvariant(), $@"\b{word}\b");

    /// <summary>Plain search: a word for each time that it stands in the text that Tesseract printed.</summary>
    private static Func<OcrPage, IEnumerable<string>> Printed(string[] words, Func<string, string, int> count) =>
        page =>
        {
            string printed = page.Reading.BestGuess;
            return words.SelectMany(word => Enumerable.Repeat(word, count(printed, word)));
        };

    private static Func<OcrPage, IEnumerable<string>> Found(Query query) =>
        page => Engine.Find(query, new StringSource(page.Reading)).Select(match => match.Pattern);

    /// <summary>Of a word's matches on a page, as many are right as the page's true text has.</summary>
    private static Score Tally(
        OcrPage[] pages,
        string[] words,
        Func<string, string, int> count,
        Func<OcrPage, IEnumerable<string>> search
    )
    {
        Score score = new(0, 0, 0);
        foreach (OcrPage page in pages)
        {
            ILookup<string, string> matches = search(page).ToLookup(word => word);
            foreach (string word in words)
            {
                int present = count(page.Truth, word);
                int found = matches[word].Count();
                score = new Score(score.Present + present, score.Found + found, score.Right + Math.Min(present, found));
            }
        }

        return score;
    }

    /// <summary>A search's row gives recall and precision on the held-out pages, and then on the tuning pages.</summary>
    private static void AssertPublished(Dictionary<string, Score> scores, int column, double tolerance)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Samples.Repository, "docs", "accuracy.md"));
        foreach ((string search, Score score) in scores)
        {
            string row = Assert.Single(lines, line => line.StartsWith($"| {search} |", StringComparison.Ordinal));
            double[] figures =
            [
                .. Regex
                    .Matches(row, @"[\d.]+(?=%)")
                    .Select(figure => double.Parse(figure.Value, CultureInfo.InvariantCulture)),
            ];
            Assert.Equal(figures[column], score.Recall, tolerance);
            Assert.Equal(figures[column + 1], score.Precision, tolerance);
        }
    }

    private sealed record Score(int Present, int Found, int Right)
    {
        public double Recall => 100.0 * Right / Present;

        public double Precision => 100.0 * Right / Found;
    }
}
