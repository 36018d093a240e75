using UncertainPS.Formats;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Feeding;

/// <summary>
/// Compares the files that an index holds with those of its source, as they are listed. No file is opened: one counts
/// as changed when its stamp differs, or that of the variants which it is read with.
/// </summary>
internal sealed class SourceComparison
{
    private readonly SavedReadOptions given;
    private readonly Notices notices;
    private readonly Dictionary<string, IndexedFile> indexed = new(FileIdentity.PathComparer);
    private readonly HashSet<string> listed = new(FileIdentity.PathComparer);

    // By the JSON of the saved options, which many files share. Sharing the result reads their variants once.
    private readonly Dictionary<string, bool> haveSameVariants = [];
    private readonly Dictionary<string, ReadOptions> mergedOptions = [];

    /// <param name="parts">Of the index.</param>
    /// <param name="given">The command's own options, which override the saved ones.</param>
    /// <param name="notices">Takes the warnings about variants.</param>
    public SourceComparison(IEnumerable<IndexPart> parts, SavedReadOptions given, Notices notices)
    {
        this.given = given;
        this.notices = notices;
        foreach (IndexedFile file in parts.SelectMany(part => part.Sources()))
        {
            // A file that is in two parts as it was at two times is whole in neither.
            bool isMixed = indexed.TryGetValue(file.Path, out IndexedFile earlier) && earlier != file;
            indexed[file.Path] = isMixed ? file with { Stamp = default } : file;
        }
    }

    public int ListedCount => listed.Count;

    public bool IsIndexed(string path) => indexed.ContainsKey(path);

    /// <summary>Whether the index has the file, and no option is known to read it with.</summary>
    public bool LacksOptions(string path) =>
        given == SavedReadOptions.None
        && indexed.TryGetValue(path, out IndexedFile file)
        && file.ReaderOptions.Length == 0;

    /// <summary>
    /// Notes that the source has a file. True if it is new or has changed, and was not listed before.
    /// </summary>
    public bool NeedsReading(string path)
    {
        if (!listed.Add(path))
        {
            return false;
        }

        if (!indexed.TryGetValue(path, out IndexedFile file))
        {
            return true;
        }

        return !file.Stamp.IsKnown || file.Stamp != FileStamp.Of(path) || !HasSameVariants(file.ReaderOptions);
    }

    /// <summary>Null if the command's own options are all that there is.</summary>
    public ReadOptions? OptionsFor(string path)
    {
        string saved = indexed.TryGetValue(path, out IndexedFile file) ? file.ReaderOptions : "";
        if (saved.Length == 0)
        {
            return null;
        }

        if (!mergedOptions.TryGetValue(saved, out ReadOptions? options))
        {
            options = SavedReadOptions.Parse(saved).OverriddenBy(given).ToReadOptions(notices);
            mergedOptions.Add(saved, options);
        }

        return options;
    }

    /// <summary>The indexed files that were not listed, by name.</summary>
    public IEnumerable<string> Unlisted() =>
        indexed.Keys.Where(path => !listed.Contains(path)).Order(StringComparer.Ordinal);

    private bool HasSameVariants(string json)
    {
        if (!haveSameVariants.TryGetValue(json, out bool areSame))
        {
            var saved = SavedReadOptions.Parse(json);
            SavedReadOptions wanted = saved.OverriddenBy(given);
            areSame = saved.HasVariants(wanted.VariantPaths()) && saved.FrequencyField == wanted.FrequencyField;
            haveSameVariants.Add(json, areSame);
        }

        return areSame;
    }
}
