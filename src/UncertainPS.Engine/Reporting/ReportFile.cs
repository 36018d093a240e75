using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using UncertainPS.Formats;
using UncertainPS.Storage;

namespace UncertainPS.Reporting;

/// <summary>Puts the files of the Page folder and a report's data together as one HTML file.</summary>
internal static class ReportFile
{
    // A report has its signature within this many bytes of its start.
    private const int HeadLength = 256;

    // They become one module, so each may use what those before it declare.
    private static readonly string[] Scripts =
    [
        "text.js",
        "elements.js",
        "widths.js",
        "grid.js",
        "matches.js",
        "curves.js",
        "plot.js",
        "logo.js",
        "csv.js",
        "passage.js",
        "columns.js",
        "notes.js",
        "panel.js",
        "main.js",
    ];

    // This encoder escapes <, >, &, U+2028 and U+2029, so no text can end its script element.
    private static readonly JsonWriterOptions InScript = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    private static ReadOnlySpan<byte> Signature => "<meta name=\"generator\" content=\"UncertainPS\">"u8;

    public static void Save(
        Report report,
        ReportCover cover,
        string path,
        bool overwrite,
        CancellationToken cancellation
    )
    {
        FileFaults.Writing(path, () =>
        {
            using var file = new AtomicFile(path, overwrite);
            Write(report, cover, file.Stream, cancellation);
            cancellation.ThrowIfCancellationRequested();
            file.Commit();
        });
    }

    /// <summary>Whether a file is a report, as opposed to a page of data such as hOCR.</summary>
    public static bool IsReport(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            Span<byte> head = stackalloc byte[HeadLength];
            int length = file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            return head[..length].IndexOf(Signature) >= 0;
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is not null)
        {
            return false;
        }
    }

    private static void Write(Report report, ReportCover cover, Stream output, CancellationToken cancellation)
    {
        ReportRow[] rows = report.Finish();
        string style = Resource("report.css");
        string script = string.Join('\n', Scripts.Select(Resource));

        // Fixed text and the names of slots alternate. What fills a slot is never searched for more slots.
        string[] parts = Resource("report.html").Split(["{{", "}}"], StringSplitOptions.None);
        WriteText(output, parts[0]);
        for (int slot = 1; slot < parts.Length; slot += 2)
        {
            Fill(parts[slot]);
            WriteText(output, parts[slot + 1]);
        }

        void Fill(string slot)
        {
            switch (slot)
            {
                case "summary":
                    WriteJson(output, json => SummaryJson.Write(json, report, cover));
                    break;
                case "rows":
                    WriteJson(output, json => new RowsJson(json, rows, cancellation).Write());
                    break;
                case "title":
                    WriteText(output, WebUtility.HtmlEncode(cover.Title));
                    break;
                case "style":
                    WriteText(output, style);
                    break;
                case "styleHash":
                    WriteText(output, Hash(style));
                    break;
                case "script":
                    WriteText(output, script);
                    break;
                case "scriptHash":
                    WriteText(output, Hash(script));
                    break;
                default:
                    throw new InvalidOperationException($"The page has an unknown slot, {slot}.");
            }
        }
    }

    private static void WriteText(Stream output, string text) => output.Write(Encoding.UTF8.GetBytes(text));

    private static void WriteJson(Stream output, Action<Utf8JsonWriter> write)
    {
        using var json = new Utf8JsonWriter(output, InScript);
        write(json);
    }

    private static string Hash(string text) => Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    // A browser hashes the text with its line ends made LF, whatever a checkout did to them.
    private static string Resource(string name)
    {
        Stream stream = typeof(ReportFile).Assembly.GetManifestResourceStream($"UncertainPS.Reporting.Page.{name}")!;
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal);
    }
}
