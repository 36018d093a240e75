using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Text.Packing;

/// <summary>Located runs in groups. Within a group, each is written as its difference from the one before.</summary>
internal sealed class PackedLocations : LocationTable
{
    private const int GroupSize = 32;

    private readonly Column<byte> bytes;
    private readonly Column<Group> groups;

    private PackedLocations(Column<byte> bytes, Column<Group> groups)
    {
        this.bytes = bytes;
        this.groups = groups;
    }

    public override bool IsEmpty => groups.Length == 0;

    public static PackedLocations From(IEnumerable<LocatedRun> runs)
    {
        var writer = new ByteWriter();
        var groups = new List<Group>();
        foreach (LocatedRun[] group in runs.Chunk(GroupSize))
        {
            groups.Add(new Group(group[0].Start, writer.Length));
            var coder = new RunCoder(group[0].Start);
            foreach (LocatedRun run in group)
            {
                coder.Write(writer, run);
            }
        }

        return new PackedLocations(writer.ToArray(), groups.ToArray());
    }

    public static PackedLocations Read(ExtentReader reader) => new(reader.Column<byte>(), reader.Column<Group>());

    public override void Save(ExtentWriter writer)
    {
        writer.Write(bytes);
        writer.Write(groups);
    }

    protected override IEnumerable<LocatedRun> RunsFrom(int position)
    {
        int first = Math.Max(0, groups.FirstFrom(position + 1) - 1);
        return Enumerable.Range(first, groups.Length - first).SelectMany(RunsOf);
    }

    private List<LocatedRun> RunsOf(int group)
    {
        (int position, int start) = groups[group];
        int end = group + 1 < groups.Length ? groups[group + 1].Offset : bytes.Length;
        var reader = new ByteReader(bytes.Slice(start, end - start));
        var coder = new RunCoder(position);
        var runs = new List<LocatedRun>(GroupSize);
        while (reader.HasMore && runs.Count < GroupSize)
        {
            runs.Add(coder.Read(ref reader));
        }

        return runs;
    }

    /// <summary>Where a group's first run starts, in the text and among the bytes.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Group(int Position, int Offset) : IPositioned;
}
