namespace UncertainPS.Formats.Speech;

/// <summary>Finds alternatives to single words in whole other transcripts of the same speech.</summary>
internal static class RivalTranscripts
{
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
}
