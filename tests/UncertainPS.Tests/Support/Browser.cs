using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace UncertainPS.Tests.Support;

/// <summary>Headless Chromium, driven with real key and mouse events. It takes its commands through a pipe, so no port is opened.</summary>
public sealed class Browser : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];
    private static readonly Dictionary<string, int> KeyCodes = new()
    {
        ["Tab"] = 9,
        ["Enter"] = 13,
        ["PageDown"] = 34,
        ["End"] = 35,
        ["Home"] = 36,
        ["ArrowLeft"] = 37,
        ["ArrowUp"] = 38,
        ["ArrowRight"] = 39,
        ["ArrowDown"] = 40,
    };

    private readonly Scratch profile = new();
    private readonly BlockingCollection<JsonNode> inbox = [];
    private readonly List<JsonNode> events = [];
    private Process process;
    private string session;
    private int commands;

    /// <summary>What the open page has asked for, itself included.</summary>
    public IEnumerable<string> Requests =>
        Events("Network.requestWillBeSent").Select(request => (string)request["request"]["url"]);

    /// <summary>Script errors, and whatever the page's policy refused.</summary>
    public IEnumerable<string> Complaints =>
        Events("Runtime.exceptionThrown")
            .Concat(Events("Log.entryAdded"))
            .Select(complaint => complaint.ToJsonString());

    /// <summary>Skips the test where there is no browser.</summary>
    public void Open(string path)
    {
        if (process is null)
        {
            Start();
        }

        Send("Emulation.clearDeviceMetricsOverride", new { });
        Send("Emulation.setTouchEmulationEnabled", new { enabled = false });
        events.Clear();
        Send("Page.navigate", new { url = new Uri(path).AbsoluteUri });
        Await("Page.loadEventFired", _ => true);
    }

    public T Evaluate<T>(string expression)
    {
        JsonNode answer = Send(
            "Runtime.evaluate",
            new
            {
                expression,
                returnByValue = true,
                awaitPromise = true,
            }
        );
        Assert.True(answer["exceptionDetails"] is null, answer.ToJsonString());
        return answer["result"]["value"].Deserialize<T>();
    }

    public string[] Texts(string selector) =>
        Evaluate<string[]>(
            $"[...document.querySelectorAll({JsonSerializer.Serialize(selector)})].map(node => node.textContent)"
        );

    public string Text(string selector) => Assert.Single(Texts(selector));

    /// <summary>Holds until the next page is opened.</summary>
    public void Resize(int width, int height, bool isPhone = false)
    {
        Send(
            "Emulation.setDeviceMetricsOverride",
            new
            {
                width,
                height,
                deviceScaleFactor = 1,
                mobile = isPhone,
            }
        );
        Send("Emulation.setTouchEmulationEnabled", new { enabled = isPhone });
        Settle();
    }

    /// <summary>Whether the whole height and width of an element can be seen, with nothing over them.</summary>
    public bool Shows(string selector) =>
        Evaluate<bool>(
            $$"""
            (node => {
                const { left, top, right, bottom, width, height } = node.getBoundingClientRect();
                const [x, y] = [left + width / 2, top + height / 2];
                const edges = [[left + 2, y], [right - 2, y], [x, top + 2], [x, bottom - 2]];
                return edges.every(edge => node.contains(document.elementFromPoint(...edge)));
            })(document.querySelector({{JsonSerializer.Serialize(selector)}}))
            """
        );

    /// <param name="selector">The first element that it finds is clicked.</param>
    /// <param name="across">Where, as a share of its width.</param>
    public void Click(string selector, double across = 0.5, string button = "left")
    {
        double[] point = PointOf(selector, across);
        foreach (string type in (string[])["mousePressed", "mouseReleased"])
        {
            Send(
                "Input.dispatchMouseEvent",
                new
                {
                    type,
                    x = point[0],
                    y = point[1],
                    button,
                    clickCount = 1,
                }
            );
        }
    }

    /// <summary>Puts a finger on the middle of an element, moves it by so many pixels, and lifts it.</summary>
    public void Swipe(string selector, int right, int down)
    {
        const int Moves = 5;
        double[] point = PointOf(selector, across: 0.5);
        for (int move = 0; move <= Moves; move++)
        {
            var finger = new { x = point[0] + (right * move / Moves), y = point[1] + (down * move / Moves) };
            Send(
                "Input.dispatchTouchEvent",
                new { type = move == 0 ? "touchStart" : "touchMove", touchPoints = new[] { finger } }
            );
        }

        Send("Input.dispatchTouchEvent", new { type = "touchEnd", touchPoints = Array.Empty<object>() });
        Settle();
    }

    public void Focus(string selector) =>
        Evaluate<bool>(
            $"(node => (node.focus(), node.select?.(), true))(document.querySelector({JsonSerializer.Serialize(selector)}))"
        );

    public void Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            Send(
                "Input.dispatchKeyEvent",
                new
                {
                    type = "keyDown",
                    key,
                    windowsVirtualKeyCode = KeyCodes[key],
                    text = key == "Enter" ? "\r" : "",
                }
            );
            Send(
                "Input.dispatchKeyEvent",
                new
                {
                    type = "keyUp",
                    key,
                    windowsVirtualKeyCode = KeyCodes[key],
                }
            );
        }
    }

    /// <summary>Replaces a field's text, and presses Enter.</summary>
    public void Type(string selector, string text)
    {
        Focus(selector);
        Send("Input.insertText", new { text });
        Press("Enter");
    }

    /// <summary>Clicks, and gives the file that this downloads.</summary>
    public string Download(string selector)
    {
        Send(
            "Browser.setDownloadBehavior",
            new
            {
                behavior = "allowAndName",
                downloadPath = profile.Folder,
                eventsEnabled = true,
            }
        );
        Click(selector);
        return profile.PathOf(
            (string)Await("Browser.downloadProgress", progress => (string)progress["state"] == "completed")["guid"]
        );
    }

    public void Dispose()
    {
        // The browser ends when its pipe does.
        process?.StandardInput.Close();
        if (process?.WaitForExit(Patience) == false)
        {
            process.Kill(entireProcessTree: true);
        }

        process?.Dispose();
        profile.Dispose();
    }

    private double[] PointOf(string selector, double across) =>
        Evaluate<double[]>(
            FormattableString.Invariant(
                $$"""
                (node => {
                    node.scrollIntoView({ block: 'nearest' });
                    const box = node.getBoundingClientRect();
                    return [box.left + {{across}} * box.width, box.top + box.height / 2];
                })(document.querySelector({{JsonSerializer.Serialize(selector)}}))
                """
            )
        );

    // What a page does about a change is done by the second frame after it.
    private void Settle() =>
        Evaluate<double>("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");

    private void Start()
    {
        string program = Environment.GetEnvironmentVariable("UNCERTAINPS_BROWSER")
            ?? Names
                .SelectMany(name =>
                    Environment
                        .GetEnvironmentVariable("PATH")
                        .Split(Path.PathSeparator)
                        .Select(folder => Path.Join(folder, name))
                )
                .FirstOrDefault(File.Exists);
        Assert.SkipWhen(
            OperatingSystem.IsWindows() || !File.Exists(program),
            "This needs Chromium, on Linux or macOS. Install it, or set UNCERTAINPS_BROWSER to its path."
        );

        // Chromium wants its pipe on descriptors 3 and 4, which only a shell can arrange.
        string[] arguments =
        [
            "-c",
            "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1",
            program,
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--remote-debugging-pipe",
            $"--user-data-dir={profile.Folder}",
            "--window-size=1400,1400",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : (string[])[],
            "about:blank",
        ];
        process = Process.Start(
            new ProcessStartInfo("/bin/sh", arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                StandardOutputEncoding = Encoding.UTF8,
            }
        );
        StreamReader output = process.StandardOutput;
        new Thread(() => Listen(output)) { IsBackground = true }.Start();
        string targetId = (string)Send("Target.createTarget", new { url = "about:blank" })["targetId"];
        session = (string)Send("Target.attachToTarget", new { targetId, flatten = true })["sessionId"];
        Array.ForEach(["Page", "Runtime", "Log", "Network"], domain => Send($"{domain}.enable", new { }));
    }

    // A zero ends each message.
    private void Listen(StreamReader output)
    {
        var message = new StringBuilder();
        for (int next = output.Read(); next >= 0; next = output.Read())
        {
            if (next > 0)
            {
                message.Append((char)next);
                continue;
            }

            inbox.Add(JsonNode.Parse(message.ToString()));
            message.Clear();
        }

        inbox.CompleteAdding();
    }

    private JsonNode Send(string method, object parameters)
    {
        var command = new JsonObject
        {
            ["id"] = ++commands,
            ["method"] = method,
            ["params"] = JsonSerializer.SerializeToNode(parameters),
        };
        if (session is not null && !method.StartsWith("Browser.", StringComparison.Ordinal))
        {
            command["sessionId"] = session;
        }

        process.StandardInput.Write($"{command.ToJsonString()}\0");
        JsonNode answer = Receive();
        while ((int?)answer["id"] != commands)
        {
            answer = Receive();
        }

        return answer["result"] ?? throw new InvalidOperationException($"{method} failed: {answer.ToJsonString()}");
    }

    private JsonNode Await(string method, Func<JsonNode, bool> isWanted)
    {
        while (!Events(method).Any(isWanted))
        {
            Receive();
        }

        return Events(method).First(isWanted);
    }

    private JsonNode Receive()
    {
        Assert.True(inbox.TryTake(out JsonNode message, Patience), "The browser has ended, or does not answer.");
        events.Add(message);
        return message;
    }

    private IEnumerable<JsonNode> Events(string method) =>
        events.Where(message => (string)message["method"] == method).Select(message => message["params"]);
}
