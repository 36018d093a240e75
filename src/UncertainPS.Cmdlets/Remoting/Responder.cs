using System.Diagnostics;
using System.Management.Automation;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>A host's side of a search. The cmdlet runs there with the user's options and is piped a request; all that it would write goes back in batches.</summary>
/// <param name="send">Writes a message to the pipeline.</param>
internal sealed class Responder(Action<PSObject> send)
{
    private const int WeightPerBatch = 1 << 19;

    // A slow search still shows what it has found.
    private static readonly TimeSpan LongestHold = TimeSpan.FromMilliseconds(100);

    private readonly List<Item> items = [];
    private Dictionary<Pattern, int> places = [];
    private long lastSent = Stopwatch.GetTimestamp();
    private long weight;

    public bool HasSearched { get; set; }

    public Pattern[] Accept(Message request)
    {
        Pattern[] patterns =
        [
            .. request.Open(WireForms.Default.Request).Patterns.Select(row => new Pattern(row.Text, row.Name)),
        ];
        places = Enumerable.Range(0, patterns.Length).ToDictionary(place => patterns[place]);

        // The client sends no stop until it has heard from us.
        Send(isLast: false);
        return patterns;
    }

    public void Write(object result) => Add(Item.Of(result, places));

    public void Tell(Notice notice) =>
        Add(notice.IsWarning ? new Item { Warning = notice.Message } : new Item { Verbose = notice.Message });

    public void Report(UncertainException fault, object? target)
    {
        ErrorRecord record = Errors.Record(fault, target);
        Add(
            new Item
            {
                Error = new ErrorRow(
                    fault.Id.ToString(),
                    record.CategoryInfo.Category.ToString(),
                    record.Exception.Message,
                    target?.ToString()
                ),
            }
        );
    }

    public void SendOverdue()
    {
        if (items.Count > 0 && Stopwatch.GetElapsedTime(lastSent) > LongestHold)
        {
            Send(isLast: false);
        }
    }

    public void Finish() => Send(isLast: true);

    private void Add(Item item)
    {
        items.Add(item);
        if ((weight += item.Weight) >= WeightPerBatch)
        {
            Send(isLast: false);
        }
    }

    private void Send(bool isLast)
    {
        send(
            Message
                .Of(new Batch(items) { IsLast = isLast, HasSearched = HasSearched }, WireForms.Default.Batch)
                .ToEnvelope()
        );
        items.Clear();
        (weight, lastSent) = (0, Stopwatch.GetTimestamp());
    }
}
