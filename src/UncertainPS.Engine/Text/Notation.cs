using System.Globalization;
using System.Text;

namespace UncertainPS.Text;

/// <summary>Writes a document as <c>P[S:0.7,F:0.3]FP</c>. <see cref="NotationParser"/> reads it back.</summary>
internal static class Notation
{
    private const string SpecialOutsideGroup = @"[]\";
    private const string SpecialInGroup = @"[]\:,";

    public static string Of(TextBlock text, int document)
    {
        bool isTokens = text.Documents.Kind(document) == SymbolKind.Tokens;
        var notation = new StringBuilder();
        string bareBefore = "";
        for (int position = text.Documents.Start(document); position < text.Documents.End(document); position++)
        {
            if (isTokens && notation.Length > 0)
            {
                notation.Append(' ');
            }

            ReadOnlySpan<Choice> choices = text.Distribution(position);
            bool isCertain = choices.Length == 1 && choices[0].Probability == 1;
            string certain = isCertain ? text.Alphabet[choices[0].Symbol] : "";
            if (!isTokens && isCertain && StaysApart(bareBefore, certain))
            {
                AppendEscaped(notation, certain, SpecialOutsideGroup);
                bareBefore = certain;
            }
            else
            {
                AppendGroup(notation, choices, text.Alphabet);
                bareBefore = "";
            }
        }

        return notation.ToString();
    }

    // A lone accent written bare would join the letter before it.
    private static bool StaysApart(string before, string symbol) =>
        before.Length == 0 || StringInfo.GetNextTextElementLength(before + symbol) == before.Length;

    private static void AppendGroup(StringBuilder notation, ReadOnlySpan<Choice> choices, Alphabet alphabet)
    {
        notation.Append('[');
        for (int i = 0; i < choices.Length; i++)
        {
            if (i > 0)
            {
                notation.Append(',');
            }

            AppendEscaped(notation, alphabet[choices[i].Symbol], SpecialInGroup, escapeSpace: true);
            notation.Append(':').Append(choices[i].Probability.ToString(CultureInfo.InvariantCulture));
        }

        notation.Append(']');
    }

    private static void AppendEscaped(StringBuilder notation, string symbol, string special, bool escapeSpace = false)
    {
        foreach (char character in symbol)
        {
            if (special.Contains(character) || (escapeSpace && char.IsWhiteSpace(character)))
            {
                notation.Append('\\');
            }

            notation.Append(character);
        }
    }
}
