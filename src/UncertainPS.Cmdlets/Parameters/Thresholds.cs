namespace UncertainPS.Cmdlets.Parameters;

internal static class Thresholds
{
    public static void Check(double value, string parameter, bool mayPassOne = false, double lowest = 0)
    {
        if (value >= lowest && (mayPassOne ? double.IsFinite(value) : value <= 1))
        {
            return;
        }

        string range = mayPassOne
            ? $"be {Wording.Number(lowest)} or more"
            : $"lie between {Wording.Number(lowest)} and 1";
        string hint = value is > 1 and <= 100
            ? $" For {Wording.Number(value)}%, write {Wording.Number(value / 100)}."
            : "";
        throw new UncertainException(
            ErrorId.InvalidThreshold,
            $"-{parameter} is {Wording.Number(value)}, but must {range}.{hint}"
        );
    }
}
