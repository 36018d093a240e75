namespace UncertainPS.Cmdlets.Writing;

/// <summary>Takes all that a cmdlet has to say. Only the pipeline's thread may call it.</summary>
internal interface ICommandOutput
{
    void WriteResult(object result);

    void WriteNotice(Notice notice);

    /// <summary>Writes an error after which the command goes on.</summary>
    void WriteFault(UncertainException fault, object? target);

    /// <summary>Ends the command with an error. It does not return.</summary>
    void Terminate(UncertainException fault, object? target);

    /// <summary>Follows the last result of a command that ran to its end.</summary>
    void Finish();
}
