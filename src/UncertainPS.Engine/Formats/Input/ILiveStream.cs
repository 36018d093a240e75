namespace UncertainPS.Formats.Input;

/// <summary>
/// A stream whose bytes arrive over time, and whose reads wait for them. When it is idle, a reader hands over the
/// documents that it has, rather than wait to fill a block.
/// </summary>
internal interface ILiveStream
{
    /// <summary>A read would have to wait now.</summary>
    bool IsIdle { get; }
}
