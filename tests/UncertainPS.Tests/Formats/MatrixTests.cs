using System.Globalization;
using UncertainPS.Formats;

namespace UncertainPS.Tests.Formats;

public sealed class MatrixTests : LineFormatTests
{
    [Fact]
    public void The_sample_has_the_values_that_a_separate_script_gave()
    {
        UncertainString read = Assert.Single(Load(Samples.PathOf("matrix/sars.in")));

        Assert.Equal(("sars.in", 29903), (read.Id, read.Length));
        Engine.Close(29855.661906, Confidence([read]));
    }

    [Theory]
    [InlineData("3\nAB\n1 0\n0.25 0.75\n1 0\n")]
    [InlineData("3 AB\r\n\r\n1.000\t0.000 \r\n2.5e-1\t.75\r\n1.000\t0.000")]
    [InlineData("My data\n3;\nA;B\n1;0\n0,25;0,75\n;\n100%;0\n")]
    [InlineData("# note\r3\rA B\r1,0\r0.25,0.75\r  1   0\r")]
    public void Layout_makes_no_difference(string content) => Assert.Equal("f: A B.75/A.25 A", Read(content));

    [Theory]
    [InlineData("3\nAB\n1 0\n1 0\n", "InvalidMatrix", "ends after 2 rows")]
    [InlineData("2\nAB\n1 0\n1 0\n1 0\n", "InvalidMatrix", "line 5")]
    [InlineData("2\nAB\n1 0\n1 0 0\n", "InvalidMatrix", "line 4: the row has 3 numbers")]
    [InlineData("2\nAB\n1 0\nNaN 0\n", "InvalidProbability", "position 2: 'NaN'")]
    [InlineData("2\nAB\n1 0\n-0.5 1\n", "InvalidProbability", "position 2: 'A' has -0.5")]
    [InlineData("2\nAB\n1 0\n0.6 0.6\n", "InvalidProbability", "-Normalize")]
    public void A_broken_matrix_is_refused(string content, string id, string cause) =>
        Engine.Fails(Enum.Parse<ErrorId>(id), () => Read(content), cause);

    [Fact]
    public void Sums_are_kept_unless_normalized()
    {
        Assert.Equal("f: A.5/B.25 _", Read("2\nAB\n0.5 0.25\n0 0\n"));
        Assert.Equal("f: A.75/B.25 A A", Read("3\nAB\n3 1\n12 0\n12 0\n", new ReadOptions { Normalize = true }));
    }

    [Theory]
    [InlineData("\n", 64)]
    [InlineData("\r\n", 5000)]
    public void Every_digit_survives_the_quick_paths_and_the_cuts(string newline, int capacity)
    {
        var random = new Random(capacity);
        string[] shares =
        [
            .. Enumerable
                .Range(0, 20_000)
                .Select(_ =>
                    random.Next(4) switch
                    {
                        0 => random.NextDouble().ToString($"F{random.Next(1, 19)}", CultureInfo.InvariantCulture),
                        1 => "1",
                        _ => "0",
                    }
                ),
        ];
        string path = Scratch.Write(
            "m",
            string.Join(
                newline,
                [$"{shares.Length}", "ACGT", .. shares.Select(share => share == "0" ? "0 0 0 1" : $"0 {share} 0 0")]
            )
        );

        Assert.Equal(
            shares
                .Select(
                    (share, row) => (Start: row + 1L, Probability: double.Parse(share, CultureInfo.InvariantCulture))
                )
                .Where(row => row.Probability > 0),
            Find("C", 0, path, capacity: capacity).Select(match => (match.Start, match.Probability))
        );
    }
}
