using UncertainPS.Text;

namespace UncertainPS.Sources;

/// <summary>Some consecutive windows of a large segment, which any core can unpack.</summary>
internal sealed class WindowBatch(Unit whole, BlockWindow[] windows) : UnitBatch
{
    // Enough to be worth handing to a thread. A batch's windows are all in memory until its results are made.
    private const int WindowsPerBatch = 4;

    /// <param name="whole">A segment.</param>
    /// <param name="length">Of a window, roughly.</param>
    /// <param name="margin">What a cut through a document must leave on either side.</param>
    public static IEnumerable<UnitBatch> Over(Unit whole, int length, int margin) =>
        BlockWindow
            .Over(whole.Text, length, margin)
            .Chunk(WindowsPerBatch)
            .Select(some => new WindowBatch(whole, some));

    public override IEnumerable<Unit> Load() => windows.Select(UnitOf);

    private Unit UnitOf(BlockWindow window)
    {
        TextBlock text = window.Unpack();
        return new Unit(new TextSlice(text))
        {
            Removed = whole.Removed?.Within(window.FirstDocument, text.Documents.Count),
            IsWindow = true,
        };
    }
}
