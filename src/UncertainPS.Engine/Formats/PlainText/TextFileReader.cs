using System.Globalization;
using System.Runtime.CompilerServices;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.PlainText;

/// <summary>
/// Reads a text file as one document of certain characters, labelled with their line numbers. A line break is one
/// position, however it is written.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The character reader holds only memory; the file belongs to DocumentFile."
)]
internal sealed class TextFileReader : DocumentReader
{
    /// <summary>In UTF-16 units: a letter with all its accents, or an emoji.</summary>
    public const int LongestCharacter = 1024;

    private const int BufferSize = 1 << 14;
    private const int AsciiCount = 128;

    private readonly CharReader source;
    private readonly char[] buffer = new char[BufferSize];

    // The row of each character that this block has had. For ASCII the array is quicker.
    private readonly int[] asciiRows = new int[AsciiCount];
    private readonly Dictionary<string, int> rowsByCharacter = [];

    // The last character read is held at the buffer's start. An accent may follow it or, if it is a line break, the end
    // of the file.
    private int held;

    // How many of the last positions have not been given their line number yet.
    private int unlabelled;
    private long line = 1;

    public TextFileReader(ReadContext context)
        : base(context)
    {
        source = new CharReader(Lines);
        Text.BeginDocument(context.FileName, new Origin(context.Path, SymbolKind.Characters) { LabelName = "Line" });
    }

    public override bool Advance()
    {
        int count = source.Read(buffer.AsSpan(held));
        ReadOnlySpan<char> text = buffer.AsSpan(0, held + count);
        if (text.Contains('\0'))
        {
            throw new UncertainException(
                ErrorId.InvalidEncoding,
                "it holds a zero byte, so it is not text. If it is UTF-16, say so with -Encoding unicode."
            );
        }

        bool isAtEnd = count == 0;
        bool holdsLineBreak = held > 0 && text[0] == '\n';
        if (holdsLineBreak && !isAtEnd)
        {
            EndLine();
            text = text[1..];
        }
        else if (unlabelled >= BufferSize)
        {
            // A very long line must not keep its block from ending.
            Label();
            CutIfFull();
        }

        ReadOnlySpan<char> rest = AddCharacters(text, isAtEnd);
        rest.CopyTo(buffer);
        held = rest.Length;
        if (isAtEnd)
        {
            Label();
            Text.EndDocument();
        }

        return !isAtEnd;
    }

    /// <summary>The length of the first character, with its accents.</summary>
    private static int LengthOfCharacter(ReadOnlySpan<char> text)
    {
        int length = StringInfo.GetNextTextElementLength(text);
        if (length > LongestCharacter)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a character with its accents may have at most {Wording.Count(LongestCharacter, "code unit")}."
            );
        }

        return length;
    }

    /// <summary>Whether what is read next could join the character that these units follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayGrow(ReadOnlySpan<char> after) =>
        after.IsEmpty || (after.Length == 1 && char.IsHighSurrogate(after[0]));

    /// <summary>Adds characters up to a line break, and gives back what must wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<char> AddCharacters(ReadOnlySpan<char> text, bool isAtEnd)
    {
        Span<int> rows = Text.Extend(text.Length);
        int added = 0;
        while (!text.IsEmpty && text[0] != '\n')
        {
            // Only what is not ASCII can join the character before it.
            bool isAscii = char.IsAscii(text[0]) && (text.Length == 1 || char.IsAscii(text[1]));
            int length = isAscii ? 1 : LengthOfCharacter(text);
            if (!isAtEnd && MayGrow(text[length..]))
            {
                break;
            }

            bool hasAsciiRow = isAscii && asciiRows[text[0]] != DistributionTable.EmptyRow;
            rows[added] = hasAsciiRow ? asciiRows[text[0]] : Row(text[..length].ToString());
            added++;
            text = text[length..];
        }

        Text.Shorten(rows.Length - added);
        unlabelled += added;
        return text;
    }

    private void EndLine()
    {
        Text.Add(Row("\n"));
        unlabelled++;
        Label();
        line++;
        CutIfFull();
    }

    private void Label()
    {
        if (unlabelled > 0)
        {
            Text.Locate(unlabelled, new Location { Label = line.ToString(CultureInfo.InvariantCulture) });
            unlabelled = 0;
        }
    }

    // A new block numbers its rows anew.
    private void CutIfFull()
    {
        DistributionTableBuilder table = Text.Table;
        Text.CutIfFull();
        if (Text.Table != table)
        {
            Array.Clear(asciiRows);
            rowsByCharacter.Clear();
        }
    }

    private int Row(string character)
    {
        if (rowsByCharacter.TryGetValue(character, out int known))
        {
            return known;
        }

        int symbol = Text.Table.Symbol(Symbols.Normalize(character));
        int row = Text.Table.Row([new Choice(symbol, 1)]);
        rowsByCharacter[character] = row;
        if (character.Length == 1 && char.IsAscii(character[0]))
        {
            asciiRows[character[0]] = row;
        }

        return row;
    }
}
