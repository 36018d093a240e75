namespace UncertainPS.Search;

/// <summary>Keeps results until they are asked for. It is for a caller that can do without no document.</summary>
internal sealed class ResultQueue<TResult> : Queue<TResult>, IResultSink<TResult>
{
    public void Add(TResult result) => Enqueue(result);

    public void Fail(UncertainException fault) => throw fault;
}
