namespace UncertainPS;

/// <summary>A fault in what the user gave. The message says where it is and what to do.</summary>
internal sealed class UncertainException(ErrorId id, string message, Exception? inner = null)
    : Exception(message, inner)
{
    public ErrorId Id { get; } = id;

    /// <summary>The same fault, prefixed with a place that only the caller knows.</summary>
    public UncertainException At(string place) => new(Id, $"{place}: {Message}", InnerException);

    /// <summary>The same fault, followed by what came of it.</summary>
    public UncertainException WithOutcome(string outcome) => new(Id, $"{Message} {outcome}", InnerException);
}
