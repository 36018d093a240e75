namespace UncertainPS.Tests.Text;

public sealed class NotationTests
{
    [Theory]
    [InlineData("P[S:0.7,F:0.3]FP", 4, "P[S:0.7,F:0.3]FP")]
    [InlineData("[ F : .3 , S : 7e-1 ]", 1, "[S:0.7,F:0.3]")]
    [InlineData("[a:0.25,a:0.25,b:0]", 1, "[a:0.5]")]
    [InlineData(@"a:b, \[\]\\", 8, @"a:b, \[\]\\")]
    [InlineData(@"[\::0.5,\,:0.25, :0.25]", 1, @"[\::0.5,\,:0.25,\ :0.25]")]
    [InlineData("e\u0301👍🏽[]", 3, "é👍🏽[]")]
    [InlineData("e[\u0301:1]", 2, "e[\u0301:1]")]
    [InlineData(@"WAKE [N1:0.6,N2:0.4] door\ open", 3, @"[WAKE:1] [N1:0.6,N2:0.4] [door\ open:1]")]
    [InlineData("", 0, "")]
    public void Notation_is_read_and_written(string given, long length, string written)
    {
        Assert.Equal((length, written), (Engine.Parse(given).Length, Engine.Parse(given).ToString()));
        Assert.Equal(written, Engine.Parse(written).ToString());
    }

    [Theory]
    [InlineData("ab[c:1", "character 3: this [ is never closed")]
    [InlineData("ab]", "character 3: this ] closes nothing")]
    [InlineData("ab\\", "character 3: this backslash escapes nothing")]
    [InlineData("[a:0,7]", "decimal point")]
    [InlineData("[abc]", "expected symbol:probability")]
    [InlineData("[:1]", "a symbol is missing")]
    [InlineData("[a:half]", "character 4: 'half' is not a number")]
    public void A_slip_is_named_with_its_place(string given, string message) =>
        Engine.Fails(ErrorId.InvalidNotation, () => Engine.Parse(given), message);

    [Theory]
    [InlineData("x[a:0.7,b:0.4]")]
    [InlineData("x[a:-0.1]")]
    [InlineData("x[a:NaN]")]
    [InlineData("x[a:1e999]")]
    public void What_is_no_distribution_is_refused(string given) =>
        Engine.Fails(ErrorId.InvalidProbability, () => Engine.Parse(given, "d1"), "'d1'", "position 2");

    [Fact]
    public void Any_text_is_refused_or_survives_being_written_and_read()
    {
        var random = new Random(11);
        string[] parts =
        [
            "[",
            "]",
            ":",
            ",",
            "\\",
            " ",
            "a",
            "b",
            "N2",
            "0.5",
            "1",
            "[a:0.5]",
            "[ab:1]",
            "\u0301",
            "\r",
            "\n",
            "🇫",
            "\u200D",
            "\uD83D",
            "\u1100",
            "\u1161",
            "\u0600",
        ];
        int read = 0;
        for (int trial = 0; trial < 5000; trial++)
        {
            UncertainString document;
            try
            {
                document = Engine.Parse(string.Concat(random.GetItems(parts, random.Next(8))));
            }
            catch (UncertainException)
            {
                continue;
            }

            UncertainString again = Engine.Parse(document.ToString());
            Assert.Equal((document.Length, document.ToString()), (again.Length, again.ToString()));
            read++;
        }

        Assert.InRange(read, 1000, 4500);
    }
}
