using System.Globalization;
using UncertainPS.Benchmarks;
using UncertainPS.Benchmarks.Suites;
using UncertainPS.Simd;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is [Child.Switch, string script])
{
    Child.Serve(script);
    return 0;
}

var suites = new OrderedDictionary<string, Action<Bench>>(StringComparer.OrdinalIgnoreCase)
{
    ["Index"] = IndexSuite.Run,
    ["Scan"] = ScanSuite.Run,
    ["Input"] = InputSuite.Run,
    ["Edits"] = MatcherSuite.Edits,
    ["EditJobs"] = MatcherSuite.EditJobs,
    ["EditFilter"] = EditFilterSuite.Run,
    ["Regex"] = MatcherSuite.Regex,
    ["Reads"] = ReadSuite.Run,
    ["ReadMemory"] = ReadSuite.Memory,
    ["Real"] = RealDataSuite.Run,
    ["RealSize"] = RealSizeSuite.Run,
    ["Answer"] = AnswerSuite.Run,
    ["Cliffs"] = CliffSuite.Run,
    ["Workloads"] = WorkloadSuite.Run,
    ["Growth"] = MachineSuite.Growth,
    ["Widths"] = MachineSuite.Widths,
    ["Cores"] = MachineSuite.Cores,
    ["FirstCall"] = MachineSuite.FirstCall,
    ["Update"] = UpdateSuite.Run,
    ["Watch"] = WatchSuite.Run,
    ["WatchMemory"] = WatchSuite.Memory,
    ["Paper"] = PaperSuite.Run,
};
if (args.FirstOrDefault(name => !suites.ContainsKey(name)) is string unknown)
{
    Console.Error.WriteLine($"There is no benchmark '{unknown}'. Choose from {string.Join(", ", suites.Keys)}.");
    return 1;
}

using var bench = new Bench();
Console.WriteLine($"{Environment.ProcessorCount} cores, {VectorWidths.Best.Describe()}, .NET {Environment.Version}.");
foreach (string name in args.Length > 0 ? args : [.. suites.Keys])
{
    Console.WriteLine($"\n## {name}");
    suites[name](bench);
}

return 0;
