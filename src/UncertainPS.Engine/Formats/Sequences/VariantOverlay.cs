using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>Lays variants over the records of one FASTA file as their letters stream by.</summary>
internal sealed class VariantOverlay(VariantSet set, bool normalize)
{
    private const int MostListed = 3;

    // What is left of REF after subtracting frequencies that sum to 1.
    private const double Residue = 1e-12;

    private readonly HashSet<string> matched = [];
    private List<Variant> variants = [];
    private string record = "";
    private int next;

    /// <summary>From 1; past any record's end if there is no variant left.</summary>
    public long NextPosition => next < variants.Count ? variants[next].Position : long.MaxValue;

    public void BeginRecord(string name, bool isProtein)
    {
        string? known = set.NameFor(name);
        (record, next, variants) = (name, 0, known is null ? [] : set.Of(known));
        if (known is not null)
        {
            matched.Add(
                isProtein
                    ? throw Fault(
                        variants[0],
                        $"{Wording.Quote(name)} is read as protein, and variants need DNA. If it is DNA, use -Alphabet Dna."
                    )
                    : known
            );
        }

        if (NextPosition == 0)
        {
            throw Fault(variants[0], "POS is 0, but a sequence's first base is 1.");
        }
    }

    public void EndRecord(long length)
    {
        if (next < variants.Count)
        {
            throw Fault(
                variants[next],
                $"POS is {NextPosition}, but {Wording.Quote(record)} has {Wording.Count(length, "base")}. Were the variants called against another reference?"
            );
        }
    }

    /// <summary>The row of the letter at <see cref="NextPosition"/>.</summary>
    public int RowAt(char letter, DistributionTableBuilder table)
    {
        int first = next;
        while (next < variants.Count && variants[next].Position == variants[first].Position)
        {
            next++;
        }

        ReadOnlySpan<Variant> site = CollectionsMarshal.AsSpan(variants)[first..next];
        string bases = SequenceCodes.BasesOf(char.ToUpperInvariant(letter));
        Span<double> weights = stackalloc double[SequenceCodes.Bases.Length];
        double sum = 0;
        foreach (Variant variant in site)
        {
            // VCF reduces an ambiguity code in REF to one of its bases, or to N.
            if (
                bases.Length == 1
                    ? variant.Reference != bases[0]
                    : variant.Reference != 'N'
                        && variant.Reference != char.ToUpperInvariant(letter)
                        && !bases.Contains((char)variant.Reference)
            )
            {
                throw Fault(
                    variant,
                    $"REF has '{(char)variant.Reference}' at position {variant.Position} of {Wording.Quote(record)}, but the sequence has '{letter}'. Were the variants called against another reference?"
                );
            }

            double frequency = FrequencyOf(variant, site);
            weights[SequenceCodes.Bases.IndexOf((char)variant.Alternative)] += frequency;
            sum += frequency;
        }

        string rest = SequenceCodes.BasesOf((char)site[0].Reference);
        Span<Choice> choices = stackalloc Choice[weights.Length];
        for (int i = 0; i < choices.Length; i++)
        {
            double share = 1 - sum > Residue && rest.Contains(SequenceCodes.Bases[i]) ? (1 - sum) / rest.Length : 0;
            choices[i] = new Choice(table.SymbolLike(SequenceCodes.Bases[i], letter), weights[i] + share);
        }

        try
        {
            return table.Row(PositionRules.Settle(choices, normalize && sum > 1, record, site[0].Position - 1));
        }
        catch (UncertainException fault)
        {
            throw fault.At(set.PlaceOf(site[^1]));
        }
    }

    /// <summary>A warning about variants that found no record, or null.</summary>
    public string? Unmatched()
    {
        string[] names = [.. set.Names.Where(name => !matched.Contains(name))];
        return names.Length == 0
            ? null
            : $"no record is named {Wording.List(names, MostListed)}, so {Wording.Count(names.Sum(name => (long)set.Of(name).Count), "variant")} of -VariantPath went unused.";
    }

    /// <summary>When a site was split into a line for each ALT, every line repeats the reads of REF, which must count once.</summary>
    private static double FrequencyOf(Variant variant, ReadOnlySpan<Variant> site)
    {
        if (variant.ReferenceDepth < 0)
        {
            return variant.Weight;
        }

        double reads = variant.ReferenceDepth;
        foreach (Variant other in site)
        {
            reads += other.ReferenceDepth == variant.ReferenceDepth ? other.Weight : 0;
        }

        return variant.Weight / reads;
    }

    private UncertainException Fault(Variant variant, string cause) =>
        new(ErrorId.InvalidVcf, $"{set.PlaceOf(variant)}: {cause}");
}
