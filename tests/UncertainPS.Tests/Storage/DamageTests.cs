using System.Buffers.Binary;
using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Tests.Storage;

public sealed class DenseDamageTests() : DamageTests(isSampled: false);

public sealed class SampledDamageTests() : DamageTests(isSampled: true);

/// <summary>A damaged index gives an error or the right answer, and the check finds every case.</summary>
public abstract class DamageTests : IDisposable
{
    private readonly Shelf shelf;
    private readonly byte[] sound;
    private readonly string right;

    // Every kind of byte: two segments, removals, and an earlier root whose answers were different.
    protected DamageTests(bool isSampled)
    {
        shelf = new Shelf { Settings = isSampled ? Shelf.SmallSampled : Shelf.Small };
        shelf.Export(Shelf.Documents("a", 3));
        shelf.Add(Shelf.Documents("b", 1));
        shelf.Remove("a1");
        sound = File.ReadAllBytes(shelf.Path);
        right = shelf.Answers();
        using Snapshot snapshot = IndexFile.OpenSnapshot(shelf.Path);
        Assert.True(snapshot is { UnusedBytes: > 0, Parts: [{ Removed.Count: 1 }, _] });
    }

    [Fact]
    public void Every_flipped_byte()
    {
        using var file = new FileStream(
            shelf.Path,
            FileMode.Open,
            FileAccess.Write,
            FileShare.ReadWrite,
            bufferSize: 0
        );
        int refused = 0;
        for (int at = 0; at < sound.Length; at++)
        {
            RandomAccess.Write(file.SafeFileHandle, [(byte)(sound[at] ^ (1 << (at % 8)))], at);
            Engine.Fails(ErrorId.IndexDamaged, shelf.Check, shelf.Path);
            if (IsRefusedOrRight($"byte {at}"))
            {
                refused++;
            }

            RandomAccess.Write(file.SafeFileHandle, [sound[at]], at);
        }

        // The header has a spare copy, so a flip there leaves the index usable.
        Assert.InRange(refused, 1000, sound.Length - CommitRecord.HeaderSize);
        shelf.Check();
    }

    [Fact]
    public void Every_shorter_length()
    {
        for (int length = sound.Length - 1; length >= 0; length--)
        {
            using (var file = new FileStream(shelf.Path, FileMode.Open))
            {
                file.SetLength(length);
            }

            ErrorId expected = length == 0 ? ErrorId.NotAnIndex : ErrorId.IndexDamaged;
            Engine.Fails(expected, shelf.Check, shelf.Path);
            Engine.Fails(expected, () => Source.OfFile(shelf.Path, new ReadOptions(), new Notices()).Dispose());
        }
    }

    [Fact]
    public void A_newer_version_and_another_kind_of_file_are_not_damage()
    {
        byte[] newer = [.. sound];
        foreach (int copy in (int[])[0, CommitRecord.SecondCopyAt])
        {
            newer[copy + 8] = (byte)(FormatVersions.Latest + 1);
            BinaryPrimitives.WriteUInt32LittleEndian(newer.AsSpan(copy + 60), Checksum.Of(newer.AsSpan(copy, 60)));
        }

        (byte[] Content, ErrorId Id, string Phrase)[] cases =
        [
            (newer, ErrorId.IndexTooNew, $"newer UncertainPS (format {FormatVersions.Latest + 1}"),
            (">chr1\nGATTACA\n"u8.ToArray(), ErrorId.NotAnIndex, "not a saved index"),
            ([.. sound.Where(value => value != '\r')], ErrorId.IndexDamaged, "damaged"),
        ];
        foreach ((byte[] content, ErrorId id, string phrase) in cases)
        {
            File.WriteAllBytes(shelf.Path, content);
            Engine.Fails(id, shelf.Check, phrase);
            Engine.Fails(id, () => shelf.Open(), phrase);
            Engine.Fails(id, () => shelf.Add(Shelf.Documents("c", 1)), phrase);
            Assert.Equal(content, File.ReadAllBytes(shelf.Path));
            Assert.Empty(shelf.Leftovers);
        }
    }

    [Fact]
    public void Damage_is_never_copied_into_a_file_that_passes()
    {
        sound[CommitRecord.HeaderSize + 100] ^= 1;
        File.WriteAllBytes(shelf.Path, sound);
        using UncertainIndex index = shelf.Open();
        Engine.Fails(ErrorId.IndexDamaged, () =>
            IndexFile.Save(index, shelf.Scratch.PathOf("copy.uidx"), overwrite: true, shelf.Options)
        );
        Assert.Empty(shelf.Leftovers);

        shelf.Add(Shelf.Documents("c", 1));
        Engine.Fails(ErrorId.IndexDamaged, shelf.Check);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(CommitRecord.SecondCopyAt + 20)]
    public void The_next_change_mends_a_copy_of_the_header(int at)
    {
        sound[at] ^= 1;
        File.WriteAllBytes(shelf.Path, sound);
        Engine.Fails(ErrorId.IndexDamaged, shelf.Check, "still right");
        shelf.Add(Shelf.Documents("c", 1));
        shelf.Check();
    }

    public void Dispose()
    {
        shelf.Dispose();
        GC.SuppressFinalize(this);
    }

    private bool IsRefusedOrRight(string place)
    {
        try
        {
            Assert.True(right == shelf.Answers(), $"A wrong answer with damage at {place}.");
            return false;
        }
        catch (UncertainException fault) when (fault.Id == ErrorId.IndexDamaged)
        {
            return true;
        }
    }
}
