using UncertainPS.Text;

namespace UncertainPS.Tests.Reads;

/// <summary>A read as its parts, from which both its record and the oracle's model of it are made.</summary>
/// <param name="Qualities">Null for FASTA.</param>
internal sealed record MadeRead(string Title, string Bases, string? Qualities, string Plus, string LineBreak)
{
    public string Record =>
        Qualities is null
            ? $">{Title}{LineBreak}{Bases}{LineBreak}"
            : $"@{Title}{LineBreak}{Bases}{LineBreak}{Plus}{LineBreak}{Qualities}{LineBreak}";

    public Model Model =>
        new(Title, SymbolKind.Nucleotides, [.. Enumerable.Range(0, Bases.Length).Select(Distribution)], []);

    public MadeRead Only(Range kept) => this with { Bases = Bases[kept], Qualities = Qualities?[kept] };

    private Dictionary<string, double> Distribution(int position)
    {
        if (Bases[position] == 'N')
        {
            return "ACGT".ToDictionary(letter => $"{letter}", _ => 0.25);
        }

        double error = Qualities is null ? 0 : Math.Pow(10, (Qualities[position] - '!') / -10.0);
        return "ACGT".ToDictionary(letter => $"{letter}", letter => letter == Bases[position] ? 1 - error : error / 3);
    }
}
