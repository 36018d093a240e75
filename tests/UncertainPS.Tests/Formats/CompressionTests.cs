using System.Text;
using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Input.Unpacking;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Formats;

public sealed class CompressionTests : LineFormatTests
{
    // Large enough that other threads unpack most of it.
    private static readonly byte[] Large = Reads(count: 24_000);
    private static readonly byte[] Small = Reads(count: 3);

    public static TheoryData<string> Commands => ["gzip -c", "bgzip -c", "zstd -c", "bzip2 -c", "xz -c"];

    [Theory]
    [InlineData("bcl2fastq-like.fastq.gz")]
    [InlineData("zero-padded.fastq.gz")]
    public void A_file_that_gzip_accepts_is_whole(string name)
    {
        Assert.Equal(["r1", "r2"], Load(Case(name)).Select(read => read.Id));
        Assert.Empty(Notices.Messages());
    }

    [Fact]
    public void Reads_are_searched_in_xz() =>
        Assert.Equal(3, Assert.Single(Find("GATTACA", 0.9, Case("hifi-q93.fastq.xz"))).Start);

    [Theory]
    [InlineData("gzip -1 -c")]
    [InlineData("bgzip -l1 -c")]
    [InlineData("zstd -c")]
    [InlineData("zstd --long=31 --no-content-size --no-check -c")]
    [InlineData("bzip2 -1 -c")]
    [InlineData("xz -0 -c")]
    [InlineData("xz -0 -T2 --block-size=300000 --check=sha256 -c")]
    [InlineData("xz -0 --check=none -c")]
    [InlineData("xz --x86 --lzma2=preset=0 --check=crc32 -c")]
    public void A_large_file_unpacks_to_its_bytes(string command) => AssertUnpacks(Large, Pack(command, Large));

    [Theory]
    [MemberData(nameof(Commands))]
    public void Files_may_be_joined_and_compressed_again(string command)
    {
        byte[] joined = [.. Pack(command, Small[..50]), .. Pack(command, []), .. Pack(command, Small[50..])];

        AssertUnpacks(Small, joined);
        AssertUnpacks(Small, Scratch.Gzip(joined));
        AssertUnpacks([], Pack(command, []));
    }

    [Theory]
    [InlineData("gzip -c")]
    [InlineData("bgzip -c")]
    [InlineData("bzip2 -c")]
    [InlineData("xz -c")]
    public void Zeros_may_follow_any_member(string command)
    {
        byte[] member = Pack(command, Small);
        foreach (int count in new[] { 1, 2, 4, 512, 200_000 })
        {
            byte[] zeros = new byte[count];
            AssertUnpacks(Small, [.. member, .. zeros]);
            AssertUnpacks([.. Small, .. Small], [.. member, .. zeros, .. member, .. zeros]);
            Assert.Contains("other data follows", Unpack([.. member, .. zeros, .. "more"u8, .. zeros]).Fault!.Message);
            Assert.Contains("other data follows", Unpack([.. member, .. "more"u8, .. zeros]).Fault!.Message);
        }
    }

    [Fact]
    public void Zstd_may_have_frames_to_skip()
    {
        byte[] skipped = [0x50, 0x2A, 0x4D, 0x18, 2, 0, 0, 0, 7, 7];
        byte[] frame = Pack("zstd -c", Small);

        AssertUnpacks(Small, [.. skipped, .. frame, .. skipped]);
        Assert.Equal(ErrorId.InvalidCompression, Unpack([.. frame, .. "more text"u8]).Fault!.Id);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_file_cut_inside_a_member_is_an_error(string command)
    {
        byte[] member = Pack(command, Small);
        byte[] packed = [.. member, .. member];
        int endBlock = command == "bgzip -c" ? Bgzf.EndBlock.Length : 0;
        int[] boundaries = [member.Length - endBlock, member.Length, packed.Length - endBlock];
        for (int length = 6; length < packed.Length; length++)
        {
            (byte[] content, UncertainException? fault) = Unpack(packed[..length]);

            Assert.True(((byte[])[.. Small, .. Small]).AsSpan().StartsWith(content), $"Wrong bytes at {length}.");
            Assert.True(boundaries.Contains(length) == fault is null, $"At {length}: {fault}");
            Assert.Contains("cut short", fault?.Message ?? "cut short");
        }
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Damage_to_any_byte_is_an_error_or_changes_nothing(string command)
    {
        byte[] packed = Pack(command, Small);
        var random = new Random(1);
        int faults = 0;

        // Without its signature it would be another file altogether.
        for (int at = 6; at < packed.Length; at++)
        {
            byte[] damaged = [.. packed];
            damaged[at] ^= (byte)random.Next(1, 256);
            (byte[] content, UncertainException? fault) = Unpack(damaged);
            Assert.True(fault is not null || content.SequenceEqual(Small), $"Damage at {at} was misread.");
            if (fault is not null)
            {
                faults++;
            }
        }

        Assert.InRange(faults, packed.Length / 2, packed.Length);
    }

    [Fact]
    public void A_block_that_is_missing_from_xz_is_noticed()
    {
        const int StreamHeaderSize = 12;

        // Two equal blocks, and the same with one: the sizes differ by a block, and by four bytes of index at most.
        byte[] two = Pack($"xz --block-size={Small.Length} -c", [.. Small, .. Small]);
        int blockSize = two.AsSpan(StreamHeaderSize + 1).IndexOf(two.AsSpan(StreamHeaderSize, 32)) + 1;

        Assert.Contains(
            "damaged",
            Unpack([.. two[..StreamHeaderSize], .. two[(StreamHeaderSize + blockSize)..]]).Fault!.Message
        );
    }

    [Fact]
    public void Bgzf_gives_every_block_before_a_damaged_one_and_no_byte_of_that()
    {
        const int SoundBytes = 2_000_000;
        byte[] before = Packing.Blocks(Large[..SoundBytes]);
        byte[] packed = [.. before, .. Packing.Blocks(Large[SoundBytes..])];
        packed[before.Length + 1000] ^= 1;

        (byte[] content, UncertainException? fault) = Unpack(packed);

        Assert.True(content.AsSpan().SequenceEqual(Large.AsSpan(0, SoundBytes)));
        Assert.Contains("damaged", fault!.Message);
    }

    [Fact]
    public void Bgzf_may_be_joined_with_plain_gzip() =>
        AssertUnpacks(
            [.. Large, .. Large, .. Small],
            [.. Packing.Blocks(Large), .. Scratch.Gzip(Large), .. Packing.Blocks(Small)]
        );

    [Theory]
    [InlineData("gzip -1 -c", "InvalidGzip")]
    [InlineData("bgzip -l1 -c", "InvalidGzip")]
    [InlineData("zstd -c", "InvalidCompression")]
    public void The_reads_before_a_cut_are_searched_and_the_error_has_their_line(string command, string id)
    {
        byte[] packed = Pack(command, Large);
        string path = Scratch.Write("cut", packed[..(packed.Length * 9 / 10)]);
        using var source = new FileSource(path, new ReadOptions(), Notices);
        int reads = 0;

        UncertainException fault = Engine.Fails(
            Enum.Parse<ErrorId>(id),
            () =>
            {
                foreach (Unit unit in source.Units(margin: 0, Engine.Token))
                {
                    reads += unit.Text.Documents.Count;
                }
            },
            "cut short"
        );

        Assert.InRange(reads, 20_000, 22_000);
        Assert.Contains(Enumerable.Range((4 * reads) + 1, 4), line =>
            fault.Message.StartsWith($"{path}, line {line}:", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Text_that_begins_like_bzip2_is_text() =>
        Assert.Single(Load(Scratch.Write("a.txt", "BZh91 is how such a file begins.")));

    private static byte[] Reads(int count)
    {
        var random = new Random(count);
        var text = new StringBuilder();
        for (int read = 0; read < count; read++)
        {
            text.Append('@').Append(read).Append('\n').Append(random.GetItems<char>("ACGT", 60));
            text.Append("\n+\n").Append(random.GetItems<char>("#,:F", 60)).Append('\n');
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }

    private static (byte[] Content, UncertainException? Fault) Unpack(byte[] packed)
    {
        var content = new MemoryStream();
        using Stream stream = InputStream.Decode(new MemoryStream(packed), encoding: null, live: null, Engine.Token);
        try
        {
            stream.CopyTo(content);
            return (content.ToArray(), null);
        }
        catch (UncertainException fault)
        {
            return (content.ToArray(), fault);
        }
    }

    private static void AssertUnpacks(byte[] expected, byte[] packed)
    {
        (byte[] content, UncertainException? fault) = Unpack(packed);
        Assert.Null(fault);
        Assert.True(expected.AsSpan().SequenceEqual(content), $"{content.Length} bytes, not {expected.Length}.");
    }

    private byte[] Pack(string command, byte[] content) => Tools.Run(command, Scratch.Write("plain", content));
}
