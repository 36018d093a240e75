using System.Globalization;
using System.Text.RegularExpressions;

namespace UncertainPS.Reads;

/// <summary>A full path in which {Name} and {Mate}, in any case, stand for what tells the files apart.</summary>
internal sealed partial class PathTemplate(string path)
{
    private const string NameSlot = "{Name}";
    private const string MateSlot = "{Mate}";

    public string Text => path;

    public bool HasName => path.Contains(NameSlot, StringComparison.OrdinalIgnoreCase);

    public bool HasMate => path.Contains(MateSlot, StringComparison.OrdinalIgnoreCase);

    /// <summary>The innermost folder that holds all the files.</summary>
    public string Folder
    {
        get
        {
            Match slot = Slot().Match(path);
            string throughFirstSlot = slot.Success ? path[..(slot.Index + slot.Length)] : path;
            return Path.GetDirectoryName(throughFirstSlot) ?? path;
        }
    }

    public bool IsGzip => Extension is ".gz" or ".bgz";

    /// <summary>In lower case, and without that of gzip.</summary>
    public string FormatExtension =>
        IsGzip ? Path.GetExtension(Path.GetFileNameWithoutExtension(path)).ToLowerInvariant() : Extension;

    /// <summary>A word in braces in the file's name that stands for nothing, or null.</summary>
    public string? UnknownSlot
    {
        get
        {
            Match word = WordInBraces().Match(Path.GetFileName(Fill("", mate: 1)));
            return word.Success ? word.Value : null;
        }
    }

    private string Extension => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>What fills a slot is not searched for more slots.</summary>
    public string Fill(string name, int mate)
    {
        string number = mate.ToString(CultureInfo.InvariantCulture);
        return Slot().Replace(path, slot => slot.Groups["mate"].Success ? number : name);
    }

    [GeneratedRegex(@"\{(?:name|(?<mate>mate))\}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Slot();

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex WordInBraces();
}
