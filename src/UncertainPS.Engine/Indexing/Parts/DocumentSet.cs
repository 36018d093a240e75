using System.Collections;
using System.Numerics;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Parts;

/// <summary>Some documents of a segment, by number, as a bit for each. Immutable.</summary>
internal sealed class DocumentSet : IReadOnlyCollection<int>
{
    private const int WordBits = 64;

    private readonly ulong[] words;

    private DocumentSet(ulong[] words)
    {
        this.words = words;
        Count = words.Sum(word => BitOperations.PopCount(word));
    }

    public int Count { get; }

    public static DocumentSet Of(IEnumerable<int> documents, int documentCount)
    {
        ulong[] words = new ulong[(documentCount + WordBits - 1) / WordBits];
        foreach (int document in documents)
        {
            words[document / WordBits] |= BitOf(document);
        }

        return new DocumentSet(words);
    }

    public static DocumentSet Load(ExtentReader reader) => new(reader.Column<ulong>().All.ToArray());

    public void Save(ExtentWriter writer) => writer.Write<ulong>(words);

    /// <summary>Those among some consecutive documents, numbered from the first; null if there are none.</summary>
    public DocumentSet? Within(int first, int count)
    {
        DocumentSet some = Of(Enumerable.Range(0, count).Where(document => Contains(first + document)), count);
        return some.Count == 0 ? null : some;
    }

    public bool Contains(int document)
    {
        uint word = (uint)document / WordBits;
        return word < words.Length && (words[word] & BitOf(document)) != 0;
    }

    /// <summary>In ascending order.</summary>
    public IEnumerator<int> GetEnumerator()
    {
        for (int i = 0; i < words.Length; i++)
        {
            ulong left = words[i];
            while (left != 0)
            {
                int document = (i * WordBits) + BitOperations.TrailingZeroCount(left);
                yield return document;
                left &= ~BitOf(document);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static ulong BitOf(int document) => 1UL << (document % WordBits);
}
