using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>Checks every byte of a saved index, then that its parts fit together, then its source files.</summary>
internal sealed class IndexCheck(string path, Notices notices, CancellationToken cancellation)
{
    private const int ChunkSize = 256 * Checksum.BlockSize;
    private const int MostWarnings = 20;

    private readonly Dictionary<string, FileStamp> sources = [];
    private readonly HashSet<string> changedBetweenAdds = [];
    private int warnings;

    /// <summary>Throws the first fault. Source files that changed or went are only warnings: the index answers without them.</summary>
    public void Run()
    {
        using Snapshot snapshot = IndexFile.OpenSnapshot(path);
        try
        {
            FileFaults.Reading(path, () =>
            {
                CheckBytes(snapshot, snapshot.File!);
                CheckParts(snapshot, snapshot.File!);
                CheckHeader();
                return true;
            });
        }
        catch (Exception thrown) when (FileFaults.AsDamage(thrown, path) is { } damage)
        {
            throw damage;
        }

        notices.Explain(
            $"{path} is sound: {Wording.Count(snapshot.DocumentCount, "document")} in {Wording.Count(snapshot.Parts.Length, "segment")}, "
                + $"{Wording.Count(snapshot.File!.Length, "byte")}, of which {Wording.Count(snapshot.UnusedBytes, "byte")} unused."
        );
        CheckSources();
    }

    private void CheckHeader()
    {
        // A read may meet a commit halfway, so one failure is not proof.
        for (int attempt = 0; attempt < 3; attempt++)
        {
            using SafeFileHandle file = MappedFile.OpenToRead(path);
            if (CommitRecord.IsWhole(CommitRecord.ReadHeader(file)))
            {
                return;
            }

            Thread.Yield();
        }

        throw new UncertainException(
            ErrorId.IndexDamaged,
            $"{path}: the index is damaged: a part of its header fails its check. Its answers are still right, and Export-UncertainIndex makes a sound copy."
        );
    }

    /// <summary>One pass in file order. Extents in use have a checksum for each block; the fingerprint covers the rest as well.</summary>
    private void CheckBytes(Snapshot snapshot, MappedFile file)
    {
        byte[] buffer = new byte[Math.Min(ChunkSize, file.Length)];
        ulong fingerprint = 0;
        long position = CommitRecord.HeaderSize;
        void ReadTo(long end, Action<int>? inspect = null)
        {
            while (position < end)
            {
                cancellation.ThrowIfCancellationRequested();
                notices.Advance("Checking", path, (double)position / file.Length);
                int length = (int)Math.Min(buffer.Length, end - position);
                file.Read(buffer.AsSpan(0, length), position);
                inspect?.Invoke(length);
                fingerprint = Checksum.Fingerprint(fingerprint, buffer.AsSpan(0, length));
                position += length;
            }
        }

        IEnumerable<ExtentAddress> used = snapshot
            .Parts.SelectMany(part => (ExtentAddress[])[part.Entry.Contents, part.Entry.Removals])
            .Append(snapshot.Commit.Root);
        foreach (ExtentAddress extent in used.Where(extent => extent != default).OrderBy(extent => extent.Offset))
        {
            ReadTo(extent.Offset >= position ? extent.Offset : throw file.Damaged("two of its parts overlap"));
            uint[] checksums = new uint[Checksum.BlockCount(extent.DataLength)];
            file.Read(MemoryMarshal.AsBytes(checksums.AsSpan()), extent.Offset + extent.DataLength);
            ReadTo(extent.Offset + extent.DataLength, length =>
            {
                for (int start = 0; start < length; start += Checksum.BlockSize)
                {
                    if (
                        Checksum.Of(buffer.AsSpan(start, Math.Min(Checksum.BlockSize, length - start)))
                        != checksums[(position + start - extent.Offset) >> Checksum.BlockShift]
                    )
                    {
                        throw file.Damaged($"the block at byte {position + start} fails its checksum");
                    }
                }
            });
            ReadTo(extent.End);
        }

        if (fingerprint != snapshot.Commit.Fingerprint)
        {
            throw file.Damaged("it fails its overall checksum");
        }
    }

    private void CheckParts(Snapshot snapshot, MappedFile file)
    {
        // The id, file and length so far of a live document that goes on in the next part.
        (string Id, Origin Origin, long Offset)? open = null;
        foreach (PartEntry entry in snapshot.Parts.Select(part => part.Entry))
        {
            cancellation.ThrowIfCancellationRequested();

            // A part of its own, which is let go afterwards.
            var part = new IndexPart(file, entry, snapshot.Settings);
            TextBlock text = part.Text;
            DocumentTable documents = text.Documents;
            int last = documents.Count - 1;
            bool isSound =
                last >= 0
                && documents.Start(0) == 0
                && documents.End(last) == text.Length - 1
                && Enumerable
                    .Range(0, documents.Count)
                    .All(document => documents.End(document) >= documents.Start(document))
                && part.Removed?.Any(document => document > last) != true
                && part.Catalog.Describes(documents)
                && part.Summary
                    == PartSummary.Of(part.Segment, part.Removed ?? Enumerable.Empty<int>(), part.Summary.IsFull)
                && (
                    text.Seams.Resumes && part.IsLive(0)
                        ? open == (documents.Id(0), documents.Origin(0), text.OffsetOf(0, text.Seams.OwnedStart))
                        : open is null
                );
            if (!isSound)
            {
                throw file.Damaged($"the segment at byte {entry.Contents.Offset} does not fit with the rest");
            }

            open =
                text.Seams.Continues && part.IsLive(last)
                    ? (documents.Id(last), documents.Origin(last), text.OffsetOf(last, text.Seams.OwnedEnd))
                    : null;
            foreach ((string source, FileStamp stamp) in part.Sources().Where(source => source.Stamp != default))
            {
                if (!sources.TryAdd(source, stamp) && sources[source] != stamp)
                {
                    changedBetweenAdds.Add(source);
                }
            }
        }

        if (open is not null)
        {
            throw file.Damaged("its last document has no end");
        }
    }

    private void CheckSources()
    {
        foreach ((string source, FileStamp stamp) in sources)
        {
            cancellation.ThrowIfCancellationRequested();
            var now = FileStamp.Of(source);
            if (now == default)
            {
                Warn(
                    $"The source file {source} is gone. The index still holds its documents; Remove-UncertainDocument -Path drops them."
                );
            }
            else if (now != stamp || changedBetweenAdds.Contains(source))
            {
                Warn(
                    $"The source file {source} has changed since it was indexed. Add-UncertainDocument replaces its documents."
                );
            }
        }

        if (warnings > MostWarnings)
        {
            notices.Warn(
                $"{Wording.Count(warnings - MostWarnings, "more source file")} of {path} changed or went. -Verbose names them."
            );
        }
    }

    private void Warn(string message)
    {
        if (++warnings <= MostWarnings)
        {
            notices.Warn(message);
        }
        else
        {
            notices.Explain(message);
        }
    }
}
