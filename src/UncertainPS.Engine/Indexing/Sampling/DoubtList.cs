using System.Runtime.InteropServices;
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

    /// <summary>Keeps the cheapest samples that it is shown, and leaves out whole costs when it has too many.</summary>
    /// <param name="sampleCount">Of the segment.</param>
    internal sealed class Builder(int sampleCount)
    {
        // A longer list would take as long to go through as the neighbours one more change away.
        private const int SamplesPerListed = 64;
        private const int AlwaysAffordable = 64;

        private readonly int most = AlwaysAffordable + (sampleCount / SamplesPerListed);
        private readonly List<Listed>?[] byCost = new List<Listed>[Sketch.Impossible];
        private int count;

        /// <summary>Only the samples that cost less than this are still wanted.</summary>
        public int FirstLeftOut { get; private set; } = Sketch.Impossible;

        public void Add(int sample, uint seed, byte cost)
        {
            byCost[cost] ??= [];
            byCost[cost]!.Add(new Listed(sample, seed));
            count++;
            while (count > most)
            {
                FirstLeftOut--;
                count -= byCost[FirstLeftOut]?.Count ?? 0;
                byCost[FirstLeftOut] = null;
            }
        }

        public DoubtList Build()
        {
            int width = ByteNumbers.WidthFor(sampleCount);
            byte[] costs = new byte[count];
            uint[] seeds = new uint[count];
            byte[] samples = new byte[count * width];
            int index = 0;
            for (int cost = 0; cost < FirstLeftOut; cost++)
            {
                foreach (Listed listed in CollectionsMarshal.AsSpan(byCost[cost]))
                {
                    costs[index] = (byte)cost;
                    seeds[index] = listed.Seed;
                    ByteNumbers.Set(samples, width, index, listed.Sample);
                    index++;
                }
            }

            // With only the impossible left out, the list is complete for any budget.
            int reach = FirstLeftOut == Sketch.Impossible ? int.MaxValue : FirstLeftOut;
            return new DoubtList(reach, costs, seeds, new ByteNumbers(width, samples));
        }

        private readonly record struct Listed(int Sample, uint Seed);
    }
}
