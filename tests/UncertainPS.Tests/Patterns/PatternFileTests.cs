using System.Text;
using UncertainPS.Patterns;

namespace UncertainPS.Tests.Patterns;

public sealed class PatternFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("p.txt", "ACGT\n\n  Smith, John \nsequence", "=ACGT|=Smith, John|=sequence")]
    [InlineData("p.txt", "\n>a first\nAC\nGT\n;note\n>b\nTT\n", "a=ACGT|b=TT")]
    [InlineData("p.txt", "id\tlength\tSEQUENCE\na\t4\tACGT\n", "a=ACGT")]
    [InlineData("p.csv", "Name,Pattern\na,\"Smith, John\"\n,007\n", "a=Smith, John|=007")]
    [InlineData("p.csv", "Primers 2026;\nsample;sequence\n\ns1;ACGT\n", "s1=ACGT")]
    [InlineData("p.csv", "Pattern\nACGT\n", "=ACGT")]
    [InlineData("p.csv", "ACGT\nTTGA\n", "=ACGT|=TTGA")]
    [InlineData("p.csv", "Name\nAlice\nName\n", "=Alice|=Name")]
    [InlineData("p.txt", "Name\nAlice\n", "=Name|=Alice")]
    [InlineData("p.txt", "", "")]
    public void Patterns_are_read_however_the_file_was_saved(string name, string content, string expected)
    {
        byte[][] forms =
        [
            Encoding.UTF8.GetBytes(content),
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(content.Replace("\n", "\r\n", StringComparison.Ordinal))],
            Scratch.Gzip(Encoding.UTF8.GetBytes(content + "\n")),
        ];

        Assert.All(forms, form =>
            Assert.Equal(
                expected,
                string.Join('|', Read(scratch.Write(name, form)).Select(pattern => $"{pattern.Name}={pattern.Text}"))
            )
        );
    }

    [Theory]
    [InlineData("p.fa", ">a\nAC\n>b\n>c\nGT", "line 4: The pattern 'b' cannot be used: it is empty")]
    [InlineData("p.csv", "Name,Sequence\na,AC\nb,\n", "line 3: The pattern 'b' cannot be used")]
    [InlineData("p.csv", "a,ACGT\nb,TTGA\n", "no header names a column Pattern or Sequence")]
    [InlineData("p.txt", "ACGT\nb\tTTGA\n", "line 2: it has a tab")]
    public void A_doubtful_file_is_refused(string name, string content, string cause) =>
        Engine.Fails(ErrorId.InvalidPattern, () => Read(scratch.Write(name, content)), name, cause);

    public void Dispose() => scratch.Dispose();

    private static List<Pattern> Read(string path)
    {
        List<Pattern> patterns = [];
        PatternFile.Read(path, null, patterns, Engine.Token);
        return patterns;
    }
}
