using System.Runtime.CompilerServices;
using UncertainPS.Formats;
using UncertainPS.Sources;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Cmdlets.Writing;

/// <summary>
/// Knows every file that one command's data came from, and ends the command before an output replaces one. Inputs and
/// outputs may become known in either order. While no output exists on disk, no input is looked at.
/// </summary>
internal sealed class InputGuard
{
    // For the strings and indexes that a command gave out: the files behind them that their documents do not name.
    // Strings that were read together share one entry, under their block.
    private static readonly ConditionalWeakTable<object, InputFile[]> Ancestry = [];

    private readonly HashSet<InputFile> inputs = [];

    // The inputs that no document names: variants, saved indexes, and those behind what was piped in.
    private readonly HashSet<InputFile> ancestors = [];

    // The outputs that would replace a file, by that file's key.
    private readonly Dictionary<string, OutputFile> replacements = new(FileIdentity.PathComparer);

    // Strings come by the million, and nearly always from the same block as the one before.
    private TextBlock? lastBlock;

    /// <summary>An output passes through this before anything is written to it.</summary>
    public void Admit(IEnumerable<OutputFile> outputs)
    {
        foreach (OutputFile output in outputs)
        {
            string? key = FileIdentity.KeyOf(output.Path);
            if (key is not null)
            {
                replacements[key] = output;
            }
        }

        foreach (InputFile input in inputs)
        {
            Check(input);
        }
    }

    /// <summary>
    /// A file that steers the command, such as one of patterns or variants. No output may replace it.
    /// </summary>
    public void ProtectSetting(string path) => ProtectAncestor(new InputFile(path, HoldsDocuments: false));

    /// <summary>A file of documents or a saved index, before it is opened.</summary>
    public void ProtectSource(string path) => Protect(new InputFile(path, HoldsDocuments: true));

    /// <summary>The files that an index was built from, and its own.</summary>
    public void ProtectFilesBehind(UncertainIndex index)
    {
        using var source = new IndexSource(index);
        ProtectFilesBehind(source, index);
    }

    /// <summary>The files that the documents of a string or an index came from.</summary>
    /// <param name="source">Any source. A file of documents has nothing behind it.</param>
    /// <param name="given">What the user gave for it.</param>
    public void ProtectFilesBehind(Source source, object given)
    {
        if (given is UncertainString document && document.Text != lastBlock)
        {
            lastBlock = document.Text;
            ProtectAncestorsOf(document.Text);
            ProtectOrigins(document.Text);
        }
        else if (source is IndexSource index)
        {
            ProtectAncestorsOf(given);
            ProtectIndex(index);
        }
    }

    /// <summary>Lets a later command know what this one made a string from.</summary>
    public void PassOn(UncertainString document)
    {
        if (ancestors.Count > 0 && !Ancestry.TryGetValue(document.Text, out _))
        {
            Ancestry.AddOrUpdate(document.Text, [.. ancestors]);
        }
    }

    /// <summary>Lets a later command know what this one made an index from.</summary>
    public void PassOn(UncertainIndex index) => Ancestry.AddOrUpdate(index, [.. ancestors]);

    private void ProtectIndex(IndexSource index)
    {
        if (index.Snapshot.File is not null)
        {
            ProtectAncestor(new InputFile(index.Name, HoldsDocuments: true) { IsSavedIndex = true });
        }

        // Listing its files reads every part of the index, which a search that replaces nothing is spared.
        if (replacements.Count == 0)
        {
            return;
        }

        foreach ((string path, _, _) in index.Snapshot.Parts.SelectMany(part => part.Sources()))
        {
            ProtectSource(path);
        }
    }

    private void ProtectOrigins(TextBlock text)
    {
        foreach (Origin origin in text.Documents.Origins)
        {
            if (origin.Path is not null)
            {
                ProtectSource(origin.Path);
            }
        }
    }

    private void ProtectAncestorsOf(object product)
    {
        if (Ancestry.TryGetValue(product, out InputFile[]? files))
        {
            Array.ForEach(files, ProtectAncestor);
        }
    }

    private void ProtectAncestor(InputFile input)
    {
        ancestors.Add(input);
        Protect(input);
    }

    private void Protect(InputFile input)
    {
        if (inputs.Add(input))
        {
            Check(input);
        }
    }

    private void Check(InputFile input)
    {
        if (replacements.Count == 0)
        {
            return;
        }

        if (input.IsSavedIndex)
        {
            RefuseToReplaceVariants(input.Path);
        }

        string? key = FileIdentity.KeyOf(input.Path);
        if (key is null || !replacements.TryGetValue(key, out OutputFile? output))
        {
            return;
        }

        bool isRenewed = input.HoldsDocuments && output.RenewsSource?.Invoke(output.Path) == true;
        if (!isRenewed)
        {
            string what = input.Path == output.Path ? "an input" : $"the input {input.Path}";
            throw Refusal(output, $"is both the output and {what}");
        }
    }

    // A saved index need not name the variants that it was built with, so any VCF file may be among them.
    private void RefuseToReplaceVariants(string index)
    {
        foreach (OutputFile output in replacements.Values)
        {
            if (ForeignFormats.IsVcfFile(output.Path))
            {
                throw Refusal(output, $"holds variants, which the index {index} may have been built with");
            }
        }
    }

    private static UncertainException Refusal(OutputFile output, string cause) =>
        new(ErrorId.OutputIsInput, $"{output.Path} {cause}. It is left as it was. Give the output another name.");

    /// <param name="Path">A full path.</param>
    /// <param name="HoldsDocuments">Only such a file can be renewed by an output of its own kind.</param>
    private sealed record InputFile(string Path, bool HoldsDocuments)
    {
        public bool IsSavedIndex { get; init; }
    }
}
