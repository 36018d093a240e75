using System.Collections;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Parameters;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>What to do about a session that cannot load the module.</summary>
internal static class ModuleAdvice
{
    private const int LastWindowsPowerShell = 5;
    private static readonly Version OldestSupported = new(7, 4);

    public static string For(PSSession session)
    {
        Version? version = PowerShellVersionOf(session);
        if (version is null || version >= OldestSupported)
        {
            return "The session cannot load UncertainPS. Install the module there, or import it in the session.";
        }

        string lack = $"PowerShell {version.Major}.{version.Minor}, and UncertainPS needs {OldestSupported} or later.";
        if (version.Major > LastWindowsPowerShell)
        {
            return $"The session runs {lack} Update PowerShell there.";
        }

        // WinRM gives Windows PowerShell unless another is asked for, even on a host that has both.
        return $"The session runs Windows {lack} Run Enable-PSRemoting in PowerShell 7 there, "
            + "then open the session with New-PSSession -ConfigurationName PowerShell.7.";
    }

    // Every host sends its version table as the session opens.
    private static Version? PowerShellVersionOf(PSSession session)
    {
        var table = Arguments.Unwrap(session.ApplicationPrivateData?["PSVersionTable"]) as IDictionary;
        return Arguments.Unwrap(table?["PSVersion"]) as Version;
    }
}
