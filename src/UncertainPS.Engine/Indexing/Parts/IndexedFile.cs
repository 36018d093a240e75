using UncertainPS.Storage;

namespace UncertainPS.Indexing.Parts;

/// <summary>A file that documents came from.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Stamp">What it was like when it was read. Unknown if it was not read to its end.</param>
/// <param name="ReaderOptions">
/// The JSON of its <see cref="Formats.SavedReadOptions"/>; empty if none were given.
/// </param>
internal readonly record struct IndexedFile(string Path, FileStamp Stamp, string ReaderOptions);
