using System.Reflection;
using System.Text;
using System.Text.Json;
using UncertainPS.Cmdlets.Remoting;
using UncertainPS.Patterns;

namespace UncertainPS.Tests.Cmdlets;

/// <summary>The wire form and the inbox. Real sessions are in tests/Pester/Remoting.Tests.ps1.</summary>
public sealed class RemotingTests
{
    // What version 1 sends. Hosts with that release exist, so this text never changes.
    private const string FirstRequest = """{"patterns":[{"text":"AC"},{"text":"GT","name":"second"}]}""";
    private const string FirstBatch = """
        {"items":[
        {"match":{"pattern":1,"documentId":"d","path":"/p","start":5000000000,"end":5000000001,"probability":0.30000000000000004,"strand":"-","bestGuess":"AC","before":"b","after":"a","page":2,"box":"1 2 3 4","startTime":0.5,"endTime":1.5,"label":"l"}},
        {"document":{"pattern":1,"documentId":"d","path":"/p","length":9,"relevance":5E-324}},
        {"measure":{"pattern":1,"count":3,"documentCount":2,"expectedCount":1.25,"maximumProbability":0.75}},
        {"found":true},{"warning":"w"},{"verbose":"v"},
        {"error":{"id":"PathNotFound","category":"ObjectNotFound","message":"m","target":"t"}}
        ],"isLast":true,"hasSearched":true}
        """;

    private static readonly Pattern[] Patterns = [new("AC"), new("GT", "second")];

    [Fact]
    public void Version_1_is_read_and_written_as_it_always_was()
    {
        Batch batch = OpenBatch(FirstBatch);
        var places = new Dictionary<Pattern, int> { [Patterns[1]] = 1 };
        Item RoundTrip(Item item)
        {
            object result = item.ToResult(Patterns);
            return result is null ? item : Item.Of(result, places);
        }

        Batch again = batch with { Items = batch.Items.ConvertAll(RoundTrip) };
        Assert.Equal(FirstBatch.ReplaceLineEndings(""), JsonSerializer.Serialize(again, WireForms.Default.Batch));
        Assert.Equal(
            [new PatternRow("AC", null), new PatternRow("GT", "second")],
            Pack(FirstRequest).Open(WireForms.Default.Request).Patterns
        );
    }

    [Fact]
    public void Every_property_of_a_result_travels()
    {
        const string AddedSince = """ "value":"AG","distance":1,"label" """;
        List<Item> items = OpenBatch(
            FirstBatch
                .Replace("\"label\"", AddedSince, StringComparison.Ordinal)
                .Replace("\"count\"", "\"path\":\"/p\",\"count\"", StringComparison.Ordinal)
        ).Items;
        foreach (Item item in items.TakeWhile(item => item.Found is null))
        {
            object result = item.ToResult(Patterns);
            PropertyInfo[] properties = result.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);
            Assert.All(properties, property =>
                Assert.False(property.GetValue(result) is null or 0L or 0.0, property.Name)
            );
        }
    }

    [Fact]
    public void Fields_of_a_later_release_are_passed_over()
    {
        Batch batch = OpenBatch("""{"items":[{"hint":{"a":1}},{"found":true,"cost":3}],"isLast":true,"elapsed":2}""");
        Assert.Equal([null, true], batch.Items.Select(item => item.ToResult(Patterns)));
    }

    [Theory]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("""{"items":[""")]
    [InlineData("""{"items":[{"measure":{"pattern":2}}]}""")]
    public void A_message_that_makes_no_sense_is_refused(string json)
    {
        var fault = Assert.Throws<UncertainException>(() =>
            OpenBatch(json).Items.ConvertAll(item => item.ToResult(Patterns))
        );
        Assert.Equal(ErrorId.HostIncompatible, fault.Id);
    }

    [Fact]
    public void A_host_answers_another_version_with_its_own_and_does_not_search()
    {
        using var shell = new Shell();
        var replies = shell.Run<System.Management.Automation.PSObject>(
            "try { $args[0] | Find-UncertainSubstring -Path absent } catch { }",
            (Pack(FirstRequest) with { Version = 2 }).ToEnvelope()
        );
        Message reply = Message.FromEnvelope(Assert.Single(replies));
        Assert.Equal(1, reply.Version);
        Assert.Equal("HostIncompatible", Assert.Single(reply.Open(WireForms.Default.Batch).Items).Error.Id);
    }

    [Fact]
    public void The_inbox_keeps_every_message_in_order_within_its_memory_and_shows_no_file()
    {
        using var scratch = new Scratch();
        using var inbox = new Inbox<int>(memoryLimit: 1000, scratch.Folder);
        var random = new Random(1);
        var waiting = new Queue<(int Sender, byte[] Body)>();
        for (int step = 0; step < 2000 || waiting.Count > 0; step++)
        {
            if (step < 2000 && (waiting.Count == 0 || random.Next(2) == 0))
            {
                byte[] body = new byte[random.Next(1, 1200)];
                random.NextBytes(body);
                waiting.Enqueue((step, body));
                inbox.Post(step, new Message(1, body));
                Assert.InRange(inbox.BytesInMemory, 0, 1000);
                continue;
            }

            (int sender, Func<Message> read) = inbox.Take(TimeSpan.Zero);
            Assert.Equal(waiting.Peek().Sender, sender);
            Assert.Equal(waiting.Dequeue().Body, read().Body);
        }

        Assert.Null(inbox.Take(TimeSpan.Zero));
        Assert.Equal(0, inbox.BytesInMemory);
        Assert.True(OperatingSystem.IsWindows() || Directory.GetFiles(scratch.Folder).Length == 0);
    }

    [Fact]
    public void A_message_that_the_inbox_cannot_keep_is_an_error_in_its_place()
    {
        using var scratch = new Scratch();
        using var inbox = new Inbox<int>(memoryLimit: 1, scratch.PathOf("absent"));
        inbox.Post(1, new Message(1, [1, 2]));
        inbox.Post(2, new Message(1, [3]));
        Assert.Equal(ErrorId.HostFailed, Assert.Throws<UncertainException>(inbox.Take(TimeSpan.Zero).Read).Id);
        Assert.Equal([3], inbox.Take(TimeSpan.Zero).Read().Body);
    }

    private static Batch OpenBatch(string json) => Pack(json).Open(WireForms.Default.Batch);

    private static Message Pack(string json) => new(1, Scratch.Gzip(Encoding.UTF8.GetBytes(json)));
}
