namespace UncertainPS;

internal static class Enumerators
{
    /// <summary>The items that have not been taken yet. The caller still disposes of the enumerator.</summary>
    public static IEnumerable<T> Rest<T>(IEnumerator<T> items)
    {
        while (items.MoveNext())
        {
            yield return items.Current;
        }
    }
}
