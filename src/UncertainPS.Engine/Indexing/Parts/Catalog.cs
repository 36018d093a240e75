using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Parts;

/// <summary>What adding and removing need to know of a segment's documents, and a search does not.</summary>
/// <param name="keys">For each document, the hash of its id above its number. Sorted.</param>
/// <param name="stamps">For each origin, its file as it was when read.</param>
internal sealed class Catalog(Column<ulong> keys, Column<FileStamp> stamps)
{
    private const int HashShift = 32;

    // One look-up costs about as much as passing over this many keys.
    private const int KeysPerLookUp = 16;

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

    /// <summary>The documents whose id has one of these hashes.</summary>
    public IEnumerable<int> DocumentsWith(IReadOnlySet<uint> hashes)
    {
        IEnumerable<int> ranks =
            hashes.Count > keys.Length / KeysPerLookUp
                ? Enumerable.Range(0, keys.Length).Where(rank => hashes.Contains(HashAt(rank)))
                : hashes.SelectMany(RanksOf);
        return ranks.Select(DocumentAt);
    }

    private static ulong[] KeysOf(DocumentTable documents)
    {
        ulong[] keys = new ulong[documents.Count];
        for (int document = 0; document < keys.Length; document++)
        {
            keys[document] = ((ulong)Hash(documents.Utf8Id(document)) << HashShift) | (uint)document;
        }

        Array.Sort(keys);
        return keys;
    }

    private uint HashAt(int rank) => (uint)(keys[rank] >> HashShift);

    private int DocumentAt(int rank) => (int)keys[rank];

    private IEnumerable<int> RanksOf(uint hash)
    {
        for (int rank = FirstRankFrom(hash); rank < keys.Length && HashAt(rank) == hash; rank++)
        {
            yield return rank;
        }
    }

    private int FirstRankFrom(uint hash)
    {
        int low = 0;
        int high = keys.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (HashAt(middle) < hash)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
