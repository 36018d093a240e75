using System.Runtime.CompilerServices;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Sampling;

/// <summary>
/// The samples whose seeds can have some number of digits changed most cheaply, cheapest first. A query looks up the
/// neighbours of its seed only a few changes away, and finds the rare seeds that may lie farther in these lists.
/// </summary>
/// <param name="reach">The list holds every sample that costs less than this.</param>
/// <param name="costs">Ascending.</param>
/// <param name="seeds">So that most samples are ruled out without touching the text.</param>
/// <param name="samples">Their numbers.</param>
internal sealed class DoubtList(int reach, Column<byte> costs, Column<uint> seeds, ByteNumbers samples)
{
    /// <summary>A segment has a list for each number of changes from 1 to this.</summary>
    public const int Levels = 4;

    private readonly Column<byte> costs = costs;
    private readonly Column<uint> seeds = seeds;
    private readonly ByteNumbers samples = samples;

    public static DoubtList Load(ExtentReader reader) =>
        new(reader.Int32(), reader.Column<byte>(), reader.Column<uint>(), ByteNumbers.Load(reader));

    public void Save(ExtentWriter writer)
    {
        writer.Write(reach);
        writer.Write(costs);
        writer.Write(seeds);
        samples.Save(writer);
    }

    public bool IsCompleteFor(int budget) => budget < reach;

    /// <summary>The number of samples that cost at most a budget. They come first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountWithin(int budget)
    {
        int low = 0;
        int high = costs.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (costs[middle] <= budget)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    public ReadOnlySpan<uint> FirstSeeds(int count) => seeds.Slice(0, count);

    public int SampleAt(int index) => samples[index];

    /// <summary>A counting sort by cost, which leaves out the costs that too many samples have.</summary>
    internal sealed class Builder
    {
        // A longer list would take as long to go through as the neighbours one more change away.
        private const int SamplesPerListed = 64;
        private const int AlwaysAffordable = 64;

        private readonly int width;
        private readonly int[] nextOfCost = new int[Sketch.Impossible];
        private readonly byte[] costs;
        private readonly uint[] seeds;
        private readonly byte[] samples;

        /// <param name="countOfCost">How many samples have each cost.</param>
        /// <param name="sampleCount">Of the segment.</param>
        public Builder(ReadOnlySpan<int> countOfCost, int sampleCount)
        {
            int most = AlwaysAffordable + (sampleCount / SamplesPerListed);
            int count = 0;
            while (FirstLeftOut < Sketch.Impossible && count + countOfCost[FirstLeftOut] <= most)
            {
                nextOfCost[FirstLeftOut] = count;
                count += countOfCost[FirstLeftOut];
                FirstLeftOut++;
            }

            width = ByteNumbers.WidthFor(sampleCount);
            costs = new byte[count];
            seeds = new uint[count];
            samples = new byte[count * width];
        }

        /// <summary>Only the samples that cost less than this are listed.</summary>
        public int FirstLeftOut { get; }

        public void Add(int sample, uint seed, byte cost)
        {
            int index = nextOfCost[cost];
            nextOfCost[cost]++;
            costs[index] = cost;
            seeds[index] = seed;
            ByteNumbers.Set(samples, width, index, sample);
        }

        public DoubtList Build()
        {
            // With only the impossible left out, the list is complete for any budget.
            int reach = FirstLeftOut == Sketch.Impossible ? int.MaxValue : FirstLeftOut;
            return new DoubtList(reach, costs, seeds, new ByteNumbers(width, samples));
        }
    }
}
