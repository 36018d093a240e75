using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>Short ways to drive the engine.</summary>
internal static class Engine
{
    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static UncertainString Parse(string notation, string id = "s", params CorrelationRule[] rules)
    {
        var draft = new DocumentDraft(id);
        NotationParser.Parse(notation, draft);
        Array.ForEach(rules, draft.Correlate);
        return UncertainString.From(draft, normalize: false, new Notices());
    }

    public static List<UncertainString> Read(string path, ReadOptions? options = null, Notices? notices = null)
    {
        using Source source = Source.OfFile(path, options ?? new ReadOptions(), notices ?? new Notices());
        return [.. source.Strings(Token)];
    }

    public static UncertainIndex Index(IEnumerable<UncertainString> documents, IndexSettings settings)
    {
        using var builder = new IndexBuilder(settings, workers: 2, Token);
        foreach (UncertainString document in documents)
        {
            builder.Add(document.Slice);
        }

        return builder.Finish();
    }

    public static Query Ask(string pattern, double threshold) => new([new Pattern(pattern)], new Threshold(threshold));

    /// <summary>Runs a search to its end, and disposes each source.</summary>
    public static List<object> Over<TResult>(this ISearch<TResult> search, params IEnumerable<Source> sources)
    {
        var results = new Results<TResult>();
        foreach (Source source in sources)
        {
            using (source)
            {
                search.Run(source, results, Token);
            }
        }

        search.Finish(results);
        return results;
    }

    public static List<UncertainMatch> Find(Query query, params IEnumerable<Source> sources) =>
        [.. Searches.Matches(query, null, new Notices()).Over(sources).Cast<UncertainMatch>()];

    public static List<UncertainMatch> Find(
        string pattern,
        double threshold,
        params IEnumerable<UncertainString> documents
    ) => Find(Ask(pattern, threshold), documents.Select(document => new StringSource(document)));

    public static List<string> Messages(this Notices notices, bool warnings = true)
    {
        var messages = new List<string>();
        while (notices.TryTake(out Notice notice))
        {
            messages.AddRange(notice.IsWarning == warnings ? [notice.Message] : []);
        }

        return messages;
    }

    public static UncertainException Fails(ErrorId id, Action action, params string[] phrases)
    {
        var fault = Assert.Throws<UncertainException>(action);
        Assert.True(id == fault.Id, $"Expected {id}, got {fault.Id}: {fault.Message}");
        Assert.All(phrases, phrase => Assert.Contains(phrase, fault.Message, StringComparison.Ordinal));
        return fault;
    }

    public static void Close(double expected, double? actual, string context = "") =>
        Assert.True(
            Math.Abs(expected - actual!.Value) <= 1e-9 * expected,
            $"Expected {expected:R}, got {actual:R}. {context}"
        );
}
