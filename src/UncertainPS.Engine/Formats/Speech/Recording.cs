namespace UncertainPS.Formats.Speech;

/// <summary>
/// The words of one recording, or of one answer of a language model. Each channel becomes a document, because people on
/// two channels talk across each other.
/// </summary>
/// <param name="name">What tells it from the other recordings in its file, if they have names.</param>
internal sealed class Recording(string? name)
{
    private readonly Dictionary<string, List<SpokenWord>> channels = [];

    public string? Name => name;

    /// <summary>The words of a channel so far, for a reader to add to.</summary>
    public List<SpokenWord> Channel(string channel = "")
    {
        if (!channels.TryGetValue(channel, out List<SpokenWord>? words))
        {
            words = [];
            channels[channel] = words;
        }

        return words;
    }

    /// <summary>A document for each channel. Silence is one empty document.</summary>
    public IEnumerable<(string Id, List<SpokenWord> Words)> Documents(string id)
    {
        if (channels.Count <= 1)
        {
            return [(id, channels.Values.FirstOrDefault([]))];
        }

        // By length first, so that ch_10 comes after ch_9.
        IEnumerable<string> names = channels.Keys.OrderBy(key => key.Length).ThenBy(key => key, StringComparer.Ordinal);
        return names.Select(channel => ($"{id}#{channel}", channels[channel]));
    }
}
