using System.Buffers;
using System.Runtime.CompilerServices;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Sequences;

namespace UncertainPS.Reads;

/// <summary>
/// Rewrites a record with only some of its positions. Its title, its + line and its kind of line break stay. FASTA is
/// wrapped at the width that it had, and FASTQ comes out in four lines. The record is one that a reader has accepted.
/// </summary>
internal sealed class RecordTrimmer
{
    private static readonly SearchValues<byte> NoFastaPosition = SearchValues.Create(" \t-."u8);

    private readonly ArrayBufferWriter<byte> trimmed = new();
    private readonly ArrayBufferWriter<byte> letters = new();

    /// <summary>The result is good until the next call.</summary>
    /// <param name="record">FASTQ or FASTA.</param>
    /// <param name="kept">Positions from 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> record, Range kept)
    {
        ReadOnlySpan<byte> body = record;
        ReadOnlySpan<byte> title = body.TakeLine();
        ReadOnlySpan<byte> lineBreak = record[title.Length..^body.Length];
        trimmed.ResetWrittenCount();
        WriteLine(title, lineBreak);
        if (IsFastq(record))
        {
            TrimFastq(body, kept, lineBreak);
        }
        else
        {
            TrimFasta(body, kept, lineBreak);
        }

        return trimmed.WrittenSpan;
    }

    public static bool IsFastq(ReadOnlySpan<byte> record) => record[0] == '@';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TrimFastq(ReadOnlySpan<byte> body, Range kept, ReadOnlySpan<byte> lineBreak)
    {
        letters.ResetWrittenCount();
        while (body[0] != '+')
        {
            letters.Write(body.TakeLine().TrimEnd(Utf8Text.Blanks));
        }

        WriteLine(letters.WrittenSpan[kept], lineBreak);
        WriteLine(body.TakeLine(), lineBreak);

        letters.ResetWrittenCount();
        while (!body.IsEmpty)
        {
            letters.Write(body.TakeLine().TrimEnd(Utf8Text.Blanks));
        }

        WriteLine(letters.WrittenSpan[kept], lineBreak);
    }

    private void TrimFasta(ReadOnlySpan<byte> body, Range kept, ReadOnlySpan<byte> lineBreak)
    {
        letters.ResetWrittenCount();
        int width = 0;
        while (!body.IsEmpty)
        {
            ReadOnlySpan<byte> line = body.TakeLine();
            if (!FastaShape.IsComment(line))
            {
                width = Math.Max(width, AddFastaLetters(line));
            }
        }

        // A record with no letters left still gets a line for them.
        ReadOnlySpan<byte> rest = letters.WrittenSpan[kept];
        do
        {
            int length = Math.Min(width, rest.Length);
            WriteLine(rest[..length], lineBreak);
            rest = rest[length..];
        } while (!rest.IsEmpty);
    }

    /// <summary>Leaves out gaps and blanks, as the reader does. Returns how many it added.</summary>
    private int AddFastaLetters(ReadOnlySpan<byte> line)
    {
        int before = letters.WrittenCount;
        int skipped = line.IndexOfAny(NoFastaPosition);
        while (skipped >= 0)
        {
            letters.Write(line[..skipped]);
            line = line[(skipped + 1)..];
            skipped = line.IndexOfAny(NoFastaPosition);
        }

        letters.Write(line);
        return letters.WrittenCount - before;
    }

    private void WriteLine(ReadOnlySpan<byte> line, ReadOnlySpan<byte> lineBreak)
    {
        Span<byte> room = trimmed.GetSpan(line.Length + lineBreak.Length);
        line.CopyTo(room);
        lineBreak.CopyTo(room[line.Length..]);
        trimmed.Advance(line.Length + lineBreak.Length);
    }
}
