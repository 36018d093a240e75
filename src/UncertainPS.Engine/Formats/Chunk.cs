using UncertainPS.Text;

namespace UncertainPS.Formats;

/// <summary>
/// Some consecutive records of a file. Chunks are cut in order, but they share nothing that changes, so they may be
/// parsed on any thread and in any order, also after the file is closed.
/// </summary>
internal abstract class Chunk
{
    /// <summary>For a format that cannot be cut without parsing it.</summary>
    public static Chunk Parsed(TextBlock block) => new ParsedChunk(block);

    /// <summary>
    /// Call it once. A fault is thrown after the documents before it, with its file and place. It ends the file:
    /// the caller must then drop all later chunks.
    /// </summary>
    public abstract IEnumerable<TextBlock> Parse();

    private sealed class ParsedChunk(TextBlock block) : Chunk
    {
        public override IEnumerable<TextBlock> Parse() => [block];
    }
}
