using UncertainPS.Search;

namespace UncertainPS.Tests.Support;

/// <summary>A search's results and its documents' faults, in the order that they came.</summary>
internal sealed class Results<TResult>(Action? afterEach = null) : List<object>, IResultSink<TResult>
{
    void IResultSink<TResult>.Add(TResult result)
    {
        Add(result!);
        afterEach?.Invoke();
    }

    public void Fail(UncertainException fault) => Add(fault);
}
