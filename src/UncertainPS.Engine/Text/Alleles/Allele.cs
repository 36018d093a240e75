namespace UncertainPS.Text.Alleles;

/// <summary>
/// What some share of a population has in place of the reference, in one piece. It <em>changes</em> some
/// <see cref="Slots"/>, and <em>claims</em> these and perhaps some before them. Alleles that claim the same slot never
/// come together.
/// </summary>
/// <param name="FirstClaimed">The first slot that it claims.</param>
/// <param name="FirstChanged">The first slot that it changes.</param>
/// <param name="Last">The last slot that it changes or claims.</param>
/// <param name="Frequency">The share of the population that has it.</param>
internal readonly record struct Allele(long FirstClaimed, long FirstChanged, long Last, double Frequency)
{
    /// <summary>For a substitution, the IUPAC letters of the changed positions, in upper case.</summary>
    public string Reference { get; init; } = "";

    /// <summary>
    /// For a substitution, the bases that it puts there. Any other allele shifts the text, and has none.
    /// </summary>
    public string Bases { get; init; } = "";

    public string Label { get; init; } = "";

    /// <summary>
    /// The rows of its positions do not tell all about it. They do for a change of one base that meets no longer
    /// allele.
    /// </summary>
    public bool IsLinked { get; init; }

    public bool IsSubstitution => Bases.Length > 0;

    public bool IsSingleBase => IsSubstitution && FirstClaimed == Last;

    /// <param name="slot">One that it claims.</param>
    public bool Changes(long slot) => slot >= FirstChanged;

    public char BaseAt(long slot) => Bases[LetterAt(slot)];

    public char ReferenceAt(long slot) => Reference[LetterAt(slot)];

    public Allele MovedBy(long positions) =>
        this with
        {
            FirstClaimed = FirstClaimed + Slots.Of(positions),
            FirstChanged = FirstChanged + Slots.Of(positions),
            Last = Last + Slots.Of(positions),
        };

    private int LetterAt(long slot) => (int)Slots.PositionFrom(slot - FirstChanged);
}
