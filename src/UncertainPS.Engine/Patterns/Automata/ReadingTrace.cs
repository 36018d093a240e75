namespace UncertainPS.Patterns.Automata;

/// <summary>Remembers the steps of many readings at once. Each step points back to the one before it.</summary>
internal sealed class ReadingTrace
{
    /// <summary>The step before a reading's first.</summary>
    public const int Empty = -1;

    private readonly List<(int Before, ReadingStep Step)> steps = [];

    /// <returns>The new step's number.</returns>
    public int Extend(int last, ReadingStep step)
    {
        steps.Add((last, step));
        return steps.Count - 1;
    }

    public ReadingStep[] StepsUpTo(int last)
    {
        var reading = new Stack<ReadingStep>();
        for (int number = last; number != Empty; number = steps[number].Before)
        {
            reading.Push(steps[number].Step);
        }

        return [.. reading];
    }
}
