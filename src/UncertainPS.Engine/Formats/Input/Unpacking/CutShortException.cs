namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>Compressed bytes ended before their stream did. No decoder knows this type, so each lets it pass.</summary>
internal sealed class CutShortException : Exception;
