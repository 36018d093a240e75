using System.Reflection;
using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Tests.Formats;

public sealed class SavedReadOptionsTests
{
    // Indexes hold this, so it must be read for good.
    private const string Everything =
        """{"format":"Csv","codePage":28591,"normalize":true,"qualityEncoding":"Phred64","alphabet":"Protein","variants":"""
        + """[{"path":"gone.vcf","length":0,"written":0}],"frequencyField":"AD","delimiter":";","decimalMark":",","symbols":"""
        + """["p_*"],"positionColumn":"a","symbolColumn":"b","probabilityColumn":"c","documentColumn":"d","labelColumn":"e","timeColumns":["f"]}""";

    // These belong to one command, and do not change the documents.
    private static readonly string[] NotSaved = ["KeepRecords", "MostBytes", nameof(TableOptions.CaseSensitive)];

    [Fact]
    public void Every_option_comes_back()
    {
        ReadOptions options = SavedReadOptions.Parse(Everything).ToReadOptions(new Notices());

        Assert.Equal(Everything, SavedReadOptions.Of(options).ToJson());
        Assert.Equal(Encoding.Latin1, options.Encoding);
        Assert.Empty(LeftAsInitially(options, new ReadOptions()));
        Assert.Empty(LeftAsInitially(options.Table, new TableOptions()));
    }

    [Fact]
    public void Every_option_overrides_and_survives()
    {
        SavedReadOptions wide = SavedReadOptions.Parse(Everything) with
        {
            SymbolColumn = null,
            ProbabilityColumn = null,
        };
        SavedReadOptions tall = SavedReadOptions.Parse(Everything) with { Symbols = null };

        Assert.Equal(wide, wide.OverriddenBy(SavedReadOptions.None));
        Assert.Equal(wide, SavedReadOptions.None.OverriddenBy(wide));
        Assert.Equal(tall, wide.OverriddenBy(tall));
        Assert.Equal(wide, tall.OverriddenBy(wide));
    }

    [Fact]
    public void No_options_take_no_room() => Assert.Equal("", SavedReadOptions.Of(new ReadOptions()).ToJson());

    [Fact]
    public void An_option_of_a_later_release_is_refused() =>
        Engine.Fails(ErrorId.IndexTooNew, () => SavedReadOptions.Parse("""{"future":1}"""), "Update the module");

    private static IEnumerable<string> LeftAsInitially<T>(T options, T initial) =>
        typeof(T)
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => Equals(property.GetValue(options), property.GetValue(initial)))
            .Select(property => property.Name)
            .Except(NotSaved);
}
