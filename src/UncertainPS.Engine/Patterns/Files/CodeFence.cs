using System.Text.RegularExpressions;

namespace UncertainPS.Patterns.Files;

/// <summary>
/// The lines that Markdown puts around a block. They come along when patterns are copied from a page or a chat.
/// </summary>
internal static partial class CodeFence
{
    /// <param name="line">Trimmed.</param>
    public static bool Is(string line) => Fence().IsMatch(line);

    public static UncertainException Second() =>
        new(ErrorId.InvalidPattern, "a second code fence begins. Keep only the block that holds the patterns.");

    [GeneratedRegex(@"^(?:`{3,}|~{3,}) ?[A-Za-z]*$")]
    private static partial Regex Fence();
}
