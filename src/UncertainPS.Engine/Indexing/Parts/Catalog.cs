using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Parts;

/// <summary>What upkeep needs to know of a segment's documents, and a search does not.</summary>
/// <param name="keys">For each document, the hash of its id above its number. Sorted.</param>
/// <param name="stamps">For each origin, its file as it was when read.</param>
internal sealed class Catalog(Column<ulong> keys, Column<FileStamp> stamps)
{
    private readonly Column<ulong> keys = keys;
    private readonly Column<FileStamp> stamps = stamps;

    public static uint Hash(ReadOnlySpan<byte> utf8Id) => Checksum.Of(utf8Id);

    /// <param name="documents">Of the segment.</param>
    /// <param name="stamps">One for each of their origins.</param>
    public static Catalog Of(DocumentTable documents, FileStamp[] stamps) => new(KeysOf(documents), stamps);

    public static Catalog Load(ExtentReader reader) => new(reader.Column<ulong>(), reader.Column<FileStamp>());

    public void Save(ExtentWriter writer)
    {
        writer.Write(keys);
        writer.Write(stamps);
    }

    public FileStamp StampOf(int origin) => stamps[origin];

    public bool Describes(DocumentTable documents) =>
        stamps.Length == documents.Origins.Length && keys.All.SequenceEqual(KeysOf(documents));

    /// <summary>The documents whose id has one of these hashes. A few are looked up; for many, one pass is cheaper.</summary>
    public IEnumerable<int> Candidates(IReadOnlySet<uint> hashes) =>
        (
            hashes.Count > keys.Length / 16
                ? Enumerable.Range(0, keys.Length).Where(rank => hashes.Contains(HashAt(rank)))
                : hashes.SelectMany(Ranks)
        ).Select(rank => (int)keys[rank]);

    private static ulong[] KeysOf(DocumentTable documents)
    {
        ulong[] keys = new ulong[documents.Count];
        for (int document = 0; document < keys.Length; document++)
        {
            keys[document] = ((ulong)Hash(documents.Utf8Id(document)) << 32) | (uint)document;
        }

        Array.Sort(keys);
        return keys;
    }

    private uint HashAt(int rank) => (uint)(keys[rank] >> 32);

    private IEnumerable<int> Ranks(uint hash)
    {
        int low = 0;
        for (int high = keys.Length; low < high; )
        {
            int middle = (low + high) >>> 1;
            (low, high) = HashAt(middle) < hash ? (middle + 1, high) : (low, middle);
        }

        for (; low < keys.Length && HashAt(low) == hash; low++)
        {
            yield return low;
        }
    }
}
