namespace UncertainPS.Formats.Speech.LanguageModels;

/// <summary>
/// A token that a language model wrote, or might have. Its bytes are UTF-8, but may begin or end inside a character.
/// </summary>
/// <param name="Rivals">The likeliest tokens for the same place, which may include this one.</param>
internal sealed record ModelToken(byte[] Bytes, double Probability, ModelToken[] Rivals);
