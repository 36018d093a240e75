using System.Management.Automation;
using System.Management.Automation.Host;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// Tells the client every second that this host is alive, however long one step of its search takes. Only the
/// pipeline's thread may write output, so the sign is a progress record that is already complete, and shows nothing.
/// </summary>
internal sealed class Heartbeat : IDisposable
{
    private const int ActivityId = 0x5543;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly PSHostUserInterface client;
    private readonly CancellationTokenSource stop = new();

    // Not a timer, whose thread pool a search may keep busy.
    private readonly Thread thread;

    public Heartbeat(PSHostUserInterface client)
    {
        this.client = client;
        thread = new Thread(Beat) { IsBackground = true, Name = "UncertainPS heartbeat" };
        thread.Start();
    }

    /// <summary>No sign follows. Call it once.</summary>
    public void Dispose()
    {
        stop.Cancel();
        thread.Join();
        stop.Dispose();
    }

    private void Beat()
    {
        var sign = new ProgressRecord(ActivityId, "Searching", "Alive") { RecordType = ProgressRecordType.Completed };
        try
        {
            while (!stop.Token.WaitHandle.WaitOne(Interval))
            {
                client.WriteProgress(ActivityId, sign);
            }
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            // The session is closing, which ends the search too. An exception that left this thread would end the
            // process.
        }
    }
}
