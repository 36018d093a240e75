using System.Runtime.InteropServices;

namespace UncertainPS.Indexing.Sampling;

/// <summary>
/// Consecutive samples so doubtful that no reading of them is likely, as in a run of N or a bad tail. They have no
/// entries. A query that could match there scans them.
/// </summary>
/// <param name="Cost">At most what the sure part of any of their seeds costs, however it is read.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct MurkyStretch(int FirstSample, int EndSample, int Cost)
{
    /// <summary>In a sketch's units: a probability of about 1 in 3,000, or six N.</summary>
    public const int LeastCost = 128;
}
