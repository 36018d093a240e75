using UncertainPS.Search;

namespace UncertainPS.Tests.Support;

/// <summary>Where in a document the oracle lets a match lie.</summary>
internal readonly record struct Places(long? MaximumStart, long? NearEnd)
{
    public static Places Of(Query query) => new(query.MaximumStart, query.NearEnd);

    /// <param name="start">From 0.</param>
    /// <param name="end">The position after the last.</param>
    /// <param name="length">Of the document.</param>
    public bool Admit(int start, int end, int length)
    {
        bool isEarlyEnough = MaximumStart is null || start < MaximumStart;
        bool isNearAnEnd = NearEnd is null || start < NearEnd || end > length - NearEnd;
        return isEarlyEnough && isNearAnEnd;
    }
}
