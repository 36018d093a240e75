using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats;

/// <summary>
/// Formats of text that no reader takes, and that would pass for prose or for a table. Searching their lines would
/// answer wrongly without a word. The user may still do so, by naming a format.
/// </summary>
internal static class ForeignTextFormats
{
    private const string ToAlignment = "Convert it to aligned FASTA, Clustal or Stockholm";

    private static readonly ForeignFormat[] Known =
    [
        new(IsEmbl, "an EMBL or UniProt flat file. Convert it to FASTA or GenBank"),
        new(IsGff, "a GFF or GTF file, which only marks places. Search the FASTA file that it describes"),
        new(IsBed, "a BED or wiggle file, which only marks places. Take their sequences with 'bedtools getfasta'"),
        new(IsVcf, "a VCF file. Give its reference FASTA as -Path, and this file as -VariantPath"),
        new(IsPaf, "a PAF file, which holds no sequences. Search the reads that were mapped"),
        new(IsPhylip, $"a PHYLIP alignment. {ToAlignment}"),
        new(BeginsWith("#NEXUS", "#nexus", "#Nexus"), $"a NEXUS file. {ToAlignment}"),
        new(BeginsWith("#MEGA", "#mega", "#Mega"), $"a MEGA alignment. {ToAlignment}"),
        new(IsMsf, $"a GCG or MSF file. {ToAlignment}"),
        new(BeginsWith("##maf "), $"a MAF alignment. {ToAlignment}"),
        new(IsStructure, "a PDB or mmCIF structure. Search the FASTA file of its chains"),
        new(IsGfa, "a GFA assembly graph. Take its segments with 'gfatools gfa2fa'"),
        new(BeginsWith("HMMER3/", "HMMER2."), "a HMMER profile. Search the alignment that it was built from"),
        new(BeginsWith("MEME version "), "a MEME file of motifs. Save each matrix as a table"),
        new(IsBlastReport, "a BLAST report. Search the sequences themselves"),
        new(
            IsNlpTranscript,
            "a transcript in Rev's NLP format, with no confidences. "
                + "Save its words as text with (Import-Csv file.nlp -Delimiter '|').token -join ' '"
        ),
        new(BeginsWith("{\\rtf"), "an RTF document. Save it as text"),
        new(BeginsWith("%!PS"), "a PostScript file. Convert it to PDF"),
    ];

    public static void Refuse(ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        foreach (ForeignFormat format in Known)
        {
            if (format.Recognizes(sample))
            {
                throw new UncertainException(
                    ErrorId.UnknownFormat,
                    $"it is {format.Advice}. To read it all the same, use -Format Text or -Format Csv."
                );
            }
        }
    }

    private static FormatTest BeginsWith(params string[] starts) => sample => Begins(sample, starts);

    private static bool Begins(ReadOnlySpan<byte> sample, params string[] starts)
    {
        foreach (string start in starts)
        {
            if (sample.Length >= start.Length && Ascii.Equals(sample[..start.Length], start))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether some line begins in one of these ways.</summary>
    private static bool HasLine(ReadOnlySpan<byte> sample, params string[] starts)
    {
        foreach (string start in starts)
        {
            if (Begins(sample, start) || sample.IndexOf(Encoding.ASCII.GetBytes($"\n{start}")) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsNumber(string field) => field.Length > 0 && field.All(char.IsAsciiDigit);

    /// <summary>The fields between the tabs of the first line that is no comment.</summary>
    private static string[] FirstRow(ReadOnlySpan<byte> sample)
    {
        while (!sample.IsEmpty)
        {
            ReadOnlySpan<byte> line = sample.TakeLine();
            if (line is [not (byte)'#', ..])
            {
                return line.Contains((byte)'\t') ? Encoding.Latin1.GetString(line).Split('\t') : [];
            }
        }

        return [];
    }

    private static string[] Words(ReadOnlySpan<byte> line) =>
        Encoding.Latin1.GetString(line).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsEmbl(ReadOnlySpan<byte> sample) =>
        Begins(sample, "ID   ") && HasLine(sample, "XX", "AC   ", "SQ   ");

    private static bool IsGff(ReadOnlySpan<byte> sample)
    {
        // Sequence, source, type, start, end, score, strand, phase and attributes.
        string[] row = FirstRow(sample);
        bool hasColumns = row is [_, _, _, _, _, _, "+" or "-" or "." or "?", "." or "0" or "1" or "2", _];
        return Begins(sample, "##gff-version") || (hasColumns && IsNumber(row[3]) && IsNumber(row[4]));
    }

    private static bool IsBed(ReadOnlySpan<byte> sample)
    {
        bool hasTrackLine = Begins(sample, "track name=", "track type=", "browser position ");
        if (hasTrackLine || Begins(sample, "variableStep chrom=", "fixedStep chrom="))
        {
            return true;
        }

        // Any table may begin with a name and two numbers, so it takes a chromosome or a strand as well.
        string[] row = FirstRow(sample);
        bool hasRange = row.Length >= 3 && IsNumber(row[1]) && IsNumber(row[2]);
        return hasRange
            && (row[0].StartsWith("chr", StringComparison.Ordinal) || row is [_, _, _, _, _, "+" or "-", ..]);
    }

    // One that has lost its first line.
    private static bool IsVcf(ReadOnlySpan<byte> sample) =>
        Begins(sample, "#") && HasLine(sample, "#CHROM\tPOS\tID\tREF\tALT");

    private static bool IsPaf(ReadOnlySpan<byte> sample)
    {
        // Two sequences, each with its name, length, start and end, and a strand between them.
        string[] row = FirstRow(sample);
        return row is [_, _, _, _, "+" or "-", _, _, _, _, _, _, _, ..] && IsNumber(row[1]) && IsNumber(row[6]);
    }

    // The numbers of rows and columns, and then a name and the start of its row.
    private static bool IsPhylip(ReadOnlySpan<byte> sample)
    {
        if (sample is not [>= (byte)'1' and <= (byte)'9', ..])
        {
            return false;
        }

        string[] sizes = Words(sample.TakeLine());
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        string[] words = Words(sample.TakeLine());
        if (sizes.Length != 2 || !sizes.All(IsNumber) || words.Length == 0)
        {
            return false;
        }

        // A name of ten characters may run into its row, and some programs put the row on the next line.
        bool hasRowBelow = words.Length == 1 && Words(sample.TakeLine()).Any(EndsAsSequence);
        return hasRowBelow || words.Skip(1).Any(EndsAsSequence);
    }

    private static bool EndsAsSequence(string word)
    {
        const int FewestLetters = 4;

        return word.Length >= FewestLetters
            && word[^FewestLetters..].All(letter => char.IsAsciiLetterUpper(letter) || "acgtun-?".Contains(letter));
    }

    private static bool IsMsf(ReadOnlySpan<byte> sample)
    {
        bool hasChecksums = sample.IndexOf(" MSF: "u8) >= 0 && sample.IndexOf(" Check: "u8) >= 0;
        return Begins(sample, "!!AA_", "!!NA_") || (hasChecksums && HasLine(sample, "//"));
    }

    private static bool IsStructure(ReadOnlySpan<byte> sample)
    {
        bool beginsAsPdb = Begins(sample, "HEADER ", "TITLE ", "REMARK", "CRYST1", "MODEL ", "ATOM  ", "HETATM");
        bool isPdb = beginsAsPdb && HasLine(sample, "ATOM   ", "HETATM ", "SEQRES ", "COMPND ");
        return isPdb || (Begins(sample, "data_") && HasLine(sample, "_entry.id", "loop_"));
    }

    private static bool IsGfa(ReadOnlySpan<byte> sample) =>
        Begins(sample, "H\tVN:Z:") || (Begins(sample, "S\t") && sample.IndexOf("\tLN:i:"u8) >= 0);

    // One that has confidences is a table like any other.
    private static bool IsNlpTranscript(ReadOnlySpan<byte> sample)
    {
        ReadOnlySpan<byte> header = sample.TakeLine();
        return Begins(header, "token|speaker|ts|") && header.IndexOf("confidence"u8) < 0;
    }

    private static bool IsBlastReport(ReadOnlySpan<byte> sample) =>
        Begins(sample, "BLAST", "TBLAST") && HasLine(sample, "Query=");
}
