using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Parsing;

/// <summary>
/// Parses nucleotide codes, with repeats as in <c>N{0,8}</c> and protected symbols as in <c>&lt;NGG&gt;</c>. White
/// space is layout, as in a primer written in triplets.
/// </summary>
internal sealed class IupacParser(string text, SymbolFolding folding)
{
    private readonly CharacterCursor cursor = new(text);

    /// <summary>For a pattern of codes alone.</summary>
    public static List<Term> ParseTerms(string text)
    {
        var terms = new List<Term>(text.Length);
        List<string> characters = Symbols.Characters(text);
        for (int at = 0; at < characters.Count; at++)
        {
            if (!string.IsNullOrWhiteSpace(characters[at]))
            {
                terms.Add(Nucleotides.ParseCode(characters[at], at + 1));
            }
        }

        return terms;
    }

    public PatternNode ParseTree()
    {
        List<PatternNode> parts = ReadCodes();
        while (!cursor.IsAtEnd)
        {
            parts.Add(ReadProtected());
            parts.AddRange(ReadCodes());
        }

        return new SequenceNode([.. parts]);
    }

    private ProtectedNode ReadProtected()
    {
        int place = cursor.Place;
        if (!cursor.TryTake("<"))
        {
            throw PatternFault.At(place, "this > closes nothing.");
        }

        List<PatternNode> parts = ReadCodes();
        if (!cursor.TryTake(">"))
        {
            throw PatternFault.At(place, "this < is never closed.");
        }

        if (parts.Count == 0)
        {
            throw PatternFault.At(place, "there is nothing between < and >.");
        }

        return new ProtectedNode(new SequenceNode([.. parts]));
    }

    /// <summary>Up to the next angle bracket, or the end.</summary>
    private List<PatternNode> ReadCodes()
    {
        var parts = new List<PatternNode>();
        cursor.SkipSpace();
        while (cursor.Peek() is not (null or "<" or ">"))
        {
            int place = cursor.Place;
            if (cursor.Peek() is "{" or "}")
            {
                throw PatternFault.At(place, "a repeat follows one code, and is written as in N{3}, N{3,} or N{0,8}.");
            }

            SymbolNode code = SymbolNode.Of(Nucleotides.ParseCode(cursor.Take(), place), folding);
            cursor.SkipSpace();
            (int Least, int Most)? count = cursor.TakeCount();
            parts.Add(count is null ? code : new RepeatNode(code, count.Value.Least, count.Value.Most));
            cursor.SkipSpace();
        }

        return parts;
    }
}
