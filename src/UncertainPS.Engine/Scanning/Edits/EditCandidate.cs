using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Edits;

/// <summary>Some substring of the text that is within the target's edits may start in this range.</summary>
internal readonly record struct EditCandidate(int Target, StartRange Starts);
