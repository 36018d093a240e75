using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;
using UncertainPS.Formats.Ocr;

namespace UncertainPS.Formats;

/// <summary>What gets saved around JSON or XML that is copied from a chat, a web page or a terminal.</summary>
internal static class Wrappers
{
    private const int MostLinesBefore = 40;

    public static bool BeginsWithOne(ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        return IsFence(sample) || IsHttpReply(sample);
    }

    /// <summary>Throws if JSON or markup begins after a code fence, or after the headers of an HTTP reply.</summary>
    public static void Refuse(ReadOnlySpan<byte> sample)
    {
        bool isHttpReply = IsHttpReply(sample.TrimStart(Utf8Text.WhiteSpace));
        for (int number = 1; number <= MostLinesBefore && !sample.IsEmpty; number++)
        {
            ReadOnlySpan<byte> line = sample.TakeLine().Trim(Utf8Text.Blanks);
            bool endsWrapper = isHttpReply ? line.IsEmpty : IsFence(line);
            string? syntax = endsWrapper ? SyntaxOf(sample) : null;
            if (syntax is null)
            {
                continue;
            }

            string cause = isHttpReply
                ? $"it is {syntax} after the headers of an HTTP reply. Save only what follows line {number}."
                : $"it is {syntax} in a code fence, which opens at line {number}. Save only what is inside the fence.";
            throw new UncertainException(ErrorId.UnknownFormat, cause);
        }
    }

    private static bool IsFence(ReadOnlySpan<byte> line) => line.StartsWith("```"u8) || line.StartsWith("~~~"u8);

    private static bool IsHttpReply(ReadOnlySpan<byte> sample) => sample.StartsWith("HTTP/"u8);

    private static string? SyntaxOf(ReadOnlySpan<byte> rest)
    {
        if (JsonKeys.BeginsAsJson(rest))
        {
            return "JSON";
        }

        return Markup.Recognizes(rest) ? "XML or HTML" : null;
    }
}
