using System.Text;

namespace UncertainPS.Benchmarks;

/// <summary>Seeded data.</summary>
internal static class Texts
{
    public const string Bases = "ACGT";
    public const string AminoAcids = "ACDEFGHIKLMNOPQRSTUVWY";

    /// <summary>Random, with 5% of positions split between two bases. The lesser has 0.01 to 0.5.</summary>
    public static Weighted Dna(int length, double doubtful = 0.05) =>
        Doubt(new Random(1).GetString(Bases, length), doubtful);

    public static Weighted Doubt(string bases, double doubtful = 0.05)
    {
        var random = new Random(2);
        (char, double)[] Split(char heavy, double lesser) =>
            [(heavy, 1 - lesser), (Bases[(Bases.IndexOf(heavy) + random.Next(1, 4)) % 4], lesser)];
        return new Weighted(
            Bases,
            [
                .. bases.Select(heavy =>
                    random.NextDouble() < doubtful ? Split(heavy, random.Next(10_000, 500_001) / 1e6) : [(heavy, 1)]
                ),
            ]
        );
    }

    /// <summary>As in the paper: 22 letters, and an uncertain position has three to seven of them.</summary>
    public static Weighted Protein(int length, double doubtful = 0.3)
    {
        var random = new Random(3);
        char[] letters = [.. AminoAcids];
        (char, double)[] Position()
        {
            random.Shuffle(letters);
            double[] weights =
            [
                .. Enumerable
                    .Range(0, random.NextDouble() < doubtful ? random.Next(3, 8) : 1)
                    .Select(_ => 0.01 - Math.Log(1 - random.NextDouble()))
                    .OrderDescending(),
            ];
            return [.. weights.Select((weight, i) => (letters[i], Math.Round(weight / weights.Sum(), 6)))];
        }

        return new Weighted(AminoAcids, [.. Enumerable.Range(0, length).Select(_ => Position())]);
    }

    /// <summary>
    /// English, from the licences that Debian ships, with 5% of its letters split with another. Null without them.
    /// </summary>
    public static Weighted? Prose(int length)
    {
        const string Licences = "/usr/share/common-licenses";
        if (!Directory.Exists(Licences))
        {
            return null;
        }

        string[] words = [.. Directory.GetFiles(Licences).Order().SelectMany(file => File.ReadAllText(file).Split())];
        string once = string.Join(' ', words.Where(word => word.Length > 0 && Ascii.IsValid(word)));
        string text = string.Concat(Enumerable.Repeat(once, (length / once.Length) + 1))[..length];
        var random = new Random(15);
        (char, double)[] Position(char written)
        {
            char other = (char)random.Next('a', 'z' + 1);
            bool isDoubtful = char.IsLetter(written) && other != written && random.NextDouble() < 0.05;
            double lesser = random.Next(1, 50) / 100.0;
            return isDoubtful ? [(written, 1 - lesser), (other, lesser)] : [(written, 1)];
        }

        return new Weighted(string.Concat(text.Distinct()), [.. text.Select(Position)]);
    }

    /// <summary>The genome that the reads are drawn from.</summary>
    public static string Genome() => new Random(4).GetString(Bases, 5_000_000);

    /// <summary>Reads of 150 bases, with the four quality bins of a NovaSeq and the errors that those imply.</summary>
    public static void WriteReads(TextWriter writer, int count, string? genome = null)
    {
        var random = new Random(5);
        genome ??= Genome();
        char[] qualities = new char[150];
        for (int read = 0; read < count; read++)
        {
            char[] bases = genome.ToCharArray(random.Next(genome.Length - qualities.Length + 1), qualities.Length);
            CallBases(bases, qualities, random);
            writer.WriteLine($"@r{read:0000000}\n{new string(bases)}\n+\n{new string(qualities)}");
        }
    }

    /// <summary>Draws a quality for each base, and makes the errors that it implies.</summary>
    public static void CallBases(char[] bases, char[] qualities, Random random)
    {
        for (int i = 0; i < bases.Length; i++)
        {
            qualities[i] = random.Next(1000) switch
            {
                0 => '#',
                < 30 => ',',
                < 90 => ':',
                _ => 'F',
            };
            if (qualities[i] == '#')
            {
                bases[i] = 'N';
            }
            else if (qualities[i] == ',' && random.Next(13) == 0)
            {
                bases[i] = Bases[random.Next(4)];
            }
        }
    }

    public static string[] Stretches(string text, int count, int length)
    {
        var random = new Random(6);
        return
        [
            .. Enumerable.Range(0, count).Select(_ => text.Substring(random.Next(text.Length - length + 1), length)),
        ];
    }
}
