using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;
using UncertainPS.Formats.Ocr;
using UncertainPS.Formats.PlainText;

namespace UncertainPS.Formats;

/// <summary>Picks the descriptor for a file by looking at its start, which it does not use up.</summary>
internal sealed class FormatDetector(ReadContext context)
{
    private const int SampleSize = 1 << 16;

    // A transcript begins with its whole text, and a page may begin with its image, so the telling part may come late.
    private const int LargeSampleSize = 1 << 24;

    private ReadOnlySpan<byte> Sample => context.Lines.Peek(SampleSize);

    public bool IsEmpty()
    {
        if (Sample.Length == SampleSize || !Sample.Trim(Utf8Text.WhiteSpace).IsEmpty)
        {
            return false;
        }

        context.Lines.ThrowIfBroken();
        return true;
    }

    /// <summary>The format that the user named. Otherwise the content decides, and then the extension.</summary>
    public FormatDescriptor Choose()
    {
        SyntaxFamily family = FamilyOf(Sample);
        if (family != SyntaxFamily.Binary)
        {
            ForeignFormats.Refuse(Sample);
        }

        if (context.Options.Format != UncertainFormat.Auto)
        {
            return FormatCatalog.Describe(context.Options.Format);
        }

        string extension = ExtensionOf(context.Path);
        return ByContent(family)
            ?? ByExtension(family, extension)
            ?? AsText(family, extension)
            ?? throw Unknown(family);
    }

    private static SyntaxFamily FamilyOf(ReadOnlySpan<byte> sample)
    {
        if (FirstToRecognize(SyntaxFamily.Binary, sample) is not null)
        {
            return SyntaxFamily.Binary;
        }

        if (JsonKeys.BeginsAsJson(sample))
        {
            return SyntaxFamily.Json;
        }

        return Markup.Recognizes(sample) ? SyntaxFamily.Markup : SyntaxFamily.Lines;
    }

    private static IEnumerable<FormatDescriptor> MembersOf(SyntaxFamily family) =>
        FormatCatalog.Descriptors.Where(descriptor => descriptor.Family == family);

    /// <summary>A file that shows no syntax may be a damaged one of any family.</summary>
    private static IEnumerable<FormatDescriptor> CandidatesFor(SyntaxFamily family) =>
        family == SyntaxFamily.Lines ? FormatCatalog.Descriptors : MembersOf(family);

    private static FormatDescriptor? FirstToRecognize(SyntaxFamily family, ReadOnlySpan<byte> sample)
    {
        if (family == SyntaxFamily.Json)
        {
            // One walk over the keys serves every kind of JSON.
            var keys = new JsonKeys(sample);
            return MembersOf(family).FirstOrDefault(descriptor => descriptor.RecognizesKeys?.Invoke(keys) == true);
        }

        foreach (FormatDescriptor descriptor in MembersOf(family))
        {
            if (descriptor.Recognizes?.Invoke(sample) == true)
            {
                return descriptor;
            }
        }

        return null;
    }

    private static FormatDescriptor? ByExtension(SyntaxFamily family, string extension) =>
        CandidatesFor(family)
            .Where(descriptor => descriptor.Format != UncertainFormat.Text)
            .FirstOrDefault(descriptor => descriptor.Extensions.Contains(extension));

    /// <summary>In lower case, and without that of a compressor.</summary>
    private static string ExtensionOf(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension is ".gz" or ".bgz")
        {
            return Path.GetExtension(Path.GetFileNameWithoutExtension(path)).ToLowerInvariant();
        }

        return extension;
    }

    private FormatDescriptor? ByContent(SyntaxFamily family)
    {
        FormatDescriptor? found = FirstToRecognize(family, Sample);
        if (found is null && family != SyntaxFamily.Lines)
        {
            return FirstToRecognize(family, context.Lines.Peek(LargeSampleSize));
        }

        return found;
    }

    /// <summary>A file that begins as JSON or markup, or is named so, is never taken for text.</summary>
    private FormatDescriptor? AsText(SyntaxFamily family, string extension)
    {
        if (family != SyntaxFamily.Lines || extension is ".json" or ".xml" or ".html" or ".htm")
        {
            return null;
        }

        FormatDescriptor text = FormatCatalog.Describe(UncertainFormat.Text);
        return Prose.Recognizes(Sample, isNamedAsText: text.Extensions.Contains(extension)) ? text : null;
    }

    private UncertainException Unknown(SyntaxFamily family)
    {
        // What hides the format may be that the file breaks off.
        context.Lines.ThrowIfBroken();
        string names = string.Join(", ", CandidatesFor(family).Select(descriptor => descriptor.Format));
        if (family == SyntaxFamily.Lines)
        {
            return new UncertainException(
                ErrorId.UnknownFormat,
                $"its format is not clear from its content. Name it with -Format: {names}."
            );
        }

        string syntax = family == SyntaxFamily.Json ? "JSON" : "XML or HTML";
        return new UncertainException(
            ErrorId.UnknownFormat,
            $"it is {syntax}, but damaged or of no known kind. "
                + $"Name it with -Format: {names}, or Text to search it as it is."
        );
    }
}
