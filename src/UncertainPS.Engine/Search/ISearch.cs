using UncertainPS.Sources;

namespace UncertainPS.Search;

/// <summary>One search over any number of sources. <see cref="Searches"/> makes each kind.</summary>
internal interface ISearch<out TResult>
{
    /// <summary>The answer is known, so further sources need not be opened.</summary>
    bool IsSettled { get; }

    /// <summary>
    /// Tells that a file will soon be run, so that another core can start on it. That changes nothing but the speed.
    /// Dispose the result after the file's turn, or when it will not have one.
    /// </summary>
    IDisposable? Expect(FileSource file, CancellationToken cancellation) => null;

    /// <summary>Searches one source, and gives the results that need not wait for the others.</summary>
    void Run(Source source, IResultSink<TResult> results, CancellationToken cancellation);

    /// <summary>Gives the results that had to wait for the last source.</summary>
    void Finish(IResultSink<TResult> results);
}
