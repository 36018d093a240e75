using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Reads FASTQ. Reads of four lines are only framed here, and passed on in chunks. Anything else is read line by line.
/// Bases and qualities may be wrapped, and a quality line may begin with @ or +, so only their count tells where the
/// qualities end.
/// </summary>
internal sealed class FastqReader(ReadContext context)
    : DocumentReader(context, BaseCalls.For(context.Options.QualityEncoding).Table)
{
    private static readonly SearchValues<byte> UsualBases = SearchValues.Create("ACGTUNacgtunRYSWKMBDHV."u8);

    private readonly BaseCalls calls = BaseCalls.For(context.Options.QualityEncoding);
    private readonly Origin origin = OriginOf(context);
    private readonly PlainReadParser parser = new(context.Options, OriginOf(context));

    // Null if every read is to be read line by line.
    private FastqFramer? framer = new(context.Lines, context.Shape.Capacity);

    // Null once the file's first qualities have been judged.
    private QualityRange? qualityRange = new(context.Options.QualityEncoding);
    private byte[] nameBuffer = new byte[256];
    private int nameLength;

    private ReadOnlySpan<byte> Name => nameBuffer.AsSpan(0, nameLength);

    /// <summary>For part of a chunk that turned out not to be plain. It does not judge the qualities again.</summary>
    public static FastqReader LineByLine(ReadContext context) => new(context) { framer = null, qualityRange = null };

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        ReadOnlySpan<byte> title = sample.TakeLine();
        if (!IsTitle(title))
        {
            return false;
        }

        // Prose may start with @ too, so a + line must follow, or the second line must look like bases.
        ReadOnlySpan<byte> bases = sample.TakeLine().TrimEnd(Utf8Text.Blanks);
        bool looksLikeBases = !bases.IsEmpty && !bases.ContainsAnyExcept(UsualBases);
        return IsPlusLine(sample) || looksLikeBases;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Advance()
    {
        bool hasRead = TryPassChunk() || TryReadOneRead();
        if (qualityRange is not null && (qualityRange.HasEnough || !hasRead))
        {
            WarnOfFile(qualityRange.Warning());
            qualityRange = null;
        }

        return hasRead;
    }

    private static Origin OriginOf(ReadContext context) => new(context.Path, SymbolKind.Nucleotides);

    private static bool IsTitle(ReadOnlySpan<byte> line) => line is [(byte)'@', ..];

    private static bool IsPlusLine(ReadOnlySpan<byte> line) => line is [(byte)'+', ..];

    private bool TryPassChunk()
    {
        // Once a read is read line by line, so is the rest of its block. Blocks then stay large, whatever the mix.
        if (framer is null || !Text.IsBetweenBlocks)
        {
            return false;
        }

        ReadOnlySpan<ReadFrame> frames = framer.Peek(out ReadOnlySpan<byte> bytes);
        if (frames.IsEmpty)
        {
            return false;
        }

        if (qualityRange is null)
        {
            Pass(new FastqChunk(Context, parser, frames));
            return true;
        }

        // The first chunks are parsed here and now, because only the qualities before any fault may be judged.
        TextBlock? block = parser.Parse(bytes, frames);
        if (block is null)
        {
            return false;
        }

        foreach (ReadFrame frame in frames[..block.Documents.Count])
        {
            qualityRange.Add(bytes.Slice(frame.Qualities, frame.Length));
        }

        Pass(Chunk.Parsed(block));
        framer.Skip(block.Documents.Count);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadOneRead()
    {
        if (!TryReadTitle(out ReadOnlySpan<byte> title))
        {
            return false;
        }

        BeginRead(title);
        ReadBasesAndPlusLine();
        ReadQualities();
        if (Context.Options.KeepRecords && Text.OpenRows.IsEmpty)
        {
            ReadEmptyQualityLine();
        }

        EndRecordedDocument();
        return true;
    }

    /// <summary>Reads the next line that is not blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadTitle(out ReadOnlySpan<byte> title)
    {
        while (true)
        {
            MarkRecordStart();
            if (!Lines.TryReadLine(out title))
            {
                return false;
            }

            title = title.WithoutMark();
            if (IsTitle(title))
            {
                return true;
            }

            if (!title.Trim(Utf8Text.Blanks).IsEmpty)
            {
                throw new UncertainException(
                    ErrorId.InvalidFastq,
                    $"a read must begin with a line that starts with @, not with {Wording.Quote(title)}."
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginRead(ReadOnlySpan<byte> title)
    {
        ReadOnlySpan<byte> name = title[1..].FirstWord().Checked();
        if (name.Length > nameBuffer.Length)
        {
            nameBuffer = new byte[2 * name.Length];
        }

        name.CopyTo(nameBuffer);
        nameLength = name.Length;
        ReadOnlySpan<byte> id = name.IsEmpty ? Encoding.UTF8.GetBytes(Context.FileName) : name;
        Text.BeginDocument(id, origin);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadBasesAndPlusLine()
    {
        while (Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (IsPlusLine(line))
            {
                CheckRepeatedName(line[1..].FirstWord());
                return;
            }

            AddBases(line.TrimEnd(Utf8Text.Blanks));
        }

        throw Fault("the file ends before its + line. It is cut short.");
    }

    private void CheckRepeatedName(ReadOnlySpan<byte> repeated)
    {
        if (!repeated.IsEmpty && !repeated.SequenceEqual(Name))
        {
            throw Fault($"its + line names another read, {Wording.Quote(repeated)}.");
        }
    }

    /// <summary>Until its quality is known, a position holds its letter's offset in place of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBases(ReadOnlySpan<byte> line)
    {
        if (line.Length > InputLimits.LongestRead - Text.OpenRows.Length)
        {
            throw InputLimits.ReadTooLong(Name);
        }

        int[] offsetOf = calls.LetterOffsets;
        Span<int> offsets = Text.Extend(line.Length);
        for (int i = 0; i < line.Length; i++)
        {
            offsets[i] = offsetOf[line[i]];
        }

        int bad = offsets.IndexOf(BaseCalls.NotABase);
        if (bad >= 0)
        {
            throw BadBase(line, bad);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadQualities()
    {
        Span<int> positions = Text.OpenRows;
        int done = 0;
        while (done < positions.Length)
        {
            if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
            {
                throw Fault($"{Miscount(positions.Length, done)} The file is cut short.");
            }

            line = line.TrimEnd(Utf8Text.Blanks);
            if (line.IsEmpty || line.Length > positions.Length - done)
            {
                bool isNextTitle = done > 0 && IsTitle(line);
                int qualities = isNextTitle ? done : done + line.Length;
                throw Fault(Miscount(positions.Length, qualities));
            }

            AddQualities(line, positions.Slice(done, line.Length));
            done += line.Length;
        }
    }

    /// <summary>Turns the offsets that <see cref="AddBases"/> left into rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddQualities(ReadOnlySpan<byte> line, Span<int> positions)
    {
        ushort[] rowOf = calls.Rows;
        for (int i = 0; i < line.Length; i++)
        {
            positions[i] = rowOf[positions[i] + line[i]];
        }

        int bad = positions.IndexOf(DistributionTable.EmptyRow);
        if (bad >= 0)
        {
            throw BadQuality(line, bad);
        }

        qualityRange?.Add(line);
    }

    // A read without bases needs no quality line. If it has one all the same, that is part of its record.
    private void ReadEmptyQualityLine()
    {
        if (Lines.Peek(1) is [(byte)'\n' or (byte)'\r'])
        {
            Lines.TryReadLine(out _);
        }
    }

    private static string Miscount(int bases, int qualities) =>
        $"it has {Wording.Count(bases, "base")} but {Wording.Count(qualities, "quality score")}.";

    private UncertainException BadBase(ReadOnlySpan<byte> line, int index)
    {
        if (IsTitle(line))
        {
            return Fault("another title comes before its + line.");
        }

        return Fault($"{Wording.Describe(line[index])} at column {index + 1} is not a base.");
    }

    private UncertainException BadQuality(ReadOnlySpan<byte> line, int index)
    {
        byte quality = line[index];
        QualityEncoding encoding = Context.Options.QualityEncoding;
        string cause = $"{Wording.Describe(quality)} at column {index + 1} is not a {encoding} quality.";
        bool fitsOtherEncoding = quality is >= (byte)'!' and <= BaseCalls.HighestQuality;
        return Fault(fitsOtherEncoding ? $"{cause} Check -QualityEncoding." : cause);
    }

    private UncertainException Fault(string cause) => new(ErrorId.InvalidFastq, $"read {Wording.Quote(Name)}: {cause}");
}
