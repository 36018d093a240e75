using System.Buffers;

namespace UncertainPS.Patterns.Files;

/// <summary>What the cells of a pattern table say about its columns.</summary>
internal static class Headings
{
    /// <summary>These name the patterns, whatever is under them.</summary>
    public static readonly string[] OfPatterns = ["pattern", "sequence", "seq"];

    /// <summary>These name the patterns when no column holds bases.</summary>
    public static readonly string[] OfTerms = ["barcode", "primer", "phrase", "keyword", "term", "word"];

    /// <summary>Best first.</summary>
    public static readonly string[] OfNames = ["patternname", "name", "id", "sampleid", "samplename", "sample", "uid"];

    private const int FewestBases = 3;

    private static readonly string[] WordsOfSequences =
    [
        "barcode",
        "index",
        "guide",
        "grna",
        "crrna",
        "spacer",
        "primer",
        "adapter",
        "probe",
        "oligo",
        "motif",
    ];

    private static readonly string[] WordsOfPairs = ["index", "barcode", "i7", "pattern", "seq"];

    private static readonly SearchValues<char> PlainBases = SearchValues.Create("ACGTUNacgtun");
    private static readonly SearchValues<char> IupacCodes = SearchValues.Create("ACGTUNRYSWKMBDHVIacgtunryswkmbdhvi");

    /// <summary>The column under the first of these headings that any has, or -1.</summary>
    public static int Find(string[] header, string[] headings)
    {
        string[] keys = Array.ConvertAll(header, KeyOf);
        return headings.Select(heading => Array.IndexOf(keys, heading)).FirstOrDefault(column => column >= 0, -1);
    }

    /// <summary>The column of second patterns, for the mates, that goes with a column; or -1.</summary>
    public static int MateOf(string[] header, int column)
    {
        // As index2 is to index, barcode2 to barcode1, and i5 to i7. But guide2 is another pattern, not a mate's.
        string key = KeyOf(header[column]);
        string second = key.Contains("i7", StringComparison.Ordinal)
            ? key.Replace("i7", "i5", StringComparison.Ordinal)
            : key.TrimEnd('1') + "2";
        bool comesInPairs = WordsOfPairs.Any(word => key.Contains(word, StringComparison.Ordinal));
        int mate = Find(header, comesInPairs ? [second, "index2"] : ["index2"]);
        return mate == column ? -1 : mate;
    }

    /// <summary>Whether a heading has a word for something that is sought in reads.</summary>
    public static bool SuggestsSequences(string heading) =>
        WordsOfSequences.Any(word => heading.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// IUPAC codes, most of them plain bases. Many names, such as MARK and KRAS, are made of codes too.
    /// </summary>
    public static bool IsBases(string cell) => !cell.AsSpan().ContainsAnyExcept(IupacCodes) && IsMostlyBases(cell);

    /// <summary>More than two thirds are plain bases. That is also true of bases with a slip in them.</summary>
    public static bool IsMostlyBases(string cell) =>
        cell.Length >= FewestBases && 3 * cell.Count(PlainBases.Contains) > 2 * cell.Length;

    /// <summary>A heading in lower case, without what parts its words or makes it a comment.</summary>
    private static string KeyOf(string heading) =>
        string.Concat(heading.TrimStart('#').Split(' ', '_', '.', '-')).ToLowerInvariant();
}
