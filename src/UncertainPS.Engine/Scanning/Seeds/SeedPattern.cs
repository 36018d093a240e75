using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// A bound pattern as a source of seeds. A seed that covers a class is written out in each of its <em>spellings</em>.
/// </summary>
internal sealed class SeedPattern
{
    /// <summary>A larger class filters little, and makes doubt count for more.</summary>
    public const int LargestUsefulClass = 4;

    // The four bases, an empty position, and one symbol more.
    private const int MostKeysForAny = 6;
    private const int MostSpellings = 256;
    private const int Unusable = MostSpellings + 1;

    // For each position, the number of heavy bytes that fit it. Null if that is always one.
    private readonly int[]? widths;

    /// <param name="bound">The pattern.</param>
    /// <param name="keyCount">The folded keys of its alphabet, with the 0 of an empty position.</param>
    public SeedPattern(BoundPattern bound, int keyCount)
    {
        Bound = bound;
        KeyCount = keyCount;
        TellingPositions = bound.Length;
        bool hasOneKeyEach = !bound.Keys.AsSpan().ContainsAnyExceptInRange(1, int.MaxValue);
        if (hasOneKeyEach)
        {
            return;
        }

        widths = new int[bound.Length];
        for (int offset = 0; offset < bound.Length; offset++)
        {
            bool isAny = bound.Keys[offset] == BoundPattern.Any;
            int width = isAny ? keyCount : bound.FoldedKeysAt(offset).Length;
            bool isUseful = width <= (isAny ? MostKeysForAny : LargestUsefulClass);
            widths[offset] = isUseful ? width : Unusable;
            SpellsAny |= isAny && isUseful;
            if (isAny || !isUseful)
            {
                TellingPositions--;
            }
            else
            {
                LargestClass = Math.Max(LargestClass, width);
            }
        }
    }

    public BoundPattern Bound { get; }

    public int KeyCount { get; }

    /// <summary>The most keys of a position that seeds and flanks use.</summary>
    public int LargestClass { get; } = 1;

    /// <summary>Its seeds may cover a position that accepts anything.</summary>
    public bool SpellsAny { get; }

    /// <summary>The positions that can reject a text.</summary>
    public int TellingPositions { get; }

    /// <summary>Of all its seeds together. Null if some part has no room for one.</summary>
    public int? CountSpellings(SeedScheme scheme)
    {
        if (Bound.Length < (long)scheme.Parts * scheme.PartLength)
        {
            return null;
        }

        if (widths is null || scheme.Length == 0)
        {
            return scheme.Parts * scheme.Step;
        }

        // Spellings multiply the seeds already.
        if (scheme.Step > 1)
        {
            return null;
        }

        int total = 0;
        for (int part = 0; part < scheme.Parts; part++)
        {
            int fewest = FewestSpellings(OffsetsOf(part, scheme), scheme.Length);
            if (fewest == Unusable)
            {
                return null;
            }

            total += fewest;
        }

        return total;
    }

    /// <summary>The offsets at which a part's first seed may start.</summary>
    public StartRange OffsetsOf(int part, SeedScheme scheme)
    {
        if (scheme.Length == 0)
        {
            // The two flanks cover as much of the pattern as they can.
            int middle = Math.Clamp(Bound.Length - Flanks.Length, 0, Flanks.Length);
            return new StartRange(middle, middle + 1);
        }

        int first = (int)((long)part * Bound.Length / scheme.Parts);
        int end = (int)((part + 1L) * Bound.Length / scheme.Parts);
        return new StartRange(first, end - scheme.PartLength + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FewestSpellings(StartRange offsets, int length)
    {
        int fewest = Unusable;
        for (int offset = offsets.First; offset < offsets.End && fewest > 1; offset++)
        {
            fewest = Math.Min(fewest, SpellingsAt(offset, length));
        }

        return fewest;
    }

    /// <summary>0 if the seed has a symbol that the alphabet lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int SpellingsAt(int offset, int length)
    {
        if (widths is null)
        {
            return 1;
        }

        int spellings = 1;
        foreach (int width in widths.AsSpan(offset, length))
        {
            spellings = Math.Min(Unusable, spellings * width);
        }

        return spellings;
    }

    /// <summary>Replaces a list's content with the hash of each spelling of a seed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spell(int offset, int length, List<ulong> hashes)
    {
        hashes.Clear();
        if (SpellingsAt(offset, length) == 0)
        {
            return;
        }

        ulong ofPlainPositions = 0;
        for (int i = 0; i < length; i++)
        {
            if (Bound.FoldedKeys[offset + i] > 0)
            {
                ofPlainPositions += SeedHash.Of(Sketch.ByteOf(Bound.FoldedKeys[offset + i]), i);
            }
        }

        hashes.Add(ofPlainPositions);
        for (int i = 0; i < length; i++)
        {
            if (Bound.FoldedKeys[offset + i] < 0)
            {
                Branch(hashes, KeysAt(offset + i), i);
            }
        }
    }

    /// <summary>Makes one hash for each hash so far and each key.</summary>
    private static void Branch(List<ulong> hashes, ReadOnlySpan<int> keys, int offsetInSeed)
    {
        int count = hashes.Count;
        for (int i = 0; i < count; i++)
        {
            foreach (int key in keys[1..])
            {
                hashes.Add(hashes[i] + SeedHash.Of(Sketch.ByteOf(key), offsetInSeed));
            }

            hashes[i] += SeedHash.Of(Sketch.ByteOf(keys[0]), offsetInSeed);
        }
    }

    private ReadOnlySpan<int> KeysAt(int offset) =>
        Bound.Keys[offset] == BoundPattern.Any ? Enumerable.Range(0, KeyCount).ToArray() : Bound.FoldedKeysAt(offset);
}
