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
            int first = BestOffset(pattern, pattern.OffsetsOf(part, scheme), scheme);
            int end = first + scheme.Step;
            Offsets = Offsets.IsEmpty
                ? new StartRange(first, end)
                : new StartRange(Math.Min(Offsets.First, first), Math.Max(Offsets.End, end));

            for (int offset = first; offset < end; offset++)
            {
                var flanks = Flanks.Around(refused, Flanks.Length + offset, scheme.Length);
                pattern.Spell(offset, scheme.Length, hashes);
                AddSpellings(strand, offset, flanks);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSpellings(int strand, int offset, Flanks flanks)
    {
        foreach (ulong hash in hashes)
        {
            Seeds.Add(new Seed(hash, strand, offset));
            SeedFlanks.Add(flanks);
        }

        if (hashes.Count > 0)
        {
            ref int used = ref CollectionsMarshal.GetValueRefOrAddDefault(uses, hashes[0], out _);
            used++;
        }
    }

    /// <summary>
    /// Of the seeds with the fewest spellings, the least used. Patterns often share a stretch, such as an adapter,
    /// that would propose them all at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestOffset(SeedPattern pattern, StartRange offsets, SeedScheme scheme)
    {
        int length = scheme.Length;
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

            int used = MostUses(pattern, offset, scheme);
            if (used < fewestUses)
            {
                best = offset;
                fewestUses = used;
            }

            offset += stride;
        }

        return best;
    }

    /// <summary>Among the seeds of a part that begins at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MostUses(SeedPattern pattern, int first, SeedScheme scheme)
    {
        int most = 0;
        for (int offset = first; offset < first + scheme.Step; offset++)
        {
            pattern.Spell(offset, scheme.Length, hashes);
            if (hashes.Count > 0)
            {
                most = Math.Max(most, uses.GetValueOrDefault(hashes[0]));
            }
        }

        return most;
    }
}
