using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>
/// Totals for each file and pattern, also at zero matches. The files of an index are those it was built from.
/// </summary>
internal sealed class FileMeasureCollector(Query query) : Collector<UncertainMeasure>
{
    // Stands for the documents that came from no file.
    private const string NoFile = "";

    // The files whose rows are still to be given, in the order in which they were met.
    private readonly List<string> files = [];
    private readonly HashSet<string> knownFiles = [];
    private readonly Dictionary<(string File, int Pattern), Totals> totals = [];
    private bool isTakingStrings;

    public override bool NeedsDocumentOrder => false;

    public override void BeginSource(Source source, Threshold threshold, IResultSink<UncertainMeasure> results)
    {
        // The strings of one file come as a source each.
        bool mayBeSameFile = isTakingStrings && source is StringSource;
        if (!mayBeSameFile)
        {
            Finish(results);
        }

        isTakingStrings = source is StringSource;
    }

    public override void Add(in PlacedHit hit, IResultSink<UncertainMeasure> results)
    {
        (string, int) key = (hit.Path ?? NoFile, hit.Hit.Pattern);
        ref Totals total = ref CollectionsMarshal.GetValueRefOrAddDefault(totals, key, out _);
        total.Add(hit.DocumentNumber, hit.Hit.Probability);
    }

    public override void EndSlice(Unit unit, IResultSink<UncertainMeasure> results, CancellationToken cancellation)
    {
        DocumentTable documents = unit.Text.Documents;
        foreach (int document in unit.Slice.Documents.Where(unit.IsLive))
        {
            string file = documents.Origin(document).Path ?? NoFile;
            if (files.LastOrDefault() != file && knownFiles.Add(file))
            {
                files.Add(file);
            }

            if (documents.Origins.Length == 1)
            {
                return;
            }
        }
    }

    public override void Finish(IResultSink<UncertainMeasure> results)
    {
        foreach (string file in files)
        {
            for (int pattern = 0; pattern < query.Patterns.Count; pattern++)
            {
                Totals total = totals.GetValueOrDefault((file, pattern));
                UncertainMeasure measure = total.ToMeasure(query.Patterns[pattern]);
                results.Add(new UncertainFileMeasure(measure, file == NoFile ? null : file));
            }
        }

        files.Clear();
        knownFiles.Clear();
        totals.Clear();
    }
}
