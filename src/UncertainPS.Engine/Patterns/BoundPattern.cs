using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>Consecutive positions of a pattern that each want one symbol.</summary>
internal readonly record struct Anchor(int Offset, int Length);

/// <summary>One reading of a pattern in the numbers of one alphabet.</summary>
internal sealed class BoundPattern(int[] keys, Alphabet alphabet, bool caseSensitive) : Matcher
{
    /// <summary>The key of a position that accepts anything. Lower keys stand for classes, and 0 for a symbol that the alphabet lacks.</summary>
    public const int Any = -1;

    private const int FirstClass = -2;

    // The keys of each class, ascending.
    private int[][] classes = [];

    public int[] Keys { get; } = keys;

    /// <summary>The keys with case ignored. What is built on these proposes every case-sensitive match too.</summary>
    public int[] FoldedKeys { get; } = caseSensitive ? Fold(keys, alphabet) : keys;

    public int[] KeyOfSymbol { get; } = alphabet.Keys(caseSensitive);

    public bool CaseSensitive { get; } = caseSensitive;

    public Scoring Scoring { get; init; }

    /// <summary>How many positions may differ; never more than there are.</summary>
    public int Mismatches { get; private init; }

    /// <summary>Each position wants one symbol, and none may differ.</summary>
    public bool IsLiteral { get; private init; } = true;

    public int Length => Keys.Length;

    public override int Shortest => Length;

    public override int Longest => Length;

    /// <summary>Null if the pattern cannot occur, because the alphabet lacks too many of its symbols.</summary>
    public static BoundPattern? Of(
        List<Term> terms,
        bool isReverse,
        SymbolKind kind,
        Alphabet alphabet,
        PatternOptions options,
        int patternNumber
    )
    {
        int[] keys = new int[terms.Count];
        var classes = new List<int[]>();
        for (int i = 0; i < keys.Length; i++)
        {
            if (terms[i].Members is not { Length: > 1 } members)
            {
                keys[i] = terms[i].Members is [string only] ? alphabet.KeyOf(only, options.CaseSensitive) : Any;
                continue;
            }

            int[] present =
            [
                .. members
                    .Select(member => alphabet.KeyOf(member, options.CaseSensitive))
                    .Where(key => key != 0)
                    .Distinct()
                    .Order(),
            ];
            keys[i] = present.Length > 1 ? FirstClass - classes.Count : present.FirstOrDefault();
            classes.AddRange(present.Length > 1 ? [present] : []);
        }

        return keys.Length == 0 || keys.AsSpan().Count(0) > options.Mismatches
            ? null
            : new BoundPattern(keys, alphabet, options.CaseSensitive)
            {
                PatternNumber = patternNumber,
                Kinds = kind,
                classes = [.. classes],
                IsReverse = isReverse,
                Mismatches = Math.Min(options.Mismatches, keys.Length),
                IsLiteral = options.Mismatches == 0 && keys.Min() > 0,
            };
    }

    public override void Verify(
        TextBlock text,
        StartRange starts,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        for (int start = starts.First; start < starts.End; start++)
        {
            cancellation.ThrowIfCancellationRequested();
            TryVerify(text, start, threshold, hits);
        }
    }

    /// <summary>The same for one start, as filters and indexes propose them. False if there is no hit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryVerify(TextBlock text, int start, Threshold threshold, HitList hits)
    {
        double probability = Scorer.Score(text, start, this, threshold);
        if (probability == 0)
        {
            return false;
        }

        hits.Add(new Hit(PatternNumber, start, Length, probability, IsReverse));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(int offset, int symbol)
    {
        int key = Keys[offset];
        return key >= 0
            ? KeyOfSymbol[symbol] == key
            : key == Any || classes[FirstClass - key].AsSpan().BinarySearch(KeyOfSymbol[symbol]) >= 0;
    }

    public bool HasSameTerms(BoundPattern other) =>
        IsReverse == other.IsReverse
        && Keys.AsSpan().SequenceEqual(other.Keys)
        && classes.Zip(other.classes).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));

    /// <summary>
    /// Literal stretches, of which every match has one that meets an equal share of the threshold; none if the pattern has too few literal positions.
    /// With k mismatches one of k + 1 parts is exact, so the parts' probabilities add up to at least the pattern's.
    /// </summary>
    public Anchor[] Anchors()
    {
        var anchors = new Anchor[Mismatches + 1];
        for (int part = 0; part < anchors.Length; part++)
        {
            int end = (int)((part + 1L) * Length / anchors.Length);
            for (int at = (int)((long)part * Length / anchors.Length), run = 0; at < end; at++)
            {
                run = Keys[at] > 0 ? run + 1 : 0;
                anchors[part] = run > anchors[part].Length ? new Anchor(at - run + 1, run) : anchors[part];
            }

            if (anchors[part].Length == 0)
            {
                return [];
            }
        }

        return anchors;
    }

    private static int[] Fold(int[] keys, Alphabet alphabet)
    {
        int[] folded = alphabet.Keys(caseSensitive: false);
        return Array.ConvertAll(keys, key => key > 0 ? folded[key] : key);
    }
}
