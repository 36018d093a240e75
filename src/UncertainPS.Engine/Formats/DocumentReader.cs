using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats;

/// <summary>Reads one format. A fault states only its cause: <see cref="DocumentFile"/> adds the file and the place.</summary>
internal abstract class DocumentReader(ReadContext context, DistributionTable? fixedTable = null)
{
    private readonly HashSet<string> warned = [];

    public TextBlockBuilder Text { get; } = new(context.Shape, fixedTable);

    /// <summary>Where in the file the reader is, or null when that means nothing.</summary>
    public virtual string? Place => $"line {Math.Max(1, Lines.LineNumber)}";

    protected ReadContext Context { get; } = context;

    protected LineReader Lines { get; } = context.Lines;

    /// <summary>Reads a little more into <see cref="Text"/>, about a record. False at the end of the file.</summary>
    public abstract bool Advance();

    protected void Write(DocumentDraft draft) =>
        draft.WriteTo(Text, Context.Path, Context.Options.Normalize, message => WarnOnce("model", message));

    /// <summary>A file with a million like records gets one warning for each topic.</summary>
    protected void WarnOnce(string topic, string message)
    {
        if (warned.Add(topic))
        {
            Context.Notices.Warn(Place is null ? $"{Context.Path}: {message}" : $"{Context.Path}, {Place}: {message}");
        }
    }
}
