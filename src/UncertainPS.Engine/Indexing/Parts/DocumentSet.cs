using System.Collections;
using System.Numerics;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Parts;

/// <summary>Some documents of a segment, by number, as a bit for each. Immutable.</summary>
internal sealed class DocumentSet : IReadOnlyCollection<int>
{
    private readonly ulong[] words;

    private DocumentSet(ulong[] words)
    {
        this.words = words;
        Count = words.Sum(word => BitOperations.PopCount(word));
    }

    public int Count { get; }

    public static DocumentSet Of(IEnumerable<int> documents, int documentCount)
    {
        ulong[] words = new ulong[(documentCount + 63) / 64];
        foreach (int document in documents)
        {
            words[document / 64] |= 1UL << document;
        }

        return new DocumentSet(words);
    }

    public static DocumentSet Load(ExtentReader reader) => new(reader.Column<ulong>().All.ToArray());

    public void Save(ExtentWriter writer) => writer.Write<ulong>(words);

    public bool Contains(int document) =>
        (uint)document / 64 < (uint)words.Length && ((words[document / 64] >> document) & 1) != 0;

    /// <summary>In ascending order.</summary>
    public IEnumerator<int> GetEnumerator()
    {
        for (int i = 0; i < words.Length; i++)
        {
            for (ulong word = words[i]; word != 0; word &= word - 1)
            {
                yield return (i * 64) + BitOperations.TrailingZeroCount(word);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
