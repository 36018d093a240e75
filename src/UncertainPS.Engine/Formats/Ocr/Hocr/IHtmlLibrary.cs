namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>Knows HTML's two thousand character references, and the rules by which browsers mend faulty ones.</summary>
internal interface IHtmlLibrary
{
    /// <param name="text">What stands between two tags.</param>
    string ResolveReferences(string text);
}
