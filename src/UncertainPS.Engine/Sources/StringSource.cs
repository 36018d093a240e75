namespace UncertainPS.Sources;

internal sealed class StringSource(UncertainString document) : Source
{
    public override string Name => "uncertain strings";

    public override IEnumerable<Unit> Units(int? margin, CancellationToken cancellation) => [new Unit(document.Slice)];

    public override IEnumerable<UncertainString> Strings(CancellationToken cancellation) => [document];
}
