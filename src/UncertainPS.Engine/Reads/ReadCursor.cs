using System.Runtime.CompilerServices;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Reads;

/// <summary>Gives a file's reads one at a time, so that two files can be kept in step.</summary>
internal sealed class ReadCursor(string path, IEnumerable<SearchedReads> searched) : IDisposable
{
    private readonly IEnumerator<SearchedReads> blocks = searched.GetEnumerator();
    private SearchedReads? block;
    private int document;
    private int endDocument;
    private int nextHit;

    public string Path => path;

    /// <summary>The reads that it has given.</summary>
    public long Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryNext(out Read read)
    {
        while (document == endDocument)
        {
            if (!TryNextBlock())
            {
                read = default;
                return false;
            }
        }

        PlacedHit[] hits = block!.Hits;
        int firstHit = nextHit;
        while (nextHit < hits.Length && hits[nextHit].Document == document)
        {
            nextHit++;
        }

        read = new Read(block.Unit.Text, document, new ArraySegment<PlacedHit>(hits, firstHit, nextHit - firstHit));
        document++;
        Count++;
        return true;
    }

    public void Dispose() => blocks.Dispose();

    private bool TryNextBlock()
    {
        if (!blocks.MoveNext())
        {
            return false;
        }

        block = blocks.Current;
        TextSlice slice = block.Unit.Slice;
        document = slice.FirstDocument;
        endDocument = slice.EndDocument;
        nextHit = 0;
        return true;
    }
}
