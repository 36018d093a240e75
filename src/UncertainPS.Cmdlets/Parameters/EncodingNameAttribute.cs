using System.Globalization;
using System.Management.Automation;
using System.Text;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Takes the encoding names that Get-Content takes, any name that .NET knows, or a code page.</summary>
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        object? given = Arguments.Unwrap(inputData);
        if (given is Encoding encoding)
        {
            return encoding;
        }

        string name = Convert.ToString(given, CultureInfo.InvariantCulture) ?? "";
        try
        {
            return EncodingNamed(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException(
                $"{Wording.Quote(name)} is not an encoding. Try utf8, unicode, latin1 or windows-1252.",
                unknown
            );
        }
    }

    private static Encoding EncodingNamed(string name)
    {
        if (int.TryParse(name, CultureInfo.InvariantCulture, out int codePage))
        {
            return Encoding.GetEncoding(codePage);
        }

        return name.ToLowerInvariant() switch
        {
            "utf8" or "utf8bom" or "utf8nobom" => Encoding.UTF8,
            "bigendianunicode" => Encoding.BigEndianUnicode,
            "utf32" => Encoding.UTF32,
            "bigendianutf32" => Encoding.GetEncoding("utf-32BE"),
            "ansi" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
            "oem" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
            _ => Encoding.GetEncoding(name),
        };
    }
}
