namespace UncertainPS.Reporting;

/// <summary>What a report needs of a match beyond its public properties.</summary>
/// <param name="Pattern">Its number in the query.</param>
/// <param name="Document">Its number in the <see cref="DocumentLedger"/>.</param>
/// <param name="Start">Of its hit, from 1. A run that goes on across a cut may start earlier.</param>
/// <param name="LabelName">What its source calls a label, if that is known.</param>
/// <param name="Logo">Null for a match that cannot get into the table.</param>
internal sealed record Evidence(int Pattern, long Document, long Start, string? LabelName, Logo? Logo);
