using System.Reflection;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>The <see cref="Rehearsal"/> of a search: a scan for a literal pattern.</summary>
internal static class SearchRehearsal
{
    private static readonly Rehearsal Once = new(() => Run());

    public static void Start() => _ = Once.Start();

    public static IEnumerable<UncertainMatch> Run()
    {
        // The scorer takes the longest to compile, and a query of an index gets to it sooner than this scan would.
        MethodInfo scorer = new Func<TextBlock, int, BoundPattern, Threshold, double>(Scorer.Score).Method;
        RuntimeHelpers.PrepareMethod(scorer.MethodHandle);

        var query = new Query([new Pattern(RehearsalText.Sought)], new Threshold(Threshold.Default));
        ISearch<UncertainMatch> search = Searches.Matches(query, top: null, new Notices());
        using var source = new StringSource(RehearsalText.Make());
        var results = new ResultQueue<UncertainMatch>();
        search.Run(source, results, CancellationToken.None);
        search.Finish(results);
        return results;
    }
}
