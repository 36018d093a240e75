using UncertainPS.Simd;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// What the steps of a pass and of a scan take, in about nanoseconds. They choose between routes, and change no answer.
/// </summary>
/// <param name="allowedDifferences">
/// A start stays alive in the scan's filter until more probes than this differ.
/// </param>
internal readonly struct ScanPrices(VectorWidth width, int allowedDifferences)
{
    /// <summary>To hash a window and ask the table's filter.</summary>
    public const double Window = 1.5;

    /// <summary>To list a doubtful position, and slide the windows over it.</summary>
    public const double Site = 25;

    public const double OtherReading = 4;
    public const double FlankTest = 0.6;

    /// <summary>To reach a candidate's flanks in its bucket, and test them.</summary>
    public const double Candidate = 3;

    /// <summary>What each spelling adds to every look-up, by crowding the processor's cache.</summary>
    public const double Spelling = 1e-5;

    public const double Score = 60;

    /// <summary>To score a literal pattern at one of many starts.</summary>
    public const double ScoreInRow = 12;

    // Calling the scan for a range takes as long as filtering this many starts.
    private const int StartsPerCall = 64;

    /// <summary>To filter one start for one pattern.</summary>
    public double Start { get; } = (allowedDifferences + 1) * OfStartWithoutDifferences(width);

    /// <summary>To filter a stretch for one pattern.</summary>
    public double OfScan(int starts) => Start * (starts + StartsPerCall);

    private static double OfStartWithoutDifferences(VectorWidth width) =>
        width switch
        {
            VectorWidth.Scalar => 3,
            VectorWidth.Bits128 => 0.25,
            _ => 0.15,
        };
}
