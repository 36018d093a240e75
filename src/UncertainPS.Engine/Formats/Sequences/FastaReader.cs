using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Vcf;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>Reads FASTA a line at a time, so that a chromosome never has to fit in memory.</summary>
internal sealed class FastaReader : DocumentReader
{
    private const int FileSampleSize = 1 << 16;
    private const int RecordSampleSize = 512;

    // A byte order mark and a >.
    private const int TitleStartSize = 4;

    private readonly LetterCounts fileLetters;
    private readonly VariantOverlay? variants;
    private LetterRows letterRows = LetterRows.Shared;

    // The open record. Its name is null before the first title.
    private string? name;
    private bool isProtein;
    private long recordLength;

    // The current line, which may come in several parts.
    private bool isComment;
    private long columnsRead;

    public FastaReader(ReadContext context)
        : base(context, context.Options.Variants is null ? LetterRows.SharedTable : null)
    {
        fileLetters = CountAllRecords(Lines.Peek(FileSampleSize));
        VariantSet? variantSet = context.Options.Variants;
        if (variantSet is not null)
        {
            variantSet.Load(Lines.Cancellation);
            variants = new VariantOverlay(variantSet, Text, context.Options.Normalize);
        }
    }

    public override bool Advance()
    {
        if (IsAtTitle())
        {
            EndRecord();
            BeginRecord();
            return true;
        }

        if (Lines.TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine))
        {
            ReadBody(part, startsLine);
            return true;
        }

        EndFile();
        return false;
    }

    private static ReadOnlySpan<byte> Unindented(ReadOnlySpan<byte> line) =>
        line.WithoutMark().TrimStart(Utf8Text.Blanks);

    private static LetterCounts CountAllRecords(ReadOnlySpan<byte> sample)
    {
        // What comes before the first title is no sequence.
        LetterCounts preamble = default;
        CountThroughNextTitle(ref sample, ref preamble);

        LetterCounts letters = default;
        while (!sample.IsEmpty)
        {
            CountThroughNextTitle(ref sample, ref letters);
        }

        return letters;
    }

    /// <summary>Takes lines off the sample until it has taken a title, and counts the letters before that.</summary>
    private static void CountThroughNextTitle(ref ReadOnlySpan<byte> sample, ref LetterCounts letters)
    {
        while (!sample.IsEmpty)
        {
            ReadOnlySpan<byte> line = Unindented(sample.TakeLine());
            if (FastaShape.IsTitle(line))
            {
                return;
            }

            if (!FastaShape.IsComment(line))
            {
                letters.Add(line);
            }
        }
    }

    // PIR puts the type of the sequence, and a semicolon, before each name.
    private static bool IsPirName(string name) =>
        name is [_, _, ';', ..] && name.AsSpan(0, 2) is "P1" or "F1" or "DL" or "DC" or "RL" or "RC";

    private bool IsAtTitle()
    {
        ReadOnlySpan<byte> next = Unindented(Lines.Peek(TitleStartSize));
        return Lines.IsAtLineStart && FastaShape.IsTitle(next);
    }

    private void BeginRecord()
    {
        MarkRecordStart();
        Lines.TryReadLine(out ReadOnlySpan<byte> title);
        string givenName = Encoding.UTF8.GetString(Unindented(title)[1..].FirstWord().Checked());
        name = givenName.Length == 0 ? Context.FileName : givenName;
        isProtein = IsRecordProtein();
        recordLength = 0;

        SymbolKind kind = isProtein ? SymbolKind.Characters : SymbolKind.Nucleotides;
        Text.BeginDocument(name, new Origin(Context.Path, kind));
        if (IsPirName(givenName))
        {
            WarnOnce(
                "pir",
                $"{Wording.Quote(name)} is named as in the PIR format, where a line of description follows. "
                    + "That line is read as sequence: if there is one, remove it."
            );
        }

        variants?.BeginRecord(name, isProtein);
    }

    // A record speaks for itself when it can; a short or unclear one goes with the rest of its file.
    private bool IsRecordProtein()
    {
        if (Context.Options.Alphabet != SequenceAlphabet.Auto)
        {
            return Context.Options.Alphabet == SequenceAlphabet.Protein;
        }

        ReadOnlySpan<byte> sample = Lines.Peek(RecordSampleSize);
        LetterCounts letters = default;
        CountThroughNextTitle(ref sample, ref letters);
        if (letters.IsClearlyProtein || letters.IsClearlyDna)
        {
            return letters.IsClearlyProtein;
        }

        if (fileLetters.IsDoubtful)
        {
            WarnOnce(
                "alphabet",
                "the letters are read as DNA, though most are ambiguity codes. "
                    + "If they are amino acids, use -Alphabet Protein."
            );
        }

        return fileLetters.IsClearlyProtein;
    }

    private void EndRecord()
    {
        if (name is not null)
        {
            variants?.EndRecord(recordLength);
            EndRecordedDocument();
        }
    }

    private void EndFile()
    {
        EndRecord();
        foreach (string warning in variants?.Warnings() ?? [])
        {
            Context.Notices.Warn($"{Context.Path}: {warning}");
        }

        if (name is null)
        {
            throw new UncertainException(
                ErrorId.InvalidFasta,
                "the file has no record. A record begins with a line that starts with >."
            );
        }
    }

    private void ReadBody(ReadOnlySpan<byte> part, bool startsLine)
    {
        if (startsLine)
        {
            isComment = FastaShape.IsComment(part);
            columnsRead = 0;
        }

        if (isComment || part.Trim(Utf8Text.Blanks).IsEmpty)
        {
            return;
        }

        if (name is null)
        {
            WarnOnce("preamble", $"{Wording.Quote(part)} and any other text before the first > line is skipped.");
            return;
        }

        Text.CutIfFull();
        AddLetters(part);
        columnsRead += part.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLetters(ReadOnlySpan<byte> letters)
    {
        // With variants, each block has a table of its own.
        if (variants is not null && letterRows.Table != Text.Table)
        {
            letterRows = new LetterRows(Text.Table);
        }

        int[] rowOf = isProtein ? letterRows.Protein : letterRows.Dna;
        Span<int> rows = Text.Extend(letters.Length);
        for (int i = 0; i < letters.Length; i++)
        {
            rows[i] = rowOf[letters[i]];
        }

        // Nearly always every byte is a letter with no variant, and that was all.
        int firstOddByte = rows.IndexOf(DistributionTable.EmptyRow);
        int leadingLetters = firstOddByte < 0 ? letters.Length : firstOddByte;
        int filled = (int)Math.Min(leadingLetters, LettersBeforeVariant());
        if (filled < letters.Length)
        {
            filled = FillOneByOne(letters, rowOf, rows, filled);
        }

        recordLength += filled;
    }

    /// <summary>
    /// Redoes the rows after the first <paramref name="filled"/>, minding variants and bytes that are no letters.
    /// It returns how many rows there are in all, and takes the others back from the text, also at a fault.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FillOneByOne(ReadOnlySpan<byte> letters, int[] rowOf, Span<int> rows, int filled)
    {
        long nextVariant = LettersBeforeVariant();
        try
        {
            for (int i = filled; i < letters.Length; i++)
            {
                int row = rowOf[letters[i]];
                if (row == DistributionTable.EmptyRow)
                {
                    SkipNonLetter(letters[i], column: columnsRead + i + 1);
                    continue;
                }

                if (filled == nextVariant)
                {
                    row = variants!.TakeRow((char)letters[i], row);
                    nextVariant = LettersBeforeVariant();
                }

                rows[filled++] = row;
            }
        }
        finally
        {
            Text.Shorten(rows.Length - filled);
        }

        return filled;
    }

    /// <summary>Counted from the start of the part of a line that is being added.</summary>
    private long LettersBeforeVariant()
    {
        long position = variants?.NextPosition ?? long.MaxValue;
        return position - 1 - recordLength;
    }

    private void SkipNonLetter(byte value, long column)
    {
        if (value is (byte)'-' or (byte)'.')
        {
            WarnOnce(
                "gaps",
                "gaps are skipped, so positions count the letters of each record alone. "
                    + "To search the columns of an alignment, use -Format AlignedFasta."
            );
        }
        else if (!Utf8Text.Blanks.Contains(value))
        {
            throw new UncertainException(
                ErrorId.InvalidFasta,
                $"record {Wording.Quote(name!)}: {Wording.Describe(value)} at column {column} {WhyInvalid(value)}"
            );
        }
    }

    private string WhyInvalid(byte value)
    {
        if (value == '>')
        {
            return "is inside a sequence. Were two files joined without a line break?";
        }

        if (isProtein)
        {
            return "is not an amino acid.";
        }

        bool isAminoAcid = LetterRows.Shared.Protein[value] != DistributionTable.EmptyRow;
        return isAminoAcid ? "is not a base. If the file holds protein, use -Alphabet Protein." : "is not a base.";
    }
}
