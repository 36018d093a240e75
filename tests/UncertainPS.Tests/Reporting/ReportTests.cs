using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Reporting;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Tests.Search;
using UncertainPS.Text;

namespace UncertainPS.Tests.Reporting;

public sealed class ReportTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    /// <summary>The search's own matches are held to the oracle elsewhere. Here the counts and rows are held to those matches, and the logos to the oracle.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Counts_rows_and_logos_are_right_on_every_route(int seed)
    {
        var generator = new Generator(seed);
        using var trial = new Trial(generator, generator.Documents());
        for (int round = 0; round < 2; round++)
        {
            Query query = trial.NextQuery(patterns: 3, longest: 9, loose: true) with
            {
                Merge = round == 1,
                BestPerDocument = generator.Random.Next(4) == 0,
            };
            (int? top, int capacity) = (generator.Pick<int?>([null, null, 7]), generator.Pick([2, 10, 60]));
            Dictionary<(string, int), Occurrence[]> occurrences = trial
                .Documents.SelectMany(document =>
                    query.Patterns.Select(
                        (pattern, i) =>
                            KeyValuePair.Create(
                                (document.Id, i),
                                Oracle.Occurrences(document, pattern.Text, query.Options).ToArray()
                            )
                    )
                )
                .ToDictionary();
            Report report = null;
            trial.OnEveryRoute(
                query,
                routed => Searches.Matches((report = new Report(routed, top, capacity)).Query, top, new Notices()),
                (results, route) =>
                {
                    List<UncertainMatch> matches = [.. results.Cast<UncertainMatch>()];
                    matches.ForEach(report.Add);
                    ReportRow[] rows = report.Finish();
                    Assert.Equal(trial.Documents.Count, report.Ledger.Documents);
                    Assert.Equal(matches.DistinctBy(match => match.DocumentId).Count(), report.Totals.Documents);
                    Assert.Equal(
                        matches
                            .GroupBy(match => match.DocumentId, match => ThresholdSteps.Of(match.Probability))
                            .Select(steps => steps.Max())
                            .Order(),
                        report.DocumentSteps.Counts.SelectMany((count, step) => Enumerable.Repeat(step, (int)count))
                    );
                    Assert.Equal(Math.Min(capacity, matches.Count), rows.Length);
                    for (int pattern = 0; pattern < query.Patterns.Count; pattern++)
                    {
                        CheckPattern(
                            report,
                            pattern,
                            [.. matches.Where(match => match.PatternName == query.Patterns[pattern].Name)],
                            [.. rows.Where(row => row.Pattern == pattern)]
                        );
                    }

                    foreach (ReportRow row in rows)
                    {
                        CheckLogo(
                            row,
                            trial.Documents.Single(document => document.Id == row.DocumentId),
                            query,
                            occurrences[(row.DocumentId, row.Pattern)],
                            route
                        );
                    }
                }
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_logo_of_any_length_covers_its_positions_and_shows_each_edit(int seed)
    {
        var random = new Random(seed);
        string[] positions = ["A", "C", "G", "T", "-", "[A:0.6,C:0.4]", "[G:0.5,T:0.3]", "[C:0.7,G:0.2,A:0.1]"];
        UncertainString document = Engine.Parse(string.Concat(random.GetItems(positions, 300)));
        Query primer = Engine.Ask("ACGY", 0) with { Syntax = PatternSyntax.Iupac, BothStrands = true };
        Query regex = Engine.Ask("A[CG]+.T", 0) with { Syntax = PatternSyntax.Regex };
        Query[] queries =
        [
            primer with
            {
                Edits = 2,
            },
            primer with
            {
                Edits = 1,
                Circular = true,
            },
            primer with
            {
                Edits = 1,
                Merge = true,
            },
            primer with
            {
                Mismatches = 1,
                MinimumOverlap = 2,
            },
            primer with
            {
                Mismatches = 1,
                Circular = true,
                Merge = true,
            },
            regex,
            regex with
            {
                Edits = 1,
                BothStrands = true,
            },
        ];
        foreach (Query query in queries)
        {
            ReportRow[] rows = Gather(query, Caps.Rows, document).Rows;
            Assert.NotEmpty(rows);
            foreach (ReportRow row in rows)
            {
                StepKind[] kinds = Array.ConvertAll(row.Logo.Columns, column => column.Kind);
                int differences = kinds.Count(kind => kind != StepKind.Paired);
                Assert.Equal(row.Logo.Length, kinds.Count(kind => kind != StepKind.Deleted));
                Assert.Equal(differences, row.Marks.Length);
                Assert.All(row.Marks, mark => Assert.InRange(mark.Start + mark.Length, 0, row.BestGuess.Length));

                // A reading only substitutes, which may take more edits than the fewest.
                int most = row.Logo.Traits.HasFlag(LogoTraits.ReadAs) ? kinds.Length : row.Distance;
                Assert.InRange(differences, row.Distance, most);
            }
        }
    }

    [Fact]
    public void A_frequent_pattern_does_not_crowd_out_a_rare_one()
    {
        (Report report, ReportRow[] rows) = Gather(
            new Query([new("a"), new("b"), new("c")], new Threshold(0)),
            9,
            Engine.Parse(new string('a', 50) + new string('b', 50) + "[c:0.01]")
        );
        Assert.Equal([1, 2, 3, 4, 51, 52, 53, 54, 101], rows.Select(row => row.Start));
        Assert.Equal([1, 1, 0], Enumerable.Range(0, 3).Select(report.Kept.BestLeftOut));
    }

    [Fact]
    public void Documents_with_one_id_are_counted_apart()
    {
        UncertainString same = Engine.Parse("aa");
        (Report report, _) = Gather(Engine.Ask("a", 1), 9, same, same, Engine.Parse("b"));
        Assert.Equal((4, 2, 3), (report.Totals.Count, report.Totals.Documents, report.Ledger.Documents));
    }

    [Fact]
    public void A_long_match_keeps_its_most_doubtful_positions()
    {
        ReportRow row = Assert.Single(
            Gather(
                Engine.Ask(new string('a', 700), 0.1),
                9,
                Engine.Parse($"{new string('a', 650)}[a:0.5]{new string('a', 49)}")
            ).Rows
        );
        Assert.Equal([.. Enumerable.Range(0, 99), 650], row.Logo.Offsets);
        Assert.Equal(0.5f, row.Logo.Columns[^1].Agreement);
    }

    [Fact]
    public void Long_texts_stay_whole_while_their_allowance_lasts()
    {
        string run = new('a', 10_000);
        ReportRow[] rows = Gather(
            Engine.Ask("aa", 1) with
            {
                Merge = true,
            },
            Caps.Rows,
            [.. Enumerable.Repeat(Engine.Parse(run), 401)]
        ).Rows;
        Assert.Equal((false, run), (rows[399].IsClipped, rows[399].BestGuess));
        Assert.Equal((true, $"{run[..499]}…"), (rows[400].IsClipped, rows[400].BestGuess));
    }

    [Fact]
    public void Long_logos_get_fewer_rows()
    {
        (Report report, ReportRow[] rows) = Gather(
            Engine.Ask(new string('a', 100), 1),
            Caps.Rows,
            Engine.Parse(new string('a', 40_100))
        );
        Assert.Equal((40_001, 40_000), (report.Totals.Count, rows.Length));
    }

    [Fact]
    public void One_long_pattern_takes_no_rows_from_short_ones()
    {
        string flank = new('b', 100);
        Assert.Equal(
            41_001,
            Gather(
                new Query([new("a"), new(flank)], new Threshold(1)),
                Caps.Rows,
                Engine.Parse(flank + new string('a', 41_000))
            ).Rows.Length
        );
    }

    [Fact]
    public void Clipping_never_splits_a_character()
    {
        string faces = string.Concat(Enumerable.Repeat("😀", 249));
        Assert.Equal($"x{faces}…", Caps.Clip($"x{faces}😀😀"));
        Assert.Equal($"…{faces}x", Caps.Clip($"😀😀{faces}x", keepsEnd: true));
    }

    [Fact]
    public void A_correlated_symbol_is_drawn_with_its_marginal()
    {
        UncertainString document = Engine.Parse(
            "[e:0.6,f:0.4]q[z:0.4][z:0.4]",
            "s",
            new CorrelationRule(3, "z", 1, "e", 0.3, 0.4)
        );
        Assert.Equal(
            [(LogoTraits.Correlated, 0.34f), (LogoTraits.None, 0.4f)],
            Gather(Engine.Ask("z", 0), 9, document).Rows.Select(row => (row.Logo.Traits, row.Logo.Columns[0].Agreement))
        );
    }

    [Fact]
    public void A_report_lets_go_of_the_text()
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        static (Report, WeakReference) Run()
        {
            UncertainString document = Engine.Parse("abab");
            return (Gather(Engine.Ask("ab", 1), 9, document).Report, new WeakReference(document.Text.Table));
        }

        (Report report, WeakReference table) = Run();
        GC.Collect();
        Assert.False(table.IsAlive);
        Assert.Equal(2, report.Finish().Length);
    }

    [Fact]
    public void A_stopped_write_leaves_the_old_file_and_nothing_else()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("report.html", "old");
        var cover = new ReportCover("Title", DateTimeOffset.UnixEpoch, new Messages(), new Messages());
        Assert.Throws<OperationCanceledException>(() =>
            ReportFile.Save(
                Gather(Engine.Ask("a", 1), 9, Engine.Parse("a")).Report,
                cover,
                path,
                overwrite: true,
                new CancellationToken(canceled: true)
            )
        );
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    private static (Report Report, ReportRow[] Rows) Gather(
        Query query,
        int capacity,
        params UncertainString[] documents
    )
    {
        var report = new Report(query, top: null, capacity);
        ISearch<UncertainMatch> search = Searches.Matches(report.Query, null, new Notices());
        foreach (object match in search.Over(documents.Select(document => new StringSource(document))))
        {
            report.Add((UncertainMatch)match);
        }

        return (report, report.Finish());
    }

    private static void CheckPattern(Report report, int pattern, UncertainMatch[] matches, ReportRow[] rows)
    {
        Tally tally = report.Tallies[pattern];
        Assert.Equal(
            (matches.Length, matches.DistinctBy(match => match.DocumentId).Count()),
            (tally.Totals.Count, tally.Totals.Documents)
        );
        Assert.Equal(matches.Count(match => match.Distance > 0), tally.Steps.Values.Sum(step => step.Missed));
        Engine.Close(matches.Sum(match => match.Probability), tally.Steps.Values.Sum(step => step.Expected));
        foreach (double threshold in (double[])[1e-20, 3.7e-9, 0.01, 0.05, 0.1, 0.25, 0.49, 0.5, 0.999, 1])
        {
            Assert.Equal(
                matches.Count(match => Oracle.Meets(match.Probability, threshold)),
                tally.Steps.Where(step => ThresholdSteps.Value(step.Key) >= threshold).Sum(step => step.Value.Count)
            );
        }

        UncertainMatch[] ranked = [.. matches.OrderByDescending(match => match.Probability)];
        Assert.Equal(
            ranked.Take(rows.Length).Select(match => match.ToString()),
            rows.OrderByDescending(row => row.Probability).Select(row => $"{row.DocumentId}:{row.Start}-{row.End}")
        );
        Assert.Equal(ranked.ElementAtOrDefault(rows.Length)?.Probability ?? 0, report.Kept.BestLeftOut(pattern));
    }

    private static void CheckLogo(ReportRow row, Model document, Query query, Occurrence[] occurrences, string route)
    {
        Logo logo = row.Logo;
        bool isReverse = logo.Traits.HasFlag(LogoTraits.Reverse);
        Assert.InRange(logo.Start, row.Start, row.End - logo.Length + 1);
        Engine.Close(
            row.Probability,
            occurrences
                .Single(occurrence => occurrence.Start == logo.Start - 1 && occurrence.IsReverse == isReverse)
                .Probability,
            route
        );

        Wish[] wishes = Wish.Of(document, query.Patterns[row.Pattern].Text, query.Options)[isReverse ? 1 : 0];
        Assert.Equal(row.Distance > 0, logo.Marks.Length > 0);
        Assert.Equal(wishes.Length, logo.Columns.Length);
        foreach ((int i, LogoColumn column) in logo.Columns.Index())
        {
            var choices = document.Positions[(int)logo.Start - 1 + i].Where(choice => choice.Value > 0).ToList();
            Assert.Equal(
                choices
                    .Select(choice => new LogoChoice(
                        choice.Key,
                        (float)choice.Value,
                        !wishes[i].IsAny && wishes[i].Accepts(choice.Key)
                    ))
                    .OrderBy(choice => choice.Symbol, StringComparer.Ordinal),
                column.Choices.OrderBy(choice => choice.Symbol, StringComparer.Ordinal)
            );
            Assert.Equal(
                wishes[i].IsAny
                    ? 1
                    : Math.Min(1, choices.Where(choice => wishes[i].Accepts(choice.Key)).Sum(choice => choice.Value)),
                column.Agreement,
                1e-6
            );
        }
    }
}
