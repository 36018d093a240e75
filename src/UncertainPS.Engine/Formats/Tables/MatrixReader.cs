using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>Reads the form that research tools for weighted strings share: the length, the alphabet, then a row of probabilities for each position.</summary>
internal sealed class MatrixReader(ReadContext context) : DocumentReader(context)
{
    private const int MostTitleLines = 10;
    private const int Lookahead = 2048;

    // Most rows are certain, and a file spells each such row one way: the place of its 1 tells which it can be.
    private readonly (byte[]? Line, int Row)[] certainRows = new (byte[]?, int)[Lookahead];
    private readonly int linesPerStep = Math.Clamp(context.Shape.Capacity / 8, 1, 4096);
    private DenseDocument? document;
    private MatrixRow? parsed;
    private int columns;
    private long length;

    // A spreadsheet pads short lines with its separator.
    private static ReadOnlySpan<byte> Separators => " \t;,"u8;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        for (int titles = 0; titles <= MostTitleLines && !sample.IsEmpty; titles++)
        {
            if (TryParseLength(TakeContent(ref sample), out long length, out ReadOnlySpan<byte> alphabet))
            {
                string[] symbols = SplitAlphabet(alphabet.IsEmpty ? TakeContent(ref sample) : alphabet);
                ReadOnlySpan<byte> row = TakeContent(ref sample);

                // Under a title, or beside the length, a number and some words could be anything: then a whole row must follow.
                bool isPlain =
                    titles == 0
                    && alphabet.IsEmpty
                    && symbols.Length > 1
                    && symbols.All(symbol => symbol is [char letter] && char.IsAsciiLetter(letter));
                if (
                    row.IsEmpty
                        ? isPlain && length == 0
                        : new MatrixRow(symbols.Length).TryParse(row)
                            || (isPlain && Numbers.TryParse(row.FirstWord(), out _))
                )
                {
                    return symbols.Length > 0;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Advance()
    {
        DenseDocument open = document ??= ReadHeader();
        if (open.Length < length && open.CutIfFull())
        {
            Array.Clear(certainRows);
        }

        for (int left = linesPerStep; left > 0; left--)
        {
            left -= AddCertainRows(open, (int)Math.Min(left - 1, length - open.Length));
            ReadOnlySpan<byte> ahead = Lines.Peek(Lookahead);
            if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
            {
                Finish(open);
                return false;
            }

            if (line is [>= (byte)'0' and <= (byte)'9', ..] || !IsBlank(line))
            {
                int row = AddRow(open, line);

                // A line that was whole in what was peeked left that in place, with its line break.
                if (
                    parsed!.Weights is [{ Probability: 1 }]
                    && line.Length + 2 <= ahead.Length
                    && line.IndexOf((byte)'1') is >= 0 and int key
                    && ahead[line.Length..] is [(byte)'\n', ..] or [_, (byte)'\n', ..]
                )
                {
                    certainRows[key] = (ahead[..(line.Length + (ahead[line.Length] == '\n' ? 1 : 2))].ToArray(), row);
                }
            }
        }

        return true;
    }

    private static bool IsBlank(ReadOnlySpan<byte> line) => line.TrimStart(Separators) is [] or [(byte)'#', ..];

    private static ReadOnlySpan<byte> TakeContent(ref ReadOnlySpan<byte> sample)
    {
        while (!sample.IsEmpty)
        {
            if (sample.TakeLine() is var line && !IsBlank(line))
            {
                return line;
            }
        }

        return [];
    }

    /// <summary>The tools read words, not lines, so the alphabet may follow on the same line.</summary>
    private static bool TryParseLength(ReadOnlySpan<byte> line, out long length, out ReadOnlySpan<byte> rest)
    {
        line = line.Trim(Separators);
        ReadOnlySpan<byte> word = line.FirstWord();
        rest = line[word.Length..].TrimStart(Utf8Text.Blanks);
        return long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out length)
            && !rest.ContainsAny(Separators);
    }

    private static string[] SplitAlphabet(ReadOnlySpan<byte> line)
    {
        string text = Encoding.UTF8.GetString(line.Trim(Separators));
        string[] words = text.Split([' ', '\t', ';', ','], StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 1 ? [.. Symbols.Characters(text)] : [.. words.Select(Symbols.Normalize)];
    }

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidMatrix, cause);

    private DenseDocument ReadHeader()
    {
        ReadOnlySpan<byte> alphabet;
        for (
            int titles = 0;
            !TryParseLength(ReadContent("the length, a whole number on a line of its own"), out length, out alphabet);
            titles++
        )
        {
            if (titles == MostTitleLines)
            {
                throw Fault("a matrix must begin with its length, a whole number on a line of its own.");
            }
        }

        string[] symbols = SplitAlphabet((alphabet.IsEmpty ? ReadContent("the alphabet") : alphabet).Checked());
        if (symbols.GroupBy(symbol => symbol).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw Fault(
                $"the line after the length must be the alphabet, with each symbol once, but it has {Wording.Quote(repeated.Key)} twice."
            );
        }

        SymbolKind kind = symbols.All(Symbols.IsOneCharacter) ? SymbolKind.Characters : SymbolKind.Tokens;
        if (
            Context.Options.Alphabet != SequenceAlphabet.Protein
            && string.Concat(symbols.Select(symbol => symbol.ToUpperInvariant()).Order(StringComparer.Ordinal))
                is "ACGT"
                    or "ACGU"
            && kind == SymbolKind.Characters
        )
        {
            (kind, symbols) = (
                SymbolKind.Nucleotides,
                [.. symbols.Select(symbol => symbol.Replace('U', 'T').Replace('u', 't'))]
            );
        }

        (parsed, columns) = (new MatrixRow(symbols.Length), symbols.Length);
        return new DenseDocument(
            Text,
            Context.FileName,
            new Origin(Context.Path, kind),
            symbols,
            Context.Options.Normalize
        );
    }

    private ReadOnlySpan<byte> ReadContent(string expected)
    {
        while (Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (!IsBlank(line))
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
        (int rows, int used) = (0, 0);
        for (
            ;
            rows < most
                && ahead[used..].IndexOf((byte)'1') is >= 0 and int key
                && certainRows[key] is (byte[] line, int row)
                && ahead[used..].StartsWith(line);
            rows++
        )
        {
            open.Repeat(row);
            used += line.Length;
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

        throw parsed.Count < 0
            ? new UncertainException(
                ErrorId.InvalidProbability,
                $"{PositionRules.Place(Context.FileName, open.Length)}: {Wording.Quote(line[parsed.Stray])} is not a probability."
            )
            : Fault(
                $"the row has {Wording.Count(parsed.Count, "number")}, but the alphabet has {Wording.Count(columns, "symbol")}."
            );
    }

    private void Finish(DenseDocument open)
    {
        if (open.Length < length)
        {
            throw Fault(
                $"the length is given as {length}, but the file ends after {Wording.Count(open.Length, "row")}. It may be cut short."
            );
        }

        Text.EndDocument();
    }
}
