using System.Globalization;
using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Tables;
using UncertainPS.Text;

namespace UncertainPS.Tests.Formats;

public sealed class TableTests : LineFormatTests
{
    private const string Sleep = "t.csv: N2.7/WAKE.2/N1.1 WAKE.7/N2.2/N1.1";

    [Fact]
    public void The_samples_have_the_values_that_a_separate_script_gave()
    {
        string ecg = Samples.PathOf("table/ecg_mitdb100_beats.csv");
        List<UncertainString> read = [.. Load(ecg), .. Load(Samples.PathOf("table/sleep_5scorers.csv"))];
        List<UncertainMatch> matches = Find("NNAN", 0.1, ecg, capacity: 100);

        Assert.Equal([2271, 968], read.Select(document => document.Length));
        Engine.Close(2267.648156, Confidence(read[..1]));
        Engine.Close(867.6, Confidence(read[1..]));
        Assert.Equal(
            (34, 5, "4.208", 4.208, 6.672),
            (matches.Count, matches[0].Start, matches[0].Label, matches[0].StartTime, matches[0].EndTime)
        );
        Engine.Close(0.9733232999079475, matches[0].Probability);
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("doc,position,symbol,probability\nx,1,a,0.5\nx,2,a,0.2\n", "y,1,b,0.4\n", 1, "'doc'")]
    [InlineData("night,epoch,a,b\nx,1,1,0\nx,2,0.5,0.5\n", "y,1,0.1,0.9\n", 1, "'night'")]
    [InlineData("subject,a,b\n", "x,0.3,0.7\n", 2500, "'subject'")]
    public void Rows_of_several_documents_are_not_joined_in_silence(string start, string row, int count, string column)
    {
        Read(start + string.Concat(Enumerable.Repeat(row, count)) + (count > 1 ? "y,0.5,0.5\n" : ""));
        Warns(column, "-DocumentProperty");
    }

    [Fact]
    public void Rounding_does_not_drop_a_tie()
    {
        Assert.Equal(1, Assert.Single(Find("N2 WAKE", 0.49, Case("sleep.csv"))).Start);
        Assert.Single(Find("N2 WAKE", 0.49, Scratch.Write("t", "N2;WAKE\n70%;30%\n30 %;70,0%\n")));
    }

    [Theory]
    [InlineData("Epoch;N1;N2;WAKE\r\n0;0,1;0,7;0,2\r\n1;0,1;0,2;0,7")]
    [InlineData("sep=|\nEpoch|N1|N2|WAKE\n0|10%|70 %|20%\n\n|||\n1|1E-1|.2|0.70\n")]
    [InlineData(
        "Night 1, left ear,,\nSubject,12,,\n,,,\nEpoch,N1,N2,WAKE,\n0,0.1,0.7,0.2,\n1,0.1,0.2,0.7,\n\nSource: the lab\n"
    )]
    [InlineData(
        "#TYPE System.Object\n\"N1\",\"N2\",\"WAKE\",\"note\"\n\"0,1\",\"0,7\",\"0,2\",\"a\nb\"\n"
            + "# checked\n\"0,1\",\"0,2\",\"0,7\",\"\"\n"
    )]
    [InlineData("\"N1\" \"N2\" \"WAKE\"\n\"1\" 0.1 0.7 0.2\n\"2\" 0.1 0.2 0.7\n")]
    [InlineData("A long title of many words\nN1   N2   WAKE\n--   --   ----\n0,1  0,7  0,2\n0,1  0,2  0,7\n")]
    [InlineData("# N1 N2 WAKE\n1.0e-01 7.0e-01 2.0e-01\n1.0e-01 2.0e-01 7.0e-01\n")]
    [InlineData("| N1 | N2 | WAKE |\n|---|---|---|\n| 0.1 | 0.7 | 0.2 |\n| 0.1 | 0.2 | 0.7 |\n")]
    [InlineData(",p_N1,p_N2,p_WAKE,confidence,artefact,stage\n0,0.1,0.7,0.2,0.7,0,N2\n1,0.1,0.2,0.7,0.7,0,WAKE\n")]
    [InlineData("P(N1)\tP(N2)\tP(WAKE)\tnotes\n0.1\t0.7\t0.2\n0.1\t0.2\t0.7\t\n")]
    [InlineData(
        "Epoch,N1_prob,N2_prob,WAKE_prob\n0,0.1,0.7,0.2\nEpoch,N1_prob,N2_prob,WAKE_prob\n"
            + "1,0.1,0.2,0.7\nTotal,0.2,0.9,0.9\n"
    )]
    [InlineData("```csv\nEpoch,N1,N2,WAKE\n(s),,,\n0,０．１,0.7,0.2\n1,0.1,0.2,0.7\n```\n")]
    [InlineData("Epoch,N1,N2,WAKE\ns,%,%,%\n0,10%,70%,20%\n1,10%,20%,70%\n")]
    [InlineData("Epoch,N1,N2,WAKE\nnumber,,-,\n0,0.1,0.7,0.2\n1,0.1,0.2,0.7\n")]
    [InlineData("Position,Symbol,Probability\n10,N1,0.1\n9,N1,0.1\n10,N2,0.2\n9,N2,0.7\n10,WAKE,0.7\n9,WAKE,0.2\n")]
    public void A_table_as_people_save_it_gives_the_same_string(string content) => Assert.Equal(Sleep, Table(content));

    [Theory]
    [InlineData("utf-16", "de-DE")]
    [InlineData("utf-16BE", "ar-SA")]
    [InlineData("utf-8", "tr-TR")]
    public void Encoding_compression_and_culture_make_no_difference(string name, string culture)
    {
        var encoding = Encoding.GetEncoding(name);
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(
                Sleep,
                Show(
                    Load(
                        Scratch.Write(
                            "t.csv",
                            Scratch.Gzip([
                                .. encoding.GetPreamble(),
                                .. encoding.GetBytes(File.ReadAllText(Case("sleep.csv"))),
                            ])
                        )
                    )
                )
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("door_open,door_shut\n0.9,0.1\n", "door_open.9/door_shut.1")]
    [InlineData("id,0,1,2\n7,0.5,0.5,0\n8,0,0,1\n", "0.5/1.5 2")]
    [InlineData("0,1\n0.9,0.1\n", "0.9/1.1")]
    [InlineData("Epoch,A,B\n0,1,0\n1,1,0\n", "A A")]
    [InlineData("valid,A,B\n1,0.6,0.42\n", "A.6/B.42")]
    [InlineData("Epoch,A,B\n0,1,0\n1,0,1\n", "A B")]
    [InlineData("Epoch,A,B,C\n1,1,,\n2,,,\n3,NA,0.5,0.5\n4,0.5,0.5\n", "A _ B.5/C.5 A.5/B.5")]
    [InlineData("A,B,C\n0.33,0.33,0.33\n0.5,0.5,0.01\n", "A.33/B.33/C.33 A.5/B.5/C.01")]
    public void The_symbols_are_the_columns_that_sum_to_one(string content, string expected) =>
        Assert.Equal($"t.csv: {expected}", Table(content));

    [Fact]
    public void Named_columns_settle_what_detection_cannot()
    {
        Assert.Equal("t.csv: A.5/B.25", Table("p_A,p_B,x\n0.5,0.25,0.1\n", new() { Symbols = ["A", "b"] }));
        Assert.Equal("t.csv: m_A.9/m_B.1", Table("m_A,m_B,n_A,n_B\n0.9,0.1,0.6,0.4\n", new() { Symbols = ["m_*"] }));
        Assert.Equal("t.csv: A.9/B.1 B", Table("0.9,0.1\n0,1\n", new() { Symbols = ["A", "B"] }));
        Assert.Equal("t.csv: A.9/B.1", Table("A:B\n0.9:0.1\n", new() { Delimiter = ':' }));
        Assert.Equal(
            "t.csv: the.9 cat.5",
            Table("word,conf\nthe,0.9\ncat,0.5\n", new() { SymbolColumn = "word", ProbabilityColumn = "conf" })
        );
        Assert.Equal(
            "t.csv: the cat",
            Table("A title\nword,speaker\nthe,me\ncat,you\n", new() { SymbolColumn = "Word" })
        );
        Assert.Equal("t.csv: A.75/B.25", Table("A;B\n1,200;400\n", new() { DecimalMark = '.' }, normalize: true));
        Assert.Empty(Notices.Messages());
        Assert.Equal("t.csv: A.75/B.25 B", Table("Epoch,A,B\n7,3,1\n8,0,5\n", normalize: true));
        Warns("'A', 'B'", "-Symbol");
        Table("A,B,C\n1,0,3\n0,1,2\n", normalize: true);
        Warns("without 'C'", "-Symbol");
    }

    [Theory]
    [InlineData("A,B,C,D\n0.9,0.1,0.6,0.4\n", "InvalidTable", "so do", "-Symbol")]
    [InlineData("A,B\n0.5,0.25\n", "InvalidTable", "sum to 0.75", "-Symbol")]
    [InlineData(
        "doc,pos,label,score\nd,1,A,0.6\nd,1,B,0.4\n",
        "InvalidTable",
        "no columns sum to 1",
        "-SymbolProperty"
    )]
    [InlineData("word,rank,score\nthe,1,0.6\ncat,1,0.3\n", "InvalidTable", "no columns sum to 1", "-SymbolProperty")]
    [InlineData("A,B\n85,25\n", "InvalidProbability", "sum to 110", "-Normalize")]
    [InlineData("A,B,C\n60,40,17\n", "InvalidProbability", "sum to 117", "-Normalize")]
    [InlineData("pos,token,prob\n1,A,3\n1,B,1\n", "InvalidProbability", "sum to 4", "-Normalize")]
    [InlineData("pos,token,prob\n1,A,0.9\n2,A,0.8\n3,B,55.6\n", "InvalidProbability", "line 4", "a percentage")]
    [InlineData("0.9,0.1\n0.5,0.5\n", "InvalidTable", "no header", "-Symbol")]
    [InlineData("A,B\n0,9,0,1\n0,5,0,5\n", "InvalidTable", "4 cells", "-Delimiter")]
    [InlineData("A,B,C\n0.5,0.3,0.2\n0.5,0.3,0.2\n0.5,0.", "InvalidTable", "line 4", "cut short")]
    [InlineData("A,B\n0.5,0.5\n0.9,0.9\n", "InvalidProbability", "line 3", "position 2")]
    [InlineData("A,B\n0.5,0.5\n\n1,NaN\n", "InvalidProbability", "line 4", "'B' has 'NaN'")]
    [InlineData("A,B\n1.1,-0.1\n", "InvalidProbability", "line 2", "'B' has -0.1")]
    [InlineData("A,A\n0.5,0.5\n", "InvalidTable", "two columns", "'A'")]
    [InlineData("pos,token,prob\n1,A,0.5\n1,A,0.5\n", "InvalidTable", "line 3", "-DocumentProperty")]
    [InlineData("pos,token,prob\n2,A,1\n1,A,1\n3a,A,1\n", "InvalidTable", "line 4", "'3a' is not a number")]
    [InlineData("pos,token,prob\n1,A,0.9\n2,A,1\n1,B,0.9\n", "InvalidProbability", "line 4", "position 1")]
    public void A_doubtful_or_broken_table_is_refused(string content, string id, string cause, string advice) =>
        Engine.Fails(Enum.Parse<ErrorId>(id), () => Table(content), cause, advice);

    [Fact]
    public void What_a_parameter_must_settle_is_named()
    {
        Engine.Fails(ErrorId.InvalidTable, () => Table("A;B\n1,200;400\n", normalize: true), "'1,200'", "-DecimalMark");
        Engine.Fails(
            ErrorId.InvalidTable,
            () => Table("A,B\n1,0\n", new() { LabelColumn = "x" }),
            "-LabelProperty names 'x'",
            "'A', 'B'"
        );
        Engine.Fails(
            ErrorId.InvalidTable,
            () => Table("t,A,B\n22:30,1,0\n", new() { TimeColumns = ["t"] }),
            "'22:30'",
            "-LabelProperty"
        );
        Engine.Fails(
            ErrorId.InvalidTable,
            () => Table($"N,A,PVC\n{string.Concat(Enumerable.Repeat("0.5,0.5,0\n", 3000))}0,0,1\n"),
            "line 3002",
            "'PVC'",
            "-Symbol"
        );
    }

    [Fact]
    public void Documents_may_be_interleaved_and_missing_positions_stay_empty()
    {
        Assert.Equal("x: A B | y: B", Table("who,A,B\nx,1,0\ny,0,1\nx,0,1\n", new() { DocumentColumn = "who" }));
        Assert.Empty(Notices.Messages());
        Assert.Equal("t.csv: A B _ A", Table("pos,A,B\n2,0,1\n4,1,0\n1,1,0\n", new() { PositionColumn = "pos" }));
        Warns("position 3");
        Assert.Equal("t.csv: A.5/B.5 A.5", Table("A,B\n0.5,0.5\n0.5,NA\n"));
        Warns("position 2", "'NA'");
        Table("subject,A,B\nx,1,0\nx,1,0\ny,0,1\n");
        Warns("'subject'", "-DocumentProperty");
    }

    [Fact]
    public void Sorted_documents_are_handed_on_before_the_table_ends()
    {
        var options = new TableOptions { DocumentColumn = "who" };
        TableRow[] rows = [.. "xxxyyyz".Select((who, line) => new TableRow([$"{who}", "1"], line))];
        var target = new TableTarget(
            new TextBlockBuilder(new BlockShape(1, null)),
            "t",
            null,
            options,
            Normalize: false,
            Notices
        );
        var writer = new TableWriter(
            new TableLayout(new TableHeader(["who", "A"]), [.. rows], options, normalize: false, Assert.Fail),
            target
        )
        {
            MostHeldRows = 2,
        };
        Array.ForEach(rows, writer.Add);

        Assert.Equal("x: A A A | y: A A A", Show(target.Text.Take().SelectMany(UncertainString.AllOf)));
        Engine.Fails(ErrorId.InvalidTable, () => writer.Add(rows[0]), "Sort the table by 'who'");
    }

    [Theory]
    [InlineData("30", "60,5", 30, 60.5)]
    [InlineData("1:00:30", "25:00:00.5", 3630, 90000.5)]
    [InlineData("1970-01-02T00:00:00", "1970-01-02 01:00:30+01:00", 86400, 86430)]
    public void A_match_has_its_label_and_times(string start, string end, double startTime, double endTime)
    {
        var options = new ReadOptions
        {
            Table = new() { LabelColumn = "name", TimeColumns = ["from", "to"] },
        };
        UncertainMatch match = Assert.Single(
            Find(
                "AB",
                0.5,
                Scratch.Write("t.csv", $"from;to;A;B;name\n0;1;0;1;a\n{start};2;1;0;b\n3;{end};0;1;c\n"),
                options
            )
        );

        Assert.Equal(("b", startTime, endTime), (match.Label, match.StartTime, match.EndTime));
    }

    [Fact]
    public void Symbols_that_differ_only_in_case_get_a_warning_unless_case_counts()
    {
        Assert.Equal("t.csv: A.75/a.25", Table("A,a\n0.75,0.25\n"));
        Warns("'A' and 'a'", "-CaseSensitive");
        Table("pos,symbol,prob\n1,A,1\n2,a,1\n");
        Warns("-CaseSensitive");
        Table("A,a\n0.75,0.25\n", new() { CaseSensitive = true });
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("A,B\n85,15\n0.5,99.5\n", "A.85/B.15 B.995/A.005")]
    [InlineData("epoch,p_A,p_B,age\n7,85,15,40\n", "A.85/B.15")]
    [InlineData("A (%),B (%)\n85,15\n", "A.85/B.15")]
    [InlineData("pos,token,prob\n1,A,85\n1,B,15\n", "A.85/B.15")]
    public void Percentages_that_sum_to_a_hundred_need_no_sign(string content, string expected)
    {
        Assert.Equal($"t.csv: {expected}", Table(content));
        Assert.Empty(Notices.Messages());
    }

    [Theory]
    [InlineData("x", "55.6", "93.1", "the.556 cat.931")]
    [InlineData("Confidence", "56", "93%", "the.56 cat.93")]
    public void Confidences_in_percent_are_read_with_a_warning(
        string column,
        string first,
        string second,
        string expected
    )
    {
        string content = $"word,{column}\nthe,{first}\ncat,{second}\n";
        var options = new TableOptions { SymbolColumn = "word", ProbabilityColumn = column };

        Assert.Equal($"t.csv: {expected}", Table(content, options));
        Warns("read as percentages");
    }

    [Theory]
    [InlineData("pos,token,prob\n1,the,55.6\n2,cat,93.1\n", true)]
    [InlineData("A,B\n0.5,0\n0,0.75\n", true)]
    [InlineData("2\nAB\n0.5 0\n0 0.75\n", true)]
    [InlineData("{\"segments\":[{\"words\":[{\"word\":\"a\",\"probability\":0.5}]}]}", true)]
    [InlineData("A,B\n1,0\n0,1\n", false)]
    [InlineData("A,B\n5,0\n1,3\n", false)]
    public void Normalizing_away_all_doubt_gets_a_warning(string content, bool warns)
    {
        Table(content, normalize: true);

        Assert.Equal(
            warns,
            Notices.Messages().Exists(message => message.Contains("every position certain", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_table_may_have_a_million_columns_and_no_more() =>
        Engine.Fails(
            ErrorId.LimitExceeded,
            () => Table($"A{new string(',', 1_000_000)}B\n1,0\n"),
            "line 1",
            "1,000,000 columns"
        );

    [Fact]
    public void An_alphabet_may_have_a_hundred_thousand_tokens()
    {
        int[] tokens = [.. Enumerable.Range(0, 100_000)];
        string Row(int heavy) => string.Join(',', tokens.Select(token => token == heavy ? "0.50001" : "0.000005"));
        string wide = Scratch.Write(
            "wide.csv",
            $"step,{string.Join(',', tokens.Select(token => $"w{token}"))}\n0,{Row(7)}\n1,{Row(99_999)}\n"
        );
        string tall = Scratch.Write(
            "long.csv",
            $"pos,token,prob\n{string.Join('\n', tokens.Select(token => $"{token},w{token},0.5"))}"
        );

        Engine.Close(0.50001 * 0.000005, Assert.Single(Find("w7 w0", 0, wide)).Probability);
        Assert.Equal(99_999, Assert.Single(Find("w99998 w99999", 0.25, tall)).Start);
    }

    [Theory]
    [InlineData("Well, it was 1 in the morning, and dark.\nWe had 2, or 3, lamps.\nNone was lit, sadly.\n", false)]
    [InlineData("Chapter 1\n\nIt began.\n", false)]
    [InlineData("A,B\n0.5,0.5\n", true)]
    public void A_table_is_told_from_prose(string content, bool isTable) =>
        Assert.Equal(isTable, CsvReader.Recognizes(Encoding.UTF8.GetBytes(content)));

    [Theory]
    [InlineData("word\ns\ne\na\n", "f: s e a")]
    [InlineData("word\n[music]\nhello\n", "f: [music] hello")]
    [InlineData("word\nroom\n5\nplease\nnow\n", "f: room 5 please now")]
    [InlineData("word\n----\nroom\nfive\n", "f: room five")]
    public void A_list_of_words_has_no_row_of_units(string content, string expected)
    {
        var options = new ReadOptions
        {
            Format = UncertainFormat.Csv,
            Table = new TableOptions { SymbolColumn = "word" },
        };

        Assert.Equal(expected, Read(content, options));
    }

    [Fact]
    public void A_flag_does_not_hide_a_symbol_that_comes_late()
    {
        string content = "A,B,flag,other\n" + string.Concat(Enumerable.Repeat("0.4,0.6,0,0\n", 2500)) + "0.2,0.3,1,0.5";

        Engine.Fails(ErrorId.InvalidTable, () => Read(content), ["line 2502", "'other'", "-Symbol"]);
    }

    private string Table(string content, TableOptions? options = null, bool normalize = false) =>
        Read(content, new ReadOptions { Table = options ?? new(), Normalize = normalize }, "t.csv");
}
