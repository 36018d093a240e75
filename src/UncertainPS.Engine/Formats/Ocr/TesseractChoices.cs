namespace UncertainPS.Formats.Ocr;

/// <summary>Turns the groups of choices that Tesseract lists for a word into a distribution for each printed letter.</summary>
internal static class TesseractChoices
{
    private const int MostPairs = 1 << 18;

    /// <summary>
    /// A score is 100 + 5·ln p, so its weight would be exp(score / 5). But p is that of a single path through the network, and far too sure of itself:
    /// true letters are best predicted with 10. The scale widens to 15 as the confidence in the word, from 0 to 1, falls.
    /// </summary>
    public static double Weight(double score, double wordConfidence) =>
        Math.Exp((score - 100) / (15 - (5 * wordConfidence)));

    /// <param name="printed">The word's letters. One that no group belongs to stays as it is.</param>
    /// <param name="groups">Weights, best first.</param>
    public static void Apply(List<Glyph> printed, List<Reading[]> groups)
    {
        if ((long)printed.Count * groups.Sum(group => group.Length + 1) > MostPairs)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"the letters of a word, times its choices, may be at most {Wording.Number(MostPairs)}."
            );
        }

        double[,] best = Align(printed, groups);
        if (printed.Exists(letter => Scripts.IsRightToLeft(letter.Text)))
        {
            // The network reads from the left, whichever way the script runs.
            List<Reading[]> reversed = [.. Enumerable.Reverse(groups)];
            double[,] other = Align(printed, reversed);
            (best, groups) = other[0, 0] > best[0, 0] ? (other, reversed) : (best, groups);
        }

        for (int letter = 0, group = 0; letter < printed.Count && group < groups.Count; )
        {
            if (best[letter, group] == best[letter + 1, group + 1] + Fit(printed[letter].Text, groups[group]))
            {
                printed[letter] = Glyph.Weigh(printed[letter].Text, groups[group], areRelative: true);
                (letter, group) = (letter + 1, group + 1);
            }
            else
            {
                (letter, group) =
                    best[letter, group] == best[letter, group + 1] ? (letter, group + 1) : (letter + 1, group);
            }
        }
    }

    // Groups are not one to a letter: there is one for the space before a word, and others are missing or spare.
    // So they are paired in order for the best total fit. The table holds that total from each letter and group on.
    private static double[,] Align(List<Glyph> printed, List<Reading[]> groups)
    {
        double[,] best = new double[printed.Count + 1, groups.Count + 1];
        for (int letter = printed.Count - 1; letter >= 0; letter--)
        {
            for (int group = groups.Count - 1; group >= 0; group--)
            {
                double paired = best[letter + 1, group + 1] + Fit(printed[letter].Text, groups[group]);
                best[letter, group] = Math.Max(paired, Math.Max(best[letter + 1, group], best[letter, group + 1]));
            }
        }

        return best;
    }

    private static double Fit(string letter, Reading[] group)
    {
        foreach (Reading choice in group)
        {
            if (choice.Text == letter)
            {
                return 1 + (choice.Probability / Math.Max(group[0].Probability, choice.Probability));
            }
        }

        // A group without the letter is still better than none, unless it stands for a space.
        return group.Length == 0 || Glyph.IsBlank(group[0].Text) ? -1 : 0.01;
    }
}
