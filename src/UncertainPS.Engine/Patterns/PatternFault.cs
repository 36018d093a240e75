namespace UncertainPS.Patterns;

/// <summary>A fault in a pattern states its place and cause. <see cref="Pattern"/> adds which pattern it is.</summary>
internal static class PatternFault
{
    /// <param name="place">In characters from 1.</param>
    public static UncertainException At(int place, string cause) =>
        new(ErrorId.InvalidPattern, $"character {place}: {cause}");

    public static UncertainException TooComplex(string cause) =>
        new(ErrorId.LimitExceeded, $"it is too complex: {cause}");
}
