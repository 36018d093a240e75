using UncertainPS.Indexing;
using UncertainPS.Search;
using UncertainPS.Text;

namespace UncertainPS.Tests.Search;

/// <summary>Nobody waits for a rehearsal, so only these would notice one that fails or stops short.</summary>
public sealed class RehearsalTests
{
    [Fact]
    public void The_search_gets_as_far_as_its_matches()
    {
        double[] probabilities = [.. SearchRehearsal.Run().Select(match => match.Probability)];
        Assert.Equal(Enumerable.Repeat(0.5, RehearsalText.Stretches), probabilities);
    }

    [Fact]
    public void The_build_indexes_its_whole_text()
    {
        using UncertainIndex index = BuildRehearsal.Run();
        Assert.Equal(RehearsalText.Make().Length, index.PositionCount);
    }

    [Fact]
    public async Task It_runs_once_and_keeps_nobody_waiting()
    {
        Assert.SkipWhen(Environment.ProcessorCount == 1, "There is no spare core.");
        var release = new TaskCompletionSource();
        int runs = 0;
        var rehearsal = new Rehearsal(() =>
        {
            release.Task.Wait();
            Interlocked.Increment(ref runs);
        });

        Task first = rehearsal.Start();
        Task second = rehearsal.Start();
        Assert.False(first.IsCompleted);
        release.SetResult();
        await Task.WhenAll(first, second);
        Assert.Equal(1, runs);
    }
}
