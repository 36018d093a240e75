using System.Management.Automation;
using System.Text;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Files;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>Gathers a command's patterns, in the order in which they were given.</summary>
internal sealed class PatternList(UncertainCmdlet cmdlet)
{
    private readonly List<Pattern> patterns = [];

    public IReadOnlyList<Pattern> All => patterns;

    public void Add(IEnumerable<Pattern> more) => patterns.AddRange(more);

    public void AddArguments(PSObject[] items)
    {
        Add(PatternArguments.Parse(items, cmdlet.Notices));

        // A line from Get-Content knows its file.
        string? file = items.FirstOrDefault()?.Properties["PSPath"]?.Value as string;
        if (Path.IsPathRooted(file))
        {
            cmdlet.Guard.ProtectSetting(file);
        }
    }

    /// <summary>A file that cannot be read ends the command, because the search would miss its patterns.</summary>
    public void AddFiles(PSObject[] paths, Encoding? encoding)
    {
        foreach (PSObject path in paths)
        {
            cmdlet.Require(path, () => ReadFiles(path, encoding));
        }
    }

    private void ReadFiles(PSObject path, Encoding? encoding)
    {
        foreach (string file in Paths.Of(cmdlet, path))
        {
            PatternFile.Read(file, encoding, patterns, cmdlet.Cancellation);
            cmdlet.Guard.ProtectSetting(file);
        }
    }
}
