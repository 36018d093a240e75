using UncertainPS.Patterns;
using UncertainPS.Reads;
using UncertainPS.Search;

namespace UncertainPS.Tests.Reads;

public sealed class FileNameTests
{
    [Theory]
    [InlineData("Sample 1.b-é東", "Sample 1.b-é東")]
    [InlineData("..|.|../x|/x|C:\\x", "__|_|_._x|_x|C__x")]
    [InlineData("a\nb|a\u202Eb|end.|tail ", "a_b|a_b_2|end_|tail_")]
    [InlineData("con|NUL.x|COM1|console", "_con|_NUL.x|_COM1|console")]
    [InlineData("a/b|a_b|A_B|a_b_2", "a_b_3|a_b|A_B_4|a_b_2")]
    [InlineData("Unmatched|\u00E9|e\u0301", "Unmatched_2|\u00E9|e\u0301_2")]
    public void Names_become_safe_and_distinct(string names, string expected) =>
        Assert.Equal(expected.Split('|'), FileNames.Of(names.Split('|'), ["unmatched"]));

    [Theory]
    [InlineData("{Name}")]
    [InlineData("{Name}/{name}.fa")]
    public void Whatever_its_name_a_pattern_gets_a_file_of_its_own_inside_the_folder(string template)
    {
        string[] pieces =
        [
            "..",
            ".",
            "/",
            "\\",
            "a",
            "A",
            "_",
            "_2",
            " ",
            ":",
            "\0",
            "\uD800",
            "\uFFFE",
            "{Name}",
            "{Mate}",
            "ambiguous",
            new('東', 90),
        ];
        var random = new Random(1);
        IEnumerable<string> names = Enumerable
            .Range(0, 300)
            .Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 4))));
        Pattern[] patterns = [.. names.Distinct().Select(name => new Pattern(random.GetString("ACGT", 20), name))];
        using var scratch = new Scratch();
        string reads = scratch.Write("in.fa", string.Concat(patterns.Select(RecordOf)));

        var query = new Query(patterns, new Threshold(0.1));
        ReadExportOptions options = Exports.To(scratch.PathOf($"out/{template}"));
        List<UncertainReadFile> files = Exports.Run(query, options, Exports.Open(reads));

        Assert.Equal(patterns.Select(RecordOf), files.SkipLast(2).Select(file => Exports.TextOf(file.Path)));
        Assert.Equal(patterns.Select(pattern => pattern.Name), files.SkipLast(2).Select(file => file.Name));
        Assert.Equal(files.Count, Directory.GetFiles(scratch.PathOf("out"), "*", SearchOption.AllDirectories).Length);
        Assert.Equal(files.Count, files.DistinctBy(file => file.Path, StringComparer.OrdinalIgnoreCase).Count());
        Assert.Equal(2, Directory.GetFileSystemEntries(scratch.Folder).Length);
    }

    private static string RecordOf(Pattern pattern) => $">r\n{pattern.Text}\n";
}
