using System.Globalization;
using System.Text;

namespace UncertainPS.Text;

/// <summary>
/// Reads <c>P[S:0.7,F:0.3]FP</c>. If a symbol in brackets is longer than a character, the string is of tokens, and
/// white space parts them.
/// </summary>
internal sealed class NotationParser
{
    private readonly string text;
    private int at;

    private NotationParser(string text) => this.text = text;

    public static void Parse(string notation, DocumentDraft draft)
    {
        List<Part> parts = new NotationParser(notation).ReadParts();
        if (parts.Any(HasLongSymbol))
        {
            draft.Kind = SymbolKind.Tokens;
        }

        if (draft.Kind == SymbolKind.Tokens)
        {
            parts = new NotationParser(notation).ReadParts(splitAtSpace: true);
        }

        foreach (Part part in parts)
        {
            AddPart(part, draft);
        }
    }

    private static bool HasLongSymbol(Part part) =>
        part.Group is not null && part.Group.Any(choice => !Symbols.IsOneCharacter(choice.Symbol));

    private static void AddPart(Part part, DocumentDraft draft)
    {
        if (part.Group is not null)
        {
            foreach ((string symbol, double probability) in part.Group)
            {
                draft.AddChoice(symbol, probability);
            }

            draft.EndPosition();
        }
        else if (draft.Kind == SymbolKind.Tokens)
        {
            draft.AddCertain(part.Bare);
        }
        else
        {
            Symbols.Characters(part.Bare).ForEach(draft.AddCertain);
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
        int opening = at;
        at++;
        var choices = new List<(string, double)>();
        if (Peek(opening) == ']')
        {
            at++;
            return choices;
        }

        bool hasMore = true;
        while (hasMore)
        {
            string symbol = ReadSymbol(opening);
            double probability = ReadProbability(opening);
            choices.Add((symbol, probability));
            hasMore = text[at] == ',';
            at++;
        }

        return choices;
    }

    private string ReadSymbol(int opening)
    {
        int start = at;
        var symbol = new StringBuilder();

        // The part of the symbol that is not padding. Escaped white space is not padding.
        int firstKept = -1;
        int endKept = 0;
        while (Peek(opening) != ':')
        {
            if (text[at] is ',' or ']' or '[')
            {
                throw Fault(
                    start,
                    "expected symbol:probability, as in [S:0.7,F:0.3]. "
                        + "Use a decimal point, and a backslash before [ ] : , as symbols."
                );
            }

            bool isPadding = char.IsWhiteSpace(text[at]);
            symbol.Append(ReadCharacter());
            if (isPadding)
            {
                continue;
            }

            if (firstKept < 0)
            {
                firstKept = symbol.Length - 1;
            }

            endKept = symbol.Length;
        }

        at++;
        if (symbol.Length == 0)
        {
            throw Fault(start, @"a symbol is missing before the colon. Write \: for the colon itself.");
        }

        // White space around a symbol is layout, unless it is all there is.
        bool isAllPadding = firstKept < 0;
        return isAllPadding ? symbol.ToString(symbol.Length - 1, 1) : symbol.ToString(firstKept, endKept - firstKept);
    }

    private double ReadProbability(int opening)
    {
        int start = at;
        while (Peek(opening) is not (',' or ']'))
        {
            at++;
        }

        string number = text[start..at];
        if (!double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double probability))
        {
            throw Fault(start, $"{Wording.Quote(number)} is not a number.");
        }

        return probability;
    }

    private char ReadCharacter()
    {
        if (text[at] == '\\')
        {
            if (at + 1 == text.Length)
            {
                throw Fault(at, @"this backslash escapes nothing. Write \\ for the character itself.");
            }

            at++;
        }

        return text[at++];
    }

    /// <summary>The next character of the group that was opened at this index.</summary>
    private char Peek(int opening)
    {
        if (at >= text.Length)
        {
            throw Fault(opening, @"this [ is never closed. Write \[ for the character itself.");
        }

        return text[at];
    }

    private UncertainException Fault(int index, string cause) =>
        new(ErrorId.InvalidNotation, $"{Wording.Quote(text)}, character {index + 1}: {cause}");

    /// <summary>Either text outside brackets, or the choices of one position.</summary>
    private readonly record struct Part(string Bare, List<(string Symbol, double Probability)>? Group);
}
