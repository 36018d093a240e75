namespace UncertainPS.Storage;

/// <summary>A long column that is written from start to end, in memory or in a scratch file.</summary>
/// <param name="scratch">Null to keep it in memory.</param>
internal sealed class ColumnBuffer<T>(ScratchSpace? scratch)
    where T : unmanaged
{
    private readonly List<T[]> chunks = [];
    private ScratchFile<T>? file;

    public int Length { get; private set; }

    /// <param name="items">The caller must not change them afterwards.</param>
    public void Append(T[] items)
    {
        Length = checked(Length + items.Length);
        if (scratch is null)
        {
            chunks.Add(items);
        }
        else if (items.Length > 0)
        {
            file ??= scratch.NewFile<T>();
            file.Append(items);
        }
    }

    public Column<T> Build()
    {
        if (file is not null)
        {
            return new Column<T>(file, Length);
        }

        if (chunks.Count == 1)
        {
            return chunks[0];
        }

        T[] all = GC.AllocateUninitializedArray<T>(Length);
        Span<T> rest = all;
        foreach (T[] chunk in chunks)
        {
            chunk.CopyTo(rest);
            rest = rest[chunk.Length..];
        }

        return all;
    }
}
