using System.Diagnostics;
using System.Management.Automation;
using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Writing;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// A host's side of a search. The cmdlet runs there with the user's options and is piped a request; all that it would
/// write goes back in batches.
/// </summary>
internal sealed class Responder : ICommandOutput, IDisposable
{
    private const int BytesPerBatch = 1 << 19;

    // A slow search still shows what it has found.
    private static readonly TimeSpan LongestHold = TimeSpan.FromMilliseconds(100);

    private readonly PSCmdlet cmdlet;
    private readonly List<Item> items = [];
    private Dictionary<Pattern, int> places = [];
    private long lastSent = Stopwatch.GetTimestamp();
    private long heldBytes;
    private Heartbeat? heartbeat;

    private Responder(PSCmdlet cmdlet) => this.cmdlet = cmdlet;

    public bool HasSearched { get; set; }

    /// <summary>
    /// Makes a responder the cmdlet's output. A host shows no progress, and sends what it holds instead.
    /// </summary>
    public static Responder TakeOver(UncertainCmdlet cmdlet)
    {
        var responder = new Responder(cmdlet);
        cmdlet.Output = responder;
        cmdlet.Notices.Progress = (_, _, _) =>
        {
            cmdlet.ShowNotices();
            responder.SendOverdue();
        };
        return responder;
    }

    /// <summary>Opens the request, and returns its patterns.</summary>
    public Pattern[] Accept(Message request)
    {
        PatternRow[] rows = request.Open(WireForms.Default.Request).Patterns;
        Pattern[] patterns = Array.ConvertAll(rows, row => new Pattern(row.Text, row.Name));
        places = Enumerable.Range(0, patterns.Length).ToDictionary(place => patterns[place]);

        heartbeat ??= new Heartbeat(cmdlet.Host.UI);

        // The client sends no stop until it has heard from us.
        Send(isLast: false);
        return patterns;
    }

    public void WriteResult(object result) => Add(Item.Of(result, places));

    public void WriteNotice(Notice notice) =>
        Add(notice.IsWarning ? new Item { Warning = notice.Message } : new Item { Verbose = notice.Message });

    public void WriteFault(UncertainException fault, object? target)
    {
        ErrorRecord record = Errors.Record(fault, target);
        string category = record.CategoryInfo.Category.ToString();
        var row = new ErrorRow(fault.Id.ToString(), category, record.Exception.Message, target?.ToString());
        Add(new Item { Error = row });
    }

    public void Terminate(UncertainException fault, object? target)
    {
        WriteFault(fault, target);
        Finish();
        cmdlet.ThrowTerminatingError(Errors.Record(fault, target));
    }

    public void Finish()
    {
        Dispose();
        Send(isLast: true);
    }

    public void Dispose()
    {
        heartbeat?.Dispose();
        heartbeat = null;
    }

    private void SendOverdue()
    {
        if (items.Count > 0 && Stopwatch.GetElapsedTime(lastSent) > LongestHold)
        {
            Send(isLast: false);
        }
    }

    private void Add(Item item)
    {
        items.Add(item);
        heldBytes += item.RoughBytes;
        if (heldBytes >= BytesPerBatch)
        {
            Send(isLast: false);
        }
    }

    private void Send(bool isLast)
    {
        var batch = new Batch(items)
        {
            IsLast = isLast,
            HasSearched = HasSearched,
            HasHeartbeat = true,
        };
        var message = Message.Of(batch, WireForms.Default.Batch);
        cmdlet.WriteObject(message.ToEnvelope());
        items.Clear();
        heldBytes = 0;
        lastSent = Stopwatch.GetTimestamp();
    }
}
