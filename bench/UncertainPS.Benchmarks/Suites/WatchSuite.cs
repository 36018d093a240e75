using System.Collections.Concurrent;
using System.Diagnostics;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>How soon a watch alerts, how many rows it takes a second, and what it holds as they go by.</summary>
internal static class WatchSuite
{
    private const int Beds = 1000;
    private const string Header = "bed,N,S,V";
    private const string Options = "'V{3,}' -Syntax Regex -DocumentProperty bed -Threshold 0.5";

    // Only the last rows of a file have this bed, so its alert shows that all of them were searched.
    private const string LastBed = "last";

    public static void Run(Bench bench)
    {
        Delay(bench);
        Speed(bench);
    }

    public static void Memory(Bench bench)
    {
        const int Rows = 10_000_000;
        const int RowsPerReading = Rows / 5;
        string file = bench.File("ward.csv", writer => WriteBeats(writer, Rows));
        Table($"Rows of {Beds:N0} interleaved documents", "Growth of the live heap");
        long nextReading = RowsPerReading;

        // Earlier suites leave pooled buffers in this process.
        long heapBefore = GC.GetTotalMemory(forceFullCollection: true);
        void Read(string bed, long end)
        {
            long rows = bed == LastBed ? Rows : end * Beds;
            if (rows >= nextReading)
            {
                long growth = GC.GetTotalMemory(forceFullCollection: true) - heapBefore;
                Row($"{nextReading:N0}", $"{growth / 1e6:F1} MB");
                nextReading += RowsPerReading;
            }
        }

        bench.Shell.Run<object>(
            $"$read = $args[1]; Watch-UncertainSubstring {Options} $args[0] -TimeoutSec 1 | "
                + "& { process { $read.Invoke($_.DocumentId, $_.End) } }",
            file,
            (Action<string, long>)Read
        );
    }

    private static void Delay(Bench bench)
    {
        const int Alerts = 100;
        string file = bench.File("live.csv", writer => writer.WriteLine(Header));
        using var alerted = new BlockingCollection<long>();
        Shell shell = bench.Shell;
        Task watch = Task.Run(() =>
            shell.Run<object>(
                $"$times = $args[1]; Watch-UncertainSubstring {Options} $args[0] | Select-Object -First {Alerts + 1} | "
                    + "& { process { $times.Add([Diagnostics.Stopwatch]::GetTimestamp()) } }",
                file,
                alerted
            )
        );
        var random = new Random(1);
        List<double> delays = [];
        while (delays.Count <= Alerts)
        {
            File.AppendAllText(file, "a,0.9,0.05,0.05\na,0.05,0.05,0.9\na,0.05,0.05,0.9\n");
            Thread.Sleep(random.Next(10, 20));
            long written = Stopwatch.GetTimestamp();
            File.AppendAllText(file, "a,0.05,0.05,0.9\n");
            if (!alerted.TryTake(out long seen, TimeSpan.FromSeconds(30)))
            {
                throw new InvalidOperationException("No alert came.", watch.Exception);
            }

            delays.Add(Stopwatch.GetElapsedTime(written, seen).TotalSeconds);
        }

        watch.Wait();
        Table("From writing a row to its alert", "Time");
        Row($"Median of {Alerts}", Show(Median(delays[1..])));
        Row("Slowest of them", Show(delays[1..].Max()));
        Row("The first, while the command is still starting", Show(delays[0]));
    }

    private static void Speed(Bench bench)
    {
        const int Rows = 300_000;
        const int PipedRows = 20_000;
        const string UntilLast = $"Where-Object DocumentId -eq {LastBed} | Select-Object -First 1";
        string file = bench.File("beats.csv", writer => WriteBeats(writer, Rows));
        string few = bench.File("few.csv", writer => WriteBeats(writer, PipedRows));
        void Search(string command, string path)
        {
            if (bench.Shell.Run<object>($"{command} | {UntilLast}", path).Count != 1)
            {
                throw new InvalidOperationException($"{command} missed the last rows.");
            }
        }

        double[] times = TimeInTurn(
            [
                () => Search($"Find-UncertainSubstring {Options} $args[0]", file),
                () => Search($"Watch-UncertainSubstring {Options} $args[0]", file),
                () => Search($"Import-Csv $args[0] | Watch-UncertainSubstring {Options}", few),
            ],
            seconds: 4
        );
        Table($"`V{{3,}}` in {Beds:N0} interleaved documents", "Rows a second", "Against a search");
        double[] rates = [Rows / times[0], Rows / times[1], PipedRows / times[2]];
        string[] names =
        [
            "`Find-UncertainSubstring`, on the finished file",
            "Watching the file",
            "Watching `Import-Csv`",
        ];
        foreach ((string name, double rate) in names.Zip(rates))
        {
            Row(name, $"{Math.Round(rate / 1000) * 1000:N0}", $"{rate / rates[0]:F2}");
        }
    }

    /// <summary>Each bed in turn. One beat in ten is most likely V.</summary>
    private static void WriteBeats(TextWriter writer, int rows)
    {
        var random = new Random(1);
        writer.WriteLine(Header);
        for (int row = 0; row < rows; row++)
        {
            int likeliest = random.Next(800, 990);
            int other = random.Next(1000 - likeliest);
            int rest = 1000 - likeliest - other;
            (int normal, int ventricular) = random.Next(10) == 0 ? (other, likeliest) : (likeliest, other);
            writer.WriteLine($"bed{row % Beds},0.{normal:000},0.{rest:000},0.{ventricular:000}");
        }

        writer.Write($"{LastBed},0,0,1\n{LastBed},0,0,1\n{LastBed},0,0,1\n");
    }
}
