using System.Runtime.InteropServices;

namespace UncertainPS.Patterns;

/// <summary>A verified occurrence in a block, before any object is made for it.</summary>
/// <param name="Pattern">Its number in the query.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Hit(int Pattern, int Start, int Length, double Probability, bool IsReverse)
    : IComparable<Hit>
{
    /// <summary>The position after the last.</summary>
    public int End => Start + Length;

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
