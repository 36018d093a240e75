using System.Collections;
using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Opens whatever the user gave as a source, hands it on, and closes it. One that fails does not stop the others.</summary>
internal sealed class SourceResolver
{
    private readonly UncertainCmdlet cmdlet;
    private readonly Action<Source, object> use;
    private readonly FileWalker anyFiles;
    private readonly FileWalker indexFiles;
    private bool hasRefusedRow;

    public SourceResolver(UncertainCmdlet cmdlet, ReadOptions options, bool recurse, Action<Source, object> use)
    {
        this.cmdlet = cmdlet;
        this.use = use;
        anyFiles = new FileWalker(cmdlet, recurse, (path, isInFolder) =>
        {
            if (isInFolder && IndexFile.IsIndex(path))
            {
                // An index is often saved beside its own sources, which would then be searched twice.
                cmdlet.Notices.Warn(
                    $"Skipping the saved index {path}. To search it, name it or give its folder as -Index."
                );
                return;
            }

            Open(() => Source.OfFile(path, options, cmdlet.Notices), path);
        });
        indexFiles = new FileWalker(cmdlet, recurse, (path, isInFolder) =>
        {
            if (IsMeantAsIndex(path, isInFolder))
            {
                Open(() => IndexSource.Open(path), path);
            }
        });
    }

    public Func<bool> IsSatisfied { get; init; } = () => false;

    /// <summary>In a folder, other files are passed over; but not one with an index's name, which may be a damaged one.</summary>
    public static bool IsMeantAsIndex(string path, bool isInFolder) => !isInFolder || IndexFile.IsIndex(path);

    /// <summary>It can only be a source, where text might be a path or a pattern.</summary>
    public static bool IsSource(PSObject item) =>
        item.BaseObject is UncertainString or UncertainIndex or FileSystemInfo or PathInfo;

    public void AddPiped(PSObject? item) => Add(item, anyFiles, isPiped: true);

    public void FinishPipeline() => anyFiles.FinishPipeline();

    public void AddPath(PSObject item) => Add(item, anyFiles);

    public void AddLiteralPath(string path) => anyFiles.WalkLiteral(path);

    public void AddIndex(PSObject item) => Add(item, indexFiles);

    public void AddInputObject(PSObject item)
    {
        if (item.BaseObject is string)
        {
            Refuse(
                item,
                Arguments.NotA("an uncertain string. Make one with New-UncertainString, or give a file as -Path", item)
            );
            return;
        }

        Add(item, anyFiles);
    }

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
                    Add(element is null ? null : PSObject.AsPSObject(element), files, isPiped);
                }

                break;
            case UncertainMatch or UncertainDocument:
                // Its Path would search the whole file again for each result.
                Refuse(
                    item,
                    Arguments.NotA(
                        "something to search. To search the files of results, pipe in their paths: ForEach-Object Path | Sort-Object -Unique",
                        item
                    )
                );
                break;
            default:
                // A string that came through remoting or Export-Clixml has a Path too, but is no longer its document.
                if (IsDeserialized(item) || !files.TryWalk(item, isPiped))
                {
                    RefuseKind(item);
                }

                break;
        }
    }

    // A table's rows come by the thousand, and one error says it all.
    private void RefuseKind(PSObject item)
    {
        bool isRow = item.BaseObject is PSCustomObject or IDictionary or System.Data.DataRow && !IsDeserialized(item);
        if (!isRow || !hasRefusedRow)
        {
            hasRefusedRow |= isRow;
            Refuse(
                item,
                Arguments.NotA(
                    $"a file, an uncertain string or an index{(isRow ? ". All such objects are left out. Pipe the rows of a table through ConvertTo-UncertainString first" : "")}",
                    item
                )
            );
        }
    }

    private static bool IsDeserialized(PSObject item) =>
        item.TypeNames.Any(name => name.StartsWith("Deserialized.UncertainPS.", StringComparison.Ordinal));

    private void Refuse(PSObject item, UncertainException fault) => cmdlet.Attempt(item, () => throw fault);

    private void Open(Func<Source> open, object target)
    {
        if (!IsSatisfied())
        {
            using Source source = open();
            try
            {
                use(source, target);
            }
            catch (Exception thrown) when (source.AsFault(thrown) is UncertainException fault)
            {
                throw fault;
            }
        }
    }
}
