using System.Runtime.CompilerServices;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Reads the form that research tools for weighted strings share: the length, the alphabet, then a row of probabilities
/// for each position.
/// </summary>
internal sealed class MatrixReader(ReadContext context) : DocumentReader(context)
{
    private const int Lookahead = 2048;
    private const int StepsPerBlock = 8;
    private const int MostLinesPerStep = 4096;

    // Most rows are certain, and a file spells each such row one way: the place of its 1 tells which it can be.
    private readonly (byte[]? Line, int Row)[] certainRows = new (byte[]?, int)[Lookahead];
    private readonly int linesPerStep = Math.Clamp(context.Shape.Capacity / StepsPerBlock, 1, MostLinesPerStep);
    private DenseDocument? document;
    private MatrixRow? parsed;
    private int columns;
    private long length;

    public static bool Recognizes(ReadOnlySpan<byte> sample) => MatrixSyntax.Recognizes(sample);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Advance()
    {
        document ??= ReadHeader();
        DenseDocument open = document;
        if (open.Length < length && open.CutIfFull())
        {
            Array.Clear(certainRows);
        }

        int left = linesPerStep;
        while (left > 0)
        {
            // As many known certain rows as come, then one line of any kind.
            int mostCertain = (int)Math.Min(left - 1, length - open.Length);
            int certain = AddCertainRows(open, mostCertain);
            left -= certain + 1;
            ReadOnlySpan<byte> ahead = Lines.Peek(Lookahead);
            if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
            {
                Finish(open);
                return false;
            }

            bool startsWithDigit = !line.IsEmpty && char.IsAsciiDigit((char)line[0]);
            if (startsWithDigit || !MatrixSyntax.IsBlank(line))
            {
                int row = AddRow(open, line);
                if (parsed!.Weights is [{ Probability: 1 }])
                {
                    RememberCertainRow(line, ahead, row);
                }
            }
        }

        return true;
    }

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidMatrix, cause);

    private static bool AreBases(string[] symbols)
    {
        IEnumerable<string> letters = symbols.Select(symbol => symbol.ToUpperInvariant());
        return string.Concat(letters.Order(StringComparer.Ordinal)) is "ACGT" or "ACGU";
    }

    /// <param name="ahead">
    /// What was peeked before the line was read. It is still in place only if the line and its break were all in it.
    /// </param>
    private void RememberCertainRow(ReadOnlySpan<byte> line, ReadOnlySpan<byte> ahead, int row)
    {
        int key = line.IndexOf((byte)'1');
        int longestBreak = "\r\n".Length;
        if (key < 0 || line.Length + longestBreak > ahead.Length)
        {
            return;
        }

        int breakLength = ahead.Slice(line.Length, longestBreak).IndexOf((byte)'\n') + 1;
        if (breakLength > 0)
        {
            certainRows[key] = (ahead[..(line.Length + breakLength)].ToArray(), row);
        }
    }

    private DenseDocument ReadHeader()
    {
        ReadOnlySpan<byte> alphabet = ReadLength();
        if (alphabet.IsEmpty)
        {
            alphabet = ReadContent("the alphabet");
        }

        string[] symbols = MatrixSyntax.SplitAlphabet(alphabet.Checked());
        string? repeated = symbols.GroupBy(symbol => symbol).FirstOrDefault(same => same.Count() > 1)?.Key;
        if (repeated is not null)
        {
            throw Fault(
                "the line after the length must be the alphabet, with each symbol once, "
                    + $"but it has {Wording.Quote(repeated)} twice."
            );
        }

        SymbolKind kind = symbols.All(Symbols.IsOneCharacter) ? SymbolKind.Characters : SymbolKind.Tokens;
        if (kind == SymbolKind.Characters && Context.Options.Alphabet != SequenceAlphabet.Protein && AreBases(symbols))
        {
            kind = SymbolKind.Nucleotides;
            symbols = [.. symbols.Select(symbol => symbol.Replace('U', 'T').Replace('u', 't'))];
        }

        columns = symbols.Length;
        parsed = new MatrixRow(columns);
        return new DenseDocument(
            Text,
            Context.FileName,
            new Origin(Context.Path, kind),
            symbols,
            Context.Options.Normalize
        );
    }

    /// <returns>What follows the length on its line.</returns>
    private ReadOnlySpan<byte> ReadLength()
    {
        for (int titles = 0; titles <= MatrixSyntax.MostTitleLines; titles++)
        {
            ReadOnlySpan<byte> line = ReadContent("the length, a whole number on a line of its own");
            if (MatrixSyntax.TryParseLength(line, out length, out ReadOnlySpan<byte> rest))
            {
                return rest;
            }
        }

        throw Fault("a matrix must begin with its length, a whole number on a line of its own.");
    }

    private ReadOnlySpan<byte> ReadContent(string expected)
    {
        while (Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (!MatrixSyntax.IsBlank(line))
            {
                return line;
            }
        }

        throw Fault($"the file ends before {expected}.");
    }

    /// <summary>Takes the next lines for as long as each is, byte for byte, a certain row that came before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddCertainRows(DenseDocument open, int most)
    {
        ReadOnlySpan<byte> ahead = Lines.Peek(Lookahead);
        int rows = 0;
        int used = 0;
        while (rows < most)
        {
            ReadOnlySpan<byte> rest = ahead[used..];
            int key = rest.IndexOf((byte)'1');
            if (key < 0)
            {
                break;
            }

            (byte[]? line, int row) = certainRows[key];
            if (line is null || !rest.StartsWith(line))
            {
                break;
            }

            open.Repeat(row);
            used += line.Length;
            rows++;
        }

        Lines.Skip(used, rows);
        return rows;
    }

    private int AddRow(DenseDocument open, ReadOnlySpan<byte> line)
    {
        if (open.Length == length)
        {
            throw Fault($"the length is given as {length}, but more follows that many rows.");
        }

        if (parsed!.TryParse(line))
        {
            return open.Add(parsed.Weights);
        }

        if (parsed.Count == MatrixRow.NotNumbers)
        {
            string place = PositionRules.Place(Context.FileName, open.Length);
            throw new UncertainException(
                ErrorId.InvalidProbability,
                $"{place}: {Wording.Quote(line[parsed.Stray])} is not a probability."
            );
        }

        throw Fault(
            $"the row has {Wording.Count(parsed.Count, "number")}, "
                + $"but the alphabet has {Wording.Count(columns, "symbol")}."
        );
    }

    private void Finish(DenseDocument open)
    {
        if (open.Length < length)
        {
            throw Fault(
                $"the length is given as {length}, but the file ends after {Wording.Count(open.Length, "row")}. "
                    + "It may be cut short."
            );
        }

        if (open.Doubt.HasErasedAll)
        {
            Context.Notices.Warn($"{Context.Path}: {DoubtWatch.Warning}");
        }

        Text.EndDocument();
    }
}
