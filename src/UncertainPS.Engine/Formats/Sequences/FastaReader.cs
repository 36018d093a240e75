using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Vcf;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Reads FASTA. Short records are passed on in chunks. A long one is read a little at a time, so that a chromosome never
/// has to fit in memory.
/// </summary>
internal sealed class FastaReader : DocumentReader
{
    private const int FileSampleSize = 1 << 16;
    private const int RecordSampleSize = 512;

    // So many bytes make a block whose columns stay off the large object heap.
    private const int LargestChunk = 40_000;

    // A block may be cut after at most this many bytes of a record.
    private const int StretchSize = 2048;

    // A byte order mark and a >.
    private const int TitleStartSize = 4;

    private readonly LetterCounts fileLetters;
    private readonly VariantOverlay? variants;
    private readonly Func<ReadContext, DocumentReader> newChunkReader;
    private readonly int chunkSize;
    private readonly bool takesPlainLines;
    private LetterRows letterRows = LetterRows.Shared;

    private bool hasRecord;

    // The open record.
    private byte[] name = [];
    private bool isProtein;
    private long recordLength;

    // The current line, which may come in several parts.
    private bool isComment;
    private long columnsRead;

    public FastaReader(ReadContext context)
        : this(context, CountAllRecords(context.Lines.Peek(FileSampleSize))) { }

    private FastaReader(ReadContext context, LetterCounts fileLetters)
        : base(context, context.Options.Variants is null ? LetterRows.SharedTable : null)
    {
        this.fileLetters = fileLetters;
        newChunkReader = chunk => new FastaReader(chunk, fileLetters);
        chunkSize = Math.Min(context.Shape.Capacity, LargestChunk);
        takesPlainLines = context.Options is { Variants: null, KeepRecords: false } && Lines.Live is null;
        if (context.Options.Variants is null)
        {
            Text.Shape = context.Shape with { Capacity = chunkSize };
        }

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
            hasRecord = true;

            // Variants are handed out in order, by one reader.
            bool isPassed = variants is null && TryPassRecords(chunkSize, "\n>"u8, newChunkReader);
            if (!isPassed)
            {
                BeginRecord();
            }

            return true;
        }

        if (TryAddPlainLines())
        {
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
            ReadOnlySpan<byte> line = sample.TakeLine().Unindented();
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
    private static bool IsPirName(ReadOnlySpan<byte> name) =>
        name is [_, _, (byte)';', ..]
        && Encoding.UTF8.GetString(name[..2]) is "P1" or "F1" or "DL" or "DC" or "RL" or "RC";

    private bool IsAtTitle()
    {
        ReadOnlySpan<byte> next = Lines.Peek(TitleStartSize).Unindented();
        return Lines.IsAtLineStart && FastaShape.IsTitle(next);
    }

    private void BeginRecord()
    {
        MarkRecordStart();
        Lines.TryReadLine(out ReadOnlySpan<byte> title);
        ReadOnlySpan<byte> givenName = title.Unindented()[1..].FirstWord().Checked();
        name = givenName.IsEmpty ? Encoding.UTF8.GetBytes(Context.FileName) : givenName.ToArray();
        bool isPirName = IsPirName(givenName);
        isProtein = IsRecordProtein();
        recordLength = 0;

        SymbolKind kind = isProtein ? SymbolKind.Characters : SymbolKind.Nucleotides;
        Text.BeginDocument(name, new Origin(Context.Path, kind));
        if (isPirName)
        {
            WarnOnce(
                "pir",
                $"{Wording.Quote(name)} is named as in the PIR format, where a line of description follows. "
                    + "That line is read as sequence: if there is one, remove it."
            );
        }

        variants?.BeginRecord(Encoding.UTF8.GetString(name), isProtein);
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
        if (Text.IsInDocument)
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

        if (!hasRecord)
        {
            throw new UncertainException(
                ErrorId.InvalidFasta,
                "the file has no record. A record begins with a line that starts with >."
            );
        }
    }

    /// <summary>Adds the next whole lines, for as long as they hold letters alone. False if there is no such line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAddPlainLines()
    {
        if (!takesPlainLines || !hasRecord || !Lines.IsAtLineStart)
        {
            return false;
        }

        ReadOnlySpan<byte> lines = LetterRows.PlainLines(Lines.Peek(Math.Min(StretchSize, chunkSize)), isProtein);
        if (lines.IsEmpty)
        {
            return false;
        }

        Text.CutIfFull();
        int[] rowOf = isProtein ? letterRows.Protein : letterRows.Dna;
        Span<int> rows = Text.Extend(lines.Length);
        int filled = 0;
        foreach (byte value in lines)
        {
            // The row of a line break is overwritten by the next.
            int row = rowOf[value];
            rows[filled] = row;
            filled += row == DistributionTable.EmptyRow ? 0 : 1;
        }

        Text.Shorten(rows.Length - filled);
        Lines.Skip(lines.Length, lines.CountLineBreaks());
        recordLength += filled;
        return true;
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

        if (!hasRecord)
        {
            WarnOnce("preamble", $"{Wording.Quote(part)} and any other text before the first > line is skipped.");
            return;
        }

        while (!part.IsEmpty)
        {
            ReadOnlySpan<byte> stretch = part[..Math.Min(part.Length, StretchSize)];
            Text.CutIfFull();
            AddLetters(stretch);
            columnsRead += stretch.Length;
            part = part[stretch.Length..];
        }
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
                $"record {Wording.Quote(name)}: {Wording.Describe(value)} at column {column} {WhyInvalid(value)}"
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
