using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Seeds;

/// <summary>Chooses and spells the seeds of one pattern after another.</summary>
internal sealed class SeedList
{
    private const int MostOffsetsTried = 8;

    // How many patterns have a seed, by the hash of its first spelling.
    private readonly Dictionary<ulong, int> uses = [];
    private readonly List<ulong> hashes = [];

    public List<Seed> Seeds { get; } = [];

    public List<Flanks> SeedFlanks { get; } = [];

    public StartRange Offsets { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(SeedPattern pattern, int strand, SeedScheme scheme)
    {
        byte[] refused = Flanks.RefusedCodes(pattern.Bound);
        for (int part = 0; part < scheme.Parts; part++)
        {
            int offset = BestOffset(pattern, pattern.OffsetsOf(part, scheme), scheme.Length);
            Offsets = Offsets.IsEmpty
                ? new StartRange(offset, offset + 1)
                : new StartRange(Math.Min(Offsets.First, offset), Math.Max(Offsets.End, offset + 1));
            var flanks = Flanks.Around(refused, Flanks.Length + offset, scheme.Length);
            pattern.Spell(offset, scheme.Length, hashes);
            foreach (ulong hash in hashes)
            {
                Seeds.Add(new Seed(hash, strand, offset));
                SeedFlanks.Add(flanks);
            }

            if (hashes.Count > 0)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(uses, hashes[0], out _)++;
            }
        }
    }

    /// <summary>
    /// Of the seeds with the fewest spellings, the least used. Patterns often share a stretch, such as an adapter,
    /// that would propose them all at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestOffset(SeedPattern pattern, StartRange offsets, int length)
    {
        int fewestSpellings = pattern.FewestSpellings(offsets, length);
        int stride = Math.Max(1, (offsets.Count - 1) / (MostOffsetsTried - 1));
        int best = offsets.First;
        int fewestUses = int.MaxValue;
        int offset = offsets.First;
        while (offset < offsets.End && fewestUses > 0)
        {
            if (pattern.SpellingsAt(offset, length) > fewestSpellings)
            {
                offset++;
                continue;
            }

            pattern.Spell(offset, length, hashes);
            int used = hashes.Count == 0 ? 0 : uses.GetValueOrDefault(hashes[0]);
            if (used < fewestUses)
            {
                best = offset;
                fewestUses = used;
            }

            offset += stride;
        }

        return best;
    }
}
