using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Every distribution that a base and a quality can give, so that reading FASTQ is two look-ups a base:
/// its row is <c>Rows[LetterOffsets[letter] + quality]</c>.
/// </summary>
internal sealed class BaseCalls
{
    /// <summary>The offset of every byte that is no base. All the rows there are empty.</summary>
    public const int NotABase = 0;

    /// <summary>In every encoding.</summary>
    public const byte HighestQuality = (byte)'~';

    private const int ByteValues = 256;
    private const int EncodingCount = 4;

    // With more, the called base would be less likely than the others.
    private const double LargestError = 0.75;

    private static readonly BaseCalls?[] ByEncoding = new BaseCalls?[EncodingCount];

    private BaseCalls(QualityEncoding encoding)
    {
        var table = new DistributionTableBuilder();
        var rows = new List<ushort>(new ushort[ByteValues]);

        // A, C, G and T come first and in this order, because BaseCallTranslator works out their rows and symbols.
        IEnumerable<char> printable = Enumerable.Range('!', '~' - '!' + 1).Select(code => (char)code);
        foreach (char letter in SequenceCodes.Bases.Union(printable))
        {
            // Early Illumina software wrote a dot for a base that it could not call.
            char code = letter == '.' ? 'N' : char.ToUpperInvariant(letter);
            string bases = SequenceCodes.BasesOf(code);
            if (bases.Length > 0)
            {
                LetterOffsets[letter] = rows.Count;
                rows.AddRange(RowsByQuality(table, letter, bases, encoding));
            }
        }

        Rows = [.. rows];
        Table = table.Build();
    }

    public DistributionTable Table { get; }

    /// <summary>For each letter, where its part of <see cref="Rows"/> starts.</summary>
    public int[] LetterOffsets { get; } = new int[ByteValues];

    /// <summary>The row for each letter and quality; the empty row if either is not valid.</summary>
    public ushort[] Rows { get; }

    public static BaseCalls For(QualityEncoding encoding) => ByEncoding[(int)encoding] ??= new BaseCalls(encoding);

    public static char LowestQuality(QualityEncoding encoding) =>
        encoding switch
        {
            QualityEncoding.Phred64 => '@',
            QualityEncoding.Solexa => ';',
            _ => '!',
        };

    private static ushort[] RowsByQuality(
        DistributionTableBuilder table,
        char letter,
        string bases,
        QualityEncoding encoding
    )
    {
        ushort[] rows = new ushort[ByteValues];
        int lowest = LowestQuality(encoding);
        if (bases.Length > 1 || encoding == QualityEncoding.None)
        {
            // The letter gives its bases equal shares, whatever its quality.
            ushort uniform = (ushort)table.UniformRow(bases, letter);
            rows.AsSpan(lowest..(HighestQuality + 1)).Fill(uniform);
            return rows;
        }

        for (int quality = lowest; quality <= HighestQuality; quality++)
        {
            double error = Math.Min(LargestError, ErrorOf(quality, encoding));
            rows[quality] = (ushort)CallRow(table, bases[0], letter, error);
        }

        return rows;
    }

    /// <summary>The probability that the called base is wrong.</summary>
    private static double ErrorOf(int quality, QualityEncoding encoding) =>
        encoding switch
        {
            QualityEncoding.Phred64 => Math.Pow(10, -(quality - 64) / 10.0),
            QualityEncoding.Solexa => 1 / (1 + Math.Pow(10, (quality - 64) / 10.0)),
            _ => Math.Pow(10, -(quality - 33) / 10.0),
        };

    /// <summary>The three other bases share the error equally.</summary>
    private static int CallRow(DistributionTableBuilder table, char called, char letter, double error)
    {
        Span<Choice> choices = new Choice[SequenceCodes.Bases.Length];
        choices[0] = new Choice(table.SymbolInCaseOf(called, letter), 1 - error);
        int count = 1;
        foreach (char other in SequenceCodes.Bases)
        {
            if (other != called)
            {
                choices[count++] = new Choice(table.SymbolInCaseOf(other, letter), error / 3);
            }
        }

        return table.Row(choices);
    }
}
