using System.Runtime.CompilerServices;

namespace UncertainPS.Indexing.Sorting;

/// <summary>For inner loops, where a branch on the data would be mispredicted half the time.</summary>
internal static class Branchless
{
    /// <summary>It compiles to a flag, not a jump.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIf(bool condition) => condition ? 1 : 0;
}
