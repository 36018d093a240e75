using System.Globalization;
using UncertainPS.Formats;

namespace UncertainPS.Tests.Formats.Speech;

/// <summary>For tests of files of words. In JSON, apostrophes stand for quotes.</summary>
public abstract class SpeechTests : ReaderTests
{
    protected static string Json(string text) => text.Replace('\'', '"');

    /// <summary>A match's times and speaker, as "1-2.5 Ann".</summary>
    protected static string Place(string pattern, UncertainString document)
    {
        UncertainMatch match = First(pattern, document);
        return string.Create(CultureInfo.InvariantCulture, $"{match.StartTime}-{match.EndTime} {match.Label}").Trim();
    }

    /// <summary>Each document's id and notation, with the format detected.</summary>
    protected string[] Documents(string content)
    {
        List<UncertainString> documents = Engine.Read(Scratch.Write("f", content), new ReadOptions(), Notices);
        return [.. documents.Select(document => $"{document.Id} {document}")];
    }
}
