namespace UncertainPS.Patterns;

/// <summary>
/// The least probability that matches. Ties match: 0.7 × 0.7 meets 0.49, though in binary it falls a little short.
/// </summary>
internal readonly record struct Threshold(double Value)
{
    public const double Default = 0.1;
    public const double TieTolerance = 1e-9;

    /// <summary>
    /// Matchers also give a hit wherever the best guess fits, however unlikely it is. Whoever asks for that must take
    /// those hits out again.
    /// </summary>
    public bool SparesBestGuess { get; init; }

    /// <summary>Above 0 even for threshold 0, because what is impossible never matches.</summary>
    public double Floor => Math.Max(Value * (1 - TieTolerance), double.Epsilon);

    public static Threshold Higher(Threshold one, Threshold other) => one.Value >= other.Value ? one : other;

    /// <summary>What one of some parts reaches if their sum reaches this.</summary>
    public Threshold Share(int parts) => new(Value / parts);

    public bool Admits(double probability) => probability >= Floor;
}
