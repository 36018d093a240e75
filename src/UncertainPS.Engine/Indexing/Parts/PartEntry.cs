using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Parts;

/// <summary>A part's row in the root of a saved index.</summary>
/// <param name="Contents">Its segment and catalog.</param>
/// <param name="Removals">Its removed documents; the default if it has none, or they are not written yet.</param>
/// <param name="Summary">Its counts.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct PartEntry(ExtentAddress Contents, ExtentAddress Removals, PartSummary Summary)
{
    public long Size => Contents.Size + Removals.Size;

    public bool HasRemovals => Removals != default;

    public static PartEntry Unwritten(PartSummary summary) => new(Contents: default, Removals: default, summary);

    /// <summary>Whether a writer could have listed it in a root that lies at this offset.</summary>
    public bool IsPlausible(long rootOffset)
    {
        if (!Summary.IsPlausible || !Contents.LiesWithin(rootOffset))
        {
            return false;
        }

        bool isAllLive = Summary.LiveLength == Summary.Length;
        return isAllLive ? !HasRemovals : Removals.LiesWithin(rootOffset);
    }
}
