using System.Globalization;
using UncertainPS.Formats;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

/// <summary>What the tests of sequences, alignments and tables share.</summary>
public abstract class LineFormatTests : FormatTests
{
    /// <summary>The sum of every position's largest probability: one number that any misread moves.</summary>
    private protected static double Confidence(IEnumerable<UncertainString> documents) =>
        documents.Sum(document =>
            Enumerable
                .Range(document.Start, (int)document.Length)
                .Sum(position => document.Text.Distribution(position) is [Choice best, ..] ? best.Probability : 0)
        );

    /// <summary>As in <c>id: A C.7/G.3 _</c>, with four digits, where _ is an empty position.</summary>
    private protected static string Show(IEnumerable<UncertainString> documents) =>
        string.Join(
            " | ",
            documents.Select(document =>
                $"{document.Id}: {string.Join(' ', Enumerable.Range(document.Start, (int)document.Length).Select(position => Show(document.Text, position)))}"
            )
        );

    private protected static List<UncertainMatch> Find(
        string pattern,
        double threshold,
        string path,
        ReadOptions? options = null,
        int capacity = BlockShape.StreamingCapacity
    ) =>
        Engine.Find(
            Engine.Ask(pattern, threshold),
            new FileSource(path, options ?? new ReadOptions(), new Notices()) { BlockCapacity = capacity }
        );

    private protected List<UncertainString> Load(string path, ReadOptions? options = null) =>
        Engine.Read(path, options, Notices);

    private protected string Read(string content, ReadOptions? options = null, string name = "f") =>
        Show(Load(Scratch.Write(name, content), options));

    private protected void Warns(params string[] phrases)
    {
        string warning = Assert.Single(Notices.Messages());
        Assert.All(phrases, phrase => Assert.Contains(phrase, warning, StringComparison.Ordinal));
    }

    private static string Show(TextBlock text, int position) =>
        text.Distribution(position).IsEmpty
            ? "_"
            : string.Join(
                '/',
                text.Distribution(position)
                    .ToArray()
                    .Select(choice =>
                        text.Alphabet[choice.Symbol]
                        + (
                            choice.Probability == 1
                                ? ""
                                : choice.Probability.ToString(".####", CultureInfo.InvariantCulture)
                        )
                    )
            );
}
