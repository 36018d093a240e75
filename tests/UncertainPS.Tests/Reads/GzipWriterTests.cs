using System.Buffers.Binary;
using UncertainPS.Formats.Input.Unpacking;
using UncertainPS.Reads.Gzip;

namespace UncertainPS.Tests.Reads;

/// <summary>The runtime's zlib reads what we write, and checks its codes and checksums.</summary>
public sealed class GzipWriterTests
{
    [Fact]
    public void Any_bytes_come_back()
    {
        for (int seed = 0; seed < LongRun.SeedsOr(400); seed++)
        {
            var random = new Random(seed);
            int[] lengths =
            [
                seed % 40,
                random.Next(3000),
                BgzfWriter.BlockText + random.Next(-1, 2),
                random.Next(200_000),
            ];
            AssertComesBack(MakeText(random, lengths[random.Next(lengths.Length)]));
        }
    }

    [Fact]
    public void Counts_that_would_make_a_deep_tree_come_back()
    {
        var text = new List<byte>();
        int[] fibonacci = [1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 610, 987, 1597, 2584];
        for (int symbol = 0; symbol < fibonacci.Length; symbol++)
        {
            text.AddRange(Enumerable.Repeat((byte)symbol, fibonacci[symbol]));
        }

        Codeword[] words = HuffmanCode.For(fibonacci, longest: 7);
        Assert.All(words, word => Assert.InRange(word.Length, 1, 7));
        Assert.Equal(1.0, words.Sum(word => Math.Pow(2, -word.Length)));

        byte[] shuffled = [.. text];
        new Random(1).Shuffle(shuffled);
        AssertComesBack(shuffled);
    }

    [Theory]
    [InlineData(Repeat.Farthest - 1)]
    [InlineData(Repeat.Farthest)]
    [InlineData(Repeat.Farthest + 1)]
    public void A_repeat_at_the_edge_of_the_window_comes_back(int distance)
    {
        byte[] text = new byte[distance + 1000];
        new Random(1).NextBytes(text.AsSpan(0, 600));
        text.AsSpan(0, 600).CopyTo(text.AsSpan(distance));
        AssertComesBack(text);
    }

    [Theory]
    [InlineData("fastq/dada2_sam1F.fastq.gz")]
    [InlineData("nanopore/reads.fastq.gz")]
    public void Real_reads_are_no_larger_than_the_fastest_zlib_makes_them(string sample)
    {
        byte[] text = Exports.Gunzip(File.ReadAllBytes(Samples.PathOf(sample)));
        Assert.InRange(AssertComesBack(text), 1, Scratch.Gzip(text).Length);
    }

    /// <summary>Returns the size that it had.</summary>
    private static int AssertComesBack(byte[] text)
    {
        byte[] room = new byte[BgzfWriter.Bound(text.Length)];
        byte[] packed = [.. room.AsSpan(0, BgzfWriter.Compress(text, room)), .. Bgzf.EndBlock];
        Assert.True(text.AsSpan().SequenceEqual(Exports.Gunzip(packed)), $"{text.Length} bytes differ.");

        // The size that each block states leads to the next, and the last to the end.
        int block = 0;
        while (block < packed.Length)
        {
            Assert.Equal(Bgzf.EndBlock[..16], packed.AsSpan(block, 16));
            block += BinaryPrimitives.ReadUInt16LittleEndian(packed.AsSpan(block + 16)) + 1;
        }

        Assert.Equal(packed.Length, block);
        return packed.Length;
    }

    /// <summary>Symbols of an alphabet of any size and skew, and copies of any length from any distance.</summary>
    private static byte[] MakeText(Random random, int length)
    {
        int symbols = 1 << random.Next(9);
        double skew = random.Next(2) == 0 ? 1 : 1 + (20 * random.NextDouble());
        double shareOfCopies = random.Next(3) * 0.02;
        byte[] text = new byte[length];
        int filled = 0;
        while (filled < length)
        {
            if (filled == 0 || random.NextDouble() >= shareOfCopies)
            {
                text[filled] = (byte)(symbols * Math.Pow(random.NextDouble(), skew));
                filled++;
                continue;
            }

            int distance = (int)Math.Pow(filled, random.NextDouble());
            int end = Math.Min(length, filled + random.Next(600));
            for (; filled < end; filled++)
            {
                text[filled] = text[filled - distance];
            }
        }

        return text;
    }
}
