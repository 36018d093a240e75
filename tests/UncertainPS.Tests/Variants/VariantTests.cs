using UncertainPS.Formats;
using UncertainPS.Formats.Vcf;
using UncertainPS.Tests.Formats;

namespace UncertainPS.Tests.Variants;

/// <summary>What the tests of variants share.</summary>
public abstract class VariantTests : LineFormatTests
{
    private const string Header = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n";

    private protected ReadOptions With(string path, FrequencyField field = FrequencyField.Auto) =>
        new() { Variants = new VariantSet(() => [path], null, Notices) { Field = field } };

    private protected ReadOptions WithLines(string lines, FrequencyField field = FrequencyField.Auto) =>
        With(Scratch.Write("v.vcf", Header + lines.Replace(' ', '\t')), field);
}
