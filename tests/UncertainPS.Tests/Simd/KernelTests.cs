using UncertainPS.Simd;

namespace UncertainPS.Tests.Simd;

/// <summary>The searches only need a kernel to miss nothing. These also hold each width to rejecting what the scalar twin rejects.</summary>
public sealed class KernelTests
{
    private static readonly ProbeLimits[] SomeLimits =
    [
        ProbeLimits.SumPenalties(40),
        ProbeLimits.SumPenalties(254),
        ProbeLimits.RejectImpossible(allowed: 0),
        ProbeLimits.CountPenaltiesAbove(29, allowed: 2),
        ProbeLimits.CountPenaltiesAbove(0, allowed: 255),
    ];

    public static TheoryData<int> Widths => [128, 256, 512];

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_probe_kernel_equals_its_scalar_twin_at_every_length(int width)
    {
        var random = new Random(width);
        int rejected = 0;
        for (int starts = 0; starts <= 400; starts++)
        {
            Probe[] probes =
            [
                .. Enumerable.Range(0, random.Next(12)).Select(_ => new Probe(random.Next(20), (byte)random.Next(2))),
            ];
            ClassProbe[] classProbes = [.. Enumerable.Range(0, random.Next(4)).Select(_ => NextClassProbe(random))];
            int length = starts + 20;
            byte[] bytes = random.GetItems<byte>([0, 0, 0, 1, 1, 1, 17, 112, 129, 255], length);
            byte[] penalties = random.GetItems<byte>([0, 1, 30, 127, 128, 254, 255], length);
            var kernel = new ProbeKernel(probes, classProbes);
            ProbeLimits limits = SomeLimits[random.Next(SomeLimits.Length)];
            int[] Survivors(VectorWidth by)
            {
                int[] survivors = new int[starts];
                return survivors[..kernel.Filter(by, limits, bytes, penalties, starts, survivors)];
            }

            Assert.Equal(Survivors(VectorWidth.Scalar), Survivors((VectorWidth)width));
            rejected += starts - Survivors(VectorWidth.Scalar).Length;
        }

        Assert.InRange(rejected, 8000, 72_000);
    }

    [Fact]
    public void The_probe_kernel_refuses_to_read_past_its_input() =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            new ProbeKernel([new Probe(1, 0)], []).Filter(
                VectorWidth.Bits512,
                default,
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

    [Theory]
    [InlineData(0)]
    [MemberData(nameof(Widths))]
    public void A_class_probe_passes_its_members_and_their_twins_with_the_top_bit(int width)
    {
        byte[] everyByte = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];
        byte[] certain = [.. everyByte.Select(_ => byte.MaxValue)];
        ByteClass members = default(ByteClass).With(3).With(77).With(200);
        var kernel = new ProbeKernel([], [new ClassProbe(Offset: 0, members, Discount: 200)]);
        int[] survivors = new int[256];

        int count = kernel.Filter(
            (VectorWidth)width,
            ProbeLimits.SumPenalties(100),
            everyByte,
            certain,
            256,
            survivors
        );

        Assert.Equal([3, 72, 77, 131, 200, 205], survivors[..count]);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_sure_code_kernel_equals_its_scalar_twin_at_every_length(int width)
    {
        var random = new Random(width);
        for (int length = 0; length <= 200; length++)
        {
            byte[] bytes = new byte[length];
            random.NextBytes(bytes);
            byte[] penalties = random.GetItems<byte>([0, 1, 127, 128, 129, 254, 255], length);
            byte level = random.GetItems<byte>([0, 128, 254], 1)[0];
            byte[] expected = new byte[length];
            byte[] codes = new byte[length];

            SureCodeKernel.Write(VectorWidth.Scalar, bytes, penalties, level, expected);
            SureCodeKernel.Write((VectorWidth)width, bytes, penalties, level, codes);

            Assert.Equal(expected, codes);
        }
    }

    private static ClassProbe NextClassProbe(Random random)
    {
        ByteClass members = default;
        foreach (byte member in random.GetItems<byte>([0, 1, 17, 112, 255], 3))
        {
            members = members.With(member);
        }

        return new ClassProbe(random.Next(20), members, (byte)random.Next(70));
    }
}
