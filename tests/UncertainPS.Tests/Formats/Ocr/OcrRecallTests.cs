using System.Text.RegularExpressions;

namespace UncertainPS.Tests.Formats.Ocr;

public sealed class OcrRecallTests
{
    [Fact]
    public void Choices_find_words_that_the_printed_text_misses()
    {
        (int truths, int found, int right, int rightInPrint) = (0, 0, 0, 0);
        foreach (string path in Directory.GetFiles(Samples.PathOf("hocr"), "*.gt.txt"))
        {
            string truth = File.ReadAllText(path).ToLowerInvariant();
            UncertainString page = Engine.Read(path.Replace(".gt.txt", ".hocr", StringComparison.Ordinal)).Single();
            string printed = page.BestGuess.ToLowerInvariant();
            foreach (string word in Regex.Matches(truth, "[a-z]{4,}").Select(match => match.Value).Distinct())
            {
                (int expected, int matches) = (truth.AsSpan().Count(word), Engine.Find(word, 0.001, page).Count);
                truths += expected;
                found += matches;
                right += Math.Min(expected, matches);
                rightInPrint += Math.Min(expected, printed.AsSpan().Count(word));
            }
        }

        string figures =
            $"Of {truths} words, {right} are among {found} matches, and {rightInPrint} in the printed text.";
        TestContext.Current.TestOutputHelper.WriteLine(figures);
        Assert.True(
            truths > 1000 && right >= 0.915 * truths && right >= 0.9 * found && rightInPrint < 0.89 * truths,
            figures
        );
    }
}
