using System.Buffers;
using System.IO.Compression;
using System.Text.Encodings.Web;
using System.Text.Json;
using UncertainPS.Storage;
using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Formats.Json;

/// <summary>
/// Writes documents so that <see cref="JsonLinesReader"/> gives back the same numbers, bit for bit. Nothing appears
/// before <see cref="Commit"/>.
/// </summary>
internal sealed class JsonLinesWriter : IDisposable
{
    private const int FlushSize = 1 << 16;

    private readonly string path;
    private readonly AtomicFile file;
    private readonly GZipStream? gzip;
    private readonly ArrayBufferWriter<byte> pending = new();
    private readonly Utf8JsonWriter json;

    /// <param name="path">Compressed if it ends in .gz.</param>
    /// <param name="overwrite">Whether a file may be replaced.</param>
    public JsonLinesWriter(string path, bool overwrite)
    {
        this.path = path;
        file = FileFaults.Writing(path, () => new AtomicFile(path, overwrite));
        if (path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
        {
            gzip = new GZipStream(file.Stream, CompressionLevel.Optimal, leaveOpen: true);
        }

        // The output is a data file, never part of a page, so letters of any script stay readable.
        json = new Utf8JsonWriter(
            pending,
            new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
        );
    }

    public void Write(UncertainString document)
    {
        TextBlock text = document.Text;
        int end = document.Start + (int)document.Length;
        json.WriteStartObject();
        json.WriteString("id", document.Id);
        if (document.Kind != SymbolKind.Characters)
        {
            json.WriteBoolean(document.Kind == SymbolKind.Nucleotides ? "dna" : "tokens", true);
        }

        json.WriteStartArray("positions");
        for (int position = document.Start; position < end; position++)
        {
            WritePosition(ChoicesToWrite(text, position), text.Alphabet);
            FlushIfLarge();
        }

        json.WriteEndArray();
        WriteCorrelations(text.Correlations(document.Start, end), text.Alphabet, document.Start);
        List<Allele> alleles = text.Alleles.Claiming(Slots.GapBefore(document.Start), Slots.Of(end - 1));
        JsonVariants.Write(json, alleles, document.Start, FlushIfLarge);
        JsonLocations.Write(json, text.Locations.Within(document.Start, end), document.Start, FlushIfLarge);
        json.WriteEndObject();
        json.Flush();
        json.Reset();
        pending.Write("\n"u8);
        FlushIfLarge();
    }

    public void Commit() => FileFaults.Writing(path, FinishFile);

    public void Dispose()
    {
        json.Dispose();
        try
        {
            gzip?.Dispose();
        }
        catch (IOException)
        {
            // Only an uncommitted file has anything left to write, and it is about to be deleted.
        }

        file.Dispose();
    }

    /// <summary>
    /// The marginals, but for a position that only insertions and deletions touch. Nothing else tells what it holds
    /// without them, so it is written as that.
    /// </summary>
    private static ReadOnlySpan<Choice> ChoicesToWrite(TextBlock text, int position)
    {
        if (!text.Alleles.Links(position, position + 1))
        {
            return text.Distribution(position);
        }

        long slot = Slots.Of(position);
        List<Allele> linked = text.Alleles.LinkedClaiming(slot, slot);
        bool isSubstituted = linked.Exists(allele => allele.IsSubstitution && allele.Changes(slot));
        return isSubstituted ? text.Distribution(position) : text.Table[text.Rows[position]];
    }

    private void WritePosition(ReadOnlySpan<Choice> choices, Alphabet alphabet)
    {
        if (choices is [{ Probability: 1 }])
        {
            json.WriteStringValue(alphabet[choices[0].Symbol]);
            return;
        }

        json.WriteStartObject();
        foreach (Choice choice in choices)
        {
            json.WriteNumber(alphabet[choice.Symbol], choice.Probability);
        }

        json.WriteEndObject();
    }

    private void WriteCorrelations(ReadOnlySpan<Correlation> correlations, Alphabet alphabet, int start)
    {
        if (correlations.IsEmpty)
        {
            return;
        }

        json.WriteStartArray("correlations");
        foreach (Correlation correlation in correlations)
        {
            json.WriteStartObject();
            json.WriteNumber("position", correlation.Position - start + 1);
            json.WriteString("symbol", alphabet[correlation.Symbol]);
            json.WriteNumber("givenPosition", correlation.GivenPosition - start + 1);
            json.WriteString("givenSymbol", alphabet[correlation.GivenSymbol]);
            json.WriteNumber("ifPresent", correlation.IfPresent);
            json.WriteNumber("ifAbsent", correlation.IfAbsent);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void FinishFile()
    {
        Flush();
        gzip?.Dispose();
        file.Commit();
    }

    private void FlushIfLarge()
    {
        if (pending.WrittenCount + json.BytesPending >= FlushSize)
        {
            FileFaults.Writing(path, Flush);
        }
    }

    private void Flush()
    {
        json.Flush();
        Stream output = gzip is null ? file.Stream : gzip;
        output.Write(pending.WrittenSpan);
        pending.ResetWrittenCount();
    }
}
