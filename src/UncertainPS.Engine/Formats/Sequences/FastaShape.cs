using System.Buffers;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Sequences;

/// <summary>Tells FASTA from prose that quotes with &gt;. Every letter is an amino acid, so the reader itself would not object to prose.</summary>
internal static class FastaShape
{
    private const int MostRemarks = 10;
    private const int LongerThanWords = 25;
    private static readonly SearchValues<byte> Residues = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-.* \t"u8
    );

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        // Some programs write a few lines of remarks first.
        for (int remarks = 0; remarks < MostRemarks && !sample.IsEmpty; )
        {
            ReadOnlySpan<byte> line = sample.TakeLine().Trim(Utf8Text.Blanks);
            if (line is [(byte)'>', ..])
            {
                ReadOnlySpan<byte> body = FirstBodyLine(sample);
                bool mayBeQuote = remarks > 0 || line is [_] or [_, (byte)' ' or (byte)'>', ..];
                return IsBases(body) || (mayBeQuote ? IsResidues(body) : !IsSentence(body));
            }

            remarks += line is [] or [(byte)';', ..] ? 0 : 1;
        }

        return false;
    }

    private static ReadOnlySpan<byte> FirstBodyLine(ReadOnlySpan<byte> sample)
    {
        while (!sample.IsEmpty)
        {
            if (sample.TakeLine().Trim(Utf8Text.Blanks) is [not ((byte)'>' or (byte)';'), ..] line)
            {
                return line;
            }
        }

        return [];
    }

    private static bool IsBases(ReadOnlySpan<byte> line)
    {
        LetterCensus census = default;
        census.Add(line);
        return census.IsMostlyBases;
    }

    private static bool IsResidues(ReadOnlySpan<byte> line) =>
        !line.IsEmpty
        && !line.ContainsAnyExcept(Residues)
        && !HasUnevenWords(line)
        && (!HasLowerCase(line) || line.Length >= LongerThanWords);

    private static bool IsSentence(ReadOnlySpan<byte> line) =>
        HasUnevenWords(line) && HasLowerCase(line) && !char.IsAsciiDigit((char)line[0]);

    private static bool HasLowerCase(ReadOnlySpan<byte> line) => line.ContainsAnyInRange((byte)'a', (byte)'z');

    // A sequence may be written in blocks, of which only the last is shorter.
    private static bool HasUnevenWords(ReadOnlySpan<byte> line)
    {
        for (int block = line.FirstWord().Length; !line.IsEmpty; )
        {
            int length = line.IndexOfAny(Utf8Text.Blanks) is >= 0 and int end ? end : line.Length;
            line = line[length..].TrimStart(Utf8Text.Blanks);
            if (length > block || (length < block && !line.IsEmpty))
            {
                return true;
            }
        }

        return false;
    }
}
