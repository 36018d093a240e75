using System.Diagnostics;

namespace UncertainPS.Benchmarks;

/// <summary>Runs a script in a process of its own, where its peak memory shows and its cores can be limited.</summary>
internal static class Child
{
    public const string Switch = "--child";

    /// <returns>The warm time, and the bytes by which its first run raised the peak working set.</returns>
    public static (double Seconds, double Bytes) Measure(string script, bool oneCore = false)
    {
        string[] command = ["dotnet", typeof(Child).Assembly.Location, Switch, script];
        string[] figures = Run(oneCore ? ["taskset", "--cpu-list", "0", .. command] : command).Split();
        return (double.Parse(figures[0], null), double.Parse(figures[1], null));
    }

    public static void Serve(string script)
    {
        using var shell = new Shell();
        shell.Run<object>("New-UncertainString a | Measure-UncertainSubstring a");
        long before = Process.GetCurrentProcess().PeakWorkingSet64;
        shell.Run<object>(script);
        long grown = Process.GetCurrentProcess().PeakWorkingSet64 - before;

        // On one core the runtime's recompiling takes turns with the work, so it lasts several seconds.
        double seconds = Bench.Time(() => shell.Run<object>(script), seconds: Environment.ProcessorCount == 1 ? 12 : 6);
        Console.WriteLine($"{seconds} {grown}");
    }

    public static bool IsInstalled(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder =>
                File.Exists(Path.Combine(folder, program)) || File.Exists(Path.Combine(folder, $"{program}.exe"))
            );

    /// <summary>The output of a program that must succeed.</summary>
    public static string Run(params string[] command)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true }
        )!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Trim()
            : throw new InvalidOperationException($"{command[0]} exited with {process.ExitCode}.");
    }
}
