using System.Management.Automation;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>Runs one command's search, on this machine or on the hosts of -Session, and writes its results.</summary>
internal interface ISearchRunner
{
    /// <summary>Takes an object from the pipeline: a pattern to keep, or a source to search at once.</summary>
    void TakePiped(PSObject? piped);

    /// <summary>Searches the sources that the parameters name, and writes the results that had to wait.</summary>
    void Finish();
}
