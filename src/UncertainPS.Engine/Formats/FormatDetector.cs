using UncertainPS.Formats.Input;
using UncertainPS.Formats.Input.Unpacking;
using UncertainPS.Formats.Json;
using UncertainPS.Formats.Ocr;
using UncertainPS.Formats.PlainText;

namespace UncertainPS.Formats;

/// <summary>Picks the descriptor for a file by looking at its start, which it does not use up.</summary>
internal sealed class FormatDetector(ReadContext context)
{
    /// <summary>In bytes. A shorter sample is the whole file.</summary>
    public const int SampleSize = 1 << 16;

    // A transcript begins with its whole text, and a page may begin with its image, so the telling part may come late.
    private const int LargeSampleSize = 1 << 24;

    private const string ListAdvice = "Get-Help about_UncertainPS_Formats lists the kinds.";
    private const string TextAdvice = "-Format Text searches it as it is.";

    private ReadOnlySpan<byte> Sample => context.Lines.Peek(SampleSize);

    private ReadOnlySpan<byte> LargeSample => context.Lines.Peek(LargeSampleSize);

    /// <summary>Whether a file is of a format that is not text, and so must not be recoded.</summary>
    public static bool IsBinary(ReadOnlySpan<byte> head) => FirstToRecognize(SyntaxFamily.Binary, head) is not null;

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
            FormatDescriptor named = FormatCatalog.Describe(context.Options.Format);
            RequireFit(named, family);
            return named;
        }

        if (family != SyntaxFamily.Binary)
        {
            ForeignTextFormats.Refuse(Sample);
        }

        // The commas of wrapped JSON could pass for those of a table.
        string extension = Compressor.InnerExtensionOf(context.Path);
        if (Wrappers.BeginsWithOne(Sample) && AsText(family, extension) is null)
        {
            Wrappers.Refuse(Sample);
        }

        return ByContent(family)
            ?? ByExtension(family, extension)
            ?? AsText(family, extension)
            ?? throw Unknown(family);
    }

    private static SyntaxFamily FamilyOf(ReadOnlySpan<byte> sample)
    {
        if (IsBinary(sample))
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

    private static bool Fits(FormatDescriptor descriptor, ReadOnlySpan<byte> sample)
    {
        if (descriptor.RecognizesKeys is not null)
        {
            return descriptor.RecognizesKeys(new JsonKeys(sample));
        }

        return descriptor.Recognizes?.Invoke(sample) == true;
    }

    private static UncertainException WrongFormat(FormatDescriptor named, string reason) =>
        new(named.FaultId, $"it cannot be read as {named.Format}: {reason}");

    private static FormatDescriptor? ByExtension(SyntaxFamily family, string extension) =>
        CandidatesFor(family)
            .Where(descriptor => descriptor.Format != UncertainFormat.Text)
            .FirstOrDefault(descriptor => descriptor.Extensions.Contains(extension));

    private FormatDescriptor? ByContent(SyntaxFamily family)
    {
        FormatDescriptor? found = FirstToRecognize(family, Sample);
        if (found is null && family != SyntaxFamily.Lines)
        {
            return FirstToRecognize(family, LargeSample);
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

    /// <summary>
    /// Refuses a named format that the file is plainly not in. A reader of lines checks each line, and says best what
    /// is wrong with it. A reader of JSON or markup passes over what it does not know, and could misread in silence.
    /// </summary>
    private void RequireFit(FormatDescriptor named, SyntaxFamily family)
    {
        if (family == SyntaxFamily.Lines && named.Family == SyntaxFamily.Json)
        {
            Wrappers.Refuse(Sample);
        }

        bool readsAnyText = named.Format == UncertainFormat.Text && family != SyntaxFamily.Binary;
        bool areBothLines = named.Family == SyntaxFamily.Lines && family == SyntaxFamily.Lines;
        if (readsAnyText || areBothLines || Fits(named, Sample) || Fits(named, LargeSample))
        {
            return;
        }

        FormatDescriptor? found = ByContent(family);
        if (found is not null)
        {
            throw WrongFormat(named, $"it looks like {found.Format}. Leave -Format out.");
        }

        if (named.ToleratesKeys?.Invoke(new JsonKeys(LargeSample)) == true)
        {
            return;
        }

        if (named.Family == SyntaxFamily.Binary)
        {
            throw WrongFormat(named, "it does not begin as that format does.");
        }

        // JSON Lines is checked line by line too. Damaged JSON is left to the reader, which names the place.
        bool areBothJson = named.Family == SyntaxFamily.Json && family == SyntaxFamily.Json;
        if (areBothJson && named.Format != UncertainFormat.JsonLines)
        {
            UnknownJson json = ExamineJson();
            if (json.DamagedLine is null)
            {
                throw WrongFormat(named, json.JobFault() ?? $"it lacks the keys of that format.{json.Description}");
            }
        }
    }

    private UnknownJson ExamineJson() => new(LargeSample, isWhole: LargeSample.Length < LargeSampleSize);

    private UncertainException Unknown(SyntaxFamily family)
    {
        // What hides the format may be that the file breaks off.
        context.Lines.ThrowIfBroken();
        if (family == SyntaxFamily.Json)
        {
            return UnknownKindOfJson();
        }

        Wrappers.Refuse(Sample);
        string names = string.Join(", ", CandidatesFor(family).Select(descriptor => descriptor.Format));
        string message =
            family == SyntaxFamily.Markup
                ? $"it is XML or HTML, but none of the kinds that can be read: {names}. {TextAdvice}"
                : $"its format is not clear from its content. Name it with -Format: {names}.";
        return new UncertainException(ErrorId.UnknownFormat, message);
    }

    private UncertainException UnknownKindOfJson()
    {
        UnknownJson json = ExamineJson();
        string message = json.DamagedLine is null
            ? $"it is JSON of no kind that can be read.{json.Description} {ListAdvice}"
            : $"it begins as JSON, but breaks off or is malformed at line {json.DamagedLine}.";
        return new UncertainException(ErrorId.UnknownFormat, json.JobFault() ?? $"{message} {TextAdvice}");
    }
}
