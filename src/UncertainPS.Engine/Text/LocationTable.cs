using UncertainPS.Storage;
using UncertainPS.Text.Packing;

namespace UncertainPS.Text;

/// <summary>
/// The located runs of a block, in order and without overlap. Positions between them have no location.
/// </summary>
internal abstract class LocationTable
{
    public static LocationTable Empty { get; } = Of([]);

    public abstract bool IsEmpty { get; }

    public static LocationTable Of(List<LocatedRun> runs) => PlainLocations.From(runs);

    public static LocationTable Load(ExtentReader reader) =>
        reader.IsPacked ? PackedLocations.Read(reader) : PlainLocations.Read(reader);

    /// <summary>The runs that meet a stretch, cut to it.</summary>
    public IEnumerable<LocatedRun> Within(int start, int end)
    {
        foreach (LocatedRun run in RunsFrom(start))
        {
            if (run.Start >= end)
            {
                yield break;
            }

            int from = Math.Max(start, run.Start);
            int to = Math.Min(end, run.Start + run.Length);
            if (from < to)
            {
                yield return run with
                {
                    Start = from,
                    Length = to - from,
                };
            }
        }
    }

    /// <summary>The same runs, with positions counted from a later one. Nothing is copied.</summary>
    public LocationTable CountedFrom(int position) => IsEmpty ? this : new Shifted(this, position);

    public virtual void Save(ExtentWriter writer)
    {
        IEnumerable<LocatedRun> runs = Within(0, int.MaxValue);
        LocationTable saved = writer.Packs ? PackedLocations.From(runs) : PlainLocations.From(runs);
        saved.Save(writer);
    }

    /// <summary>In order, every run that ends after a position, and perhaps a few before those.</summary>
    protected abstract IEnumerable<LocatedRun> RunsFrom(int position);

    private sealed class Shifted(LocationTable whole, int shift) : LocationTable
    {
        public override bool IsEmpty => false;

        protected override IEnumerable<LocatedRun> RunsFrom(int position) =>
            whole.RunsFrom(position + shift).Select(run => run with { Start = run.Start - shift });
    }
}
