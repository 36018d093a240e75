using UncertainPS.Storage;

namespace UncertainPS.Indexing.Parts;

/// <summary>
/// The reader options of each origin of a segment. It comes last in the segment's extent, and only if any were given.
/// So it fits every format, and a release that does not know it never reads that far.
/// </summary>
/// <param name="numbers">For each origin, which of the distinct ones it has.</param>
/// <param name="distinct">As JSON.</param>
internal sealed class ReaderOptionsTable(Column<int> numbers, StringColumn distinct)
{
    // It comes first, and says that a table follows.
    private const long Marker = -2;

    public static ReaderOptionsTable Empty { get; } = new(default, default);

    public string this[int origin] => numbers.Length == 0 ? "" : distinct[numbers[origin]];

    public static ReaderOptionsTable Of(string[] options)
    {
        if (Array.TrueForAll(options, json => json.Length == 0))
        {
            return Empty;
        }

        string[] distinct = [.. options.Distinct()];
        int[] numbers = Array.ConvertAll(options, json => Array.IndexOf(distinct, json));
        return new ReaderOptionsTable(numbers, StringColumn.Of(distinct));
    }

    public static ReaderOptionsTable Load(ExtentReader reader) =>
        reader.TrySkip(Marker) ? new ReaderOptionsTable(reader.Column<int>(), StringColumn.Load(reader)) : Empty;

    public void Save(ExtentWriter writer)
    {
        if (numbers.Length > 0)
        {
            writer.Write(Marker);
            writer.Write(numbers);
            distinct.Save(writer);
        }
    }
}
