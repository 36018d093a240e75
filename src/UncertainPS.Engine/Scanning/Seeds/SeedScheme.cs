namespace UncertainPS.Scanning.Seeds;

/// <summary>What the patterns that share a pass have in common.</summary>
/// <param name="Mismatches">None of them allows more.</param>
/// <param name="ByBestGuess">They are compared with the best guess, and not scored by probability.</param>
internal readonly record struct SeedFamily(int Mismatches, bool ByBestGuess);

/// <summary>
/// How patterns are cut into seeds. One with k mismatches is cut into k + <paramref name="Spare"/> equal parts, and
/// each part gives a seed. Every match has a seed that is exact and likely enough; more parts raise that probability,
/// so fewer readings of the text are looked up, but leave room only for shorter seeds.
/// </summary>
/// <param name="Length">Of a seed. With 0, every pattern is a candidate everywhere, and only its flanks filter.</param>
/// <param name="Step">
/// Only the windows that start at a multiple of this are looked up, so a part gives a seed at so many consecutive
/// offsets: wherever a match lies, one of them is such a window. It is a power of two.
/// </param>
internal readonly record struct SeedScheme(SeedFamily Family, int Length, int Spare, int Step = 1)
{
    /// <summary>The positions that the seeds of one part cover.</summary>
    public int PartLength => Length + Step - 1;

    public int Parts => Length == 0 ? 1 : Family.Mismatches + Spare;
}
