using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Search;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Watching;

/// <summary>
/// Takes the positions of any number of documents as they arrive, and gives each match once, in the order of the
/// positions that brought them to the threshold.
/// </summary>
/// <param name="path">The file that the positions come from, if any.</param>
internal sealed class Watcher(
    Query query,
    string? path,
    IResultSink<UncertainMatch> results,
    CancellationToken cancellation
)
{
    // A batch is searched in a few milliseconds, so a backlog does not hold its first alerts back for long.
    private const int LargestBatch = 4096;

    private readonly int strands = query.Options.Strands;
    private readonly List<LiveDocument> documents = [];
    private readonly List<LiveDocument> grown = [];
    private readonly List<Alert> alerts = [];
    private readonly List<Choice> scratch = [];

    // One for each track of a document. Null where this kind of symbol cannot parse the pattern.
    private AutomatonMatcher?[] matchers = [];
    private long arrivals;
    private int unsearched;

    public SymbolKind Kind { get; private set; }

    /// <summary>Says how to cut the patterns into symbols, for the positions from now on.</summary>
    public void Use(SymbolKind kind)
    {
        if (kind == Kind)
        {
            return;
        }

        Flush();
        Kind = kind;
        matchers = new AutomatonMatcher?[query.Patterns.Count * strands];
        for (int pattern = 0; pattern < query.Patterns.Count; pattern++)
        {
            query.AutomataOf(pattern, kind).CopyTo(matchers, pattern * strands);
        }
    }

    /// <summary>Throws for a pattern that the kind in use cannot parse, and that would so never alert.</summary>
    public void RequireEveryPattern()
    {
        int track = Array.IndexOf(matchers, null);
        if (track >= 0)
        {
            Pattern pattern = query.Patterns[track / strands];
            throw pattern.FaultAs(Kind, query.Options) ?? pattern.Blame(PatternFault.TooComplex("it is too long."));
        }
    }

    public LiveDocument Begin(string id)
    {
        var document = new LiveDocument(id, query.Patterns.Count * strands);
        documents.Add(document);
        return document;
    }

    /// <summary>Its matches come out at the next <see cref="Flush"/>, or sooner.</summary>
    public void Add(LiveDocument document, LivePosition position)
    {
        if (document.Searched == document.Length)
        {
            grown.Add(document);
        }

        document.Kept.Add(position with { Arrival = arrivals });
        arrivals++;
        unsearched++;
        if (unsearched == LargestBatch)
        {
            Flush();
        }
    }

    /// <summary>Gives the matches that the positions so far have brought to the threshold.</summary>
    public void Flush()
    {
        Search(grown, haveEnded: false);
        grown.Clear();
        unsearched = 0;
    }

    /// <summary>Ends every document, and gives the matches that waited to see what comes after them.</summary>
    public void Close()
    {
        Flush();
        Search(documents, haveEnded: true);
        documents.Clear();
    }

    private void Search(List<LiveDocument> batch, bool haveEnded)
    {
        if (batch.Count == 0)
        {
            return;
        }

        TextBlock text = BlockOf(batch);
        var found = new List<Found>();
        for (int number = 0; number < batch.Count; number++)
        {
            SearchDocument(batch[number], text, number, haveEnded, found);
        }

        found.Sort((one, other) => one.Rank.CompareTo(other.Rank));
        foreach (Found each in found)
        {
            results.Add(each.Match);
        }
    }

    private TextBlock BlockOf(List<LiveDocument> batch)
    {
        var text = new TextBlockBuilder(new BlockShape(Capacity: int.MaxValue, Margin: null));
        foreach (LiveDocument document in batch)
        {
            text.BeginDocument(document.Id, new Origin(path, Kind));
            foreach (LivePosition position in document.Kept)
            {
                position.WriteTo(text, scratch);
            }

            text.EndDocument();
        }

        return text.Drain().Single();
    }

    private void SearchDocument(LiveDocument document, TextBlock text, int number, bool hasEnded, List<Found> found)
    {
        var whole = new DocumentView(text, number, isRing: false);
        for (int track = 0; track < matchers.Length; track++)
        {
            AutomatonMatcher? matcher = matchers[track];
            if (matcher is null)
            {
                continue;
            }

            var timeline = new Timeline(document, whole, hasEnded, matcher, query.Threshold);
            document.Tracks[track].Advance(timeline, query.MaximumStart ?? long.MaxValue, alerts, cancellation);
            foreach (Alert alert in alerts)
            {
                DocumentView then = timeline.ViewAt(alert.Time);
                UncertainMatch match = MatchMaker.Make(query, then, number, alert.Hit, document.Forgotten);
                found.Add(new Found(document.ArrivalAt(alert.Time), number, alert.Hit, match));
            }
        }

        document.Searched = document.Length;

        // An assertion at a start looks at the position before it.
        document.Forget(margin: Math.Max(1, query.Context));
    }

    private readonly record struct Found(long Arrival, int Document, Hit Hit, UncertainMatch Match)
    {
        public (long Arrival, int Document, Hit Hit) Rank => (Arrival, Document, Hit);
    }
}
