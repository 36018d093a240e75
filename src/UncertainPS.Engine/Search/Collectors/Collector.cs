using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>
/// Turns a search's hits into one kind of result. <see cref="DemandFor"/> and <see cref="Condense"/> only save work:
/// they run on any core, change nothing, and are passed over when the query reduces its hits. The other members run in
/// order on the caller's thread.
/// </summary>
internal abstract class Collector<TResult>
{
    /// <summary>Of the source that is being searched. Results that can be piped into another search carry it.</summary>
    public Provenance? Provenance { get; set; }

    /// <summary>No further hit can change the results.</summary>
    public virtual bool IsSettled => false;

    /// <summary>
    /// If not, hits come in order only within each pattern, and slices are whole units. That spares a sort.
    /// </summary>
    public virtual bool NeedsDocumentOrder => true;

    /// <summary>Its demands may ask for every hit of the documents that some hit picks.</summary>
    public virtual bool SumsHits => false;

    public virtual Demand DemandFor(Unit unit, Threshold threshold) => new(threshold);

    /// <summary>Drops or combines some of one pattern's hits, where that leaves the results as they are.</summary>
    public virtual void Condense(TextBlock text, HitList hits) { }

    /// <summary>Comes before each source's hits.</summary>
    /// <param name="threshold">That of the query or, for an approximate search, the source's step below it.</param>
    public virtual void BeginSource(Source source, Threshold threshold, IResultSink<TResult> results) { }

    /// <summary>Takes the next hit: by document, then start, then pattern, then strand.</summary>
    public abstract void Add(in PlacedHit hit, IResultSink<TResult> results);

    /// <summary>
    /// Follows the hits of each slice, which is either whole documents or one piece. A cut document's hits may come
    /// late, but all have come by the end of its last piece.
    /// </summary>
    public virtual void EndSlice(Unit unit, IResultSink<TResult> results, CancellationToken cancellation) { }

    /// <summary>Follows the last source.</summary>
    public virtual void Finish(IResultSink<TResult> results) { }
}
