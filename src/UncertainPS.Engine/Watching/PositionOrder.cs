namespace UncertainPS.Watching;

/// <summary>Follows the numbers or times that name one document's positions, to tell gaps and steps back.</summary>
internal struct PositionOrder
{
    // More missing numbers than this are stood for by this many empty positions.
    private const int WidestGap = 1000;

    private double? last;

    // The steps of one, less the other steps.
    private long leadOfOnes;

    /// <summary>Whether a position is not after the last one.</summary>
    public readonly bool IsBehind(double order) => order <= last;

    /// <summary>Moves on to a position, and gives the number that are missing before it.</summary>
    /// <remarks>Only whole numbers that have mostly gone up by one can have a gap.</remarks>
    public int StepTo(double order)
    {
        double? step = order - last;
        last = order;
        if (step is null)
        {
            return 0;
        }

        bool isGap = step > 1 && leadOfOnes > 0 && double.IsInteger(order) && double.IsInteger(step.Value);
        if (step == 1)
        {
            leadOfOnes++;
        }
        else
        {
            leadOfOnes--;
        }

        return isGap ? (int)Math.Min(step.Value - 1, WidestGap) : 0;
    }
}
