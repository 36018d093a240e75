using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>The index that a <see cref="SourceIndexer"/> fills.</summary>
internal interface IIndexTarget
{
    /// <summary>Is first asked for when a source has been accepted, so it may lock the index's file then.</summary>
    IndexBuilder Builder { get; }

    /// <summary>Is asked before a source is read. False skips the source.</summary>
    bool Accepts(Source source);

    /// <summary>How to read a file that it has accepted; null for as the command says.</summary>
    ReadOptions? OptionsFor(string path) => null;

    /// <summary>Calls <paramref name="read"/>, which puts the source's documents into the builder.</summary>
    void Add(Source source, Action read);
}
