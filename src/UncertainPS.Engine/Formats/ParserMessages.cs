namespace UncertainPS.Formats;

/// <summary>A library's message may repeat the file's own text, so it is not shown as it is.</summary>
internal static class ParserMessages
{
    private const int Longest = 200;

    /// <summary>Cut short, and without control characters.</summary>
    public static string Of(Exception fault) =>
        string.Concat(fault.Message.Where(letter => !char.IsControl(letter)).Take(Longest));
}
