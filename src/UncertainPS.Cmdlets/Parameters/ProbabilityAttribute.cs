using System.Globalization;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Reads text such as '0,05' as its writer meant it. PowerShell would take the comma for a thousands separator, and make it 5.</summary>
internal sealed class ProbabilityAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Arguments.Unwrap(inputData) switch
        {
            null or "" => throw new ArgumentTransformationMetadataException("A number is needed, and none was given."),
            string text
                when double.TryParse(
                    text.Replace(',', '.'),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double number
                ) => number,
            _ => inputData,
        };
}
