using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace UncertainPS.Formats.Vcf;

/// <summary>The variants of one sequence. Their spellings share one run of UTF-8, which strings would treble.</summary>
internal sealed class VariantList
{
    private const int MostSpellingBytes = 2_000_000_000;

    private readonly List<Variant> variants = [];
    private readonly List<byte> spellings = [];

    /// <summary>In order of position, once it is sorted.</summary>
    public ReadOnlySpan<Variant> All => CollectionsMarshal.AsSpan(variants);

    public int UsedCount { get; private set; }

    /// <param name="variant">Without a spelling.</param>
    /// <param name="spelling">Null if only its reads count.</param>
    public void Add(Variant variant, VariantSpelling? spelling)
    {
        if (spelling is null)
        {
            variants.Add(variant);
            return;
        }

        (string id, string reference, string alternative, long span) = spelling.Value;
        string line = string.Create(CultureInfo.InvariantCulture, $"{id}\t{reference}\t{alternative}\t{span}\n");
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        if (bytes.Length > MostSpellingBytes - spellings.Count)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                "the IDs and alleles of one sequence may take at most 2 GB."
            );
        }

        variants.Add(variant with { Spelling = spellings.Count });
        spellings.AddRange(bytes);
        UsedCount++;
    }

    public void Sort() => variants.Sort((left, right) => SortKey(left).CompareTo(SortKey(right)));

    public VariantSpelling SpellingOf(Variant variant)
    {
        ReadOnlySpan<byte> rest = CollectionsMarshal.AsSpan(spellings)[variant.Spelling..];
        string[] fields = Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'\n')]).Split('\t');
        long span = long.Parse(fields[3], CultureInfo.InvariantCulture);
        return new VariantSpelling(Id: fields[0], Reference: fields[1], Alternative: fields[2], span);
    }

    /// <summary>The variants from an index on that have the same position.</summary>
    public ReadOnlySpan<Variant> SiteAt(int first)
    {
        int end = first + 1;
        while (end < variants.Count && variants[end].Position == variants[first].Position)
        {
            end++;
        }

        return All[first..end];
    }

    /// <summary>The variants that an earlier one has already given for the same site.</summary>
    public List<Variant> Repeats()
    {
        var repeats = new List<Variant>();
        int first = 0;
        while (first < variants.Count)
        {
            ReadOnlySpan<Variant> site = SiteAt(first);
            if (site.Length > 1)
            {
                AddRepeats(site, repeats);
            }

            first += site.Length;
        }

        return repeats;
    }

    private static (long Position, ushort File, int Line, int Spelling) SortKey(Variant variant) =>
        (variant.Position, variant.File, variant.Line, variant.Spelling);

    private void AddRepeats(ReadOnlySpan<Variant> site, List<Variant> repeats)
    {
        var seen = new HashSet<VariantSpelling>();
        foreach (Variant variant in site)
        {
            if (!variant.IsUsed)
            {
                continue;
            }

            VariantSpelling change = SpellingOf(variant).Unpadded() with { Id = "" };
            if (!seen.Add(change))
            {
                repeats.Add(variant);
            }
        }
    }
}
