using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>Consecutive positions of a pattern that each want one symbol.</summary>
internal readonly record struct Anchor(int Offset, int Length);

/// <summary>A pattern of fixed length, on one strand, in the numbers of one alphabet.</summary>
internal sealed class BoundPattern(int[] keys, Alphabet alphabet, bool caseSensitive) : Matcher
{
    /// <summary>The key of a position that accepts anything.</summary>
    public const int Any = -1;

    /// <summary>The key of a position whose symbols the alphabet lacks.</summary>
    private const int Absent = 0;

    /// <summary>The keys from this one down stand for the classes, in order.</summary>
    private const int FirstClass = -2;

    /// <summary>What each position wants: the key of one symbol if that is positive.</summary>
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

    /// <summary>Some position accepts several symbols, or anything.</summary>
    public bool HasClasses { get; private init; }

    public int Length => Keys.Length;

    public override int Shortest => Length;

    public override int Longest => Length;

    /// <summary>The keys of each class, ascending.</summary>
    private int[][] Classes { get; init; } = [];

    private int[][] FoldedClasses { get; init; } = [];

    /// <summary>Null if the pattern cannot occur, because the alphabet lacks too many of its symbols.</summary>
    public static BoundPattern? Of(
        List<Term> terms,
        bool isReverse,
        SymbolKind kind,
        Alphabet alphabet,
        PatternOptions options,
        int patternNumber,
        Scoring scoring = Scoring.Exact
    )
    {
        int[] keys = new int[terms.Count];
        var classes = new List<int[]>();
        for (int offset = 0; offset < keys.Length; offset++)
        {
            keys[offset] = KeyOf(terms[offset], alphabet, options.CaseSensitive, classes);
        }

        if (keys.Length == 0 || keys.AsSpan().Count(Absent) > options.Mismatches)
        {
            return null;
        }

        return new BoundPattern(keys, alphabet, options.CaseSensitive)
        {
            PatternNumber = patternNumber,
            Kinds = kind,
            IsReverse = isReverse,
            Scoring = scoring,
            Mismatches = Math.Min(options.Mismatches, keys.Length),
            IsLiteral = options.Mismatches == 0 && keys.Min() > Absent,
            HasClasses = keys.Min() < Absent,
            Classes = [.. classes],
            FoldedClasses = [.. options.CaseSensitive ? FoldEach(classes, alphabet) : classes],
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

    public override Reading Read(in DocumentView document, Hit hit) => FixedReading.Of(document.Text, hit.Start, this);

    /// <summary>Verifies one start, as filters and indexes propose them. False if there is no hit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryVerify(TextBlock text, int start, Threshold threshold, HitList hits)
    {
        double probability = Scorer.Score(text, start, this, threshold);
        if (probability == 0)
        {
            return false;
        }

        hits.Add(HitAt(start, probability));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hit HitAt(int start, double probability) => new(PatternNumber, start, Length, probability, IsReverse);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(int offset, int symbol)
    {
        int key = Keys[offset];
        if (key >= Absent)
        {
            return KeyOfSymbol[symbol] == key;
        }

        return key == Any || Classes[FirstClass - key].AsSpan().BinarySearch(KeyOfSymbol[symbol]) >= 0;
    }

    /// <summary>The distinct folded keys that a position wants, unless it accepts anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> FoldedKeysAt(int offset) =>
        Keys[offset] switch
        {
            > Absent => FoldedKeys.AsSpan(offset, 1),
            Absent or Any => [],
            int key => FoldedClasses[FirstClass - key],
        };

    public bool HasSameTerms(BoundPattern other) =>
        IsReverse == other.IsReverse
        && Keys.AsSpan().SequenceEqual(other.Keys)
        && Classes.Zip(other.Classes).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));

    /// <summary>
    /// Literal stretches, of which every match has one that meets an equal share of the threshold; none if the pattern
    /// has too few literal positions. With k mismatches one of k + 1 parts is exact, so the parts' probabilities add
    /// up to at least the pattern's.
    /// </summary>
    public Anchor[] Anchors()
    {
        var anchors = new Anchor[Mismatches + 1];
        for (int part = 0; part < anchors.Length; part++)
        {
            int start = (int)((long)part * Length / anchors.Length);
            int end = (int)((part + 1L) * Length / anchors.Length);
            anchors[part] = LongestLiteralRun(start, end);
            if (anchors[part].Length == 0)
            {
                return [];
            }
        }

        return anchors;
    }

    /// <param name="classes">Receives the term's keys, if it has several.</param>
    private static int KeyOf(Term term, Alphabet alphabet, bool caseSensitive, List<int[]> classes)
    {
        if (term.Members is null or [])
        {
            return Any;
        }

        if (term.Members.Length == 1)
        {
            return alphabet.KeyOf(term.Members[0], caseSensitive);
        }

        int[] present = DistinctPresent(
            Array.ConvertAll(term.Members, member => alphabet.KeyOf(member, caseSensitive))
        );
        if (present.Length <= 1)
        {
            return present.FirstOrDefault(Absent);
        }

        classes.Add(present);
        return FirstClass - (classes.Count - 1);
    }

    /// <summary>Ascending. It reorders its argument.</summary>
    private static int[] DistinctPresent(int[] keys)
    {
        Array.Sort(keys);
        int kept = 0;
        int previous = Absent;
        foreach (int key in keys)
        {
            if (key != previous)
            {
                keys[kept] = key;
                kept++;
                previous = key;
            }
        }

        return keys[..kept];
    }

    private static int[] Fold(int[] keys, Alphabet alphabet)
    {
        int[] folded = alphabet.Keys(caseSensitive: false);
        return Array.ConvertAll(keys, key => key > Absent ? folded[key] : key);
    }

    private static List<int[]> FoldEach(List<int[]> classes, Alphabet alphabet) =>
        classes.ConvertAll(keys => DistinctPresent(Fold(keys, alphabet)));

    private Anchor LongestLiteralRun(int start, int end)
    {
        Anchor longest = default;
        int run = 0;
        for (int offset = start; offset < end; offset++)
        {
            run = Keys[offset] > Absent ? run + 1 : 0;
            if (run > longest.Length)
            {
                longest = new Anchor(offset - run + 1, run);
            }
        }

        return longest;
    }
}
