using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats;

/// <summary>An open file, and all that a reader needs to know about the request.</summary>
/// <param name="Path">The <see cref="ByteSource.Name"/> of what is read.</param>
internal sealed record ReadContext(
    string Path,
    LineReader Lines,
    ReadOptions Options,
    BlockShape Shape,
    Notices Notices
)
{
    /// <summary>What <see cref="Lines"/> reads, if it reads all of something.</summary>
    public ByteSource? Source { get; init; }

    /// <summary>Where warnings wait for their turn, if <see cref="Lines"/> is only a chunk of the file.</summary>
    public FileWarnings.Section? Section { get; init; }

    /// <summary>The id of a document that has no name of its own.</summary>
    public string FileName => System.IO.Path.GetFileName(Path);
}
