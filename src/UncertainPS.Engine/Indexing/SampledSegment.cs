using UncertainPS.Indexing.Sampling;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>
/// A segment whose index holds only the best guess, and that only at every so many positions. Doubt is left to the
/// query, so its size depends on no threshold. docs/design.md explains it.
/// </summary>
/// <param name="Text">The documents, so that it answers without their files.</param>
/// <param name="MinimumLength">The shortest pattern that it serves.</param>
/// <param name="Shape">Of its seeds.</param>
/// <param name="DigitOfKey">For each key with case ignored.</param>
/// <param name="LeastPenalty">No change of one digit costs less.</param>
/// <param name="Samples">Every sample that is not murky.</param>
/// <param name="DoubtLists">For 1 change, 2 changes and so on.</param>
/// <param name="Murky">The other samples, cheapest first.</param>
internal sealed record SampledSegment(
    TextBlock Text,
    int MinimumLength,
    SeedShape Shape,
    Column<byte> DigitOfKey,
    int LeastPenalty,
    SampleTable Samples,
    DoubtList[] DoubtLists,
    Column<MurkyStretch> Murky
) : ISegment
{
    // Their numbers then fit in one column. Only a document with correlations, which is never cut, can have more.
    private const int MostSamples = int.MaxValue / sizeof(int);

    public int Horizon => IndexSettings.NoHorizon;

    /// <param name="text">If its rows are in scratch space, the entries go there too.</param>
    /// <param name="minimumLength">From 2.</param>
    /// <param name="memory">With scratch space, the bytes that may hold entries at one time.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static SampledSegment Build(TextBlock text, int minimumLength, long memory, CancellationToken cancellation)
    {
        int symbols = text.Alphabet.Keys(caseSensitive: false).Max();
        var shape = SeedShape.For(minimumLength, symbols, text.Length);
        if (shape.SamplesIn(text.Length) > MostSamples)
        {
            throw new UncertainException(ErrorId.IndexTooLarge, "It would fit with a higher -MinimumLength.");
        }

        var digits = new RowDigits(text, shape.DigitValues);
        var sorter = new SampleSorter(text, shape, digits, cancellation);
        SampleTable samples = sorter.Sort(text.Rows.Scratch, memory);
        return new SampledSegment(
            text,
            minimumLength,
            shape,
            digits.DigitOfKey,
            digits.Penalties.Min(),
            samples,
            sorter.DoubtLists(),
            sorter.MurkyStretches()
        );
    }

    public static SampledSegment Load(ExtentReader reader, int minimumLength)
    {
        var text = TextBlock.Load(reader);
        var shape = SeedShape.Load(reader);
        Column<byte> digitOfKey = reader.Column<byte>();
        int leastPenalty = reader.Int32();
        var samples = SampleTable.Load(reader, shape);
        var lists = new DoubtList[DoubtList.Levels];
        for (int level = 0; level < lists.Length; level++)
        {
            lists[level] = DoubtList.Load(reader);
        }

        Column<MurkyStretch> murky = reader.Column<MurkyStretch>();
        return new SampledSegment(text, minimumLength, shape, digitOfKey, leastPenalty, samples, lists, murky);
    }

    public void Save(ExtentWriter writer)
    {
        Text.Save(writer);
        Shape.Save(writer);
        writer.Write(DigitOfKey);
        writer.Write(LeastPenalty);
        Samples.Save(writer);
        foreach (DoubtList list in DoubtLists)
        {
            list.Save(writer);
        }

        writer.Write(Murky);
    }
}
