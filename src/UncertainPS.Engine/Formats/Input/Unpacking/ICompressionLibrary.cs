namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>
/// Decoders from other libraries. Each leaves its input open, just past what it decoded. It may throw anything at
/// damaged data, and <see cref="OutOfMemoryException"/> if the data asks for too large a window.
/// </summary>
internal interface ICompressionLibrary
{
    /// <summary>Decodes every frame that is left.</summary>
    Stream OpenZstd(PackedInput input);

    /// <summary>Decodes one member.</summary>
    Stream OpenBzip2(PackedInput input);

    /// <summary>Decodes one member.</summary>
    Stream OpenXz(PackedInput input);
}
