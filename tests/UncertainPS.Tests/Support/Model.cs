using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>A document as plain lists, which the oracle reads and the engine is given a copy of.</summary>
internal sealed record Model(
    string Id,
    SymbolKind Kind,
    List<Dictionary<string, double>> Positions,
    List<CorrelationRule> Rules
)
{
    public Model(string id, IEnumerable<Dictionary<string, double>> positions)
        : this(id, SymbolKind.Characters, [.. positions], []) { }

    /// <summary>Gives every pair of positions a label, a time and a box, so that locations ride along in every test.</summary>
    public bool IsLocated { get; init; }

    public UncertainString ToEngine()
    {
        var draft = new DocumentDraft(Id) { Kind = Kind };
        foreach (var position in Positions)
        {
            foreach (var (symbol, probability) in position)
            {
                draft.AddChoice(symbol, probability);
            }

            draft.EndPosition();
        }

        for (int start = 0; IsLocated && start < Positions.Count; start += 2)
        {
            draft.Locate(
                start,
                Math.Min(2, Positions.Count - start),
                new Location
                {
                    Label = $"pair{start / 2}",
                    StartTime = start / 2,
                    EndTime = (start / 2) + 1,
                }
            );
        }

        Rules.ForEach(draft.Correlate);
        return UncertainString.From(draft, normalize: false, new Notices());
    }
}
