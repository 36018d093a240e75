namespace UncertainPS.Formats.Input;

/// <summary>The bytes of a file, up to where it ends when the reader gets there.</summary>
internal sealed class FileBytes(string path) : ByteSource
{
    // Others may still be writing the file, or may delete it.
    private const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;

    public override string Name => path;

    public override Stream Open() =>
        new FileStream(path, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 0, FileOptions.SequentialScan);
}
