using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Patterns.Files;

/// <summary>
/// The sections of an Illumina sample sheet. Its samples are a table under <c>[Data]</c> or, in version 2,
/// <c>[BCLConvert_Data]</c>.
/// </summary>
internal static class SampleSheet
{
    private static readonly char[] Delimiters = [',', ';', '\t'];

    /// <param name="lines">The first that are not blank, trimmed.</param>
    public static bool Recognizes(string[] lines)
    {
        for (int line = 1; line < lines.Length; line++)
        {
            // A list of patterns may have [Data] in it too, but no cells after that.
            string? section = SectionOf(lines[line - 1]);
            bool hasCells = lines[line].AsSpan().ContainsAny(Delimiters);
            if (hasCells && (section == "HEADER" || HoldsSamples(section)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Uses up the lines before the header of the samples.</summary>
    public static void SkipToSamples(LineReader lines)
    {
        while (lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (HoldsSamples(SectionOf(Encoding.UTF8.GetString(line))))
            {
                return;
            }
        }

        throw new UncertainException(
            ErrorId.InvalidPattern,
            "the sample sheet ends with no [Data] or [BCLConvert_Data] section, so it lists no indexes."
        );
    }

    /// <summary>
    /// Taken from the header of the samples alone, since the settings of other sections have semicolons in them.
    /// </summary>
    public static char DelimiterOf(string[] lines)
    {
        string header = lines.FirstOrDefault(line => !line.StartsWith('#'), "");
        return Delimiters.MaxBy(delimiter => header.AsSpan().Count(delimiter));
    }

    /// <summary>The name of the section that a line or cell begins, in upper case. Null if it begins none.</summary>
    public static string? SectionOf(string line)
    {
        string first = line.Split(Delimiters, 2)[0].Trim().Trim('"');
        return first is ['[', .., ']'] ? first[1..^1].ToUpperInvariant() : null;
    }

    private static bool HoldsSamples(string? section) => section is "DATA" or "BCLCONVERT_DATA";
}
