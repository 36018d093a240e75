namespace UncertainPS.Formats;

/// <summary>What a recogniser's confidence in its own reading means.</summary>
internal static class Confidence
{
    /// <summary>A confidence of 0 is a small one rounded down, and what was written must stay findable.</summary>
    public const double Least = 0.001;

    /// <summary>Certainty, where confidences are percentages.</summary>
    public const double HundredPercent = 100;

    /// <summary>The probability of what a recogniser wrote with this confidence.</summary>
    public static double OfReading(double confidence) => confidence > 0 ? confidence : Least;

    /// <summary>The probability of each of some parts, such that together they have that of the whole.</summary>
    public static double Share(double whole, int parts) => parts <= 1 ? whole : Math.Pow(whole, 1.0 / parts);
}
