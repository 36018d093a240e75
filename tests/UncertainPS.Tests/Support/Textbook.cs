namespace UncertainPS.Tests.Support;

/// <summary>The edit distance of certain text, by the plain table.</summary>
internal static class Textbook
{
    /// <summary>The fewest edits between a pattern and any stretch that starts in a text's first so many characters.</summary>
    public static int LeastDistance(string pattern, string text, int starts = int.MaxValue)
    {
        int[] row = [.. Enumerable.Range(0, text.Length + 1).Select(skipped => Math.Max(0, skipped - (starts - 1)))];
        foreach (char wanted in pattern)
        {
            int[] above = [.. row];
            row[0]++;
            for (int end = 1; end <= text.Length; end++)
            {
                int paired = above[end - 1] + (text[end - 1] == wanted ? 0 : 1);
                row[end] = Math.Min(paired, 1 + Math.Min(above[end], row[end - 1]));
            }
        }

        return row.Min();
    }
}
