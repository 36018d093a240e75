using System.Globalization;
using System.Text;

namespace UncertainPS.Text;

/// <summary>Reads <c>P[S:0.7,F:0.3]FP</c>. If a symbol in brackets is longer than a character, the string is of tokens, and white space parts them.</summary>
internal sealed class NotationParser
{
    private readonly string text;
    private int at;

    private NotationParser(string text) => this.text = text;

    public static void Parse(string notation, DocumentDraft draft)
    {
        List<Part> parts = new NotationParser(notation).ReadParts();
        if (parts.Any(part => part.Group?.Any(choice => !Symbols.IsOneCharacter(choice.Symbol)) == true))
        {
            draft.Kind = SymbolKind.Tokens;
        }

        if (draft.Kind == SymbolKind.Tokens)
        {
            parts = new NotationParser(notation).ReadParts(splitAtSpace: true);
        }

        foreach ((string bare, List<(string Symbol, double Probability)>? group) in parts)
        {
            if (group is null)
            {
                (draft.Kind == SymbolKind.Tokens ? [bare] : Symbols.Characters(bare)).ForEach(draft.AddCertain);
                continue;
            }

            group.ForEach(choice => draft.AddChoice(choice.Symbol, choice.Probability));
            draft.EndPosition();
        }
    }

    private List<Part> ReadParts(bool splitAtSpace = false)
    {
        var parts = new List<Part>();
        var bare = new StringBuilder();
        void EndBare()
        {
            if (bare.Length > 0)
            {
                parts.Add(new Part(bare.ToString(), null));
                bare.Clear();
            }
        }

        while (at < text.Length)
        {
            if (text[at] == '[')
            {
                EndBare();
                parts.Add(new Part("", ReadGroup()));
            }
            else if (text[at] == ']')
            {
                throw Fault(at, @"this ] closes nothing. Write \] for the character itself.");
            }
            else if (splitAtSpace && char.IsWhiteSpace(text[at]))
            {
                EndBare();
                at++;
            }
            else
            {
                bare.Append(ReadCharacter());
            }
        }

        EndBare();
        return parts;
    }

    private List<(string, double)> ReadGroup()
    {
        int opening = at++;
        var choices = new List<(string, double)>();
        if (Peek(opening) == ']')
        {
            at++;
            return choices;
        }

        do
        {
            choices.Add((ReadSymbol(opening), ReadProbability(opening)));
        } while (text[at++] == ',');

        return choices;
    }

    private string ReadSymbol(int opening)
    {
        int start = at;
        var symbol = new StringBuilder();
        int firstKept = -1;
        int endKept = 0;
        while (Peek(opening) != ':')
        {
            if (text[at] is ',' or ']' or '[')
            {
                throw Fault(
                    start,
                    @"expected symbol:probability, as in [S:0.7,F:0.3]. Use a decimal point, and a backslash before [ ] : , as symbols."
                );
            }

            bool isPadding = char.IsWhiteSpace(text[at]);
            symbol.Append(ReadCharacter());
            (firstKept, endKept) = isPadding
                ? (firstKept, endKept)
                : (firstKept < 0 ? symbol.Length - 1 : firstKept, symbol.Length);
        }

        at++;

        // White space around a symbol is layout, unless it is all there is.
        return firstKept >= 0 ? symbol.ToString(firstKept, endKept - firstKept)
            : symbol.Length > 0 ? symbol.ToString(symbol.Length - 1, 1)
            : throw Fault(start, @"a symbol is missing before the colon. Write \: for the colon itself.");
    }

    private double ReadProbability(int opening)
    {
        int start = at;
        while (Peek(opening) is not (',' or ']'))
        {
            at++;
        }

        string number = text[start..at];
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double probability)
            ? probability
            : throw Fault(start, $"{Wording.Quote(number)} is not a number.");
    }

    private char ReadCharacter()
    {
        if (text[at] == '\\' && ++at == text.Length)
        {
            throw Fault(at - 1, @"this backslash escapes nothing. Write \\ for the character itself.");
        }

        return text[at++];
    }

    private char Peek(int opening) =>
        at < text.Length
            ? text[at]
            : throw Fault(opening, @"this [ is never closed. Write \[ for the character itself.");

    private UncertainException Fault(int index, string cause) =>
        new(ErrorId.InvalidNotation, $"{Wording.Quote(text)}, character {index + 1}: {cause}");

    private readonly record struct Part(string Bare, List<(string Symbol, double Probability)>? Group);
}
