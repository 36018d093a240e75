using UncertainPS.Indexing.Sorting;

namespace UncertainPS.Tests.Indexing;

public sealed class SuffixSortTests
{
    [Fact]
    public void Suffixes_sort_as_by_comparing_them()
    {
        var random = new Random(1);
        for (int length = 0; length < 300; length++)
        {
            // A short period with rare slips makes the deep ties that the recursion is for.
            int symbols = 1 + (length % 5);
            int[] period =
            [
                .. Enumerable.Range(0, 1 + random.Next(length % 2 == 0 ? 6 : 300)).Select(_ => random.Next(symbols)),
            ];
            int[] text =
            [
                .. Enumerable
                    .Range(0, length)
                    .Select(i => random.Next(50) == 0 ? random.Next(symbols) : period[i % period.Length]),
            ];
            int[] order = new int[length];

            SuffixSort.Sort<int>(text, order, symbols, Engine.Token);

            Assert.Equal(
                Enumerable
                    .Range(0, length)
                    .Order(
                        Comparer<int>.Create((one, other) => text.AsSpan(one).SequenceCompareTo(text.AsSpan(other)))
                    ),
                order
            );
        }
    }
}
