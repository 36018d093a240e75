using System.Management.Automation;
using UncertainPS.Cmdlets.Indexes;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Editing;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

/// <summary>Adds documents to a saved index. A file that the index already holds is replaced.</summary>
[Cmdlet(VerbsCommon.Add, "UncertainDocument", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainIndex))]
public sealed class AddUncertainDocumentCommand : IndexingCmdlet, IIndexTarget
{
    private SourceIndexer indexer = null!;
    private SavedIndex? index;
    private IndexEditor? editor;

    // The user is asked once for all uncertain strings, and not for each.
    private bool? acceptsStrings;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public override PSObject[]? Index { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNull]
    public override PSObject[]? Path { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    IndexBuilder IIndexTarget.Builder => Builder;

    // -Index is what is added to, so it is no source.
    internal override PSObject[]? SourceIndexes => null;

    private SavedIndex Saved => index ?? throw SavedIndex.Missing();

    // Opening it takes the file's lock, so that waits until there is something to add.
    private IndexEditor Editor => editor ??= Saved.Edit(indexer.BuildOptions, TimeoutSec);

    private IndexBuilder Builder => Saved.Require(() => Editor.Builder);

    bool IIndexTarget.Accepts(Source source)
    {
        if (source is StringSource)
        {
            acceptsStrings ??= ShouldProcess(Saved.Path, "Add uncertain strings");
            return acceptsStrings.Value;
        }

        if (FileIdentity.AreSame(source.Name, Saved.Path))
        {
            throw new UncertainException(ErrorId.InvalidSource, $"{source.Name} cannot be added to itself.");
        }

        return ShouldProcess(Saved.Path, $"Add the documents of {source.Name}");
    }

    void IIndexTarget.Add(Source source, Action read)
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
            throw;
        }

        if (source is FileSource)
        {
            Editor.Replace(source.Name, firstDocument);
        }
    }

    private protected override void Begin()
    {
        bool mayPipeIndex = HasSourceParameter && MyInvocation.ExpectingInput;
        if (Index is null && !mayPipeIndex)
        {
            throw SavedIndex.Missing();
        }

        if (!HasSourceParameter && !MyInvocation.ExpectingInput)
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "There is nothing to add. Give -Path, -LiteralPath or -InputObject, or pipe in files, "
                    + "uncertain strings or another index."
            );
        }

        indexer = new SourceIndexer(this, target: this);
        if (Index is null)
        {
            return;
        }

        if (Index.Length != 1)
        {
            throw SavedIndex.Several();
        }

        index = new SavedIndex(this, Index[0]);
    }

    // With -Index the pipeline holds sources, and without it the index.
    private protected override void Process()
    {
        if (Index is not null)
        {
            indexer.ReadPiped(PipelineInput);
        }
        else if (PipelineInput is not null)
        {
            if (index is not null)
            {
                throw SavedIndex.Several();
            }

            index = new SavedIndex(this, PipelineInput);
        }
    }

    private protected override void End()
    {
        SavedIndex saved = Saved;
        indexer.ReadNamed();
        if (editor is not null)
        {
            (long added, long replaced) = saved.Require(editor.Commit);
            string replacement = replaced == 0 ? "" : $", in place of {Wording.Count(replaced, "earlier one")}";
            Notices.Explain($"Added {Wording.Count(added, "document")} to {saved.Path}{replacement}.");
        }

        saved.Conclude(PassThru);
    }

    private protected override UncertainException OnFault(UncertainException fault) =>
        fault.WithOutcome("Nothing from it was added or replaced.");

    private protected override void Release() => editor?.Dispose();
}
