using System.Management.Automation;
using UncertainPS.Cmdlets.Indexes;
using UncertainPS.Indexing;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Checks saved indexes for damage.</summary>
[Cmdlet(VerbsDiagnostic.Test, "UncertainIndex", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(bool))]
public sealed class TestUncertainIndexCommand : IndexFileCmdlet
{
    private IndexFileInput indexes = null!;

    private protected override void Begin() => indexes = new IndexFileInput(this, Test);

    private protected override void Process() => indexes.ReadBound();

    private protected override void End() => indexes.Finish();

    // As Test-Json does: an error says why, and the answer follows.
    private void Test(string path)
    {
        bool isSound = false;
        Attempt(path, () =>
        {
            new IndexCheck(path, Notices, Cancellation).Run();
            isSound = true;
        });
        Emit(isSound);
    }
}
