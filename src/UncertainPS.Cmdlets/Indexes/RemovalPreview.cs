namespace UncertainPS.Cmdlets.Indexes;

/// <summary>What a removal would do.</summary>
/// <param name="Count">The documents that would go.</param>
/// <param name="Unmatched">The ids and paths that name no document.</param>
internal sealed record RemovalPreview(long Count, List<UnmatchedRequest> Unmatched);

/// <param name="Name">The id or path, as the user gave it.</param>
/// <param name="Complaint">The error's message, which follows the index's path.</param>
internal sealed record UnmatchedRequest(string Name, string Complaint);
