using System.Management.Automation.Runspaces;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>A searching cmdlet that can ask other hosts, and answer as one.</summary>
internal interface IRemotable
{
    const int DefaultTimeoutSec = 60;

    PSSession[]? Session { get; }

    /// <summary>How long a host may be silent; 0 for any time.</summary>
    int TimeoutSec { get; }
}
