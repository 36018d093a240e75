using System.Globalization;
using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Formats.Vcf;

/// <summary>What a line says that one of its ALTs is.</summary>
/// <param name="Id">The line's ID; empty if it has none.</param>
/// <param name="Reference">REF, in upper case.</param>
/// <param name="Alternative">Bases, or a symbolic allele such as &lt;DEL&gt;.</param>
/// <param name="Span">For a symbolic allele, how many bases after POS it removes or turns round.</param>
internal readonly record struct VariantSpelling(string Id, string Reference, string Alternative, long Span)
{
    private const int LongestInLabel = 12;

    private bool IsSymbolic => Alternative.StartsWith('<');

    /// <summary>Null for an ALT that cannot be laid over a sequence.</summary>
    public static VariantSpelling? Of(VcfLine line, int allele)
    {
        var spelling = new VariantSpelling(line.Id, line.Reference, line.Alternatives[allele], Span: 0);
        return spelling.IsSymbolic ? spelling.WithSpan(line, allele) : spelling.IfSpelled();
    }

    /// <summary>With its slots counted from the start of its sequence. It claims only what it changes.</summary>
    public Allele ToAllele(long position, double frequency)
    {
        Allele allele = IsSymbolic ? Shifting(position, Span) : Trimmed(position - 1);
        return allele with { Frequency = frequency, Label = Id.Length > 0 ? Id : Describe(position) };
    }

    /// <summary>
    /// Without the bases that REF and ALT share at their right ends. These go first, so that an indel in a repeat lies
    /// as far left as its line allows, where normalised files put it.
    /// </summary>
    public VariantSpelling Unpadded()
    {
        int most = Math.Min(Reference.Length, Alternative.Length) - 1;
        int shared = 0;
        while (shared < most && Reference[^(shared + 1)] == Alternative[^(shared + 1)])
        {
            shared++;
        }

        return this with
        {
            Reference = Reference[..^shared],
            Alternative = Alternative[..^shared],
        };
    }

    /// <summary>
    /// An allele that takes the place of some positions, or with none lies in the gap before the first.
    /// </summary>
    private static Allele Shifting(long start, long length)
    {
        long first = length == 0 ? Slots.GapBefore(start) : Slots.Of(start);
        long last = length == 0 ? first : Slots.Of(start + length - 1);
        return new Allele(first, first, last, Frequency: 0);
    }

    private static string Shorten(string letters) =>
        letters.Length <= LongestInLabel || letters[0] == '<' ? letters : $"{letters[..LongestInLabel]}...";

    private string Describe(long position) =>
        string.Create(CultureInfo.InvariantCulture, $"{position}:{Shorten(Reference)}>{Shorten(Alternative)}");

    /// <summary>A substitution must say which bases it puts there. What else shifts the text may be vague.</summary>
    private VariantSpelling? IfSpelled()
    {
        if (Alternative.Length == 0 || !VcfLine.AreBases(Alternative))
        {
            return null;
        }

        bool isVague = Trimmed(start: 0).Bases.AsSpan().ContainsAnyExcept(SequenceCodes.Bases);
        return isVague ? null : this;
    }

    /// <summary>A duplication or a change in copy number may leave every copy whole, so those are not taken.</summary>
    private VariantSpelling? WithSpan(VcfLine line, int allele)
    {
        string type = Alternative.Trim('<', '>').Split(':')[0];
        if (line.Position == 0 || type is not ("DEL" or "INV" or "INS"))
        {
            return null;
        }

        if (type == "INS")
        {
            return this;
        }

        long span = line.StructuralLength(allele);
        return span > 0 ? this with { Span = span } : null;
    }

    /// <summary>The allele without the bases that REF and ALT share at either end.</summary>
    /// <param name="start">Of REF, from 0.</param>
    private Allele Trimmed(long start)
    {
        VariantSpelling unpadded = Unpadded();
        ReadOnlySpan<char> reference = unpadded.Reference;
        ReadOnlySpan<char> alternative = unpadded.Alternative;
        int shared = reference.CommonPrefixLength(alternative);
        reference = reference[shared..];
        alternative = alternative[shared..];

        // At the start of a sequence, the base that pads an indel comes after it.
        if (!reference.IsEmpty && !alternative.IsEmpty && reference[^1] == alternative[^1])
        {
            reference = reference[..^1];
            alternative = alternative[..^1];
        }

        Allele allele = Shifting(start + shared, reference.Length);
        if (reference.Length != alternative.Length)
        {
            return allele;
        }

        return allele with
        {
            Reference = reference.ToString(),
            Bases = alternative.ToString(),
        };
    }
}
