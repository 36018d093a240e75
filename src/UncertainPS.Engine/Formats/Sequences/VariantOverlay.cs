using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>Lays variants over the records of one FASTA file as their letters stream by.</summary>
internal sealed class VariantOverlay(VariantSet set, bool normalize)
{
    private const int MostListed = 3;
    private const string OtherReferenceHint = "Were the variants called against another reference?";

    // When frequencies sum to 1, rounding may still leave this much for REF.
    private const double RoundingError = 1e-12;

    private readonly HashSet<string> usedNames = [];
    private string recordName = "";

    // The open record's variants, in order of position, and the first that is not yet used.
    private List<Variant> variants = [];
    private int next;

    /// <summary>From 1; past any record's end if there is no variant left.</summary>
    public long NextPosition => next < variants.Count ? variants[next].Position : long.MaxValue;

    public void BeginRecord(string name, bool isProtein)
    {
        recordName = name;
        next = 0;
        string? nameInVcf = set.NameFor(name);
        if (nameInVcf is null)
        {
            variants = [];
            return;
        }

        variants = set.Of(nameInVcf);
        if (isProtein)
        {
            throw Fault(
                variants[0],
                $"{Wording.Quote(name)} is read as protein, and variants need DNA. If it is DNA, use -Alphabet Dna."
            );
        }

        if (NextPosition == 0)
        {
            throw Fault(variants[0], "POS is 0, but a sequence's first base is 1.");
        }

        usedNames.Add(nameInVcf);
    }

    public void EndRecord(long length)
    {
        if (next < variants.Count)
        {
            throw Fault(
                variants[next],
                $"POS is {NextPosition}, but {Wording.Quote(recordName)} has {Wording.Count(length, "base")}. "
                    + OtherReferenceHint
            );
        }
    }

    /// <summary>The row of the letter at <see cref="NextPosition"/>, which then moves on.</summary>
    public int TakeRow(char letter, DistributionTableBuilder table)
    {
        ReadOnlySpan<Variant> site = TakeSite();
        Span<double> frequencies = stackalloc double[SequenceCodes.Bases.Length];
        double sum = 0;
        foreach (Variant variant in site)
        {
            CheckReference(variant, letter);
            double frequency = FrequencyOf(variant, site);
            frequencies[SequenceCodes.Bases.IndexOf((char)variant.Alternative)] += frequency;
            sum += frequency;
        }

        // The bases that REF stands for share what the variants leave.
        string referenceBases = SequenceCodes.BasesOf((char)site[0].Reference);
        double remainder = 1 - sum > RoundingError ? 1 - sum : 0;
        Span<Choice> choices = stackalloc Choice[frequencies.Length];
        for (int i = 0; i < choices.Length; i++)
        {
            char symbol = SequenceCodes.Bases[i];
            double share = referenceBases.Contains(symbol) ? remainder / referenceBases.Length : 0;
            choices[i] = new Choice(table.SymbolInCaseOf(symbol, letter), frequencies[i] + share);
        }

        try
        {
            bool scaleDown = normalize && sum > 1;
            return table.Row(PositionRules.Settle(choices, scaleDown, recordName, site[0].Position - 1));
        }
        catch (UncertainException fault)
        {
            throw fault.At(set.PlaceOf(site[^1]));
        }
    }

    /// <summary>A warning about variants that found no record, or null.</summary>
    public string? UnusedWarning()
    {
        string[] names = [.. set.Names.Where(name => !usedNames.Contains(name))];
        if (names.Length == 0)
        {
            return null;
        }

        long count = names.Sum(name => (long)set.Of(name).Count);
        return $"no record is named {Wording.List(names, MostListed)}, "
            + $"so {Wording.Count(count, "variant")} of -VariantPath went unused.";
    }

    private static double FrequencyOf(Variant variant, ReadOnlySpan<Variant> site)
    {
        if (variant.ReferenceDepth == Variant.NoDepth)
        {
            return variant.Weight;
        }

        // When a site was split into a line for each ALT, every line repeats the reads of REF. They must count once.
        double reads = variant.ReferenceDepth;
        foreach (Variant other in site)
        {
            if (other.ReferenceDepth == variant.ReferenceDepth)
            {
                reads += other.Weight;
            }
        }

        return variant.Weight / reads;
    }

    private static bool Agrees(char reference, char letter)
    {
        char upper = char.ToUpperInvariant(letter);
        string bases = SequenceCodes.BasesOf(upper);
        if (bases.Length == 1)
        {
            return reference == bases[0];
        }

        // VCF reduces an ambiguity code in REF to one of its bases, or to N.
        return reference == upper || reference == 'N' || bases.Contains(reference);
    }

    /// <summary>Takes all the variants at <see cref="NextPosition"/>.</summary>
    private ReadOnlySpan<Variant> TakeSite()
    {
        int first = next;
        long position = NextPosition;
        while (NextPosition == position)
        {
            next++;
        }

        return CollectionsMarshal.AsSpan(variants)[first..next];
    }

    private void CheckReference(Variant variant, char letter)
    {
        char reference = (char)variant.Reference;
        if (!Agrees(reference, letter))
        {
            throw Fault(
                variant,
                $"REF has '{reference}' at position {variant.Position} of {Wording.Quote(recordName)}, "
                    + $"but the sequence has '{letter}'. {OtherReferenceHint}"
            );
        }
    }

    private UncertainException Fault(Variant variant, string cause) =>
        new(ErrorId.InvalidVcf, $"{set.PlaceOf(variant)}: {cause}");
}
