using System.Globalization;
using System.Runtime.CompilerServices;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.PlainText;

/// <summary>Reads a text file as one document of certain characters, labelled with their line numbers. A line break is one position, however it is written.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The character reader holds only memory; the file belongs to DocumentFile."
)]
internal sealed class TextFileReader : DocumentReader
{
    /// <summary>In UTF-16 units: a letter with all its accents, or an emoji.</summary>
    public const int LongestCharacter = 1024;

    private readonly CharReader source;
    private readonly char[] buffer = new char[1 << 14];
    private readonly int[] asciiRows = new int[128];
    private readonly Dictionary<string, int> otherRows = [];

    // The last character read waits at the buffer's start: an accent may follow it or, if it is a line break, the end of the file.
    private int held;
    private int unlabelled;
    private long line = 1;

    public TextFileReader(ReadContext context)
        : base(context)
    {
        source = new CharReader(Lines);
        Text.BeginDocument(context.FileName, new Origin(context.Path, SymbolKind.Characters));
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

        bool endsLine = count > 0 && held > 0 && text[0] == '\n';
        if (endsLine)
        {
            Text.Add(Row("\n"));
            text = text[1..];
            unlabelled++;
        }

        if (endsLine || unlabelled >= buffer.Length)
        {
            Label();
            line += endsLine ? 1 : 0;
            CutIfFull();
        }

        text = Add(text, isLast: count == 0);
        text.CopyTo(buffer);
        held = text.Length;
        if (count == 0)
        {
            Label();
            Text.EndDocument();
        }

        return count > 0;
    }

    /// <summary>Gives back what must wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<char> Add(ReadOnlySpan<char> text, bool isLast)
    {
        Span<int> rows = Text.Extend(text.Length);
        int added = 0;
        while (!text.IsEmpty)
        {
            bool isAscii = text[0] < 0x80 && (text.Length == 1 || text[1] < 0x80);
            int length = isAscii ? 1 : StringInfo.GetNextTextElementLength(text);
            if (length > LongestCharacter)
            {
                throw new UncertainException(
                    ErrorId.LimitExceeded,
                    $"a character with its accents may have at most {Wording.Count(LongestCharacter, "code unit")}."
                );
            }

            // Half of a surrogate pair may yet turn out to belong to the character before it.
            if (
                text[0] == '\n'
                || (!isLast && (length == text.Length || (length == text.Length - 1 && char.IsHighSurrogate(text[^1]))))
            )
            {
                break;
            }

            rows[added++] = isAscii && asciiRows[text[0]] != 0 ? asciiRows[text[0]] : Row(text[..length].ToString());
            text = text[length..];
        }

        Text.Shorten(rows.Length - added);
        unlabelled += added;
        return text;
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
            otherRows.Clear();
        }
    }

    private int Row(string character)
    {
        if (!otherRows.TryGetValue(character, out int row))
        {
            row = otherRows[character] = Text.Table.Row([
                new Choice(Text.Table.Symbol(Symbols.Normalize(character)), 1),
            ]);
            if (character is [< '\x80' and char ascii])
            {
                asciiRows[ascii] = row;
            }
        }

        return row;
    }
}
