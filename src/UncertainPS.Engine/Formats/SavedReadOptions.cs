using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using UncertainPS.Formats.Tables;
using UncertainPS.Formats.Vcf;
using UncertainPS.Storage;

namespace UncertainPS.Formats;

/// <summary>A file of variants, as it was when it was read.</summary>
internal sealed record SavedVariantFile(string Path, long Length, long Written)
{
    public static SavedVariantFile Of(string path)
    {
        var stamp = FileStamp.Of(path);
        return new SavedVariantFile(path, stamp.Length, stamp.Written);
    }
}

/// <summary>
/// The <see cref="ReadOptions"/> that an index keeps for a file, as JSON. What was not given is left out.
/// </summary>
internal sealed partial record SavedReadOptions
{
    public static SavedReadOptions None { get; } = new();

    public UncertainFormat? Format { get; init; }

    public int? CodePage { get; init; }

    public bool? Normalize { get; init; }

    public QualityEncoding? QualityEncoding { get; init; }

    public SequenceAlphabet? Alphabet { get; init; }

    public SavedVariantFile[]? Variants { get; init; }

    public FrequencyField? FrequencyField { get; init; }

    public char? Delimiter { get; init; }

    public char? DecimalMark { get; init; }

    public string[]? Symbols { get; init; }

    public string? PositionColumn { get; init; }

    public string? SymbolColumn { get; init; }

    public string? ProbabilityColumn { get; init; }

    public string? DocumentColumn { get; init; }

    public string? LabelColumn { get; init; }

    public string[]? TimeColumns { get; init; }

    /// <summary>With the files of variants as they are now.</summary>
    public static SavedReadOptions Of(ReadOptions options)
    {
        TableOptions table = options.Table;
        return new SavedReadOptions
        {
            Format = Given(options.Format),
            CodePage = options.Encoding?.CodePage,
            Normalize = Given(options.Normalize),
            QualityEncoding = Given(options.QualityEncoding),
            Alphabet = Given(options.Alphabet),
            Variants = VariantFilesOf(options.Variants),
            FrequencyField = Given(options.Variants?.Field ?? default),
            Delimiter = table.Delimiter,
            DecimalMark = table.DecimalMark,
            Symbols = table.Symbols.Length == 0 ? null : table.Symbols,
            PositionColumn = table.PositionColumn,
            SymbolColumn = table.SymbolColumn,
            ProbabilityColumn = table.ProbabilityColumn,
            DocumentColumn = table.DocumentColumn,
            LabelColumn = table.LabelColumn,
            TimeColumns = table.TimeColumns.Length == 0 ? null : table.TimeColumns,
        };
    }

    /// <param name="json">Empty for <see cref="None"/>.</param>
    public static SavedReadOptions Parse(string json)
    {
        try
        {
            return json.Length == 0 ? None : JsonSerializer.Deserialize(json, Forms.Default.SavedReadOptions) ?? None;
        }
        catch (JsonException fault)
        {
            throw new UncertainException(
                ErrorId.IndexTooNew,
                $"it was indexed with reader options that this release does not know, {Wording.Quote(json)}. Update "
                    + "the module.",
                fault
            );
        }
    }

    public string ToJson() => this == None ? "" : JsonSerializer.Serialize(this, Forms.Default.SavedReadOptions);

    /// <summary>These options, but for each that the others give.</summary>
    public SavedReadOptions OverriddenBy(SavedReadOptions others)
    {
        // A table has a column for each symbol or a row for each, so naming one layout drops the other.
        bool changesToRows = others.SymbolColumn is not null || others.ProbabilityColumn is not null;
        bool changesToColumns = others.Symbols is not null;
        return new SavedReadOptions
        {
            Format = others.Format ?? Format,
            CodePage = others.CodePage ?? CodePage,
            Normalize = others.Normalize ?? Normalize,
            QualityEncoding = others.QualityEncoding ?? QualityEncoding,
            Alphabet = others.Alphabet ?? Alphabet,
            Variants = others.Variants ?? Variants,
            FrequencyField = others.FrequencyField ?? FrequencyField,
            Delimiter = others.Delimiter ?? Delimiter,
            DecimalMark = others.DecimalMark ?? DecimalMark,
            Symbols = changesToRows ? null : others.Symbols ?? Symbols,
            PositionColumn = others.PositionColumn ?? PositionColumn,
            SymbolColumn = changesToColumns ? null : others.SymbolColumn ?? SymbolColumn,
            ProbabilityColumn = changesToColumns ? null : others.ProbabilityColumn ?? ProbabilityColumn,
            DocumentColumn = others.DocumentColumn ?? DocumentColumn,
            LabelColumn = others.LabelColumn ?? LabelColumn,
            TimeColumns = others.TimeColumns ?? TimeColumns,
        };
    }

    /// <summary>Whether its files of variants are these, and all as they were.</summary>
    public bool HasVariants(IEnumerable<string> paths) =>
        (Variants ?? []).SequenceEqual(paths.Select(SavedVariantFile.Of));

    public string[] VariantPaths() => Array.ConvertAll(Variants ?? [], file => file.Path);

    public ReadOptions ToReadOptions(Notices notices)
    {
        Encoding? encoding = CodePage is null ? null : EncodingOf(CodePage.Value);
        return new ReadOptions
        {
            Format = Format ?? default,
            Encoding = encoding,
            Normalize = Normalize ?? false,
            QualityEncoding = QualityEncoding ?? default,
            Alphabet = Alphabet ?? default,
            Variants = Variants is null
                ? null
                : new VariantSet(VariantPaths, encoding, notices) { Field = FrequencyField ?? default },
            Table = new TableOptions
            {
                Delimiter = Delimiter,
                DecimalMark = DecimalMark,
                Symbols = Symbols ?? [],
                PositionColumn = PositionColumn,
                SymbolColumn = SymbolColumn,
                ProbabilityColumn = ProbabilityColumn,
                DocumentColumn = DocumentColumn,
                LabelColumn = LabelColumn,
                TimeColumns = TimeColumns ?? [],
            },
        };
    }

    private static T? Given<T>(T value)
        where T : struct => value.Equals(default(T)) ? null : value;

    private static Encoding EncodingOf(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

    private static SavedVariantFile[]? VariantFilesOf(VariantSet? variants)
    {
        try
        {
            return variants is null ? null : Array.ConvertAll(variants.FindFiles(), SavedVariantFile.Of);
        }
        catch (UncertainException)
        {
            // Every file that needs them fails too, so none that is indexed was read with them.
            return null;
        }
    }

    // An option that is not known could change how a file is read, so it is refused.
    [JsonSourceGenerationOptions(
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        UseStringEnumConverter = true
    )]
    [JsonSerializable(typeof(SavedReadOptions))]
    private sealed partial class Forms : JsonSerializerContext;
}
