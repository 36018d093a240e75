using System.Globalization;
using System.Text;

namespace UncertainPS.Text;

/// <summary>Writes a document as <c>P[S:0.7,F:0.3]FP</c>. <see cref="NotationParser"/> reads it back.</summary>
internal static class Notation
{
    public static string Of(TextBlock text, int document)
    {
        bool spaced = text.Documents.Kind(document) == SymbolKind.Tokens;
        var notation = new StringBuilder();
        string bareBefore = "";
        for (int position = text.Documents.Start(document); position < text.Documents.End(document); position++)
        {
            notation.Append(spaced && notation.Length > 0 ? " " : "");
            ReadOnlySpan<Choice> choices = text.Distribution(position);
            string certain = choices is [{ Probability: 1 } only] ? text.Alphabet[only.Symbol] : "";
            if (!spaced && certain.Length > 0 && StaysApart(bareBefore, certain))
            {
                AppendEscaped(notation, certain, @"[]\");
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
            notation.Append(i > 0 ? "," : "");
            AppendEscaped(notation, alphabet[choices[i].Symbol], @"[]\:,", escapeSpace: true);
            notation.Append(':').Append(choices[i].Probability.ToString(CultureInfo.InvariantCulture));
        }

        notation.Append(']');
    }

    private static void AppendEscaped(StringBuilder notation, string symbol, string special, bool escapeSpace = false)
    {
        foreach (char character in symbol)
        {
            notation
                .Append(special.Contains(character) || (escapeSpace && char.IsWhiteSpace(character)) ? "\\" : "")
                .Append(character);
        }
    }
}
