using System.Text.RegularExpressions;

namespace UncertainPS.Tests.Formats.Ocr;

public sealed class OcrRecallTests
{
    [Fact]
    public void Choices_find_words_that_the_printed_text_misses()
    {
        (int truths, int found, int right, int rightInPrint) = (0, 0, 0, 0);
        int foundInPrint = 0;
        string[] truthFiles = Directory.GetFiles(Samples.PathOf("hocr"), "*.gt.txt");

        // A user does not know which words a page has, so the words of all pages are sought on each.
        string allTruths = string.Join('\n', truthFiles.Select(File.ReadAllText)).ToLowerInvariant();
        string[] words = [.. Regex.Matches(allTruths, "[a-z]{4,}").Select(match => match.Value).Distinct()];
        foreach (string path in truthFiles)
        {
            string truth = File.ReadAllText(path).ToLowerInvariant();
            UncertainString page = Engine.Read(path.Replace(".gt.txt", ".hocr", StringComparison.Ordinal)).Single();
            string printed = page.BestGuess.ToLowerInvariant();
            foreach (string word in words)
            {
                (int expected, int matches) = (truth.AsSpan().Count(word), Engine.Find(word, 0.001, page).Count);
                truths += expected;
                found += matches;
                right += Math.Min(expected, matches);
                rightInPrint += Math.Min(expected, printed.AsSpan().Count(word));
                foundInPrint += printed.AsSpan().Count(word);
            }
        }

        string figures =
            $"Of {truths} words, {right} are among {found} matches, and {rightInPrint} among {foundInPrint} in the printed text.";
        TestContext.Current.TestOutputHelper.WriteLine(figures);
        Assert.True(
            truths > 1000 && right >= 0.915 * truths && right >= 0.9 * found && rightInPrint < 0.89 * truths,
            figures
        );
    }
}
