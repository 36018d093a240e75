using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// One pass over the text for some of a filter's targets. It may suspect too many starts, but never too few.
/// </summary>
internal interface IEditPass
{
    void Run(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<StartRange> starts,
        Suspects suspects,
        CancellationToken cancellation
    );
}
