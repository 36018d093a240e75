using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Storage;

namespace UncertainPS.Formats.Vcf;

/// <summary>
/// The variants of some VCF files, by sequence and position. They are read once, when the first FASTA file needs them.
/// They are held in memory, since neither kind of file need be in the other's order.
/// </summary>
/// <param name="findFiles">May fail, and then so does every file that needs the variants.</param>
internal sealed class VariantSet(Func<string[]> findFiles, Encoding? encoding, Notices notices)
{
    private const string UcscPrefix = "chr";

    private readonly object loading = new();
    private Dictionary<string, VariantList>? sequences;
    private UncertainException? fault;
    private string[] files = [];

    public FrequencyField Field { get; init; }

    public bool IsUsed { get; private set; }

    /// <summary>The sequences that have variants.</summary>
    public IEnumerable<string> Names => sequences!.Keys;

    public string[] FindFiles() => findFiles();

    /// <summary>Reads the files at the first call. If that fails, every later call fails the same way.</summary>
    public void Load(CancellationToken cancellation)
    {
        lock (loading)
        {
            IsUsed = true;
            if (fault is not null)
            {
                throw fault;
            }

            try
            {
                sequences ??= ReadFiles(cancellation);
            }
            catch (UncertainException thrown)
            {
                fault = thrown;
                throw;
            }
        }
    }

    /// <summary>
    /// The VCF's name for a record, or null. UCSC writes chr1 and chrM where Ensembl writes 1 and MT.
    /// A wrong guess shows when REF is checked against the sequence.
    /// </summary>
    public string? NameFor(string record)
    {
        bool hasPrefix = record.StartsWith(UcscPrefix, StringComparison.Ordinal);
        string otherStyle = hasPrefix ? record[UcscPrefix.Length..] : UcscPrefix + record;
        string mitochondrial = record switch
        {
            "chrM" => "MT",
            "MT" => "chrM",
            _ => record,
        };
        return Array.Find([record, otherStyle, mitochondrial], sequences!.ContainsKey);
    }

    /// <summary>In order of position.</summary>
    public VariantList Of(string name) => sequences![name];

    public string PlaceOf(Variant variant) => $"{files[variant.File]}, line {variant.Line}";

    private Dictionary<string, VariantList> ReadFiles(CancellationToken cancellation)
    {
        var found = new Dictionary<string, VariantList>();
        files = findFiles();
        for (int file = 0; file < files.Length; file++)
        {
            ReadFile(file, found, cancellation);
        }

        foreach ((string name, VariantList variants) in found)
        {
            variants.Sort();
            if (variants.UsedCount == 0)
            {
                found.Remove(name);
            }
        }

        WarnOfRepeats([.. found.Values.SelectMany(variants => variants.Repeats())]);
        return found;
    }

    private void ReadFile(int file, Dictionary<string, VariantList> found, CancellationToken cancellation)
    {
        string path = files[file];
        LineReader? lines = null;
        try
        {
            using Stream stream = InputStream.Open(path, encoding, cancellation);
            lines = new LineReader(stream, cancellation);
            var reader = new VcfReader(lines, (ushort)file, Field, found);
            reader.ReadAll();
            foreach (string warning in reader.Warnings())
            {
                notices.Warn($"{path}: {warning}");
            }
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
        {
            long line = lines?.LineNumber ?? 0;
            throw cause.At(line > 0 ? $"{path}, line {line}" : path);
        }
    }

    private void WarnOfRepeats(List<Variant> repeats)
    {
        if (repeats.Count > 0)
        {
            notices.Warn(
                $"{PlaceOf(repeats[0])}: this ALT was already given for its site, and the frequencies add up "
                    + $"({Wording.Count(repeats.Count, "repeat")} in all). "
                    + "If they come from different samples, search each sample by itself."
            );
        }
    }
}
