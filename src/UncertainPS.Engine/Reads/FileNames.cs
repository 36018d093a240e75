using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace UncertainPS.Reads;

/// <summary>
/// Makes parts of file names from patterns' names. The rules are the same on every system, so a run gives the same
/// files anywhere, and they can be copied anywhere.
/// </summary>
internal static partial class FileNames
{
    // File systems allow 255, and the rest of the template needs some.
    private const int MostBytes = 120;
    private const char Filler = '_';

    private static readonly SearchValues<char> Forbidden = SearchValues.Create("/\\:*?\"<>|");

    /// <summary>
    /// For each name a part that leads to no other folder, and that differs from the others and from those that are
    /// reserved by more than case. A name that is such a part already stays as it is, unless an earlier one is too.
    /// </summary>
    public static string[] Of(IReadOnlyList<string> names, IEnumerable<string> reserved)
    {
        var taken = new HashSet<string>(reserved, StringComparer.OrdinalIgnoreCase);
        string[] parts = [.. names.Select(MakeSafe)];
        var changed = new List<int>();
        for (int i = 0; i < parts.Length; i++)
        {
            if (parts[i] != names[i] || !taken.Add(KeyOf(parts[i])))
            {
                changed.Add(i);
            }
        }

        foreach (int i in changed)
        {
            parts[i] = TakeFreePart(parts[i], taken);
        }

        return parts;
    }

    /// <summary>The part itself if it is free, or else with the first number from 2 up that makes it so.</summary>
    private static string TakeFreePart(string wanted, HashSet<string> taken)
    {
        string part = wanted;
        int number = 1;
        while (!taken.Add(KeyOf(part)))
        {
            number++;
            part = $"{wanted}{Filler}{number}";
        }

        return part;
    }

    // macOS takes é and e with an accent for one name.
    private static string KeyOf(string part) => part.Normalize();

    private static string MakeSafe(string name)
    {
        var safe = new StringBuilder();
        int bytes = 0;
        foreach (Rune rune in name.EnumerateRunes())
        {
            bytes += rune.Utf8SequenceLength;
            if (bytes > MostBytes)
            {
                break;
            }

            safe.Append(IsAllowed(rune) ? rune.ToString() : Filler);
        }

        if (safe.Length == 0)
        {
            safe.Append(Filler);
        }

        // A first dot hides a file or names another folder, and Windows drops a last dot or space.
        if (safe[0] == '.')
        {
            safe[0] = Filler;
        }

        if (safe[^1] is '.' or ' ')
        {
            safe[^1] = Filler;
        }

        string part = safe.ToString();
        return WindowsDevice().IsMatch(part) ? Filler + part : part;
    }

    private static bool IsAllowed(Rune rune)
    {
        if (rune.IsAscii && Forbidden.Contains((char)rune.Value))
        {
            return false;
        }

        return Rune.GetUnicodeCategory(rune)
            is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned);
    }

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
