using System.Text;
using System.Text.Json;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Json;

/// <summary>
/// The keys of a file's first JSON value, as far as a sample goes and is well formed. They tell the JSON formats apart;
/// words would not, since a transcript may say anything.
/// </summary>
/// <remarks>
/// A path is keys joined by slashes, compared as <see cref="JsonValue.IsSameKey"/> does, and passes through arrays.
/// "/a/b" starts at the top, so it is in both {"a":{"b":1}} and [{"a":[{"b":1}]}]. "a/b" may start at any depth.
/// </remarks>
internal sealed class JsonKeys
{
    // An object with more keys, or longer ones, uses them as data, and they say nothing of its format.
    private const int MostKeysInOnePlace = 256;
    private const int LongestKey = 48;

    private readonly KeyNode top = new("");
    private readonly List<KeyNode> nodes = [];

    public JsonKeys(ReadOnlySpan<byte> sample)
    {
        byte[] text = sample.ToArray();
        JsonValue.BlankOutNonNumbers(text);
        try
        {
            Collect(text);
        }
        catch (JsonException)
        {
            // The keys before the fault may be enough, and then the reader says what is wrong.
        }
    }

    public static bool BeginsAsJson(ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        if (sample is not [(byte)'{' or (byte)'[', ..])
        {
            return false;
        }

        ReadOnlySpan<byte> mayFollow = sample[0] == '{' ? "\"'}"u8 : "{[\"]"u8;
        ReadOnlySpan<byte> rest = sample[1..].TrimStart(Utf8Text.WhiteSpace);
        return rest.IsEmpty || mayFollow.Contains(rest[0]);
    }

    public bool Has(string path) => Find(path).Any();

    public bool HasAny(params string[] paths) => paths.Any(Has);

    public bool HasEmptyArray(string path) => Find(path).Any(node => node.HoldsEmptyArray);

    public bool HasOnlyEmptyObjects(string path) =>
        Find(path).Any(node => node.HoldsEmptyObject && node.Children.Count == 0);

    private IEnumerable<KeyNode> Find(string path)
    {
        string[] keys = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<KeyNode> found = path.StartsWith('/') ? top.Children : nodes;
        found = found.Where(node => node.IsNamed(keys[0]));
        foreach (string key in keys[1..])
        {
            found = found.SelectMany(node => node.Children).Where(node => node.IsNamed(key));
        }

        return found;
    }

    private void Collect(ReadOnlySpan<byte> text)
    {
        var state = new JsonReaderState(new JsonReaderOptions { AllowTrailingCommas = true });
        var json = new Utf8JsonReader(text, isFinalBlock: false, state);

        // The key that each open object or array lies under, and the key that the next value lies under.
        var open = new Stack<KeyNode>();
        KeyNode current = top;
        JsonTokenType previous = JsonTokenType.None;
        while (json.Read())
        {
            switch (json.TokenType)
            {
                case JsonTokenType.PropertyName:
                    current = ChildOf(open.Peek(), json.ValueSpan);
                    break;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    open.Push(current);
                    break;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    current = open.Pop();
                    current.HoldsEmptyArray |= previous == JsonTokenType.StartArray;
                    current.HoldsEmptyObject |= previous == JsonTokenType.StartObject;
                    break;
            }

            previous = json.TokenType;
        }
    }

    private KeyNode ChildOf(KeyNode parent, ReadOnlySpan<byte> key)
    {
        foreach (KeyNode known in parent.Children)
        {
            if (Ascii.EqualsIgnoreCase(key, known.Name))
            {
                return known;
            }
        }

        // Keys that are data share one node, so that what lies under them is still seen.
        bool isData = key.Length > LongestKey || !Ascii.IsValid(key) || parent.Children.Count >= MostKeysInOnePlace;
        if (isData && !key.IsEmpty)
        {
            return ChildOf(parent, []);
        }

        var child = new KeyNode(Encoding.ASCII.GetString(key));
        parent.Children.Add(child);
        nodes.Add(child);
        return child;
    }

    /// <summary>A key, standing for all the places that the same path leads to.</summary>
    private sealed class KeyNode(string name)
    {
        public string Name => name;

        public List<KeyNode> Children { get; } = [];

        public bool HoldsEmptyArray { get; set; }

        public bool HoldsEmptyObject { get; set; }

        public bool IsNamed(string key) => JsonValue.IsSameKey(name, key);
    }
}
