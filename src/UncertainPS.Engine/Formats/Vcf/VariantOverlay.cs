using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Formats.Vcf;

/// <summary>Lays variants over the records of one FASTA file as their letters stream by, and checks each REF.</summary>
internal sealed class VariantOverlay(VariantSet set, TextBlockBuilder text, bool normalize)
{
    private const int MostListed = 3;
    private const string OtherReferenceHint = "Were the variants called against another reference?";

    private static readonly VariantList NoVariants = new();

    private readonly HashSet<string> usedNames = [];
    private long crowdings;
    private string? firstCrowding;

    // The open record, its variants, and the first site that is not yet taken.
    private string recordName = "";
    private AlleleOverlay alleles = new(text, "", normalize);
    private VariantList variants = NoVariants;
    private int next;

    // The variants whose REF goes on after the last letter that was taken.
    private readonly List<(Variant Variant, string Reference)> open = [];
    private Variant latest;

    /// <summary>The next letter to take, from 1; past any record's end if there is none.</summary>
    public long NextPosition { get; private set; } = long.MaxValue;

    private long NextSite => next < variants.All.Length ? variants.All[next].Position : long.MaxValue;

    public void BeginRecord(string name, bool isProtein)
    {
        string? nameInVcf = set.NameFor(name);
        recordName = name;
        alleles = new AlleleOverlay(text, name, normalize);
        variants = nameInVcf is null ? NoVariants : set.Of(nameInVcf);
        next = 0;
        open.Clear();
        NextPosition = NextSite;
        if (nameInVcf is null)
        {
            return;
        }

        if (isProtein)
        {
            throw Fault(
                variants.All[0],
                $"{Wording.Quote(name)} is read as protein, and variants need DNA. If it is DNA, use -Alphabet Dna."
            );
        }

        if (NextPosition == 0)
        {
            throw Fault(variants.All[0], "POS is 0, but a sequence's first base is 1.");
        }

        usedNames.Add(nameInVcf);
    }

    public void EndRecord(long length)
    {
        string tooShort = $"but {Wording.Quote(recordName)} has {Wording.Count(length, "base")}. {OtherReferenceHint}";
        if (open.Count > 0)
        {
            (Variant variant, string reference) = open[0];
            throw Fault(variant, $"REF ends at {variant.Position + reference.Length - 1}, {tooShort}");
        }

        foreach (Variant variant in variants.All[next..])
        {
            if (variant.IsUsed)
            {
                throw Fault(variant, $"POS is {variant.Position}, {tooShort}");
            }
        }

        if (alleles.Crowdings > 0)
        {
            crowdings += alleles.Crowdings;
            firstCrowding ??= $"{Wording.Quote(alleles.FirstCrowded.Label)} in {Wording.Quote(recordName)}";
        }
    }

    /// <summary>The row of the letter at <see cref="NextPosition"/>, which then moves on.</summary>
    /// <param name="letter">As the file has it.</param>
    /// <param name="plainRow">Its row without variants.</param>
    public int TakeRow(char letter, int plainRow)
    {
        long position = NextPosition;
        if (NextSite == position)
        {
            TakeSite();
        }

        CheckReferences(position, letter);
        int row = Visit(position, letter) ?? plainRow;

        // The alleles count positions from 0.
        long nextOfAlleles = Math.Min(alleles.NextPosition, long.MaxValue - 1) + 1;
        NextPosition = open.Count > 0 ? position + 1 : Math.Min(NextSite, nextOfAlleles);
        return row;
    }

    /// <summary>After the last record.</summary>
    public IEnumerable<string> Warnings()
    {
        if (firstCrowding is not null)
        {
            yield return AlleleOverlay.DescribeCrowding(crowdings, firstCrowding);
        }

        string[] names = [.. set.Names.Where(name => !usedNames.Contains(name))];
        if (names.Length > 0)
        {
            long count = names.Sum(name => (long)set.Of(name).UsedCount);
            yield return $"no record is named {Wording.List(names, MostListed)}, "
                + $"so {Wording.Count(count, "variant")} of -VariantPath went unused.";
        }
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

    /// <summary>Makes alleles of all the variants at the next site.</summary>
    private void TakeSite()
    {
        ReadOnlySpan<Variant> site = variants.SiteAt(next);
        next += site.Length;
        var taken = new List<(Variant Variant, Allele Allele)>(site.Length);
        foreach (Variant variant in site)
        {
            if (!variant.IsUsed)
            {
                continue;
            }

            VariantSpelling spelling = variants.SpellingOf(variant);
            open.Add((variant, spelling.Reference));
            latest = variant;
            double frequency = variant.FrequencyAmong(site);
            if (frequency > 0)
            {
                taken.Add((variant, spelling.ToAllele(variant.Position, frequency)));
            }
        }

        // Lines at one position are parts of one site, unless they are too frequent to exclude each other.
        if (!PositionRules.IsTooLarge(taken.Sum(pair => pair.Allele.Frequency)))
        {
            AddExclusive(taken.ConvertAll(pair => pair.Allele));
            return;
        }

        IEnumerable<IEnumerable<Allele>> lines = taken.GroupBy(
            pair => (pair.Variant.File, pair.Variant.Line),
            pair => pair.Allele
        );
        foreach (IEnumerable<Allele> ofLine in lines)
        {
            AddExclusive([.. ofLine]);
        }
    }

    /// <summary>Has the alleles claim a slot in common: the one in which the first of them ends.</summary>
    private void AddExclusive(List<Allele> rivals)
    {
        long common = long.MaxValue;
        foreach (Allele allele in rivals)
        {
            common = Math.Min(common, allele.Last);
        }

        foreach (Allele allele in rivals)
        {
            alleles.Add(allele with { FirstClaimed = Math.Min(allele.FirstChanged, common) });
        }
    }

    private int? Visit(long position, char letter)
    {
        try
        {
            return alleles.Visit(position - 1, letter);
        }
        catch (UncertainException fault)
        {
            throw fault.At(set.PlaceOf(latest));
        }
    }

    private void CheckReferences(long position, char letter)
    {
        foreach ((Variant variant, string reference) in open)
        {
            char expected = reference[(int)(position - variant.Position)];
            if (!Agrees(expected, letter))
            {
                throw Fault(
                    variant,
                    $"REF has '{expected}' at position {position} of {Wording.Quote(recordName)}, "
                        + $"but the sequence has '{letter}'. {OtherReferenceHint}"
                );
            }
        }

        open.RemoveAll(item => item.Variant.Position + item.Reference.Length == position + 1);
    }

    private UncertainException Fault(Variant variant, string cause) =>
        new(ErrorId.InvalidVcf, $"{set.PlaceOf(variant)}: {cause}");
}
