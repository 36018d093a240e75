using System.Management.Automation.Runspaces;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>A searching cmdlet that can ask other hosts, and answer as one.</summary>
internal interface IRemotable
{
    PSSession[]? Session { get; }
}
