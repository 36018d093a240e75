using System.Runtime.InteropServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Storage;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// The variants of some VCF files, by sequence and position. They are read once, when the first FASTA file needs them, and held in memory,
/// since neither kind of file need be in the other's order.
/// </summary>
/// <param name="findFiles">May fail, and then so does every file that needs the variants.</param>
internal sealed class VariantSet(Func<string[]> findFiles, Encoding? encoding, Notices notices)
{
    private readonly object loading = new();
    private Dictionary<string, List<Variant>>? sequences;
    private UncertainException? fault;
    private string[] files = [];

    public bool IsUsed { get; private set; }

    /// <summary>The sequences that have variants.</summary>
    public IEnumerable<string> Names => sequences!.Keys;

    public void Load(CancellationToken cancellation)
    {
        lock (loading)
        {
            IsUsed = true;
            try
            {
                sequences ??= fault is null ? ReadFiles(cancellation) : throw fault;
            }
            catch (UncertainException thrown)
            {
                fault = thrown;
                throw;
            }
        }
    }

    /// <summary>The VCF's name for a record, or null. UCSC writes chr1 and chrM where Ensembl writes 1 and MT; the check of REF guards the guess.</summary>
    public string? NameFor(string record)
    {
        string other = record.StartsWith("chr", StringComparison.Ordinal) ? record[3..] : $"chr{record}";
        return Array.Find(
            [
                record,
                other,
                record switch
                {
                    "chrM" => "MT",
                    "MT" => "chrM",
                    _ => record,
                },
            ],
            sequences!.ContainsKey
        );
    }

    /// <summary>In order of position.</summary>
    public List<Variant> Of(string name) => sequences![name];

    public string PlaceOf(Variant variant) => $"{files[variant.File]}, line {variant.Line}";

    private Dictionary<string, List<Variant>> ReadFiles(CancellationToken cancellation)
    {
        var found = new Dictionary<string, List<Variant>>();
        files = findFiles();
        for (int file = 0; file < files.Length; file++)
        {
            LineReader? lines = null;
            try
            {
                using Stream stream = InputStream.Open(files[file], encoding);
                lines = new LineReader(stream, cancellation);
                var reader = new VcfReader(lines, (ushort)file, (name, variant) =>
                    (CollectionsMarshal.GetValueRefOrAddDefault(found, name, out _) ??= []).Add(variant)
                );
                reader.ReadAll();
                if (reader.Skipped is string skipped)
                {
                    notices.Warn($"{files[file]}: skipped {skipped}.");
                }
            }
            catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
            {
                throw cause.At(lines is { LineNumber: > 0 } ? $"{files[file]}, line {lines.LineNumber}" : files[file]);
            }
        }

        foreach (List<Variant> variants in found.Values)
        {
            variants.Sort(
                (left, right) =>
                    (left.Position, left.File, left.Line, left.Alternative).CompareTo(
                        (right.Position, right.File, right.Line, right.Alternative)
                    )
            );
        }

        List<Variant> repeats = [.. found.Values.SelectMany(Repeats)];
        if (repeats.Count > 0)
        {
            notices.Warn(
                $"{PlaceOf(repeats[0])}: this ALT was already given for its site, and the frequencies add up ({Wording.Count(repeats.Count, "repeat")} in all). If they come from different samples, search each sample by itself."
            );
        }

        return found;
    }

    private static IEnumerable<Variant> Repeats(List<Variant> sorted)
    {
        (long position, int seen) = (-1, 0);
        foreach (Variant variant in sorted)
        {
            int alternative = 1 << SequenceCodes.Bases.IndexOf((char)variant.Alternative);
            (position, seen) = (variant.Position, variant.Position == position ? seen : 0);
            if ((seen & alternative) != 0)
            {
                yield return variant;
            }

            seen |= alternative;
        }
    }
}
