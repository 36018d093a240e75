using Microsoft.Win32.SafeHandles;
using UncertainPS.Indexing.Checking;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>Checks every byte of a saved index, then that its parts fit together, then its source files.</summary>
internal sealed class IndexCheck(string path, Notices notices, CancellationToken cancellation)
{
    // A read may meet a commit halfway, so one failure is not proof.
    private const int HeaderAttempts = 3;

    private readonly SourceCheck sources = new(path, notices);

    /// <summary>Throws the first fault. Source files that changed or went are only warnings.</summary>
    public void Run()
    {
        using Snapshot snapshot = IndexFile.OpenSnapshot(path);
        try
        {
            FileFaults.Reading(path, () => CheckFile(snapshot));
        }
        catch (Exception thrown) when (FileFaults.AsDamage(thrown, path) is not null)
        {
            throw FileFaults.AsDamage(thrown, path)!;
        }

        string documents = Wording.Count(snapshot.DocumentCount, "document");
        string segments = Wording.Count(snapshot.Parts.Length, "segment");
        string bytes = Wording.Count(snapshot.File!.Length, "byte");
        string unused = Wording.Count(snapshot.UnusedBytes, "byte");
        notices.Explain($"{path} is sound: {documents} in {segments}, {bytes}, of which {unused} unused.");
        sources.Run(cancellation);
    }

    private static bool IsSound(IndexPart part)
    {
        DocumentTable documents = part.Text.Documents;
        return CoverText(documents, part.Text.Length)
            && part.RemovedDocuments.All(document => document < documents.Count)
            && part.Catalog.Describes(documents)
            && part.Summary == PartSummary.Of(part.Segment, part.RemovedDocuments, part.Summary.IsFull);
    }

    private static bool CoverText(DocumentTable documents, int textLength) =>
        documents.Count > 0
        && documents.Start(0) == 0
        && documents.End(documents.Count - 1) == textLength - 1
        && Enumerable.Range(0, documents.Count).All(document => documents.End(document) >= documents.Start(document));

    private static Cut? CutAtStart(IndexPart part) =>
        part.Text.Seams.Resumes ? CutOf(part, document: 0, part.Text.Seams.OwnedStart) : null;

    private static Cut? CutAtEnd(IndexPart part) =>
        part.Text.Seams.Continues ? CutOf(part, part.Text.Documents.Count - 1, part.Text.Seams.OwnedEnd) : null;

    private static Cut? CutOf(IndexPart part, int document, int position)
    {
        if (!part.IsLive(document))
        {
            return null;
        }

        DocumentTable documents = part.Text.Documents;
        return new Cut(documents.Id(document), documents.Origin(document), part.Text.OffsetOf(document, position));
    }

    private void CheckFile(Snapshot snapshot)
    {
        new ByteCheck(snapshot, notices, cancellation).Run();
        CheckParts(snapshot, snapshot.File!);
        CheckHeader();
    }

    private void CheckParts(Snapshot snapshot, MappedFile file)
    {
        Cut? open = null;
        foreach (PartEntry entry in snapshot.Parts.Select(part => part.Entry))
        {
            cancellation.ThrowIfCancellationRequested();

            // Loaded apart from the snapshot's own, so that it is let go afterwards.
            var part = new IndexPart(file, entry, snapshot.Settings);
            if (!IsSound(part) || CutAtStart(part) != open)
            {
                throw file.Damaged($"the segment at byte {entry.Contents.Offset} does not fit with the rest");
            }

            open = CutAtEnd(part);
            sources.Include(part);
        }

        if (open is not null)
        {
            throw file.Damaged("its last document has no end");
        }
    }

    private void CheckHeader()
    {
        for (int attempt = 0; attempt < HeaderAttempts; attempt++)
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
            $"{path}: the index is damaged: a part of its header fails its check. "
                + "Its answers are still right, and Export-UncertainIndex makes a sound copy."
        );
    }

    /// <summary>Where a live document passes from one part to the next. The two must agree on it.</summary>
    private readonly record struct Cut(string Id, Origin Origin, long Offset);
}
