using UncertainPS.Cmdlets.Commands;
using UncertainPS.Feeding;
using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Editing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>
/// Brings a saved index into step with its source, in one change. Files are compared without the writer's lock, so a
/// run that finds nothing to do writes nothing and waits for nobody.
/// </summary>
internal sealed class IndexUpdate : IIndexTarget, IDisposable
{
    private readonly IndexingCmdlet cmdlet;
    private readonly SavedIndex index;
    private readonly IndexSettings settings;
    private readonly SourceComparison comparison;
    private readonly UnlistedPlaces unlisted;
    private readonly List<UncertainFileChange> changes = [];
    private readonly bool isNew;
    private IndexEditor? editor;
    private bool mayWarnOfLostOptions;

    /// <param name="cmdlet">Names the source.</param>
    /// <param name="index">Need not exist.</param>
    /// <param name="settings">For the index, if it is new.</param>
    public IndexUpdate(IndexingCmdlet cmdlet, SavedIndex index, IndexSettings settings)
    {
        this.cmdlet = cmdlet;
        this.index = index;
        this.settings = settings;
        unlisted = new UnlistedPlaces(cmdlet);
        Sources = new SourceIndexer(cmdlet, target: this);

        // Without all its variants, no file could be compared.
        index.Require(() => Sources.ReadOptions.Variants?.FindFiles());
        var given = SavedReadOptions.Of(Sources.ReadOptions);
        isNew = !File.Exists(index.Path);
        comparison = isNew ? new SourceComparison([], given, cmdlet.Notices) : index.Require(() => Compare(given));
    }

    public SourceIndexer Sources { get; }

    public IndexBuilder Builder => index.Require(() => Editor.Builder);

    private IndexEditor Editor => editor ??= index.Edit(Sources.BuildOptions, cmdlet.TimeoutSec, settings);

    /// <summary>
    /// Is asked about each file of the source before it is opened. An index may lie among its own sources.
    /// </summary>
    public bool NeedsReading(string path) =>
        !FileIdentity.PathComparer.Equals(path, index.Path) && comparison.NeedsReading(path);

    /// <summary>Is told the target of each error.</summary>
    public void NoteFault(object? target) => unlisted.Add(target);

    public bool Accepts(Source source)
    {
        if (source is not FileSource)
        {
            throw new UncertainException(
                ErrorId.InvalidSource,
                "An index is kept in step with files of documents. To add uncertain strings or another index, use "
                    + "Add-UncertainDocument."
            );
        }

        // This comes before -WhatIf skips the file, or the preview would remove all that a missing folder held.
        if (!File.Exists(source.Name))
        {
            throw new UncertainException(ErrorId.PathNotFound, $"{source.Name}: there is no such file or folder.");
        }

        string verb = comparison.IsIndexed(source.Name) ? "Replace" : "Add";
        return cmdlet.ShouldProcess(index.Path, $"{verb} the documents of {source.Name}");
    }

    public ReadOptions? OptionsFor(string path)
    {
        if (mayWarnOfLostOptions && comparison.LacksOptions(path))
        {
            mayWarnOfLostOptions = false;
            cmdlet.Notices.Warn(
                $"{index.Path} is of format 1, and may not say which options its files were read with. {path} and any "
                    + "other that changed are read with none. If they need some, such as -VariantPath, give them to "
                    + "Add-UncertainDocument once."
            );
        }

        return comparison.OptionsFor(path);
    }

    public void Add(Source source, Action read)
    {
        long firstDocument = Builder.DocumentCount;
        try
        {
            read();
        }
        catch
        {
            // Half a file must not take the place of the whole.
            Editor.Discard(firstDocument);
            changes.Add(new UncertainFileChange(source.Name, FileChange.Failed));
            throw;
        }

        Editor.Replace(source.Name, firstDocument);
        if (comparison.IsIndexed(source.Name))
        {
            changes.Add(new UncertainFileChange(source.Name, FileChange.Changed));
        }
        else if (Builder.DocumentCount > firstDocument)
        {
            // An index has no trace of a file without documents, so such a file would be reported every time.
            changes.Add(new UncertainFileChange(source.Name, FileChange.Added));
        }
    }

    /// <summary>After the last file: removes those that went, makes the change, and tells what it was.</summary>
    public List<UncertainFileChange> Commit()
    {
        RemoveUnlisted();
        if (editor is not null)
        {
            index.Require(editor.Commit);
        }

        if (File.Exists(index.Path))
        {
            index.Conclude(passThru: false);
        }

        if (isNew && changes.Count == 0 && comparison.ListedCount == 0)
        {
            cmdlet.Notices.Warn("There were no documents, so no index was built.");
        }

        cmdlet.Notices.Explain(
            $"Compared {Wording.Count(comparison.ListedCount, "file")} with {index.Path}, and touched {changes.Count}."
        );
        return changes;
    }

    public void Dispose() => editor?.Dispose();

    private SourceComparison Compare(SavedReadOptions given)
    {
        using Snapshot snapshot = IndexFile.OpenSnapshot(index.Path);
        mayWarnOfLostOptions = snapshot.Settings.FormatVersion == FormatVersions.Plain;
        foreach (string parameter in IndexArguments.Differing(cmdlet, settings, snapshot.Settings))
        {
            cmdlet.Notices.Warn(
                $"-{parameter} was not used: {index.Path} keeps the settings that it was built with. "
                    + "New-UncertainIndex -Index builds it again with others."
            );
        }

        return new SourceComparison(snapshot.Parts, given, cmdlet.Notices);
    }

    private void RemoveUnlisted()
    {
        string[] gone = [.. comparison.Unlisted().Where(path => !unlisted.Contains(path))];

        // An error of the command before this one cannot be seen from here, and leaves the pipeline empty.
        if (gone.Length > 0 && comparison.ListedCount == 0 && !cmdlet.HasSourceParameter)
        {
            cmdlet.Notices.Warn(
                $"No file was piped in, so {index.Path} is left as it was. To empty it, name its folder."
            );
            return;
        }

        var selection = new DocumentSelection();
        foreach (string path in gone)
        {
            if (cmdlet.ShouldProcess(index.Path, $"Remove the documents of {path}"))
            {
                selection.AddFile(path);
                changes.Add(new UncertainFileChange(path, FileChange.Removed));
            }
        }

        if (selection.Requests.Count > 0)
        {
            index.Require(() => Editor.Remove(selection));
        }
    }
}
