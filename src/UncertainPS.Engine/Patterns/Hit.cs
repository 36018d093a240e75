using System.Runtime.InteropServices;

namespace UncertainPS.Patterns;

/// <summary>A verified occurrence in a block, before any object is made for it.</summary>
/// <param name="Pattern">Its number in the query.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Hit(int Pattern, int Start, int Length, double Probability, bool IsReverse)
    : IComparable<Hit>
{
    /// <summary>Preferences that are this near, as a ratio, tie. Rounding must not decide between equal hits.</summary>
    public const double PreferenceStep = 1e-7;

    /// <summary>Of the pattern's hits that overlap on one strand, only the best is kept.</summary>
    public bool Competes { get; init; }

    /// <summary>The pattern hangs off the document.</summary>
    public bool IsPartial { get; init; }

    /// <summary>With -Edit, those between the best guess and the pattern.</summary>
    public byte Edits { get; init; }

    /// <summary>
    /// Among competing hits that are otherwise alike, the greater wins. See <see cref="PreferenceOf"/>.
    /// </summary>
    public double Preference { get; init; }

    /// <summary>The position after the last. On a ring it may lie past the document's end.</summary>
    public int End => Start + Length;

    /// <summary>Of the hits that compete for a site, the one with the least rank is best.</summary>
    public (bool IsPartial, byte Edits, double Departure, int Start, int Shortness) SiteRank =>
        (IsPartial, Edits, -Preference, Start, -Length);

    /// <param name="weight">An alignment's probability, or a reading's over the best guess's.</param>
    public static double PreferenceOf(double weight) => Math.Round(Math.Log(weight) / PreferenceStep);

    /// <summary>The order of results: by start, then pattern, then strand, then length.</summary>
    public int CompareTo(Hit other)
    {
        if (Start != other.Start)
        {
            return Start.CompareTo(other.Start);
        }

        if (Pattern != other.Pattern)
        {
            return Pattern.CompareTo(other.Pattern);
        }

        return IsReverse != other.IsReverse ? IsReverse.CompareTo(other.IsReverse) : Length.CompareTo(other.Length);
    }
}
