using Sylvan.Data.Csv;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Libraries;

internal sealed class SylvanCsv : ICsvLibrary
{
    private const int LongestRecord = 1 << 26;

    public ICsvRecords Open(TextReader text, char delimiter) => new Records(text, delimiter);

    private sealed class Records(TextReader text, char delimiter) : ICsvRecords
    {
        private CsvDataReader? reader;

        public int Count => reader!.RowFieldCount;

        public ReadOnlySpan<char> Raw => reader!.GetRawRecordSpan();

        public ReadOnlySpan<char> this[int column] => reader!.GetFieldSpan(column);

        public bool Read()
        {
            try
            {
                // Creating the reader already parses a record. No line is a comment, since '#' may be a symbol.
                reader ??= CsvDataReader.Create(
                    text,
                    new CsvDataReaderOptions
                    {
                        HasHeaders = false,
                        Delimiter = delimiter,
                        Comment = '\0',
                        MaxBufferSize = LongestRecord,
                    }
                );
                return reader.Read();
            }
            catch (CsvFormatException fault)
            {
                throw new FormatException(fault.Message, fault);
            }
        }

        public void Dispose() => reader?.Dispose();
    }
}
