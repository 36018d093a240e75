using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Checks a probability's range, with a better error than PowerShell's own validation gives.</summary>
internal static class Thresholds
{
    /// <summary>With -Edit the number of edits decides what matches, and the probability only ranks.</summary>
    public static double DefaultFor(int? edits) => edits is null ? Threshold.Default : 0;

    public static void Check(double value, string parameter, bool mayPassOne = false, double lowest = 0)
    {
        double highest = mayPassOne ? double.MaxValue : 1;
        if (value >= lowest && value <= highest)
        {
            return;
        }

        string range = mayPassOne
            ? $"be {Wording.Number(lowest)} or more"
            : $"lie between {Wording.Number(lowest)} and 1";
        bool mayBePercentage = value is > 1 and <= 100;
        string hint = mayBePercentage ? $" For {Wording.Number(value)}%, write {Wording.Number(value / 100)}." : "";
        throw new UncertainException(
            ErrorId.InvalidThreshold,
            $"-{parameter} is {Wording.Number(value)}, but must {range}.{hint}"
        );
    }
}
