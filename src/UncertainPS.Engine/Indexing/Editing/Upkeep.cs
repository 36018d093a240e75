using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Editing;

/// <summary>
/// What follows a change: merging segments and reclaiming space. Each is a commit of its own that alters no answer, so
/// failing at it is only a warning.
/// </summary>
internal sealed class Upkeep(WriterLock writerLock, string path, BuildOptions build, WriteOptions options)
{
    public void Run()
    {
        Try("its segments could not be merged", Merge);
        Try("its unused space could not be reclaimed", Compact);
    }

    private void Try(string failure, Action step)
    {
        try
        {
            step();
        }
        catch (Exception thrown)
        {
            UncertainException? fault = FileFaults.AsIndexFault(thrown, path);
            if (fault is null)
            {
                throw;
            }

            // A write fault's own message says that the file is as it was, which here would mislead.
            string cause = fault.Message;
            if (fault.Id == ErrorId.FileUnwritable && fault.InnerException is not null)
            {
                cause = fault.InnerException.Message;
            }

            options.Notices.Warn($"The change to {path} was made, but {failure}; the next change tries again. {cause}");
        }
    }

    private void Merge()
    {
        using Snapshot snapshot = IndexFile.OpenSnapshot(path);
        var budget = new BuildBudget(build.MemoryLimit, build.Workers, keepsIndex: false);
        IndexSettings forSegments = snapshot.Settings with { MinimumLength = snapshot.MinimumLength };
        int capacity = budget.ShapeFor(forSegments).Capacity;
        List<PartRun> runs = MergePolicy.Plan([.. snapshot.Parts.Select(part => part.Summary)], capacity);
        long total = runs.Where(run => run.IsRebuilt).Sum(run => run.Length);
        if (total == 0)
        {
            return;
        }

        using IndexWriter writer = IndexWriter.Append(writerLock, path, options);
        long done = 0;
        void ShowProgress() => options.Notices.Advance("Merging segments", path, (double)done / total);
        BuildOptions withProgress = build with { Waiting = ShowProgress, Existing = snapshot };
        using var builder = new IndexBuilder(forSegments, withProgress, writer, options.Cancellation);
        var entries = new List<PartEntry>();
        foreach (PartRun run in runs)
        {
            if (!run.IsRebuilt)
            {
                entries.Add(snapshot.Parts[run.First].Entry);
                continue;
            }

            ShowProgress();
            builder.Rebuild(snapshot.Parts[run.Parts]);
            entries.AddRange(builder.Complete());
            done += run.Length;
        }

        writer.Commit(snapshot.Settings, [.. entries]);
        int rebuilt = runs.Where(run => run.IsRebuilt).Sum(run => run.Count);
        options.Notices.Explain(
            $"Built {Wording.Count(rebuilt, "segment")} again, to merge or to drop removed documents. "
                + $"The index now has {Wording.Count(entries.Count, "segment")}."
        );
    }

    // Copying costs less than the writes that left so much unused.
    private void Compact()
    {
        long unused;
        using (Snapshot measured = IndexFile.OpenSnapshot(path))
        {
            unused = measured.UnusedBytes;
            if (unused <= measured.File!.Length / 2)
            {
                return;
            }
        }

        // Asked between the two snapshots, because our own map would pin the file.
        if (options.Disk.IsPinned(writerLock.Target))
        {
            options.Notices.Explain(
                $"{Wording.Count(unused, "unused byte")} stay in {path} until it is changed while nobody has it open."
            );
            return;
        }

        using Snapshot snapshot = IndexFile.OpenSnapshot(path);
        using IndexWriter writer = IndexWriter.Create(writerLock, path, overwrite: true, options);
        PartEntry[] entries = writer.Copy(snapshot, "Reclaiming space");
        snapshot.Dispose();
        writer.Commit(snapshot.Settings, entries);
        options.Notices.Explain($"Reclaimed {Wording.Count(unused, "unused byte")}.");
    }
}
