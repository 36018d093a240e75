using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>Reads FASTA a line at a time, so that a chromosome never has to fit in memory.</summary>
internal sealed class FastaReader : DocumentReader
{
    private const int FileSample = 1 << 16;
    private const int RecordSample = 512;
    private static readonly LetterRows Letters = new(new DistributionTableBuilder());
    private static readonly DistributionTable LettersAlone = Letters.Table.Build();

    private readonly LetterCensus fileCensus;
    private readonly VariantOverlay? variants;
    private LetterRows letterRows = Letters;
    private string? name;
    private bool isProtein;
    private bool inComment;
    private long column;
    private long length;

    public FastaReader(ReadContext context)
        : base(context, context.Options.Variants is null ? LettersAlone : null)
    {
        fileCensus = Census(Lines.Peek(FileSample), firstRecordOnly: false);
        if (context.Options.Variants is VariantSet set)
        {
            set.Load(Lines.Cancellation);
            variants = new VariantOverlay(set, context.Options.Normalize);
        }
    }

    public override bool Advance()
    {
        if (Lines.Peek(4).WithoutMark().TrimStart(Utf8Text.Blanks) is [(byte)'>', ..] && Lines.IsAtLineStart)
        {
            EndRecord();
            Lines.TryReadLine(out ReadOnlySpan<byte> title);
            BeginRecord(title.WithoutMark().TrimStart(Utf8Text.Blanks)[1..].FirstWord().Checked());
            return true;
        }

        if (!Lines.TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine))
        {
            EndRecord();
            if (variants?.Unmatched() is string unused)
            {
                Context.Notices.Warn($"{Context.Path}: {unused}");
            }

            return name is not null
                ? false
                : throw new UncertainException(
                    ErrorId.InvalidFasta,
                    "the file has no record. A record begins with a line that starts with >."
                );
        }

        (inComment, column) = startsLine ? (part is [(byte)';', ..], 0) : (inComment, column);
        if (inComment || part.Trim(Utf8Text.Blanks).IsEmpty)
        {
            return true;
        }

        if (name is null)
        {
            WarnOnce("preamble", $"{Wording.Quote(part)} and any other text before the first > line is skipped.");
            return true;
        }

        Text.CutIfFull();
        AddLetters(part);
        column += part.Length;
        return true;
    }

    private static LetterCensus Census(ReadOnlySpan<byte> sample, bool firstRecordOnly)
    {
        LetterCensus census = default;
        for (bool inRecord = firstRecordOnly; !sample.IsEmpty; )
        {
            ReadOnlySpan<byte> line = sample.TakeLine().WithoutMark().TrimStart(Utf8Text.Blanks);
            if (line is [(byte)'>', ..])
            {
                inRecord = true;
                sample = firstRecordOnly ? [] : sample;
            }
            else if (inRecord && line is not [(byte)';', ..])
            {
                census.Add(line);
            }
        }

        return census;
    }

    private void BeginRecord(ReadOnlySpan<byte> recordName)
    {
        name = recordName.IsEmpty ? Context.FileName : Encoding.UTF8.GetString(recordName);
        isProtein =
            Context.Options.Alphabet == SequenceAlphabet.Auto
                ? DetectProtein()
                : Context.Options.Alphabet == SequenceAlphabet.Protein;
        Text.BeginDocument(name, new Origin(Context.Path, isProtein ? SymbolKind.Characters : SymbolKind.Nucleotides));
        if (
            recordName
            is [(byte)'P' or (byte)'F', (byte)'1', (byte)';', ..]
                or [(byte)'D' or (byte)'R', (byte)'L' or (byte)'C', (byte)';', ..]
        )
        {
            WarnOnce(
                "pir",
                $"{Wording.Quote(name)} is named as in the PIR format, where a line of description follows. That line is read as sequence: if there is one, remove it."
            );
        }

        length = 0;
        variants?.BeginRecord(name, isProtein);
    }

    // A record speaks for itself when it can; a short or unclear one goes with the rest of its file.
    private bool DetectProtein()
    {
        LetterCensus record = Census(Lines.Peek(RecordSample), firstRecordOnly: true);
        if (record.IsClearlyProtein || record.IsClearlyDna)
        {
            return record.IsClearlyProtein;
        }

        if (fileCensus.IsDoubtful)
        {
            WarnOnce(
                "alphabet",
                "the letters are read as DNA, though most are ambiguity codes. If they are amino acids, use -Alphabet Protein."
            );
        }

        return fileCensus.IsClearlyProtein;
    }

    private void EndRecord()
    {
        if (name is not null)
        {
            variants?.EndRecord(length);
            Text.EndDocument();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLetters(ReadOnlySpan<byte> letters)
    {
        // With variants, each block has a table of its own.
        letterRows = variants is null || letterRows.Table == Text.Table ? letterRows : new LetterRows(Text.Table);
        int[] rowOf = isProtein ? letterRows.Protein : letterRows.Dna;
        long untilVariant = (variants?.NextPosition ?? long.MaxValue) - length - 1;
        Span<int> rows = Text.Extend(letters.Length);

        // Nearly always every byte is a letter with no variant, and the careful loop has nothing left to do.
        for (int i = 0; i < letters.Length; i++)
        {
            rows[i] = rowOf[letters[i]];
        }

        int count = (int)
            Math.Min(untilVariant, rows.IndexOf(DistributionTable.EmptyRow) is >= 0 and int odd ? odd : letters.Length);
        for (int i = count; i < letters.Length; i++)
        {
            int row = rowOf[letters[i]];
            if (row != DistributionTable.EmptyRow)
            {
                if (count == untilVariant)
                {
                    row = VariantRow(letters[i], letters.Length - count);
                    untilVariant = variants!.NextPosition - length - 1;
                }

                rows[count++] = row;
            }
            else if (!TrySkip(letters[i]))
            {
                Text.Shorten(letters.Length - count);
                throw BadLetter(letters[i], column + i + 1);
            }
        }

        Text.Shorten(letters.Length - count);
        length += count;
    }

    private int VariantRow(byte letter, int unfilled)
    {
        try
        {
            return variants!.RowAt((char)letter, Text.Table);
        }
        catch (UncertainException)
        {
            Text.Shorten(unfilled);
            throw;
        }
    }

    private bool TrySkip(byte letter)
    {
        if (letter is (byte)'-' or (byte)'.')
        {
            WarnOnce(
                "gaps",
                "gaps are skipped, so positions count the letters of each record alone. To search the columns of an alignment, use -Format AlignedFasta."
            );
            return true;
        }

        return Utf8Text.Blanks.Contains(letter);
    }

    private UncertainException BadLetter(byte letter, long at)
    {
        string cause =
            letter == '>' ? "is inside a sequence. Were two files joined without a line break?"
            : isProtein ? "is not an amino acid."
            : Letters.Protein[letter] != DistributionTable.EmptyRow
                ? "is not a base. If the file holds protein, use -Alphabet Protein."
            : "is not a base.";
        return new UncertainException(
            ErrorId.InvalidFasta,
            $"record {Wording.Quote(name!)}: {Wording.Describe(letter)} at column {at} {cause}"
        );
    }

    /// <summary>The row of each letter in some table; the empty row for what is no letter.</summary>
    private sealed class LetterRows
    {
        public LetterRows(DistributionTableBuilder table)
        {
            Table = table;
            for (char letter = '!'; letter <= '~'; letter++)
            {
                Dna[letter] = table.UniformRow(SequenceCodes.BasesOf(char.ToUpperInvariant(letter)), letter);
                Protein[letter] = table.UniformRow(SequenceCodes.AminoAcidsOf(char.ToUpperInvariant(letter)), letter);
            }
        }

        public DistributionTableBuilder Table { get; }

        public int[] Dna { get; } = new int[256];

        public int[] Protein { get; } = new int[256];
    }
}
