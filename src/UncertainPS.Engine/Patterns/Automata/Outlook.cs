namespace UncertainPS.Patterns.Automata;

/// <summary>What has come of one start in a document that may still be arriving.</summary>
/// <param name="Best">Its best stretch so far, if it meets the threshold.</param>
/// <param name="IsUnderWay">Positions that are still to come may give it a hit, or a better one.</param>
internal readonly record struct Outlook(Hit? Best, bool IsUnderWay);
