using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Text;

namespace UncertainPS.Sources;

/// <summary>Somewhere that documents come from. Its units are good until it is disposed.</summary>
internal abstract class Source : IDisposable
{
    public abstract string Name { get; }

    public virtual IndexSettings? IndexSettings => null;

    /// <summary>How to open it again, if that can be done.</summary>
    public virtual Provenance? Provenance => null;

    /// <summary>Documents or a saved index, whichever the file holds.</summary>
    public static Source OfFile(string path, ReadOptions options, Notices notices) =>
        IndexFile.IsIndex(path) ? IndexSource.Open(path) : new FileSource(path, options, notices);

    /// <param name="margin">
    /// What a cut through a document must leave on either side of each start; null for whole documents.
    /// </param>
    /// <param name="cancellation">Stops the reading.</param>
    public abstract IEnumerable<Unit> Units(int? margin, CancellationToken cancellation);

    /// <summary>The same units, with as much of the work as possible left for any core to do.</summary>
    public virtual IEnumerable<UnitBatch> Batches(int? margin, CancellationToken cancellation) =>
        Units(margin, cancellation).Select(UnitBatch.Of);

    /// <summary>The text alone, to be copied: without removed documents, and with long ones in pieces.</summary>
    public virtual IEnumerable<TextSlice> Slices(CancellationToken cancellation) =>
        Units(margin: 0, cancellation).Select(unit => unit.Slice);

    /// <summary>
    /// The fault of the source's that an exception shows, if it was thrown while the source was in use. Null means a
    /// bug of ours.
    /// </summary>
    public virtual UncertainException? AsFault(Exception thrown) => null;

    /// <summary>Whether there is enough work to pay for starting threads.</summary>
    public virtual bool IsLarge(int patternCount, double threshold) => false;

    /// <summary>The documents, in memory of their own, so that they outlive the source.</summary>
    public virtual IEnumerable<UncertainString> Strings(CancellationToken cancellation) =>
        Units(null, cancellation).SelectMany(unit => UncertainString.AllOf(unit.Slice.Text));

    public virtual void Dispose() { }
}
