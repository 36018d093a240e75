using System.Runtime.CompilerServices;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>
/// Finds the letter that each of Tesseract's groups of choices belongs to. Groups are not one to a letter: there is one
/// for the space before a word, and others are missing or spare. So they are paired in order, for the best total fit.
/// </summary>
internal static class ChoiceAlignment
{
    private const int MostPairs = 1 << 18;

    // A group without the letter is still better than none, unless it stands for a space.
    private const double FitWithoutLetter = 0.01;
    private const double FitOfSpace = -1;

    /// <param name="groups">Each with its weights, best first.</param>
    public static List<(int Letter, Reading[] Group)> Pair(List<Glyph> letters, List<Reading[]> groups)
    {
        if ((long)letters.Count * groups.Sum(group => group.Length + 1) > MostPairs)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"the letters of a word, times its choices, may be at most {Wording.Number(MostPairs)}."
            );
        }

        double[,] totals = BestTotals(letters, groups);
        if (letters.Exists(letter => Scripts.IsRightToLeft(letter.Text)))
        {
            // The network reads from the left, whichever way the script runs.
            List<Reading[]> reversed = [.. Enumerable.Reverse(groups)];
            double[,] reversedTotals = BestTotals(letters, reversed);
            if (reversedTotals[0, 0] > totals[0, 0])
            {
                return Trace(letters, reversed, reversedTotals);
            }
        }

        return Trace(letters, groups, totals);
    }

    /// <summary>The best total fit from each letter and group on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[,] BestTotals(List<Glyph> letters, List<Reading[]> groups)
    {
        double[,] totals = new double[letters.Count + 1, groups.Count + 1];
        for (int letter = letters.Count - 1; letter >= 0; letter--)
        {
            for (int group = groups.Count - 1; group >= 0; group--)
            {
                double paired = totals[letter + 1, group + 1] + Fit(letters[letter].Text, groups[group]);
                double unpaired = Math.Max(totals[letter + 1, group], totals[letter, group + 1]);
                totals[letter, group] = Math.Max(paired, unpaired);
            }
        }

        return totals;
    }

    private static List<(int, Reading[])> Trace(List<Glyph> letters, List<Reading[]> groups, double[,] totals)
    {
        var pairs = new List<(int, Reading[])>(letters.Count);
        int letter = 0;
        int group = 0;
        while (letter < letters.Count && group < groups.Count)
        {
            double total = totals[letter, group];
            if (total == totals[letter + 1, group + 1] + Fit(letters[letter].Text, groups[group]))
            {
                pairs.Add((letter, groups[group]));
                letter++;
                group++;
            }
            else if (total == totals[letter, group + 1])
            {
                group++;
            }
            else
            {
                letter++;
            }
        }

        return pairs;
    }

    /// <summary>From 1 to 2 if the group lists the letter, by how near the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Fit(string letter, Reading[] group)
    {
        foreach (Reading choice in group)
        {
            if (choice.Text[0] == letter[0] && choice.Text == letter)
            {
                return 1 + (choice.Probability / group[0].Probability);
            }
        }

        return group is [] or [{ Text: " " }, ..] ? FitOfSpace : FitWithoutLetter;
    }
}
