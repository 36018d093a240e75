using UncertainPS.Formats.Input;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Tests.Formats;

public sealed class DelimitedFileTests : FormatTests
{
    [Theory]
    [InlineData("a,b\n1,2", "1:a/b 2:1/2")]
    [InlineData("a;b\r\n0,5;0,5\r\n", "1:a/b 2:0,5/0,5")]
    [InlineData("a\tb\r\r1\t\r", "1:a/b 3:1/")]
    [InlineData("\n\nsep=|\na,x|b\n|\n\n  \n1|2\n", "4:a,x/b 8:1/2")]
    [InlineData("a,tags\n1,x;y\n2,z;w\n", "1:a/tags 2:1/x;y 3:2/z;w")]
    [InlineData("a, \"b,\"\"c\" \n\"1\n\n2\",3\n4,5\" nail\n", "1:a/b,\"c 2:1\n\n2/3 5:4/5\" nail")]
    [InlineData("Title\na,b,c\n#,2,3,4\n", "1:Title 2:a/b/c 3:#/2/3/4")]
    [InlineData("N2 WAKE\nN1 N2\n", "1:N2 WAKE 2:N1 N2")]
    [InlineData("", "")]
    public void Rows_come_with_their_lines(string content, string expected) =>
        Assert.Equal(expected, Rows(Scratch.Write("t", content)));

    [Fact]
    public void Any_cells_come_back_as_they_were_written()
    {
        var random = new Random(1);
        string Cell() => $"a{new string(random.GetItems<char>(",; \t\"\nb", random.Next(4)))}z";
        string Written(string cell) =>
            cell.AsSpan().ContainsAny(",\"\n") ? $" \"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\" " : cell;
        string[][] rows = [.. Enumerable.Range(0, 500).Select(_ => new[] { Cell(), Cell(), Cell() })];
        string text = string.Join('\n', rows.Select(row => string.Join(',', row.Select(Written))));
        using Stream stream = InputStream.Open(Scratch.Write("t", text), encoding: null, Engine.Token);
        var file = new DelimitedFile(new LineReader(stream, Engine.Token), ',');

        Assert.All(rows, row => Assert.Equal(row, file.Next()?.Cells));
        Assert.Null(file.Next());
    }

    [Fact]
    public void A_fault_names_its_line()
    {
        Engine.Fails(
            ErrorId.InvalidTable,
            () => Rows(Scratch.Write("t", "a,b\n1,2\n\"3\"x,4\n5,6\n")),
            "line 3",
            "quote"
        );
        Engine.Fails(ErrorId.InvalidTable, () => Rows(Scratch.Write("t", "a,b\n1,\"2")), "line 2", "cut short");
        Engine.Fails(
            ErrorId.InvalidEncoding,
            () => Rows(Scratch.Write("t", [.. "a,b\n1,2\n"u8, 0xE9, .. ",3\n4,5\n"u8])),
            "line 3",
            "-Encoding"
        );
    }

    private static string Rows(string path)
    {
        using Stream stream = InputStream.Open(path, encoding: null, Engine.Token);
        var file = new DelimitedFile(new LineReader(stream, Engine.Token));
        var rows = new List<string>();
        try
        {
            while (file.Next() is TableRow row)
            {
                rows.Add($"{row.Line}:{string.Join('/', row.Cells)}");
            }
        }
        catch (UncertainException fault)
        {
            throw fault.At($"line {file.Line}");
        }

        return string.Join(' ', rows);
    }
}
