using UncertainPS.Storage;

namespace UncertainPS.Reads;

/// <summary>The files of an export, and which of them takes each mate of each bin.</summary>
internal sealed class FileLayout
{
    public const int NoFile = -1;

    private const int MostListed = 3;

    private readonly PathTemplate template;
    private readonly List<PlannedFile> files = [];

    // By bin. With {Mate}, the file after it takes the second mates.
    private readonly int[] firstFiles;
    private readonly int secondMateShift;

    public FileLayout(Bins bins, ReadExportOptions options, Notices notices)
    {
        template = options.Template;
        secondMateShift = template.HasMate ? 1 : 0;
        firstFiles = new int[bins.Names.Count];
        Array.Fill(firstFiles, NoFile);
        if (template.HasName)
        {
            AddEveryBin(bins, notices);
        }
        else
        {
            int bin = options.NotMatch ? bins.Unmatched : 0;
            Add(bin, bins.Names[bin], part: "");
        }

        RefuseSharedFiles();
    }

    public IReadOnlyList<PlannedFile> Files => files;

    /// <summary>The number of a file, or <see cref="NoFile"/> if the bin is not written.</summary>
    public int OfFirstMate(int bin) => firstFiles[bin];

    /// <summary>For a bin that is written.</summary>
    public int OfSecondMate(int bin) => firstFiles[bin] + secondMateShift;

    private void AddEveryBin(Bins bins, Notices notices)
    {
        string[] reserved = [Bins.AmbiguousName, Bins.UnmatchedName];
        string[] ofPatterns = [.. bins.Names.SkipLast(reserved.Length)];
        string[] parts = [.. FileNames.Of(ofPatterns, reserved), .. reserved];
        var changes = new List<string>();
        for (int bin = 0; bin < parts.Length; bin++)
        {
            Add(bin, bins.Names[bin], parts[bin]);
            if (parts[bin] != bins.Names[bin])
            {
                changes.Add($"{Wording.Quote(bins.Names[bin])} as {Wording.Quote(parts[bin])}");
            }
        }

        if (changes.Count > 0)
        {
            string more = changes.Count > MostListed ? $", and {changes.Count - MostListed} more" : "";
            notices.Warn(
                "Some names cannot be used in a file's name, or would share a file, and are written otherwise there: "
                    + $"{string.Join(", ", changes.Take(MostListed))}{more}."
            );
        }
    }

    private void Add(int bin, string name, string part)
    {
        firstFiles[bin] = files.Count;
        if (template.HasMate)
        {
            files.Add(new PlannedFile(name, Mate: 1, template.Fill(part, mate: 1)));
            files.Add(new PlannedFile(name, Mate: 2, template.Fill(part, mate: 2)));
        }
        else
        {
            files.Add(new PlannedFile(name, Mate: null, template.Fill(part, mate: 1)));
        }
    }

    // The names differ, but links that are there already may still lead two of them to one file.
    private void RefuseSharedFiles()
    {
        var pathsByTarget = new Dictionary<string, string>(FileIdentity.PathComparer);
        foreach (PlannedFile file in files)
        {
            string target = FileIdentity.WithoutLinks(file.Path);
            if (!pathsByTarget.TryAdd(target, file.Path))
            {
                throw new UncertainException(
                    ErrorId.FileUnwritable,
                    $"{pathsByTarget[target]} and {file.Path} lead to one file, which cannot hold the reads of both."
                );
            }
        }
    }
}

/// <param name="Name">Of its bin.</param>
/// <param name="Mate">1 or 2; null if it takes all the reads of its bin.</param>
/// <param name="Path">A full path.</param>
internal sealed record PlannedFile(string Name, int? Mate, string Path);
