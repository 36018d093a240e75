using UncertainPS.Text;

namespace UncertainPS.Benchmarks;

/// <summary>Made-up uncertain text: for each position its choices, likeliest first.</summary>
internal sealed record Weighted(string Alphabet, (char Symbol, double Probability)[][] Positions)
{
    public string Likeliest { get; } = new([.. Positions.Select(position => position[0].Symbol)]);

    public void WriteMatrix(TextWriter writer)
    {
        writer.WriteLine($"{Positions.Length}\n{Alphabet}");
        foreach ((char Symbol, double Probability)[] position in Positions)
        {
            writer.WriteLine(
                string.Join(
                    ' ',
                    Alphabet.Select(symbol =>
                        position
                            .Sum(choice => choice.Symbol == symbol ? choice.Probability : 0)
                            .ToString("0.######", null)
                    )
                )
            );
        }
    }

    /// <summary>As documents of one length, or as one.</summary>
    public List<UncertainString> Documents(int length = int.MaxValue)
    {
        var builder = new TextBlockBuilder(new BlockShape(int.MaxValue, null));
        foreach (
            (int number, (char Symbol, double Probability)[][] positions) in Positions
                .Chunk(Math.Min(length, Positions.Length))
                .Index()
        )
        {
            var draft = new DocumentDraft($"d{number}");
            foreach ((char Symbol, double Probability)[] position in positions)
            {
                Array.ForEach(position, choice => draft.AddChoice(Symbols.Of(choice.Symbol), choice.Probability));
                draft.EndPosition();
            }

            draft.WriteTo(builder, null, normalize: false, _ => { });
        }

        return [.. builder.Drain().SelectMany(UncertainString.AllOf)];
    }

    /// <summary>Stretches of the likeliest reading, so that each can occur.</summary>
    public string[] Patterns(int count, int length) => Texts.Stretches(Likeliest, count, length);
}
