namespace UncertainPS.Search;

/// <summary>Receives a search's results, in order, on the thread that runs the search.</summary>
internal interface IResultSink<in TResult>
{
    void Add(TResult result);

    /// <summary>One document cannot be answered. The search goes on with the others.</summary>
    void Fail(UncertainException fault);
}
