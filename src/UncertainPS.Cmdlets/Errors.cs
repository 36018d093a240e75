using System.Management.Automation;
using System.Management.Automation.Remoting;
using System.Management.Automation.Runspaces;
using UncertainPS.Cmdlets.Remoting;

namespace UncertainPS.Cmdlets;

/// <summary>Every error record is made here.</summary>
internal static class Errors
{
    public static ErrorRecord Record(UncertainException fault, object? target) =>
        new(Capitalized(fault), fault.Id.ToString(), CategoryOf(fault), target);

    /// <summary>A host could not answer.</summary>
    public static ErrorRecord OfHost(PSSession session, UncertainException fault)
    {
        var named = new UncertainException(fault.Id, $"[{session.ComputerName}] {fault.Message}", fault.InnerException);
        return OnHost(session, Record(named, session));
    }

    /// <summary>An error of the search on a host, with the id, category and target that it had there.</summary>
    public static ErrorRecord FromHost(PSSession session, ErrorRow error)
    {
        if (!Enum.TryParse(error.Category, out ErrorCategory category))
        {
            category = ErrorCategory.NotSpecified;
        }

        var fault = new UncertainException(ErrorId.HostFailed, $"[{session.ComputerName}] {error.Message}");
        object target = error.Target ?? (object)session;
        return OnHost(session, new ErrorRecord(fault, error.Id, category, target));
    }

    /// <summary>The fault lies with the command, so its other inputs would fail the same way.</summary>
    public static bool EndsCommand(UncertainException fault) =>
        fault.Id
            is ErrorId.InvalidPattern
                or ErrorId.InvalidThreshold
                or ErrorId.InvalidDelimiter
                or ErrorId.MissingPattern
                or ErrorId.MissingSource
                or ErrorId.ConflictingParameters
                or ErrorId.ToleranceRequired
                or ErrorId.IndexTooLarge
                or ErrorId.FileUnwritable
                or ErrorId.FileExists
                or ErrorId.OutputIsInput
                or ErrorId.IndexBusy
                or ErrorId.HostIncompatible;

    // Causes are written to follow a place, and some have none before them. A drive letter stays as it was typed.
    private static UncertainException Capitalized(UncertainException fault)
    {
        string message = fault.Message;
        if (!char.IsAsciiLetterLower(message[0]) || message[1] == ':')
        {
            return fault;
        }

        return new UncertainException(fault.Id, char.ToUpperInvariant(message[0]) + message[1..], fault.InnerException);
    }

    private static RemotingErrorRecord OnHost(PSSession session, ErrorRecord record) =>
        new(record, new OriginInfo(session.ComputerName, session.InstanceId));

    private static ErrorCategory CategoryOf(UncertainException fault) =>
        fault.Id switch
        {
            _ when fault.InnerException is UnauthorizedAccessException => ErrorCategory.PermissionDenied,
            ErrorId.PathNotFound or ErrorId.DocumentNotFound => ErrorCategory.ObjectNotFound,
            ErrorId.IndexBusy or ErrorId.HostBusy => ErrorCategory.ResourceBusy,
            ErrorId.HostUnavailable or ErrorId.HostFailed => ErrorCategory.ResourceUnavailable,
            ErrorId.HostModuleMissing => ErrorCategory.NotInstalled,
            ErrorId.HostIncompatible => ErrorCategory.ProtocolError,
            ErrorId.FileUnreadable => ErrorCategory.ReadError,
            ErrorId.FileUnwritable => ErrorCategory.WriteError,
            ErrorId.FileExists => ErrorCategory.ResourceExists,
            ErrorId.LimitExceeded or ErrorId.IndexTooLarge => ErrorCategory.LimitsExceeded,
            ErrorId.IndexDisposed or ErrorId.ToleranceRequired or ErrorId.ExactRelevanceWithCorrelations =>
                ErrorCategory.InvalidOperation,
            ErrorId.InvalidPattern
            or ErrorId.InvalidThreshold
            or ErrorId.InvalidRange
            or ErrorId.InvalidDelimiter
            or ErrorId.InvalidSource
            or ErrorId.MissingPattern
            or ErrorId.MissingSource
            or ErrorId.ConflictingParameters
            or ErrorId.OutputIsInput => ErrorCategory.InvalidArgument,
            _ => ErrorCategory.InvalidData,
        };
}
