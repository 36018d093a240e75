using System.Text;
using UncertainPS.Reads;

namespace UncertainPS.Tests.Reads;

public sealed class RecordTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("@a b\tc\r\ngattaca\r\n+a b\r\n@+IIIII\r\n")]
    [InlineData("@a\nGATT\nACA\n+\n@III\n+II\n")]
    [InlineData("@a\rGATTACA\r+\rIIIIIII\r")]
    [InlineData("@a\nGATTACA\n+\nIIIIIII")]
    [InlineData(">a  é\nGAT\n;remark\nTA CA\n\n>b\nGATTACA")]
    public void Odd_records_come_out_as_they_went_in(string text) => Assert.Equal(text, Export(ReadTrim.None, text));

    [Fact]
    public void A_last_record_gets_its_line_break_when_another_follows() =>
        Assert.Equal(">a\nGATTACA\n>b\nGATTACA", Export(ReadTrim.None, ">a\nGATTACA", ">b\nGATTACA"));

    [Theory]
    [InlineData(ReadTrim.Start, "@a x\r\nCGATTACAgt\r\n+a x\r\nIIIIIIII56\r\n", "@a x\r\ngt\r\n+a x\r\n56\r\n")]
    [InlineData(ReadTrim.End, "@a\nCCGAT \nTACAG\n+\n@+III\n+IIII \n", "@a\nCC\n+\n@+\n")]
    [InlineData(ReadTrim.End, "@a\n.GATTACA\n+\n!IIIIIII", "@a\n.\n+\n!\n")]
    [InlineData(ReadTrim.End, "@a\nGATTACA\n+\nIIIIIII\n", "@a\n\n+\n\n")]
    [InlineData(ReadTrim.Start, ">a x\nCGAT\nTACA\nCCCC\nGG\n", ">a x\nCCCC\nGG\n")]
    [InlineData(ReadTrim.Start, ">a\nC-GAT.T\n;GG\nAC A\tTT\n\n", ">a\nTT\n")]
    [InlineData(ReadTrim.Start, ">a\nGATTACA\n", ">a\n\n")]
    [InlineData(ReadTrim.End, ">a\nTGATTACAGATTACA\n", ">a\nT\n")]
    public void Trimming_counts_positions_as_the_reader_does(ReadTrim trim, string record, string expected) =>
        Assert.Equal(expected, Export(trim, record));

    [Fact]
    public void A_record_longer_than_any_buffer_is_kept_whole()
    {
        string record = $">long\nGATTACA{new Random(1).GetString("ACGT", 700_000)}\n";
        Assert.Equal(record, Export(ReadTrim.None, record));
    }

    [Theory]
    [InlineData("r", "r", true)]
    [InlineData("r/1", "r/2", true)]
    [InlineData("r/1", "r/3", true)]
    [InlineData("SRR1.7.1", "SRR1.7.2", true)]
    [InlineData("r_1", "r_2", true)]
    [InlineData("r1", "r2", false)]
    [InlineData("SRR1.2", "SRR1.3", false)]
    [InlineData("a/1", "b/2", false)]
    [InlineData("r/1", "r", false)]
    [InlineData("1", "2", false)]
    public void Mates_are_known_by_their_ids(string one, string other, bool areMates) =>
        Assert.Equal(areMates, Mates.AreNamedAlike(Encoding.UTF8.GetBytes(one), Encoding.UTF8.GetBytes(other)));

    private string Export(ReadTrim trim, params string[] texts)
    {
        ReadExportOptions options = Exports.To(scratch.PathOf("out.gz")) with { Trim = trim };
        IEnumerable<string> paths = texts.Select((text, i) => scratch.Write($"in{i}", text));
        Exports.Run(Engine.Ask("GATTACA", 0.1), options, [.. paths.Select(path => Exports.Open(path))]);
        return Exports.TextOf(scratch.PathOf("out.gz"));
    }
}
