using UncertainPS.Simd;

namespace UncertainPS.Tests.Simd;

/// <summary>The searches only need a kernel to miss nothing. These also hold each width to rejecting what the scalar twin rejects.</summary>
public sealed class KernelTests
{
    public static TheoryData<int> Widths => [128, 256, 512];

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_probe_kernel_equals_its_scalar_twin_at_every_length(int width)
    {
        var random = new Random(width);
        int rejected = 0;
        for (int starts = 0; starts <= 200; starts++)
        {
            Probe[] probes =
            [
                .. Enumerable.Range(0, random.Next(12)).Select(_ => new Probe(random.Next(20), (byte)random.Next(2))),
            ];
            int length = starts + probes.Select(probe => probe.Offset).DefaultIfEmpty().Max();
            byte[] bytes = random.GetItems<byte>([0, 1], length);
            byte[] penalties = random.GetItems<byte>([0, 1, 30, 127, 128, 254, 255], length);
            var kernel = new ProbeKernel(
                probes,
                random.GetItems<Toll>(
                    [new(0, 255, 40), new(0, 255, 254), new(254, 1, 0), new(29, 1, 2), new(0, 1, 255)],
                    1
                )[0]
            );
            int[] Survivors(VectorWidth by)
            {
                int[] survivors = new int[starts];
                return survivors[..kernel.Filter(by, bytes, penalties, starts, survivors)];
            }

            Assert.Equal(Survivors(VectorWidth.Scalar), Survivors((VectorWidth)width));
            rejected += starts - Survivors(VectorWidth.Scalar).Length;
        }

        Assert.InRange(rejected, 2000, 18000);
    }

    [Fact]
    public void The_probe_kernel_refuses_to_read_past_its_input() =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            new ProbeKernel([new Probe(1, 0)], default).Filter(
                VectorWidth.Bits512,
                new byte[64],
                new byte[64],
                64,
                new int[64]
            )
        );

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_maxima_kernel_equals_its_scalar_twin(int width)
    {
        var random = new Random(width);
        ushort[] edges = [0, 1, 0x7FFF, 0x8000, 0xFFFE, 0xFFFF];
        foreach (ushort minimum in edges)
        {
            ushort[] values = random.GetItems(edges, MaximaKernel.Values);
            Assert.Equal(
                MaximaKernel.AtLeast(VectorWidth.Scalar, values, minimum),
                MaximaKernel.AtLeast((VectorWidth)width, values, minimum)
            );
        }
    }
}
