using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>What keeping an index in step with a folder costs, against listing that folder.</summary>
internal static class UpdateSuite
{
    private const int Files = 10_000;
    private const int BasesPerFile = 200;

    public static void Run(Bench bench)
    {
        string folder = Directory.CreateDirectory(bench.PathOf("many")).FullName;
        string index = bench.PathOf("many.uidx");
        var random = new Random(1);
        for (int file = 0; file < Files; file++)
        {
            string bases = new(random.GetItems("ACGT".AsSpan(), BasesPerFile));
            File.WriteAllText(Path.Combine(folder, $"{file}.fa"), $">record{file}\n{bases}\n");
        }

        void Update(int expectedRows)
        {
            int rows = bench.Shell.Run<object>("Update-UncertainIndex $args[0] $args[1]", index, folder).Count;
            if (rows != expectedRows)
            {
                throw new InvalidOperationException($"The update touched {rows} files, not {expectedRows}.");
            }
        }

        void ChangeOneAndUpdate()
        {
            File.AppendAllText(Path.Combine(folder, "0.fa"), "A\n");
            Update(expectedRows: 1);
        }

        Update(expectedRows: Files);
        double[] times = TimeInTurn(
            [
                () => bench.Shell.Run<object>("$null = Get-ChildItem $args[0]", folder),
                () => Update(expectedRows: 0),
                ChangeOneAndUpdate,
            ],
            seconds: 3
        );
        Table($"A folder of {Files:N0} files", "Time", "Listings");
        Row("`Get-ChildItem`", Show(times[0]), "1");
        Row("`Update-UncertainIndex`, nothing changed", Show(times[1]), $"{times[1] / times[0]:F1}");
        Row("`Update-UncertainIndex`, one file changed", Show(times[2]), $"{times[2] / times[0]:F1}");
    }
}
