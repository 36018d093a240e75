using System.Collections.Concurrent;
using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Tables;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Watching;

namespace UncertainPS.Tests.Watching;

/// <summary>
/// A watch runs on another thread, while the test writes its file. Each alert must come before more is written.
/// </summary>
public sealed class FileWatchTests : IDisposable
{
    private const string Header = "N,V\n";
    private const string Normal = "0.9,0.1\n";
    private const string Ventricular = "0.1,0.9\n";

    private readonly Scratch scratch = new();

    private string Path => scratch.PathOf("live.log");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(1, "utf-8")]
    [InlineData(2, "utf-8")]
    [InlineData(3, "utf-16")]
    public void A_table_written_in_random_pieces_alerts_at_every_pair(int seed, string encodingName)
    {
        var random = new Random(seed);
        string beats = new(random.GetItems("NV".AsSpan(), 60));
        string rows = string.Concat(beats.Select(beat => beat == 'V' ? Ventricular : Normal));
        Encoding encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes((Header + rows).Replace("\n", "\r\n"))];
        using Watch watch = Start("");
        for (int written = 0; written < bytes.Length; )
        {
            int count = Math.Min(random.Next(1, 30), bytes.Length - written);
            File.AppendAllBytes(Path, bytes.AsSpan(written, count));
            written += count;
            Thread.Sleep(random.Next(8));
        }

        IEnumerable<int> starts = Enumerable
            .Range(1, beats.Length - 1)
            .Where(end => beats[(end - 1)..(end + 1)] == "VV");
        watch.Expect([.. starts.Select(start => $"live.log:{start}-{start + 1}")]);
    }

    [Fact]
    public void A_rotated_file_is_drained_and_its_documents_go_on()
    {
        using Watch watch = Start(Header + Ventricular + Ventricular);
        watch.Expect("live.log:1-2");
        File.Move(Path, $"{Path}.1");
        File.AppendAllText($"{Path}.1", Ventricular);
        File.WriteAllText(Path, "V,N\n0.9,0.1\n");
        watch.Expect("live.log:2-3", "live.log:3-4");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    public void A_file_that_is_cut_is_followed_anew_even_if_it_is_then_longer(int normalBeats)
    {
        using Watch watch = Start(Header + Ventricular + Ventricular + Normal + Ventricular + Ventricular);
        watch.Expect("live.log:1-2", "live.log:4-5");
        File.WriteAllText(
            Path,
            Header + Normal + string.Concat(Enumerable.Repeat(Normal, normalBeats)) + Ventricular + Ventricular
        );
        watch.Expect($"live.log:{7 + normalBeats}-{8 + normalBeats}");
    }

    [Fact]
    public void A_file_that_is_cut_keeps_its_header_if_it_gets_no_new_one()
    {
        using Watch watch = Start(Header + Ventricular + Ventricular);
        watch.Expect("live.log:1-2");
        File.WriteAllText(Path, Ventricular);
        watch.Expect("live.log:2-3");
    }

    [Theory]
    [InlineData("0.1,oops\n", "InvalidProbability")]
    [InlineData("0.9,0.9\n", "InvalidProbability")]
    [InlineData("0.1,0.9,7\n", "InvalidTable")]
    [InlineData("\"0.1,0.9\n", "InvalidTable")]
    public void A_bad_row_is_an_error_and_an_empty_position(string row, string id)
    {
        using Watch watch = Start(Header + Ventricular + Ventricular);
        watch.Expect("live.log:1-2");
        File.AppendAllText(Path, row + Ventricular + Ventricular);
        watch.Expect($"{id} at line 4", "live.log:4-5");
    }

    [Fact]
    public void A_position_of_a_long_table_is_complete_at_1_or_when_the_next_begins()
    {
        var options = new TableOptions { DocumentColumn = "bed" };
        using Watch watch = Start(
            "bed,position,symbol,probability\na,1,V,0.9\nb,1,V,1\na,2,V,0.9\nb,2,V,0.9\nb,2,N,0.1\n",
            table: options
        );
        watch.Expect("b:1-2");
        File.AppendAllText(Path, "a,4,V,1\na,5,V,1\na,3,V,1\n");
        watch.Expect("a:1-2", "a:4-5", "InvalidTable at line 9");
    }

    [Theory]
    [InlineData("@one\nCGGC\n+\nIIII\n@two\nGG\n+\nI", "I\n")]
    [InlineData(
        "{\"id\":\"one\",\"positions\":[\"C\",\"G\",\"G\"]}\n{\"id\":\"two\",\"posi",
        "tions\":[\"G\",\"G\"]}\n"
    )]
    public void A_record_alerts_when_it_is_whole(string first, string rest)
    {
        using Watch watch = Start(first, pattern: "GG");
        watch.Expect("one:2-3");
        File.AppendAllText(Path, rest);
        watch.Expect("two:1-2");
    }

    [Fact]
    public void A_pipe_alerts_while_it_is_open_and_its_last_line_needs_no_break()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs mkfifo.");
        Tools.Run("mkfifo", Path);
        using var watch = new Watch(Path, "VV", new TableOptions());
        using (var pipe = new FileStream(Path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0))
        {
            pipe.Write(Encoding.UTF8.GetBytes(Header + Ventricular + Ventricular + Ventricular.TrimEnd()));
            watch.Expect("live.log:1-2");
        }

        watch.Expect("live.log:2-3", Watch.Ended);
    }

    private Watch Start(string content, string pattern = "VV", TableOptions? table = null)
    {
        File.WriteAllText(Path, content);
        return new Watch(Path, pattern, table ?? new TableOptions());
    }

    private sealed class Watch : IResultSink<UncertainMatch>, IDisposable
    {
        public const string Ended = "ended";

        private readonly BlockingCollection<string> events = [];
        private readonly CancellationTokenSource stop = new();
        private readonly Thread thread;

        public Watch(string path, string pattern, TableOptions table)
        {
            var query = new Query([new Pattern(pattern)], new Threshold(0.5));
            var watch = new FileWatch(path, query, new ReadOptions { Table = table }, new Notices(), this, stop.Token);
            thread = new Thread(() => events.Add(Record.Exception(watch.Run)?.Message ?? Ended));
            thread.Start();
        }

        public void Add(UncertainMatch result) => events.Add(result.ToString());

        public void Fail(UncertainException fault) =>
            events.Add($"{fault.Id} at {fault.Message.Split(", ")[1].Split(':')[0]}");

        public void Expect(params string[] expected)
        {
            foreach (string next in expected)
            {
                events.TryTake(out string? actual, TimeSpan.FromSeconds(15));
                Assert.Equal(next, actual);
            }

            Assert.Empty(events);
        }

        public void Dispose()
        {
            stop.Cancel();
            thread.Join();
            stop.Dispose();
            events.Dispose();
        }
    }
}
