namespace UncertainPS.Tests;

public sealed class OrderedPipelineTests
{
    [Fact]
    public void Work_that_proves_long_goes_to_other_threads_and_keeps_its_order()
    {
        static (int Item, int Thread) Slowly(int item, CancellationToken stop)
        {
            Thread.Sleep(2);
            return (item, Environment.CurrentManagedThreadId);
        }

        var results = OrderedPipeline
            .SelectAloneAtFirst(Enumerable.Range(0, 20), Slowly, workers: 2, Engine.Token)
            .ToList();
        Assert.Equal(Enumerable.Range(0, 20), results.Select(result => result.Item));
        Assert.Equal(Environment.CurrentManagedThreadId, results[0].Thread);
        Assert.NotEqual(Environment.CurrentManagedThreadId, results[^1].Thread);
    }

    [Fact]
    public async Task Leaving_early_ends_workers_that_wait_for_room()
    {
        // Each worker has its own permit to leave by; one that took two would leave another waiting for ever.
        static void TakeFirstAndLeave(int workers)
        {
            using IEnumerator<int> results = OrderedPipeline
                .Select(_ => Enumerable.Range(0, int.MaxValue), (item, _) => item, workers, CancellationToken.None)
                .GetEnumerator();
            Assert.True(results.MoveNext());
            Thread.Sleep(5);
        }

        await Task.Run(
                () => Enumerable.Range(0, 30).ToList().ForEach(round => TakeFirstAndLeave(2 + (round % 3))),
                TestContext.Current.CancellationToken
            )
            .WaitAsync(TimeSpan.FromSeconds(30), TestContext.Current.CancellationToken);
    }
}
