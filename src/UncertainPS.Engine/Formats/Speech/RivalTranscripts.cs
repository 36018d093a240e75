namespace UncertainPS.Formats.Speech;

/// <summary>Finds alternatives to single words in whole other transcripts of the same speech.</summary>
internal static class RivalTranscripts
{
    // Comparing by text takes time and memory in proportion to the product of the two lengths.
    private const int MostComparisons = 1 << 18;

    /// <summary>The words of the best transcript, with what the others have in their places as alternatives.</summary>
    /// <param name="transcripts">Best first.</param>
    public static List<SpokenWord> Merge(List<List<SpokenWord>> transcripts)
    {
        SpokenWord.CheckAlternatives(transcripts.Count);
        List<SpokenWord> best = transcripts.FirstOrDefault([]);
        IEnumerable<(SpokenWord Said, SpokenWord Rival)> pairs = transcripts
            .Skip(1)
            .SelectMany(other => Pair(best, other));
        foreach (IGrouping<SpokenWord, SpokenWord> rivals in pairs.GroupBy(pair => pair.Said, pair => pair.Rival))
        {
            AddAlternatives(rivals.Key, rivals);
        }

        return best;
    }

    /// <summary>
    /// Each word of the other transcript with the word of the best that was said at the same time, if any.
    /// </summary>
    public static IEnumerable<(SpokenWord Said, SpokenWord Rival)> PairByTime(
        List<SpokenWord> best,
        List<SpokenWord> other
    )
    {
        int at = 0;
        foreach (SpokenWord rival in other)
        {
            while (at < best.Count - 1 && best[at].End <= rival.Middle)
            {
                at++;
            }

            if (at < best.Count && best[at].Coincides(rival))
            {
                yield return (best[at], rival);
            }
        }
    }

    /// <summary>
    /// The confidences of different transcripts need not sum to 1. So the rivals are scaled down to fit into what the
    /// word leaves, and none passes the word that the recogniser chose.
    /// </summary>
    private static void AddAlternatives(SpokenWord said, IEnumerable<SpokenWord> rivals)
    {
        string own = KeyOf(said);
        IEnumerable<SpokenWord> single = rivals.Where(rival => SpokenText.Tokens(rival.Text).Length == 1);
        SpokenWord[] others = [.. single.Where(rival => KeyOf(rival) != own).DistinctBy(KeyOf)];
        double claimed = others.Sum(rival => rival.Probability);
        double scale = claimed > said.Unclaimed ? said.Unclaimed / claimed : 1;
        foreach (SpokenWord rival in others)
        {
            said.Alternatives.Add(new Alternative(rival.Text, Math.Min(scale * rival.Probability, said.Probability)));
        }
    }

    private static IEnumerable<(SpokenWord Said, SpokenWord Rival)> Pair(
        List<SpokenWord> best,
        List<SpokenWord> other
    ) => HasOwnTimes(best) && HasOwnTimes(other) ? PairByTime(best, other) : PairByText(best, other);

    /// <summary>False where words have no times, or only those of their phrase.</summary>
    private static bool HasOwnTimes(List<SpokenWord> words) => words.Count > 1 && words[0].End < words[^1].End;

    /// <summary>
    /// Between the words that both transcripts have, a run of other words is paired with a run of the same length.
    /// </summary>
    private static IEnumerable<(SpokenWord Said, SpokenWord Rival)> PairByText(
        List<SpokenWord> best,
        List<SpokenWord> other
    )
    {
        if ((long)best.Count * other.Count > MostComparisons)
        {
            yield break;
        }

        int bestStart = 0;
        int otherStart = 0;
        foreach ((int bestEnd, int otherEnd) in SharedWords(best.ConvertAll(KeyOf), other.ConvertAll(KeyOf)))
        {
            int length = bestEnd - bestStart;
            if (length == otherEnd - otherStart)
            {
                for (int i = 0; i < length; i++)
                {
                    yield return (best[bestStart + i], other[otherStart + i]);
                }
            }

            bestStart = bestEnd + 1;
            otherStart = otherEnd + 1;
        }
    }

    /// <summary>The places of a longest common subsequence in both lists, and last their ends.</summary>
    private static IEnumerable<(int InFirst, int InSecond)> SharedWords(List<string> first, List<string> second)
    {
        // How many words the lists have in common from these places on.
        int[,] common = new int[first.Count + 1, second.Count + 1];
        for (int i = first.Count - 1; i >= 0; i--)
        {
            for (int j = second.Count - 1; j >= 0; j--)
            {
                common[i, j] =
                    first[i] == second[j] ? common[i + 1, j + 1] + 1 : Math.Max(common[i + 1, j], common[i, j + 1]);
            }
        }

        int inFirst = 0;
        int inSecond = 0;
        while (inFirst < first.Count && inSecond < second.Count)
        {
            if (first[inFirst] == second[inSecond])
            {
                yield return (inFirst, inSecond);
                inFirst++;
                inSecond++;
            }
            else if (common[inFirst + 1, inSecond] >= common[inFirst, inSecond + 1])
            {
                inFirst++;
            }
            else
            {
                inSecond++;
            }
        }

        yield return (first.Count, second.Count);
    }

    private static string KeyOf(SpokenWord word) => string.Join(' ', SpokenText.Tokens(word.Text)).ToUpperInvariant();
}
