using System.Runtime.InteropServices;

namespace UncertainPS.Formats.Ocr;

/// <summary>One way to read a stretch of text, and its weight against the others.</summary>
internal sealed record WeightedText(List<Glyph> Glyphs, double Weight);

/// <summary>Turns several readings of a whole stretch into alternatives for each of its letters.</summary>
internal static class RivalReadings
{
    /// <summary>
    /// The letters of the first reading, in which all add up by their share of the weight. Blanks are passed over.
    /// A reading with another number of letters cannot match, but takes its share from the first letter that differs.
    /// </summary>
    public static List<Glyph> Mix(List<WeightedText> readings)
    {
        if (readings.Count > Glyph.MostAlternatives)
        {
            throw Glyph.TooManyAlternatives();
        }

        List<Glyph> printed = Spelling.Spell(readings[0].Glyphs);
        List<Glyph> letters = printed.FindAll(glyph => !glyph.IsBlank);
        List<Dictionary<string, double>> sums = letters.ConvertAll(_ => new Dictionary<string, double>());
        double total = readings.Sum(reading => reading.Weight);
        foreach (WeightedText reading in readings)
        {
            List<Glyph> rival = Spelling.Spell(reading.Glyphs).FindAll(glyph => !glyph.IsBlank);
            AddShare(sums, letters, rival, reading.Weight / total);
        }

        var mixed = new List<Glyph>(printed.Count);
        int letter = 0;
        foreach (Glyph glyph in printed)
        {
            if (glyph.IsBlank)
            {
                mixed.Add(glyph);
                continue;
            }

            Reading[] weights = [.. sums[letter].Select(sum => new Reading(sum.Key, sum.Value))];
            mixed.Add(Glyph.Weigh(glyph.Text, weights, areRelative: false));
            letter++;
        }

        return mixed;
    }

    private static void AddShare(
        List<Dictionary<string, double>> sums,
        List<Glyph> letters,
        List<Glyph> rival,
        double share
    )
    {
        bool isAligned = rival.Count == letters.Count;
        int lost = isAligned ? -1 : FirstDifference(letters, rival);
        for (int i = 0; i < letters.Count; i++)
        {
            if (i == lost)
            {
                continue;
            }

            Glyph glyph = isAligned ? rival[i] : letters[i];
            foreach ((string text, double probability) in glyph.Readings())
            {
                CollectionsMarshal.GetValueRefOrAddDefault(sums[i], text, out _) += share * probability;
            }
        }
    }

    /// <summary>The last letter, if the rival only goes on for longer.</summary>
    private static int FirstDifference(List<Glyph> letters, List<Glyph> rival)
    {
        int same = 0;
        while (same < letters.Count - 1 && same < rival.Count && letters[same].Text == rival[same].Text)
        {
            same++;
        }

        return same;
    }
}
