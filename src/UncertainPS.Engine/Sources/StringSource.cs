namespace UncertainPS.Sources;

/// <summary>One document that is already in memory.</summary>
internal sealed class StringSource(UncertainString document) : Source
{
    public override string Name => "uncertain strings";

    // A string shares its block with others, so a result that kept it could keep a whole file in memory.
    public override Provenance Provenance => document.ReadFrom as Provenance ?? new StringProvenance(document);

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation) => [new Unit(document.Slice)];

    public override IEnumerable<UncertainString> Strings(CancellationToken cancellation) => [document];
}
