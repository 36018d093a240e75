using System.Collections;
using System.Data;
using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Sources;

/// <param name="source">Stays open until the handler returns.</param>
/// <param name="given">What the user gave for it, which is the target of its errors.</param>
internal delegate void SourceHandler(Source source, object given);

/// <summary>
/// Opens whatever the user gave as a source, hands it on, and closes it. One that fails does not stop the others.
/// </summary>
internal sealed class SourceResolver
{
    private readonly UncertainCmdlet cmdlet;
    private readonly ReadOptions options;
    private readonly SourceHandler use;
    private readonly FileWalker anyFiles;
    private readonly FileWalker indexFiles;
    private readonly FileQueue queue;
    private bool hasRefusedRow;

    public SourceResolver(UncertainCmdlet cmdlet, ReadOptions options, FileSelection selection, SourceHandler use)
    {
        this.cmdlet = cmdlet;
        this.options = options;
        this.use = use;
        queue = new FileQueue(cmdlet, file => OpenNow(() => file, file.Name));
        anyFiles = new FileWalker(cmdlet, selection, OpenAnyFile) { BeforeMessage = queue.Flush };

        // The names that are asked for may be meant for the files beside an index that is named.
        indexFiles = FileWalker.OfIndexes(cmdlet, selection with { SparesNamedFiles = true }, OpenIndexFile);
    }

    /// <summary>Once this gives true, paths are still checked but no source is opened.</summary>
    public Func<bool>? IsSatisfied { get; init; }

    /// <summary>If set, it is told of files a little before their turn.</summary>
    public FileStarter? StartFile { get; init; }

    /// <summary>Whether an object can only be meant as a source. Text might be a path or a pattern.</summary>
    public static bool IsSource(PSObject item) =>
        item.BaseObject is UncertainString or UncertainIndex or FileSystemInfo or PathInfo;

    /// <summary>Every source is added within this, and has been handed on by the time that it returns.</summary>
    public void Resolve(Action addSources) => queue.Run(addSources);

    public void AddPiped(PSObject? item) => Add(item, anyFiles, isPiped: true);

    public void FinishPipeline() => anyFiles.FinishPipeline();

    public void AddPath(PSObject item) => Add(item, anyFiles);

    public void AddLiteralPath(string path) => anyFiles.WalkLiteral(path);

    public void AddIndex(PSObject item)
    {
        queue.Flush();
        Add(item, indexFiles);
    }

    public void AddInputObject(PSObject item)
    {
        if (item.BaseObject is string)
        {
            Refuse(item, "an uncertain string. Make one with New-UncertainString, or give a file as -Path");
            return;
        }

        Add(item, anyFiles);
    }

    /// <param name="handler">Gets the source, in place of the usual handler.</param>
    public void Reopen(Provenance provenance, ReadOptions? otherOptions, SourceHandler handler)
    {
        Source OpenAgain() => provenance.Open(otherOptions, cmdlet.Notices);
        cmdlet.Attempt(provenance.Given, () => Open(OpenAgain, provenance.Given, handler));
    }

    private static bool IsDeserialized(PSObject item) =>
        item.TypeNames.Any(name => name.StartsWith("Deserialized.UncertainPS.", StringComparison.Ordinal));

    private void Add(PSObject? item, FileWalker files, bool isPiped = false)
    {
        switch (item?.BaseObject)
        {
            case null:
                break;
            case UncertainString document:
                cmdlet.Attempt(document, () => Open(() => new StringSource(document), document));
                break;
            case UncertainIndex index:
                cmdlet.Attempt(index, () => Open(() => new IndexSource(index), index));
                break;
            case IList list:
                foreach (object? element in list)
                {
                    Add(Arguments.Wrap(element), files, isPiped);
                }

                break;
            case UncertainMatch or UncertainDocument:
                // Its Path would search the whole file again for each result.
                Refuse(
                    item,
                    "something that this command reads. To read the files of results, pipe in their paths: "
                        + "ForEach-Object Path | Sort-Object -Unique"
                );
                break;
            default:
                AddFiles(item, files, isPiped);
                break;
        }
    }

    private void AddFiles(PSObject item, FileWalker files, bool isPiped)
    {
        const string AnySource = "a file, an uncertain string or an index";

        // A string that came through remoting or Export-Clixml has a Path too, but is no longer its document.
        if (IsDeserialized(item))
        {
            Refuse(item, AnySource);
            return;
        }

        if (files.TryWalk(item, isPiped))
        {
            return;
        }

        bool isRow = item.BaseObject is PSCustomObject or IDictionary or DataRow;
        if (!isRow)
        {
            Refuse(item, AnySource);
        }
        else if (!hasRefusedRow)
        {
            // A table's rows come by the thousand, and one error says it all.
            hasRefusedRow = true;
            Refuse(
                item,
                $"{AnySource}. All such objects are left out. "
                    + "Pipe the rows of a table through ConvertTo-UncertainString first"
            );
        }
    }

    private void Refuse(PSObject item, string wanted)
    {
        queue.Flush();
        cmdlet.Report(Arguments.NotA(wanted, item), item);
    }

    private void OpenAnyFile(string path, bool isInFolder)
    {
        if (StartFile is not null && !IndexFile.IsIndex(path))
        {
            queue.Add(new FileSource(path, options, cmdlet.Notices), StartUnlessSatisfied);
            return;
        }

        if (isInFolder && IndexFile.IsIndex(path))
        {
            queue.Flush();

            // An index is often saved beside its own sources, which would then be searched twice.
            cmdlet.Notices.Warn(
                $"Skipping the saved index {path}. To search it, name it or give its folder as -Index."
            );
            return;
        }

        Open(() => Source.OfFile(path, options, cmdlet.Notices), path);
    }

    private void OpenIndexFile(string path) => Open(() => IndexSource.Open(path), path);

    private IDisposable? StartUnlessSatisfied(FileSource file) =>
        IsSatisfied?.Invoke() == true ? null : StartFile!(file);

    private void Open(Func<Source> open, object given, SourceHandler? handler = null)
    {
        queue.Flush();
        OpenNow(open, given, handler);
    }

    // Every source of every cmdlet is opened here.
    private void OpenNow(Func<Source> open, object given, SourceHandler? handler = null)
    {
        if (given is string path)
        {
            cmdlet.Guard.ProtectSource(path);
        }

        if (IsSatisfied?.Invoke() == true)
        {
            return;
        }

        using Source source = open();
        try
        {
            cmdlet.Guard.ProtectFilesBehind(source, given);
            handler ??= use;
            handler(source, given);
        }
        catch (Exception thrown) when (source.AsFault(thrown) is UncertainException fault)
        {
            throw fault;
        }
    }
}
