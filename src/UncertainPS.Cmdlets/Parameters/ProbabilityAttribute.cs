using System.Globalization;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>
/// Reads text such as '0,05' as its writer meant it. PowerShell would take the comma for a thousands separator, and
/// make it 5.
/// </summary>
internal sealed class ProbabilityAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        object? given = Arguments.Unwrap(inputData);
        if (given is null or "")
        {
            throw new ArgumentTransformationMetadataException("A number is needed, and none was given.");
        }

        if (given is not string text)
        {
            return inputData;
        }

        // Text that is no number is left to PowerShell, whose error names the parameter.
        string withPoint = text.Replace(',', '.');
        bool isNumber = double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber ? number : inputData;
    }
}
