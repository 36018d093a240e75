using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Editing;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Add, "UncertainDocument", SupportsShouldProcess = true)]
[OutputType(typeof(UncertainIndex))]
public sealed class AddUncertainDocumentCommand : IndexingCmdlet
{
    private SavedIndex? index;
    private IndexEditor? editor;
    private bool? acceptsStrings;
    private bool isIndexPiped;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public override PSObject[]? Index { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNull]
    public override PSObject[]? Path { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override IndexBuilder Builder => index!.Require(() => Editor.Builder);

    // -Index is what is added to, so it is no source.
    private protected override PSObject[]? SourceIndexes => null;

    private IndexEditor Editor => editor ??= index!.Edit(BuildOptions, TimeoutSec);

    private protected override void Begin()
    {
        isIndexPiped = Index is null;
        if (isIndexPiped && !(HasSourceParameter && MyInvocation.ExpectingInput))
        {
            throw SavedIndex.Missing();
        }

        if (!HasSourceParameter && !MyInvocation.ExpectingInput)
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "There is nothing to add. Give -Path, -LiteralPath or -InputObject, or pipe in files, uncertain strings or another index."
            );
        }

        base.Begin();
        index = Index is null
            ? null
            : new SavedIndex(this, Index is [PSObject only] ? only : throw SavedIndex.Several());
    }

    private protected override void Process()
    {
        if (!isIndexPiped)
        {
            base.Process();
        }
        else if (PipelineInput is not null)
        {
            index = index is null ? new SavedIndex(this, PipelineInput) : throw SavedIndex.Several();
        }
    }

    private protected override void End()
    {
        SavedIndex saved = index ?? throw SavedIndex.Missing();
        base.End();
        if (editor is not null)
        {
            (long added, long replaced) = saved.Require(editor.Commit);
            Notices.Explain(
                $"Added {Wording.Count(added, "document")} to {saved.Path}{(replaced == 0 ? "" : $", in place of {Wording.Count(replaced, "earlier one")}")}."
            );
        }

        Emit(saved.Conclude(PassThru));
    }

    private protected override bool Accepts(Source source) =>
        source switch
        {
            StringSource => acceptsStrings ??= ShouldProcess(index!.Path, "Add uncertain strings"),
            _ when FileIdentity.AreSame(source.Name, index!.Path) => throw new UncertainException(
                ErrorId.InvalidSource,
                $"{source.Name} cannot be added to itself."
            ),
            _ => ShouldProcess(index!.Path, $"Add the documents of {source.Name}"),
        };

    private protected override void Read(Source source)
    {
        long first = Builder.DocumentCount;
        try
        {
            base.Read(source);
        }
        catch
        {
            // Half a file must not take the place of the whole.
            Editor.Discard(first);
            throw;
        }

        if (source is FileSource)
        {
            Editor.Replace(source.Name, first);
        }
    }

    private protected override UncertainException OnFault(UncertainException fault) =>
        fault.WithOutcome("Nothing from it was added or replaced.");

    private protected override void Release() => editor?.Dispose();
}
