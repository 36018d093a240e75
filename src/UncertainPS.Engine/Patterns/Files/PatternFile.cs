using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Input.Unpacking;
using UncertainPS.Storage;

namespace UncertainPS.Patterns.Files;

/// <summary>Reads patterns from FASTA, from a table or a sample sheet, or from a list with one on each line.</summary>
internal sealed class PatternFile(string path, LineReader lines, List<Pattern> patterns)
{
    private const int SampleSize = 1 << 16;

    private PatternTable? table;
    private bool isFenced;

    private long Line => Math.Max(1, table?.Line ?? lines.LineNumber);

    /// <summary>Adds all of a file's patterns. A fault names the file and the line.</summary>
    public static void Read(string path, Encoding? encoding, List<Pattern> patterns, CancellationToken cancellation)
    {
        PatternFile? file = null;
        try
        {
            using Stream stream = InputStream.Open(path, encoding, cancellation);
            file = new PatternFile(path, new LineReader(stream, cancellation), patterns);
            file.ReadAll();
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
        {
            throw cause.At(file is null ? path : $"{path}, line {file.Line}");
        }
    }

    private void ReadAll()
    {
        string extension = Compressor.InnerExtensionOf(path);
        SkipOpeningFence();
        string[] first = FirstLines();
        MotifFiles.Refuse(first, extension);
        if (first.Length > 0 && first[0].StartsWith('>'))
        {
            ReadFasta();
        }
        else if (SampleSheet.Recognizes(first))
        {
            SampleSheet.SkipToSamples(lines);
            table = new PatternTable(path, lines, SampleSheet.DelimiterOf(FirstLines()));
            table.ReadSampleSheet(patterns);
        }
        else if (extension is ".csv" or ".tsv" || PatternTable.Recognizes(first))
        {
            table = new PatternTable(path, lines, PatternTable.DelimiterOf(first));
            table.Read(patterns, isFenced);
        }
        else
        {
            ReadList();
        }
    }

    /// <summary>The next few lines that are not blank, trimmed, without using them up.</summary>
    private string[] FirstLines()
    {
        const int MostLines = 100;
        var first = new List<string>();
        ReadOnlySpan<byte> sample = lines.Peek(SampleSize);
        while (!sample.IsEmpty && first.Count < MostLines)
        {
            string line = Encoding.UTF8.GetString(sample.TakeLine()).Trim();
            if (line.Length > 0)
            {
                first.Add(line);
            }
        }

        return [.. first];
    }

    private void SkipOpeningFence()
    {
        string[] first = FirstLines();
        if (first.Length == 0 || !CodeFence.Is(first[0]))
        {
            return;
        }

        while (!isFenced && TryReadLine(out string line))
        {
            isFenced = CodeFence.Is(line);
        }
    }

    /// <summary>
    /// The next line, trimmed. False at the end of the file, or of the code fence that it began with.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadLine(out string line)
    {
        bool hasLine = lines.TryReadLine(out ReadOnlySpan<byte> utf8);
        line = Encoding.UTF8.GetString(utf8.WithoutMark().Checked()).Trim();
        if (isFenced && CodeFence.Is(line))
        {
            CheckRestHasNoFence();
            return false;
        }

        return hasLine;
    }

    private void CheckRestHasNoFence()
    {
        while (lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (CodeFence.Is(Encoding.UTF8.GetString(line).Trim()))
            {
                throw CodeFence.Second();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadList()
    {
        while (TryReadLine(out string line))
        {
            if (line.Contains('\t'))
            {
                throw new UncertainException(
                    ErrorId.InvalidPattern,
                    "it has a tab, so the file seems to be a table, but it does not begin with a header. "
                        + "Add one that names a column Pattern or Sequence."
                );
            }

            if (line.Length > 0)
            {
                patterns.Add(new Pattern(line));
            }
        }
    }

    private void ReadFasta()
    {
        string? title = null;
        var text = new StringBuilder();
        while (TryReadLine(out string line))
        {
            if (line.StartsWith('>'))
            {
                AddRecord(title, text);
                title = line[1..].TrimStart();
                text.Clear();
            }
            else if (!line.StartsWith(';'))
            {
                text.Append(line);
            }
        }

        AddRecord(title, text);
    }

    private void AddRecord(string? title, StringBuilder text)
    {
        if (title is null)
        {
            return;
        }

        string name = title.Split(' ', '\t')[0];
        patterns.Add(new Pattern(text.ToString(), name.Length > 0 ? name : null));
    }
}
