using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Editing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Remove, "UncertainDocument", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainIndex))]
public sealed class RemoveUncertainDocumentCommand : UncertainCmdlet
{
    private readonly RemovalArguments wanted = new();
    private SavedIndex? index;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public PSObject? Index { get; set; }

    [Parameter(Position = 1)]
    [Alias("Id")]
    [ValidateNotNull]
    [AllowEmptyCollection]
    public PSObject[]? DocumentId { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public PSObject[]? Path { get; set; }

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter Recurse { get; set; }

    [Parameter]
    [ValidateRange(BuildBudget.LowestLimit, long.MaxValue)]
    [PSDefaultValue(Help = "What the machine has free")]
    public long MemoryLimit { get; set; }

    [Parameter]
    [ValidateRange(1, 1024)]
    [PSDefaultValue(Help = "The number of cores, up to 8")]
    public int ThrottleLimit { get; set; } = OrderedPipeline.DefaultWorkers;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [PSDefaultValue(Value = WriteOptions.DefaultPatienceSeconds)]
    public int TimeoutSec { get; set; } = WriteOptions.DefaultPatienceSeconds;

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        bool namesDocuments = DocumentId is not null || Path is not null || LiteralPath is not null;
        if (Index is null && !(namesDocuments && MyInvocation.ExpectingInput))
        {
            throw SavedIndex.Missing();
        }

        if (!namesDocuments && !MyInvocation.ExpectingInput && InputObject is null)
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "There is nothing to remove. Give -DocumentId or -Path, or pipe in ids, files or documents."
            );
        }

        index = Index is null ? null : new SavedIndex(this, Index);
        wanted.NarrowsIds =
            DocumentId is not null || (Index is not null && (MyInvocation.ExpectingInput || InputObject is not null));
        Array.ForEach(DocumentId ?? [], item => Attempt(item, () => wanted.Add(item)));
        Array.ForEach(Path ?? [], wanted.AddPath);
        Array.ForEach(LiteralPath ?? [], path => wanted.AddPath(path, isLiteral: true));
    }

    private protected override void Process()
    {
        if (InputObject is not null && Index is null)
        {
            index = index is null ? new SavedIndex(this, InputObject) : throw SavedIndex.Several();
        }
        else if (InputObject is not null)
        {
            Attempt(InputObject, () => wanted.Add(InputObject));
        }
    }

    private protected override void End()
    {
        SavedIndex saved = index ?? throw SavedIndex.Missing();

        // Counted without the writer's lock, so that -WhatIf writes nothing and a prompt keeps nobody waiting.
        (long count, List<(string Name, string Message)> missing) = saved.Require(() =>
        {
            using Snapshot snapshot = IndexFile.OpenSnapshot(saved.Path);
            return wanted.Preview(snapshot, new StoredPaths(this, snapshot, Recurse), Cancellation);
        });
        missing.ForEach(request =>
            Attempt(request.Name, () =>
                throw new UncertainException(ErrorId.DocumentNotFound, $"{saved.Path} {request.Message}")
            )
        );
        if (count > 0 && ShouldProcess(saved.Path, $"Remove {Wording.Count(count, "document")}"))
        {
            using IndexEditor editor = saved.Edit(
                new BuildOptions { Workers = ThrottleLimit, MemoryLimit = MemoryLimit > 0 ? MemoryLimit : null },
                TimeoutSec
            );
            long removed = saved.Require(() =>
            {
                editor.Remove(wanted.Select(new StoredPaths(this, editor.Before, Recurse)));
                return editor.Commit().Removed;
            });
            Notices.Explain($"Removed {Wording.Count(removed, "document")} from {saved.Path}.");
        }

        Emit(saved.Conclude(PassThru));
    }
}
