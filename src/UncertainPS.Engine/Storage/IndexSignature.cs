namespace UncertainPS.Storage;

internal static class IndexSignature
{
    /// <summary>
    /// The first bytes of a saved index. The high bit and the line ends show up a transfer in text mode.
    /// </summary>
    public static ReadOnlySpan<byte> Bytes =>
        [0x89, (byte)'U', (byte)'I', (byte)'D', (byte)'X', (byte)'\r', (byte)'\n', 0x1A];
}
