using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// Verifies a pattern that is more than a row of terms. It goes by the spelling of symbols, so one serves every
/// alphabet. Safe to call from several threads.
/// </summary>
internal sealed class AutomatonMatcher : Matcher
{
    private readonly Pattern pattern;
    private readonly PatternOptions options;
    private readonly Nfa nfa;
    private readonly Lazy<TermRow?> row;

    // Each serves one thread at a time. They keep what they have learnt of the automaton between calls.
    private readonly ConcurrentStack<WorldWalk> walks = new();
    private readonly ConcurrentStack<Aligner> aligners = new();

    /// <param name="pattern">Names it in faults.</param>
    /// <param name="tree">One strand of it.</param>
    public AutomatonMatcher(Pattern pattern, PatternNode tree, PatternOptions options, SymbolKind kind)
    {
        this.pattern = pattern;
        this.options = options;
        if (IsSpanLimited(tree, options) && tree.Shortest > PatternNode.LongestSpan)
        {
            throw PatternFault.TooComplex(
                $"a match spans at most {Wording.Count(PatternNode.LongestSpan, "position")}, and this needs more."
            );
        }

        nfa = Nfa.Of(tree, options, kind);
        row = new Lazy<TermRow?>(() => TermRow.Of(tree, options, kind));
        Tree = tree;
        Kinds = kind;
        PassedOver = Ignorables.For(options, kind);
        Longest = LongestMatch(tree, options, kind);
        int afterDeletions = Math.Max(1, tree.Shortest - (options.Edits ?? 0));
        Shortest = options.MinimumOverlap > 0 ? 1 : afterDeletions;
    }

    public PatternNode Tree { get; }

    public SymbolFolding Folding => nfa.Folding;

    /// <summary>The symbols that may stand between those of the pattern, if any.</summary>
    public SymbolSet? PassedOver { get; }

    public override int Shortest { get; }

    public override int Longest { get; }

    /// <summary>Whether its overlapping hits compete for one site. Those of a fixed length all count.</summary>
    public bool HitsCompete => options.LetLengthVary || !Tree.HasFixedLength;

    /// <summary>Otherwise it takes correlated positions one at a time.</summary>
    public bool AppliesCorrelations => row.Value is not null;

    /// <summary>No option lets a match depart from the tree.</summary>
    private bool SpellsTree => nfa.Allowance == 0 && PassedOver is null && options.MinimumOverlap == 0;

    /// <summary>The most positions of a match of a tree.</summary>
    public static int LongestMatch(PatternNode tree, PatternOptions options, SymbolKind kind)
    {
        long gaps = Ignorables.For(options, kind) is null ? 0 : Math.Max(0L, tree.Longest - 1L);
        long longest = tree.Longest + (gaps * Ignorables.MostInARow) + (options.Edits ?? 0);
        return (int)Math.Min(longest, IsSpanLimited(tree, options) ? PatternNode.LongestSpan : int.MaxValue);
    }

    public override void Verify(
        TextBlock text,
        StartRange starts,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        int document = text.Documents.Holding(starts.First);
        while (document < text.Documents.Count && text.Documents.Start(document) < starts.End)
        {
            var view = new DocumentView(text, document, options.Circular);
            document++;
            if (view.Kind != Kinds)
            {
                continue;
            }

            StartRange inside = starts.Within(new StartRange(view.Start, view.End));
            if (options.Edits is null)
            {
                AddFits(view, inside, threshold, hits, cancellation);
            }
            else
            {
                AddAlignments(view, inside, threshold, hits, cancellation);
            }
        }
    }

    public override Reading Read(in DocumentView document, Hit hit)
    {
        Aligner aligner = TakeAligner();
        Reading reading;
        if (options.Edits is null)
        {
            var trace = new ReadingTrace();
            WorldWalk walk = TakeWalk();
            Fit fit = walk.From(document, hit.Start, Longest, floor: 0, trace)!.Value;
            walks.Push(walk);
            reading = new Reading(trace.StepsUpTo(fit.Trace), aligner.Distance(document, hit.Start, hit.Length));
        }
        else
        {
            reading = aligner.Read(document, hit);
        }

        aligners.Push(aligner);
        return reading;
    }

    /// <summary>What has come of one start so far, in a document that may still be arriving.</summary>
    public Outlook Follow(in DocumentView document, int start, Threshold threshold) =>
        options.Edits is null ? FollowWorlds(document, start, threshold) : FollowAlignments(document, start, threshold);

    /// <summary>Aligns a hit's best guess to the pattern with the fewest edits, whatever the search allows.</summary>
    public Reading ReadClosest(in DocumentView document, Hit hit)
    {
        Aligner aligner = TakeAligner();
        Reading reading = aligner.ReadClosest(document, hit);
        aligners.Push(aligner);
        return reading;
    }

    /// <summary>The limit on a span is for repeats. A pattern that is written out can be longer.</summary>
    private static bool IsSpanLimited(PatternNode tree, PatternOptions options) =>
        options.Syntax == PatternSyntax.Regex || (options.Syntax == PatternSyntax.Iupac && !tree.HasFixedLength);

    private WorldWalk TakeWalk() =>
        walks.TryPop(out WorldWalk? walk) ? walk : new WorldWalk(nfa, SpellsTree ? Tree : null);

    private Aligner TakeAligner() => aligners.TryPop(out Aligner? aligner) ? aligner : new Aligner(nfa);

    private Hit HitOf(Fit fit, int start) =>
        new(PatternNumber, start, fit.Length, fit.Probability, IsReverse)
        {
            Competes = HitsCompete,
            IsPartial = fit.IsPartial,
            Preference = Hit.PreferenceOf(fit.Ratio),
        };

    /// <summary>Of the stretch that the aligner has come to. Null if that does not meet the threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Hit? HitOf(Aligner aligner, int start, int length, Threshold threshold)
    {
        bool isWhole = threshold.Admits(aligner.Whole?.Probability ?? 0);
        Alignment alignment = (isWhole ? aligner.Whole : aligner.Partial) ?? default;
        if (!threshold.Admits(alignment.Probability))
        {
            return null;
        }

        return new Hit(PatternNumber, start, length, alignment.Probability, IsReverse)
        {
            Competes = true,
            IsPartial = !isWhole,
            Edits = (byte)alignment.Edits,
            Preference = Hit.PreferenceOf(alignment.Probability),
        };
    }

    private Outlook FollowWorlds(in DocumentView document, int start, Threshold threshold)
    {
        WorldWalk walk = TakeWalk();
        try
        {
            Fit? fit = walk.From(document, start, Longest, threshold.Floor);
            var outlook = new Outlook(fit is null ? null : HitOf(fit.Value, start), walk.IsUnderWay);
            walks.Push(walk);
            return outlook;
        }
        catch (UncertainException fault) when (fault.Id == ErrorId.LimitExceeded)
        {
            throw pattern.Blame(fault);
        }
    }

    private Outlook FollowAlignments(in DocumentView document, int start, Threshold threshold)
    {
        Aligner aligner = TakeAligner();
        aligner.Begin(document, start);
        int room = Math.Min(Longest, document.RoomFrom(start));
        Hit? best = null;
        for (int length = 1; length <= room && threshold.Admits(aligner.GreatestProbability); length++)
        {
            aligner.Advance();
            Hit? hit = HitOf(aligner, start, length, threshold);
            if (hit is not null && (best is null || hit.Value.SiteRank.CompareTo(best.Value.SiteRank) < 0))
            {
                best = hit;
            }
        }

        bool isUnderWay = document.Awaits(start + room) && threshold.Admits(aligner.GreatestProbability);
        aligners.Push(aligner);
        return new Outlook(best, isUnderWay);
    }

    /// <summary>At most one hit for each start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFits(
        in DocumentView document,
        StartRange starts,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        TermRow? terms = document.Text.HasCorrelations ? row.Value : null;
        WorldWalk walk = TakeWalk();
        try
        {
            for (int start = starts.First; start < starts.End; start++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (terms is not null && terms.MeetsCorrelations(document, start))
                {
                    double probability = terms.Probability(document, start);
                    bool mayBeSpared = probability > 0 && threshold.SparesBestGuess;
                    if (threshold.Admits(probability) || (mayBeSpared && walk.FitsBestGuess(document, start, Longest)))
                    {
                        hits.Add(new Hit(PatternNumber, start, terms.Length, probability, IsReverse));
                    }

                    continue;
                }

                Fit? found = walk.From(document, start, Longest, threshold.Floor);
                if (found is null && threshold.SparesBestGuess && walk.FitsBestGuess(document, start, Longest))
                {
                    found = walk.From(document, start, Longest, double.Epsilon);
                }

                if (found is not null)
                {
                    hits.Add(HitOf(found.Value, start));
                }
            }
        }
        catch (UncertainException fault) when (fault.Id == ErrorId.LimitExceeded)
        {
            throw pattern.Blame(fault);
        }

        walks.Push(walk);
    }

    /// <summary>A hit for each stretch within the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddAlignments(
        in DocumentView document,
        StartRange starts,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        Aligner aligner = TakeAligner();
        for (int start = starts.First; start < starts.End; start++)
        {
            cancellation.ThrowIfCancellationRequested();
            aligner.Begin(document, start);
            int room = Math.Min(Longest, document.RoomFrom(start));
            for (int length = 1; length <= room && threshold.Admits(aligner.GreatestProbability); length++)
            {
                aligner.Advance();
                Hit? hit = HitOf(aligner, start, length, threshold);
                if (hit is not null)
                {
                    hits.Add(hit.Value);
                }
            }
        }

        aligners.Push(aligner);
    }
}
