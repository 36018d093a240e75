using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Reads the sequences of a GenBank flat file (NCBI's release notes, section 3.4). A record runs from LOCUS to //,
/// and its sequence follows ORIGIN. Keywords start in the first column, and the lines under them are indented.
/// </summary>
internal sealed class GenBankReader(ReadContext context) : DocumentReader(context, LetterRows.SharedTable)
{
    // The files of a release begin with a banner.
    private const int MostBannerLines = 12;

    // Each line of a sequence begins with its position, and spaces part its letters into tens.
    private static readonly SearchValues<byte> Layout = SearchValues.Create("0123456789 \t"u8);

    private Entry? entry;
    private bool hasSeenRecord;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        for (int line = 0; line <= MostBannerLines; line++)
        {
            ReadOnlySpan<byte> text = sample.TakeLine();
            if (IsKeyword(text, "LOCUS"u8))
            {
                return LengthIn(text).Length is not null || sample.IndexOf("\nORIGIN"u8) >= 0;
            }
        }

        return false;
    }

    public override bool Advance()
    {
        if (!Lines.TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine))
        {
            EndFile();
            return false;
        }

        part = part.WithoutMark();
        if (startsLine && IsKeyword(part, "LOCUS"u8))
        {
            BeginRecord(part);
        }
        else if (entry is null)
        {
            CheckBetweenRecords(part);
        }
        else if (startsLine && part.StartsWith("//"u8))
        {
            EndRecord(entry);
        }
        else if (Text.IsInDocument)
        {
            ReadSequenceLine(entry, part, startsLine);
        }
        else if (startsLine)
        {
            ReadHeaderLine(entry, part);
        }

        return true;
    }

    private static bool IsKeyword(ReadOnlySpan<byte> line, ReadOnlySpan<byte> keyword) =>
        line.StartsWith(keyword) && line.FirstWord().Length == keyword.Length;

    private static ReadOnlySpan<byte> AfterFirstWord(ReadOnlySpan<byte> text)
    {
        text = text.TrimStart(Utf8Text.Blanks);
        return text[text.FirstWord().Length..];
    }

    /// <summary>
    /// Programs disagree about the columns of a LOCUS line, but the length comes just before its unit.
    /// </summary>
    private static (long? Length, bool IsProtein) LengthIn(ReadOnlySpan<byte> locus)
    {
        while (!locus.FirstWord().IsEmpty)
        {
            ReadOnlySpan<byte> word = locus.FirstWord();
            locus = AfterFirstWord(locus);
            bool isProtein = locus.FirstWord().SequenceEqual("aa"u8);
            if (isProtein || locus.FirstWord().SequenceEqual("bp"u8))
            {
                bool isNumber = Utf8Parser.TryParse(word, out long length, out int used) && used == word.Length;
                return (isNumber ? length : null, isProtein);
            }
        }

        return (Length: null, IsProtein: false);
    }

    /// <summary>Null for what editors write where a sequence has no accession, such as a dot or "unknown".</summary>
    private static string? AccessionIn(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> word = AfterFirstWord(line).FirstWord();
        bool hasNumber = word.ContainsAnyInRange((byte)'0', (byte)'9');
        return hasNumber && char.IsAsciiLetter((char)word[0]) ? Encoding.UTF8.GetString(word.Checked()) : null;
    }

    private static UncertainException Fault(Entry open, string cause) =>
        new(ErrorId.InvalidGenBank, $"record {Wording.Quote(open.Id)}: {cause}");

    private void BeginRecord(ReadOnlySpan<byte> line)
    {
        if (entry is not null)
        {
            throw Fault(entry, "another LOCUS line comes before its //.");
        }

        string name = Encoding.UTF8.GetString(AfterFirstWord(line).FirstWord().Checked());
        (long? length, bool isProtein) = LengthIn(line);
        if (Context.Options.Alphabet != SequenceAlphabet.Auto)
        {
            isProtein = Context.Options.Alphabet == SequenceAlphabet.Protein;
        }

        entry = new Entry(name.Length == 0 ? Context.FileName : name, length, isProtein);
        hasSeenRecord = true;
    }

    private void ReadHeaderLine(Entry open, ReadOnlySpan<byte> line)
    {
        if (IsKeyword(line, "ACCESSION"u8))
        {
            open.Accession ??= AccessionIn(line);
        }
        else if (IsKeyword(line, "VERSION"u8))
        {
            open.Version ??= AccessionIn(line);
        }
        else if (IsKeyword(line, "ORIGIN"u8))
        {
            SymbolKind kind = open.IsProtein ? SymbolKind.Characters : SymbolKind.Nucleotides;
            Text.BeginDocument(open.Id, new Origin(Context.Path, kind));
        }
    }

    // CONTIG and BASE COUNT belong before ORIGIN, but some writers put them after it. Their letters are no sequence.
    private void ReadSequenceLine(Entry open, ReadOnlySpan<byte> part, bool startsLine)
    {
        if (startsLine)
        {
            bool continuesKeyword = open.IsUnderKeyword && part.FirstWord().ContainsAnyExcept(Layout);
            open.IsUnderKeyword = continuesKeyword || IsKeyword(part, "CONTIG"u8) || part.StartsWith("BASE COUNT"u8);
        }

        if (!open.IsUnderKeyword)
        {
            AddLetters(open, part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLetters(Entry open, ReadOnlySpan<byte> part)
    {
        Text.CutIfFull();
        int[] rowOf = open.IsProtein ? LetterRows.Shared.Protein : LetterRows.Shared.Dna;
        Span<int> rows = Text.Extend(part.Length);
        int count = 0;
        try
        {
            foreach (byte value in part)
            {
                // Lower case is only the format's custom, and does not mean masking as it does in FASTA.
                int upper = char.IsAsciiLetterLower((char)value) ? value - 'a' + 'A' : value;
                int row = rowOf[upper];
                if (row != DistributionTable.EmptyRow)
                {
                    rows[count++] = row;
                }
                else if (!Layout.Contains(value))
                {
                    string letter = open.IsProtein ? "an amino acid" : "a base";
                    throw Fault(open, $"{Wording.Describe(value)} in its sequence is not {letter}.");
                }
            }
        }
        finally
        {
            Text.Shorten(rows.Length - count);
        }

        open.Length += count;
    }

    private void EndRecord(Entry open)
    {
        entry = null;
        if (!Text.IsInDocument)
        {
            WarnOnce(
                "no sequence",
                $"record {Wording.Quote(open.Id)} has no ORIGIN and so no sequence. Such records are skipped. "
                    + "From NCBI, download it as 'GenBank (full)' or as FASTA."
            );
            return;
        }

        if (open.StatedLength is not null && open.StatedLength != open.Length)
        {
            WarnOnce(
                "length",
                $"record {Wording.Quote(open.Id)} has {Wording.Count(open.Length, "letter")}, "
                    + $"but its LOCUS line says {open.StatedLength}."
            );
        }

        Text.EndDocument();
    }

    private void CheckBetweenRecords(ReadOnlySpan<byte> line)
    {
        if (hasSeenRecord && !line.Trim(Utf8Text.Blanks).IsEmpty)
        {
            WarnOnce("between", $"{Wording.Quote(line)} and any other text between records is skipped.");
        }
    }

    private void EndFile()
    {
        if (entry is not null)
        {
            throw Fault(entry, "the file ends before its // line. It is cut short.");
        }

        if (!hasSeenRecord)
        {
            throw new UncertainException(
                ErrorId.InvalidGenBank,
                "the file has no record. A record begins with a LOCUS line."
            );
        }
    }

    /// <summary>What is known of the open record.</summary>
    private sealed record Entry(string Locus, long? StatedLength, bool IsProtein)
    {
        public string? Accession { get; set; }

        public string? Version { get; set; }

        public long Length { get; set; }

        /// <summary>The line belongs to a keyword that came after ORIGIN.</summary>
        public bool IsUnderKeyword { get; set; }

        /// <summary>The name that NCBI's FASTA gives the same sequence.</summary>
        public string Id => Version ?? Accession ?? Locus;
    }
}
