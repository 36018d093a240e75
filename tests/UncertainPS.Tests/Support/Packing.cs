using UncertainPS.Formats.Input.Unpacking;

namespace UncertainPS.Tests.Support;

/// <summary>Writes BGZF.</summary>
internal static class Packing
{
    private const int GzipHeaderSize = 10;

    public static byte[] EndBlock => Bgzf.EndBlock.ToArray();

    public static byte[] Block(byte[] content)
    {
        byte[] body = Scratch.Gzip(content)[GzipHeaderSize..];
        byte[] sizeLessOne = BitConverter.GetBytes((ushort)(Bgzf.HeaderSize + body.Length - 1));
        return [.. EndBlock[..(Bgzf.HeaderSize - sizeLessOne.Length)], .. sizeLessOne, .. body];
    }

    /// <summary>Without the end block.</summary>
    public static byte[] Blocks(byte[] content, int blockContent = 50_000) =>
        [.. content.Chunk(blockContent).SelectMany(Block)];
}
