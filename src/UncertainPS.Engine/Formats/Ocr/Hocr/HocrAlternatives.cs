namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>
/// The readings of one stretch, as ins and del elements give them. The first ins stays in the line. Each other reading
/// is cut out of it when it ends, and all are mixed at the end.
/// </summary>
/// <param name="holder">The element that they lie directly in.</param>
/// <param name="start">Where they begin in the line.</param>
internal sealed class HocrAlternatives(HocrElement holder, int start)
{
    // A reading that states no cost weighs half as much as the one before.
    private static readonly double CostOfRank = Math.Log(2);

    private readonly List<(List<Glyph> Glyphs, double Cost)> rivals = [];
    private double? printedCost;
    private double? lastCost;

    public HocrElement Holder => holder;

    public void EndReading(HocrElement reading, HocrLine line)
    {
        double? stated = (reading.Title.Numbers("nlp"u8) ?? reading.Title.Numbers("x_cost"u8))?.Sum();
        double byRank = lastCost is null ? 0 : lastCost.Value + CostOfRank;
        double cost = stated ?? byRank;
        lastCost = cost;
        if (reading.Role == HocrRole.Accepted && printedCost is null)
        {
            printedCost = cost;
            return;
        }

        // A plain del, with no cost and outside a list of alternatives, is text that an editor struck out.
        List<Glyph> glyphs = line.Cut(reading.Start);
        if (stated is not null || holder.Role == HocrRole.Alternatives)
        {
            rivals.Add((glyphs, cost));
        }

        if (rivals.Count > Glyph.MostAlternatives)
        {
            throw Glyph.TooManyAlternatives();
        }
    }

    public void End(HocrLine line)
    {
        if (printedCost is null)
        {
            return;
        }

        double cost = printedCost.Value;
        if (rivals.Count == 0)
        {
            line.MeasureWhole(start, cost > 0 ? Math.Exp(-cost) : null);
            return;
        }

        // Only the differences count, and large costs would all give a weight of 0.
        double least = Math.Min(cost, rivals.Min(rival => rival.Cost));
        double WeightOf(double own) => Math.Exp(least - own);

        line.Mix(
            start,
            WeightOf(cost),
            rivals.ConvertAll(rival => new WeightedText(rival.Glyphs, WeightOf(rival.Cost)))
        );
    }
}
