using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Parsing;

/// <summary>Steps through the characters of a pattern, as a reader sees them.</summary>
internal sealed class CharacterCursor(string text)
{
    private readonly List<string> characters = Symbols.Characters(text);
    private int at;

    /// <summary>Of the next character, from 1.</summary>
    public int Place => at + 1;

    public bool IsAtEnd => at == characters.Count;

    /// <summary>Null past the end.</summary>
    public string? Peek(int ahead = 0) => at + ahead < characters.Count ? characters[at + ahead] : null;

    public string Take()
    {
        string taken = characters[at];
        at++;
        return taken;
    }

    /// <summary>Takes these ASCII characters if they come next.</summary>
    public bool TryTake(string expected)
    {
        for (int i = 0; i < expected.Length; i++)
        {
            if (Peek(i) != Symbols.Of(expected[i]))
            {
                return false;
            }
        }

        at += expected.Length;
        return true;
    }

    /// <summary>
    /// Takes everything up to a character, and that too. Null, with nothing taken, if it never comes.
    /// </summary>
    public string? TakeUntil(string closing)
    {
        int end = characters.IndexOf(closing, at);
        if (end < 0)
        {
            return null;
        }

        string taken = string.Concat(characters[at..end]);
        at = end + 1;
        return taken;
    }

    public void SkipSpace()
    {
        while (!IsAtEnd && string.IsNullOrWhiteSpace(characters[at]))
        {
            at++;
        }
    }

    /// <summary>
    /// Takes <c>{3}</c>, <c>{3,}</c> or <c>{3,5}</c>. Null, with nothing taken, if no such count comes next.
    /// </summary>
    public (int Least, int Most)? TakeCount()
    {
        int opening = at;
        int? least = TryTake("{") ? TakeNumber() : null;
        int? most = least;
        if (least is not null && TryTake(","))
        {
            most = TakeNumber() ?? RepeatNode.Unbounded;
        }

        if (least is null || most is null || !TryTake("}"))
        {
            at = opening;
            return null;
        }

        if (most < least)
        {
            throw PatternFault.At(opening + 1, "this repeat's least count is above its greatest.");
        }

        return (least.Value, most.Value);
    }

    private int? TakeNumber()
    {
        int? number = null;
        while (Peek() is [>= '0' and <= '9'])
        {
            int digit = Take()[0] - '0';
            number = int.CreateSaturating((10L * number.GetValueOrDefault()) + digit);
        }

        return number;
    }
}
