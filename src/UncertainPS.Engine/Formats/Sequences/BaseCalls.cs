using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>Every distribution that a base and a quality can give, so that reading a FASTQ file is two table look-ups a base.</summary>
internal sealed class BaseCalls
{
    private const int QualityValues = 256;
    private static readonly BaseCalls?[] ByEncoding = new BaseCalls?[3];

    private BaseCalls(QualityEncoding encoding)
    {
        var table = new DistributionTableBuilder();

        // The first stretch stays empty, for whatever is no base.
        var rows = new List<ushort>(new ushort[QualityValues]);

        // The usual letters come first and in this order, because PlainCalls works out their rows and symbols.
        foreach (
            char letter in SequenceCodes.Bases.Union(Enumerable.Range('!', '~' - '!' + 1).Select(code => (char)code))
        )
        {
            // Early Illumina software wrote a dot for a base that it could not call.
            string bases = SequenceCodes.BasesOf(letter == '.' ? 'N' : char.ToUpperInvariant(letter));
            if (bases.Length == 0)
            {
                continue;
            }

            Stretches[letter] = rows.Count;
            int ambiguous = bases.Length > 1 ? table.UniformRow(bases, letter) : 0;
            for (int quality = 0; quality < QualityValues; quality++)
            {
                bool isQuality = quality >= LowestQuality(encoding) && quality <= '~';
                rows.Add(
                    (ushort)(
                        !isQuality ? 0
                        : bases.Length > 1 ? ambiguous
                        : CallRow(table, bases[0], letter, ErrorOf(quality, encoding))
                    )
                );
            }
        }

        Rows = [.. rows];
        Table = table.Build();
    }

    public DistributionTable Table { get; }

    /// <summary>For each byte, where its stretch of <see cref="Rows"/> starts; 0 if it is no base.</summary>
    public int[] Stretches { get; } = new int[256];

    /// <summary>A base's stretch plus a quality byte gives the row; 0 if the byte is no quality.</summary>
    public ushort[] Rows { get; }

    public static BaseCalls For(QualityEncoding encoding) => ByEncoding[(int)encoding] ??= new BaseCalls(encoding);

    public static char LowestQuality(QualityEncoding encoding) =>
        encoding switch
        {
            QualityEncoding.Phred64 => '@',
            QualityEncoding.Solexa => ';',
            _ => '!',
        };

    // Past 3/4 the called base would be less likely than the others.
    private static double ErrorOf(int quality, QualityEncoding encoding) =>
        Math.Min(
            0.75,
            encoding switch
            {
                QualityEncoding.Phred64 => Math.Pow(10, -(quality - 64) / 10.0),
                QualityEncoding.Solexa => 1 / (1 + Math.Pow(10, (quality - 64) / 10.0)),
                _ => Math.Pow(10, -(quality - 33) / 10.0),
            }
        );

    private static int CallRow(DistributionTableBuilder table, char called, char letter, double error)
    {
        Span<Choice> choices = new Choice[SequenceCodes.Bases.Length];
        choices[0] = new Choice(table.SymbolLike(called, letter), 1 - error);
        int count = 1;
        foreach (char other in SequenceCodes.Bases)
        {
            if (other != called)
            {
                choices[count++] = new Choice(table.SymbolLike(other, letter), error / 3);
            }
        }

        return table.Row(choices);
    }
}
