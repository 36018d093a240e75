using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Cmdlets.Display;

/// <summary>A match's best guess as a table shows it: in its context, and highlighted as Select-String does.</summary>
/// <param name="Value">Where it differs from the best guess, the source was in doubt.</param>
internal sealed record MatchText(string? Before, string BestGuess, string? After, string? Value, bool AreTokens)
{
    // PowerShell takes these out again where output is no terminal.
    private const string Inverted = "\e[7m";
    private const string Doubtful = "\e[4;33m";
    private const string NotDoubtful = "\e[24;39m";
    private const string Reset = "\e[0m";

    /// <summary>It fills the width, for the reason that <see cref="Cells.Padded"/> gives.</summary>
    public string Show(int width)
    {
        string shown = InContext(width);

        // The codes that highlight take no room.
        string visible = shown.Replace(Inverted, "").Replace(Doubtful, "").Replace(NotDoubtful, "").Replace(Reset, "");
        return shown + new string(' ', Math.Max(0, width - Cells.WidthOf(visible)));
    }

    /// <summary>With context the match stands in brackets, and the context gives way so that it stays in sight.</summary>
    private string InContext(int width)
    {
        if (string.IsNullOrEmpty(Before + After))
        {
            return Highlighted(width);
        }

        string left = Cells.Plain(string.IsNullOrEmpty(Before) || !AreTokens ? Before : $"{Before} ");
        string right = Cells.Plain(string.IsNullOrEmpty(After) || !AreTokens ? After : $" {After}");
        int matchWidth = Math.Min(Cells.WidthOf(BestGuess), width - "[]".Length);

        // The left side gets half the room, and what the right does not need.
        int room = width - matchWidth - "[]".Length;
        string shownLeft = Cells.End(left, Math.Max(room / 2, room - Cells.WidthOf(right)));
        string shownRight = Cells.Fit(right, room - Cells.WidthOf(shownLeft));
        return $"{shownLeft}[{Highlighted(matchWidth)}]{shownRight}";
    }

    private string Highlighted(int width)
    {
        string[] guessed = SymbolsOf(BestGuess);
        string[] matched = SymbolsOf(Value ?? BestGuess);

        // A merged run's value is only a part of it, so the two cannot be laid side by side.
        bool areAligned = guessed.Length == matched.Length;
        string[] shown = SymbolsOf(Cells.Fit(BestGuess, width));
        var text = new StringBuilder(Inverted);
        for (int i = 0; i < shown.Length; i++)
        {
            bool isDoubtful = areAligned && i < guessed.Length && guessed[i] != matched[i];
            text.Append(i > 0 && AreTokens ? " " : "");
            text.Append(isDoubtful ? $"{Doubtful}{shown[i]}{NotDoubtful}" : shown[i]);
        }

        return text.Append(Reset).ToString();
    }

    private string[] SymbolsOf(string text) => AreTokens ? text.Split(' ') : [.. Symbols.Characters(text)];
}
