using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Editing;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>The one saved index that a cmdlet changes. A fault in it ends the command.</summary>
internal sealed class SavedIndex
{
    private readonly UncertainCmdlet cmdlet;
    private readonly UncertainIndex? given;

    public SavedIndex(UncertainCmdlet cmdlet, PSObject item)
    {
        this.cmdlet = cmdlet;
        given = item.BaseObject as UncertainIndex;
        Path = Require(item, () => PathOf(item));
        Require(() =>
        {
            IndexFile.OpenSnapshot(Path).Dispose();
            return true;
        });
    }

    public string Path { get; }

    public static UncertainException Missing() =>
        new(ErrorId.MissingSource, "There is no index to change. Give a saved one as -Index, or pipe it in.");

    public static UncertainException Several() =>
        new(
            ErrorId.ConflictingParameters,
            "One index is changed at a time, and several were given. Nothing was changed."
        );

    public T Require<T>(Func<T> work) => Require(Path, work);

    public IndexEditor Edit(BuildOptions build, int timeoutSeconds) =>
        Require(() => new IndexEditor(Path, build, cmdlet.WriteOptionsWith(timeoutSeconds)));

    /// <summary>After the change: an index object that was given shows it too.</summary>
    /// <returns>What -PassThru writes.</returns>
    public IEnumerable<object> Conclude(bool passThru) =>
        Require<IEnumerable<object>>(() =>
        {
            bool isOpen = given?.TryRefresh() == true;
            return !passThru ? [] : [isOpen ? given! : IndexFile.Open(Path)];
        });

    private T Require<T>(object target, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception thrown) when (FileFaults.AsIndexFault(thrown, Path) is { } fault)
        {
            cmdlet.ThrowTerminatingError(Errors.Record(fault, target));
            throw;
        }
    }

    private string PathOf(PSObject item)
    {
        string[] paths = item.BaseObject switch
        {
            UncertainIndex index =>
            [
                index.Path
                    ?? throw new UncertainException(
                        ErrorId.InvalidSource,
                        "The index is in memory, and only a saved one can be changed. Save it with Export-UncertainIndex, or build it with -OutFile."
                    ),
            ],
            FileSystemInfo file => [file.FullName],
            PathInfo path => [path.ProviderPath],
            string or ValueType => [.. Paths.Matching(cmdlet, Arguments.TextOf(item))],
            _ => throw Arguments.NotA("a saved index or its path", item),
        };
        return paths is [string only] ? only : throw Several();
    }
}
