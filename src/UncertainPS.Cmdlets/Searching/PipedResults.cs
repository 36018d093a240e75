using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Cmdlets.Sources;
using UncertainPS.Sources;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>
/// The matches and documents that were piped into a search, which then looks in those documents only. They wait for the
/// pipeline's end, so that each source is read once.
/// </summary>
internal sealed class PipedResults(UncertainCmdlet cmdlet)
{
    private const int MostNamed = 3;

    private readonly List<Provenance> sources = [];
    private readonly Dictionary<Provenance, HashSet<DocumentName>> wanted = [];

    /// <summary>False if the object is no result of a search.</summary>
    public bool TryAdd(PSObject piped)
    {
        switch (piped.BaseObject)
        {
            case UncertainMatch match:
                Add(piped, match.Provenance, new DocumentName(match.Path, match.DocumentId));
                return true;
            case UncertainDocument document:
                Add(piped, document.Provenance, new DocumentName(document.Path, document.DocumentId));
                return true;
            default:
                return false;
        }
    }

    /// <summary>
    /// Hands on the wanted documents of each source, in the order in which the sources were first named.
    /// </summary>
    /// <param name="isSettled">Tells that the search stopped early, so that it may not have met every document.</param>
    public void Read(SourceInput input, SourceHandler use, Func<bool> isSettled)
    {
        foreach (Provenance provenance in sources)
        {
            input.Reopen(provenance, (source, given) =>
            {
                using var selected = new SelectedSource(source, wanted[provenance]);
                use(selected, given);
                if (!isSettled())
                {
                    WarnOfMissing(selected);
                }
            });
        }
    }

    private void Add(PSObject piped, Provenance? provenance, DocumentName name)
    {
        if (provenance is null)
        {
            const string Wanted =
                "something to search here, since it was found on another machine. Give its file as -Path, with "
                + "-Session";
            cmdlet.Report(Arguments.NotA(Wanted, piped), piped);
            return;
        }

        if (wanted.TryAdd(provenance, []))
        {
            sources.Add(provenance);
        }

        wanted[provenance].Add(name);
    }

    private void WarnOfMissing(SelectedSource source)
    {
        string[] missing = [.. source.Missing.Select(name => name.Id)];
        if (missing.Length > 0)
        {
            cmdlet.Notices.Warn(
                $"{source.Name} no longer has {Wording.List(missing, MostNamed)}, which could not be searched."
            );
        }
    }
}
