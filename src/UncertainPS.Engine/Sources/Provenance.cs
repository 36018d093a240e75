using UncertainPS.Formats;

namespace UncertainPS.Sources;

/// <summary>
/// How to open a source again. A result keeps one, so that it can be piped into another search. Those of one source are
/// equal.
/// </summary>
internal abstract record Provenance
{
    /// <summary>What a user would give for the source: its path, or the object itself.</summary>
    public abstract object Given { get; }

    /// <param name="otherOptions">If given, a file is read with these and not as it was the first time.</param>
    public abstract Source Open(ReadOptions? otherOptions, Notices notices);
}

/// <summary>A file of documents, or a saved index.</summary>
internal sealed record FileProvenance(string Path, ReadOptions Options) : Provenance
{
    public override object Given => Path;

    public override Source Open(ReadOptions? otherOptions, Notices notices) =>
        Source.OfFile(Path, otherOptions ?? Options, notices);
}

internal sealed record IndexProvenance(UncertainIndex Index) : Provenance
{
    public override object Given => Index;

    public override Source Open(ReadOptions? otherOptions, Notices notices) => new IndexSource(Index);
}

internal sealed record StringProvenance(UncertainString Document) : Provenance
{
    public override object Given => Document;

    public override Source Open(ReadOptions? otherOptions, Notices notices) => new StringSource(Document);
}
