using System.Management.Automation;
using UncertainPS.Cmdlets.Indexes;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Building;
using UncertainPS.Indexing.Editing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Removes documents from a saved index.</summary>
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

        if (Index is not null)
        {
            index = new SavedIndex(this, Index);
        }

        bool pipesDocuments = Index is not null && (MyInvocation.ExpectingInput || InputObject is not null);
        wanted.PathsNarrowIds = DocumentId is not null || pipesDocuments;
        foreach (PSObject id in DocumentId ?? [])
        {
            Attempt(id, () => wanted.Add(id));
        }

        Array.ForEach(Path ?? [], wanted.AddPath);
        Array.ForEach(LiteralPath ?? [], wanted.AddLiteralPath);
    }

    // With -Index the pipeline holds what to remove, and without it the index.
    private protected override void Process()
    {
        if (InputObject is null)
        {
            return;
        }

        if (Index is not null)
        {
            Attempt(InputObject, () => wanted.Add(InputObject));
            return;
        }

        if (index is not null)
        {
            throw SavedIndex.Several();
        }

        index = new SavedIndex(this, InputObject);
    }

    private protected override void End()
    {
        SavedIndex saved = index ?? throw SavedIndex.Missing();
        RemovalPreview preview = saved.Require(() => Preview(saved));
        foreach (UnmatchedRequest request in preview.Unmatched)
        {
            var fault = new UncertainException(ErrorId.DocumentNotFound, $"{saved.Path} {request.Complaint}");
            Report(fault, request.Name);
        }

        if (preview.Count > 0 && ShouldProcess(saved.Path, $"Remove {Wording.Count(preview.Count, "document")}"))
        {
            long removed = saved.Require(() => Remove(saved));
            Notices.Explain($"Removed {Wording.Count(removed, "document")} from {saved.Path}.");
        }

        saved.Conclude(PassThru);
    }

    // It does not take the writer's lock, so that -WhatIf writes nothing and a prompt keeps nobody waiting.
    private RemovalPreview Preview(SavedIndex saved)
    {
        using Snapshot snapshot = IndexFile.OpenSnapshot(saved.Path);
        return wanted.Preview(snapshot, new StoredPaths(this, snapshot, Recurse), Cancellation);
    }

    /// <summary>Returns the number of documents that it removed.</summary>
    private long Remove(SavedIndex saved)
    {
        var options = new BuildOptions { Workers = ThrottleLimit, MemoryLimit = Arguments.Limit(MemoryLimit) };
        using IndexEditor editor = saved.Edit(options, TimeoutSec);
        editor.Remove(wanted.Select(new StoredPaths(this, editor.Before, Recurse)));
        return editor.Commit().Removed;
    }
}
