using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Feeding;
using UncertainPS.Formats;
using UncertainPS.Indexing.Building;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>
/// Reads a command's sources into an index. Piped files are read as they come. Those that the parameters name are
/// listed first, so that their total size is known.
/// </summary>
internal sealed class SourceIndexer
{
    private readonly IndexingCmdlet cmdlet;
    private readonly IIndexTarget target;
    private readonly SourceInput sources;
    private readonly Queue<(FileSource File, object Given)> listed = new();
    private IndexFeed? feed;
    private bool isListing;
    private bool hasUsedOwnOptions;

    public SourceIndexer(IndexingCmdlet cmdlet, IIndexTarget target)
    {
        this.cmdlet = cmdlet;
        this.target = target;
        sources = new SourceInput(cmdlet, Take);
    }

    public BuildOptions BuildOptions =>
        new()
        {
            Workers = cmdlet.ThrottleLimit,
            MemoryLimit = Arguments.Limit(cmdlet.MemoryLimit),
            Waiting = () => feed?.ShowProgress(),
        };

    public ReadOptions ReadOptions => sources.Settings.Options;

    private IndexFeed Feed => feed ??= new IndexFeed(target.Builder, cmdlet.Notices, cmdlet.Cancellation);

    public void ReadPiped(PSObject? item) => sources.ReadPiped(item);

    /// <summary>After the pipeline has ended: reads the sources that the parameters name.</summary>
    public void ReadNamed()
    {
        isListing = true;
        sources.ReadNamed();
        ReadListed();
        sources.WarnOfUnusedSettings(hasReadSources: feed is not null && !hasUsedOwnOptions);
    }

    private void Take(Source source, object given)
    {
        if (!target.Accepts(source))
        {
            return;
        }

        ReadOptions? ownOptions = source is FileSource ? target.OptionsFor(source.Name) : null;
        if (ownOptions is not null)
        {
            source = new FileSource(source.Name, ownOptions, cmdlet.Notices);
            hasUsedOwnOptions = true;
        }

        if (isListing && source is FileSource file)
        {
            List(file, given);
            return;
        }

        // The files before it come first, so that documents keep the order in which they were named.
        ReadListed();
        Read(source);
    }

    private void List(FileSource file, object given)
    {
        if (!File.Exists(file.Name))
        {
            // So that its error comes now, and not after the files before it have been indexed.
            Read(file);
            return;
        }

        Feed.Expect(file);
        listed.Enqueue((file, given));
    }

    private void ReadListed()
    {
        while (listed.Count > 0)
        {
            (FileSource file, object given) = listed.Dequeue();
            cmdlet.Attempt(given, () => Read(file));
        }
    }

    private void Read(Source source) => target.Add(source, () => Feed.Add(source, cmdlet.ShowNotices));
}
