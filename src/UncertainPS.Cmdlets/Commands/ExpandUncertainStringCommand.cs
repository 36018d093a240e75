using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Patterns;
using UncertainPS.Text;
using UncertainPS.Worlds;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Lists the ways to read a stretch of an uncertain string, likeliest first.</summary>
[Cmdlet(VerbsData.Expand, "UncertainString")]
[OutputType(typeof(UncertainWorld))]
public sealed class ExpandUncertainStringCommand : UncertainCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    [PSDefaultValue(Value = 1)]
    public long Start { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long Length { get; set; }

    [Parameter]
    [Probability]
    [PSDefaultValue(Help = "0, or 0.1 with -Maximal")]
    public double Threshold { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; }

    [Parameter]
    public SwitchParameter Maximal { get; set; }

    private protected override void Begin() => Thresholds.Check(Threshold, nameof(Threshold));

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            Attempt(item, () => Expand(DocumentOf(item)));
        }
    }

    private void Expand(UncertainString document)
    {
        long? length = IsBound(nameof(Length)) ? Length : null;
        IEnumerable<UncertainWorld> worlds = WorldsOf(Stretch.Of(document, Start, length));
        EmitAll(Top > 0 ? worlds.Take(Top) : worlds);
    }

    private IEnumerable<UncertainWorld> WorldsOf(Stretch stretch)
    {
        if (!Maximal)
        {
            return PossibleWorlds.Of(stretch, new Threshold(Threshold), Cancellation);
        }

        double threshold = IsBound(nameof(Threshold)) ? Threshold : Patterns.Threshold.Default;
        return new MaximalFactors(stretch, new Threshold(threshold), Cancellation).BestFirst();
    }

    private UncertainString DocumentOf(PSObject item) =>
        item.BaseObject switch
        {
            UncertainString document => document,
            string notation => Parse(notation),
            _ => throw Arguments.NotA(
                "an uncertain string or its notation. Read files with Import-UncertainString",
                item
            ),
        };

    private UncertainString Parse(string notation)
    {
        var draft = new DocumentDraft("string1");
        NotationParser.Parse(notation, draft);
        return UncertainString.From(draft, normalize: false, Notices);
    }
}
