using System.Management.Automation;
using UncertainPS.Cmdlets.Indexes;
using UncertainPS.Indexing;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Opens saved indexes.</summary>
[Cmdlet(VerbsData.Import, "UncertainIndex", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(UncertainIndex))]
public sealed class ImportUncertainIndexCommand : IndexFileCmdlet
{
    private IndexFileInput indexes = null!;

    private protected override void Begin() => indexes = new IndexFileInput(this, Import);

    private protected override void Process() => indexes.ReadBound();

    private protected override void End() => indexes.Finish();

    private void Import(string path) => Emit(IndexFile.Open(path));
}
