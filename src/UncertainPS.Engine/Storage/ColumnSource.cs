namespace UncertainPS.Storage;

/// <summary>Makes the items of a <see cref="Column{T}"/> that lie neither in an array nor in a mapped file.</summary>
internal abstract class ColumnSource<T>
    where T : unmanaged
{
    /// <summary>The items stay good for as long as the caller keeps them.</summary>
    public abstract ReadOnlySpan<T> Slice(int start, int length);
}
