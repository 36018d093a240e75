using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Editing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>The one saved index that a cmdlet changes. A fault in it ends the command.</summary>
internal sealed class SavedIndex
{
    private readonly UncertainCmdlet cmdlet;
    private readonly UncertainIndex? given;

    /// <param name="cmdlet">Takes the errors.</param>
    /// <param name="item">The index or its path.</param>
    /// <param name="mayBeNew">It is no fault that there is no such file yet, if one can be made.</param>
    public SavedIndex(UncertainCmdlet cmdlet, PSObject item, bool mayBeNew = false)
    {
        this.cmdlet = cmdlet;
        given = item.BaseObject as UncertainIndex;
        Path = Require(item, () => PathOf(item));
        if (mayBeNew && !System.IO.Path.Exists(Path))
        {
            Require(() => AtomicFile.CheckTarget(Path, overwrite: false));
            return;
        }

        // A missing or damaged index ends the command before any source is read.
        using Snapshot snapshot = Require(() => IndexFile.OpenSnapshot(Path));
    }

    public string Path { get; }

    public static UncertainException Missing() =>
        new(ErrorId.MissingSource, "There is no index to change. Give a saved one as -Index, or pipe it in.");

    public static UncertainException Several() =>
        new(
            ErrorId.ConflictingParameters,
            "One index is changed at a time, and several were given. Nothing was changed."
        );

    /// <summary>Runs work on the index. Any fault in it ends the command.</summary>
    public T Require<T>(Func<T> work) => Require(Path, work);

    public void Require(Action work) =>
        Require(() =>
        {
            work();
            return true;
        });

    public IndexEditor Edit(BuildOptions build, int timeoutSeconds, IndexSettings? settingsIfNew = null) =>
        Require(() => new IndexEditor(Path, build, cmdlet.WriteOptionsWith(timeoutSeconds), settingsIfNew));

    /// <summary>
    /// After the change: makes an index object that was given show it, and writes the index for -PassThru.
    /// </summary>
    public void Conclude(bool passThru)
    {
        bool isGivenOpen = Require(() => given?.TryRefresh() == true);
        if (passThru)
        {
            UncertainIndex changed = isGivenOpen ? given! : Require(() => IndexFile.Open(Path));
            cmdlet.Emit(changed);
        }
    }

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

    private static UncertainException InMemory() =>
        new(
            ErrorId.InvalidSource,
            "The index is in memory, and only a saved one can be changed. "
                + "Save it with Export-UncertainIndex, or build it with -OutFile."
        );

    private string PathOf(PSObject item) =>
        item.BaseObject switch
        {
            UncertainIndex index => index.Path ?? throw InMemory(),
            FileSystemInfo file => file.FullName,
            PathInfo path => path.ProviderPath,
            string or ValueType => OnlyMatchOf(Arguments.TextOf(item)),
            _ => throw Arguments.NotA("a saved index or its path", item),
        };

    private string OnlyMatchOf(string wildcard)
    {
        string[] paths = Paths.Matching(cmdlet, wildcard);
        if (paths.Length != 1)
        {
            throw Several();
        }

        return paths[0];
    }
}
