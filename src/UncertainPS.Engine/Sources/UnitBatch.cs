namespace UncertainPS.Sources;

/// <summary>A part of a source that was cut off in order, and that any core can turn into units.</summary>
internal abstract class UnitBatch
{
    /// <summary>A batch that needs no more work.</summary>
    public static UnitBatch Of(Unit unit) => new Loaded(unit);

    /// <summary>A fault ends the source. The units before it still count.</summary>
    public abstract IEnumerable<Unit> Load();

    private sealed class Loaded(Unit unit) : UnitBatch
    {
        public override IEnumerable<Unit> Load() => [unit];
    }
}
