using System.IO.Compression;
using System.Text;
using UncertainPS.Formats;
using UncertainPS.Reads;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Tests.Reads;

/// <summary>Short ways to export reads, and to see what was written.</summary>
internal static class Exports
{
    /// <summary>Small blocks make even a small file go to several threads.</summary>
    public static Source Open(string path, int blockCapacity = 64) =>
        new FileSource(path, new ReadOptions { KeepRecords = true }, new Notices()) { BlockCapacity = blockCapacity };

    public static ReadExportOptions To(string template) => new(new PathTemplate(template)) { Disk = new ExportDisk() };

    public static List<UncertainReadFile> Run(Query query, ReadExportOptions options, params Source[] sources)
    {
        using var export = new ReadExport(query, options, new Notices());
        return [.. export.Over(sources).Cast<UncertainReadFile>()];
    }

    public static byte[] Gunzip(byte[] packed)
    {
        var text = new MemoryStream();
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        gzip.CopyTo(text);
        return text.ToArray();
    }

    public static string TextOf(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        return Encoding.UTF8.GetString(path.EndsWith(".gz", StringComparison.Ordinal) ? Gunzip(bytes) : bytes);
    }
}
