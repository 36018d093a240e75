using UncertainPS.Indexing;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Tests.Indexing;

/// <summary>What the saved indexes in tests/fixtures hold. It uses no random numbers, and must never change.</summary>
internal static class Fixture
{
    public const string ScanPath = "scans/page7.hocr";

    public static string Folder { get; } = Path.Combine(Samples.Repository, "tests", "fixtures");

    /// <summary>The names of those in the format that is written today.</summary>
    public static string[] Current { get; } =
    [$"format{FormatVersions.Latest}.uidx", $"format{FormatVersions.Latest}-sampled.uidx"];

    private static IndexSettings Settings { get; } =
        new(0.1)
        {
            Tolerance = 0.3,
            SegmentCapacity = 700,
            Margin = 24,
        };

    /// <summary>In order. The genome is cut across segments, and is repetitive enough to have bounds.</summary>
    private static List<Model> Documents { get; } =
    [
        Bases("genome", 1000),
        new(
            "correlated",
            SymbolKind.Characters,
            [new() { ["e"] = 0.6, ["f"] = 0.4 }, new() { ["q"] = 1 }, new() { ["z"] = 0 }],
            [new CorrelationRule(3, "z", 1, "e", 0.3, 0.4)]
        ),
        new(
            "sleep",
            SymbolKind.Tokens,
            [
                new() { ["W"] = 1 },
                new() { ["N1"] = 0.7, ["W"] = 0.3 },
                new() { ["N2"] = 0.8, ["REM"] = 0.1 },
                new() { ["N2"] = 1 },
            ],
            []
        )
        {
            IsLocated = true,
        },
        new("empty", []),
        new(
            "page7",
            [
                new() { ["C"] = 0.9, ["G"] = 0.1 },
                new() { ["a"] = 1 },
                new() { ["f"] = 1 },
                new() { ["é"] = 0.5, ["e"] = 0.5 },
            ]
        ),
    ];

    /// <summary>From format 2 on: more distributions than a byte numbers, in every form that is packed, and a run of N.</summary>
    private static List<Model> LaterDocuments { get; } =
    [
        new("rich", SymbolKind.Nucleotides, [.. Enumerable.Range(0, 330).Select(RichBase)], []),
        new("gap", SymbolKind.Nucleotides, [.. Enumerable.Range(0, 60).Select(BaseOrN)], []),
    ];

    public static IndexSettings SettingsOf(string name) =>
        name switch
        {
            "format1.uidx" => Settings with { FormatVersion = 1, MinimumLength = 1 },
            "format2.uidx" => Settings with { FormatVersion = 2 },
            "format2-sampled.uidx" => Settings with { FormatVersion = 2, MinimumLength = 8, SegmentCapacity = 233 },
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };

    public static List<Model> DocumentsOf(string name) =>
        SettingsOf(name).FormatVersion == 1 ? Documents : [.. Documents, .. LaterDocuments];

    public static void Make(Shelf shelf, string name)
    {
        shelf.Export(
            [
                .. Documents[..2].Select(document => document.ToEngine()),
                Bases("removed", 30).ToEngine(),
                .. Documents[2..4].Select(document => document.ToEngine()),
            ],
            SettingsOf(name)
        );
        shelf.Edit(editor =>
        {
            editor.Builder.Stamp(ScanPath, new FileStamp(1234, new DateTime(2020, 1, 1).Ticks));
            editor.Builder.Add(Scan().Slice);
            foreach (Model later in DocumentsOf(name).Skip(Documents.Count))
            {
                editor.Builder.Add(later.ToEngine().Slice);
            }
        });
        shelf.Remove("removed");
    }

    private static Model Bases(string id, int length) =>
        new(id, SymbolKind.Nucleotides, [.. Enumerable.Range(0, length).Select(Base)], []);

    private static Dictionary<string, double> Base(int position)
    {
        string called = (position % 200 < 7 ? "GATTACA"[position % 200] : "AC"[position % 2]).ToString();
        return position % 47 == 13
            ? new() { [called] = 0.75, [called == "G" ? "T" : "G"] = 0.25 }
            : new() { [called] = 1 };
    }

    // The last 30 positions repeat earlier ones.
    private static Dictionary<string, double> RichBase(int position)
    {
        int own = position % 300;
        double error = own % 2 == 0 ? (own + 1) / 10_000.0 : 1.0 / (own + 30);
        return new()
        {
            ["GATTACA"[own % 7].ToString()] = 1 - (2 * error),
            ["R"] = error,
            ["Y"] = error,
        };
    }

    private static Dictionary<string, double> BaseOrN(int position) =>
        position is >= 20 and < 45 ? "ACGT".ToDictionary(letter => letter.ToString(), _ => 0.25) : Base(position);

    private static UncertainString Scan()
    {
        var draft = new DocumentDraft("page7");
        NotationParser.Parse("[C:0.9,G:0.1]af[é:0.5,e:0.5]", draft);
        draft.Locate(
            0,
            4,
            new Location
            {
                Page = 7,
                Line = 1,
                Box = new Box(10, 20, 90, 40),
            }
        );
        return Shelf.From(ScanPath, draft);
    }
}
