using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>
/// A symbol whose probability depends on a symbol elsewhere in its document. Positions count from the block's start.
/// </summary>
/// <param name="Marginal">The probability when a pattern does not cover the given position.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Correlation(
    int Position,
    int Symbol,
    int GivenPosition,
    int GivenSymbol,
    double IfPresent,
    double IfAbsent,
    double Marginal
) : IPositioned;
