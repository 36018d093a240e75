using System.Text.Json;
using UncertainPS.Formats.Json;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Services;

/// <summary>Reads the pages of an OCR service's responses as one document.</summary>
internal abstract class OcrServiceReader : JsonFileReader
{
    protected OcrServiceReader(ReadContext context)
        : base(context, ErrorId.InvalidOcrResult) => Pages = new OcrText(Text, context);

    protected OcrText Pages { get; }

    protected sealed override void Read(List<JsonValue> roots)
    {
        ReadPages(roots);
        ForgetLine();
        Pages.End("The service gives none.");
    }

    protected abstract void ReadPages(List<JsonValue> roots);

    /// <summary>Throws if a status is that of a job without a result.</summary>
    protected void RequireResult(JsonValue? status, JsonValue? error)
    {
        string? cause = JobFaults.OfStatus(TextOf(status?["value"] ?? status), error);
        if (cause is not null)
        {
            throw Fault(status!, cause);
        }
    }

    /// <summary>
    /// The box around a polygon, written [x, y, x, y…] or [{"x": x, "y": y}…]. Google leaves out each 0.
    /// </summary>
    protected Box? ReadPolygon(JsonValue? polygon, double width = 1, double height = 1)
    {
        var coordinates = new List<double>();
        foreach (JsonValue item in Items(polygon))
        {
            if (item.Type == JsonTokenType.StartObject)
            {
                coordinates.Add(width * (Number(item["x"]) ?? 0));
                coordinates.Add(height * (Number(item["y"]) ?? 0));
            }
            else
            {
                coordinates.Add(Number(item) ?? 0);
            }
        }

        if (coordinates.Count % 2 != 0)
        {
            throw Fault(polygon!, "a polygon must have an x and a y for each corner.");
        }

        return Boxes.Around(coordinates);
    }

    /// <summary>For a source that gives a confidence only for a whole line. Each of its words gets that.</summary>
    protected static OcrWord WholeLine(string text, double confidence, Box? box) =>
        new(Glyph.SharingByWord(text, confidence)) { Box = box, StartsLine = true };
}
