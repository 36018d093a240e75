using UncertainPS.Formats;
using UncertainPS.Formats.Input;
using UncertainPS.Search;
using UncertainPS.Storage;

namespace UncertainPS.Watching;

/// <summary>Follows a growing file or a pipe from its beginning, and through every rotation.</summary>
internal sealed class FileWatch(
    string path,
    Query query,
    ReadOptions options,
    Notices notices,
    IResultSink<UncertainMatch> results,
    CancellationToken cancellation
)
{
    private const string WhatCanBeWatched = "only a table, FASTQ or JSON Lines can be watched.";

    private LiveTable? table;
    private ISearch<UncertainMatch>? search;

    /// <summary>The watch ends when nothing new has come for this long. Null to wait for good.</summary>
    public TimeSpan? Patience { get; init; }

    /// <summary>Of a table's document, when no column names it. Null for the file's name.</summary>
    public string? Id { get; init; }

    public void Run()
    {
        while (FollowOneFile() == StreamEnd.Replaced)
        {
            notices.Explain($"{path} was rotated or cut, and is followed anew.");
        }

        table?.Close();
        search?.Finish(results);
    }

    private UncertainFormat FormatOf(ReadOnlySpan<byte> firstLines)
    {
        UncertainFormat format = options.Format;
        if (format is UncertainFormat.Csv or UncertainFormat.Fastq or UncertainFormat.JsonLines)
        {
            return format;
        }

        if (format != UncertainFormat.Auto)
        {
            throw new UncertainException(ErrorId.InvalidSource, $"-Format is {format}, but {WhatCanBeWatched}");
        }

        // One line may be all that there is, which is too little for the usual detection.
        ReadOnlySpan<byte> start = firstLines.TrimStart(Utf8Text.WhiteSpace);
        if (start is [(byte)'>' or (byte)'<' or (byte)'[', ..] || start.Contains((byte)0))
        {
            throw new UncertainException(
                ErrorId.InvalidSource,
                $"{WhatCanBeWatched} Search it with Find-UncertainSubstring or, if it is a table, give -Format Csv."
            );
        }

        return start switch
        {
            [(byte)'@', ..] when !options.Table.NamedColumns.Any() => UncertainFormat.Fastq,
            [(byte)'{', ..] => UncertainFormat.JsonLines,
            _ => UncertainFormat.Csv,
        };
    }

    private StreamEnd FollowOneFile()
    {
        using LiveBytes bytes = NamingFaults(() => LiveBytes.Open(path, Patience, cancellation));
        Stream decoded = NamingFaults(() => InputStream.Decode(bytes, options.Encoding, bytes, cancellation));
        using var text = new WholeLines(decoded, bytes);
        UncertainFormat format = NamingFaults(() => FormatOf(text.Peek()));
        if (!text.Peek().IsEmpty)
        {
            Follow(text, format, bytes);
        }

        if (text.HasDroppedLine)
        {
            notices.Warn($"{path}: the last line has no line break, so it is taken for half written and left out.");
        }

        return bytes.End;
    }

    private void Follow(WholeLines text, UncertainFormat format, LiveBytes bytes)
    {
        if (format == UncertainFormat.Csv)
        {
            NamingFaults(() => FollowTable(text));
            return;
        }

        search ??= Searches.Matches(query, top: null, notices);
        using var records = new LiveRecords(path, text, options with { Format = format }, notices);
        try
        {
            search.Run(records, results, cancellation);
        }
        catch (UncertainException fault) when (bytes.End == StreamEnd.Replaced)
        {
            // The old file broke off inside a record, which says nothing against the new one.
            results.Fail(fault);
        }
    }

    private void FollowTable(WholeLines text)
    {
        table ??= new LiveTable(query, Id ?? Path.GetFileName(path), path, options, notices, results, cancellation);
        var file = new LiveTableFile(text, options.Table, table, cancellation);
        file.Follow(beforeWait: () => notices.Advance("Watching", path));
    }

    private void NamingFaults(Action step) =>
        NamingFaults(() =>
        {
            step();
            return true;
        });

    private T NamingFaults<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
        {
            throw cause.At(path);
        }
    }
}
