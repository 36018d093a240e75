using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Sources;

/// <summary>
/// All the sources of one command: first those that are piped in, then those that its parameters name.
/// </summary>
internal sealed class SourceInput
{
    private readonly SourceCmdlet cmdlet;
    private readonly SourceHandler use;
    private readonly SourceResolver resolver;
    private bool hasSeenSource;
    private bool hasSeenFile;

    /// <param name="cmdlet">Its source and reader parameters are checked at once.</param>
    /// <param name="use">Gets each source.</param>
    /// <param name="isSatisfied">Tells that no further source can change the result, so that none is opened.</param>
    /// <param name="startFile">Is told of files a little before their turn.</param>
    public SourceInput(
        SourceCmdlet cmdlet,
        SourceHandler use,
        Func<bool>? isSatisfied = null,
        FileStarter? startFile = null
    )
    {
        this.cmdlet = cmdlet;
        this.use = use;
        Settings = new ReaderSettings(cmdlet);
        if (!cmdlet.HasSourceParameter && !cmdlet.MyInvocation.ExpectingInput && cmdlet.PipelineInput is null)
        {
            throw new UncertainException(
                ErrorId.MissingSource,
                "There is nothing to read. Give -Path, -LiteralPath, -InputObject or -Index, or pipe in files, "
                    + "uncertain strings or an index."
            );
        }

        resolver = new SourceResolver(cmdlet, Settings.Options, cmdlet.Selection, Use)
        {
            IsSatisfied = isSatisfied,
            StartFile = startFile,
        };
    }

    public ReaderSettings Settings { get; }

    public void ReadPiped(PSObject? item) => resolver.Resolve(() => resolver.AddPiped(item));

    /// <summary>After the pipeline has ended: reads the sources that the parameters name.</summary>
    public void ReadNamed() =>
        resolver.Resolve(() =>
        {
            resolver.FinishPipeline();
            Array.ForEach(cmdlet.Path ?? [], resolver.AddPath);
            Array.ForEach(cmdlet.LiteralPath ?? [], resolver.AddLiteralPath);
            Array.ForEach(cmdlet.InputObject ?? [], resolver.AddInputObject);
            Array.ForEach(cmdlet.SourceIndexes ?? [], resolver.AddIndex);
        });

    /// <summary>
    /// Opens the source of an earlier search's result, as that search read it unless this command says otherwise.
    /// </summary>
    public void Reopen(Provenance provenance, SourceHandler handler) =>
        resolver.Reopen(provenance, Settings.HasAnyParameter ? Settings.Options : null, handler);

    /// <summary>After the last source: warns of the reader parameters that changed nothing.</summary>
    /// <param name="hasReadSources">False if they were only listed, which cannot show that variants are unused.</param>
    public void WarnOfUnusedSettings(bool hasReadSources = true)
    {
        if (hasReadSources)
        {
            Settings.WarnOfUnusedVariants();
        }

        if (hasSeenSource && !hasSeenFile)
        {
            Settings.WarnOfFileOnlyParameters();
        }
    }

    private void Use(Source source, object given)
    {
        hasSeenSource = true;
        hasSeenFile |= source is FileSource;
        use(source, given);
    }
}
