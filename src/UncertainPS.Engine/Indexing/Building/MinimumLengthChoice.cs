using UncertainPS.Indexing.Sampling;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>Chooses the minimum length where the user gave none: 1 while a dense index is cheap.</summary>
internal static class MinimumLengthChoice
{
    private const int ForBases = 20;
    private const int ForLetters = 8;
    private const int ForWords = 3;

    // A dense index beyond either of these takes more than a few seconds to build.
    private const double MostDensePositions = 1 << 24;
    private const double MostDenseBytes = 1 << 29;

    // A shorter text is scanned at once, so whoever indexes it wants more than a sampled index would give.
    private const double FewestSampledPositions = 1 << 20;

    // Bits for each symbol. Bases have 2, amino acids and letters about 4, and words about 10.
    private const double MostEntropyOfBases = 3;
    private const double MostEntropyOfLetters = 6;

    /// <summary>Whether an index of so many positions is dense whatever it costs.</summary>
    public static bool IsShort(double positions) => positions < FewestSampledPositions;

    /// <param name="positions">Of the whole index.</param>
    /// <param name="bytesPerPosition">Of a dense index of this text; 0 if that is not known.</param>
    public static bool IsDenseCheap(double positions, double bytesPerPosition) =>
        positions <= MostDensePositions && positions * bytesPerPosition <= MostDenseBytes;

    /// <summary>About the shortest pattern that is rare in much text like this.</summary>
    public static int For(TextBlock text) =>
        EntropyOf(RowDigits.CountBestGuesses(text)) switch
        {
            <= MostEntropyOfBases => ForBases,
            <= MostEntropyOfLetters => ForLetters,
            _ => ForWords,
        };

    private static double EntropyOf(int[] counts)
    {
        double total = counts.Sum();
        return counts.Where(count => count > 0).Sum(count => count / total * Math.Log2(total / count));
    }
}
