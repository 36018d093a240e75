using UncertainPS.Text;

namespace UncertainPS.Worlds;

/// <summary>Some consecutive positions of an uncertain string.</summary>
/// <param name="Document">The string.</param>
/// <param name="Offset">From 0.</param>
/// <param name="Length">The number of positions.</param>
internal readonly record struct Stretch(UncertainString Document, int Offset, int Length)
{
    public TextBlock Text => Document.Text;

    /// <summary>The first position in <see cref="Text"/>.</summary>
    public int Start => Document.Start + Offset;

    public bool HasCorrelations => Text.IsCorrelated(Start, Start + Length);

    /// <param name="document">The string.</param>
    /// <param name="start">From 1.</param>
    /// <param name="length">Null for the rest of the string.</param>
    public static Stretch Of(UncertainString document, long start, long? length)
    {
        long rest = document.Length - start + 1;
        if (start > Math.Max(1, document.Length) || length > rest)
        {
            string asked = length is null ? $"-Start {start}" : $"-Start {start} with -Length {length}";
            throw new UncertainException(
                ErrorId.InvalidRange,
                $"{asked} passes the end of {Wording.Quote(document.Id)}, "
                    + $"which has {Wording.Count(document.Length, "position")}."
            );
        }

        return new Stretch(document, (int)start - 1, (int)(length ?? rest));
    }

    /// <summary>The world that puts these symbols at the stretch's first positions.</summary>
    public UncertainWorld World(int[] symbols, double probability, double logProbability)
    {
        Alphabet alphabet = Text.Alphabet;
        string text = string.Join(BestGuess.Separator(Document.Kind), symbols.Select(symbol => alphabet[symbol]));
        return new UncertainWorld(Document.Id, Offset + 1, Offset + symbols.Length, text, probability, logProbability);
    }
}
