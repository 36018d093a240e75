using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>Reads FASTQ, wrapped or not. A quality line may begin with @ or +, so only their count tells where the qualities end.</summary>
internal sealed class FastqReader(ReadContext context)
    : DocumentReader(context, BaseCalls.For(context.Options.QualityEncoding).Table)
{
    private static readonly SearchValues<byte> UsualBases = SearchValues.Create("ACGTUNacgtunRYSWKMBDHV."u8);

    private readonly BaseCalls calls = BaseCalls.For(context.Options.QualityEncoding);
    private readonly Origin origin = new(context.Path, SymbolKind.Nucleotides);
    private PlainReads? plain;
    private QualityRange? range = new(context.Options.QualityEncoding);
    private byte[] nameBuffer = new byte[256];
    private int nameLength;

    private ReadOnlySpan<byte> Name => nameBuffer.AsSpan(0, nameLength);

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        if (sample.TakeLine() is not [(byte)'@', ..])
        {
            return false;
        }

        // Prose may start with @ too, so the second line must look like bases.
        ReadOnlySpan<byte> bases = sample.TakeLine().TrimEnd(Utf8Text.Blanks);
        return sample.StartsWith("+"u8) || (!bases.IsEmpty && !bases.ContainsAnyExcept(UsualBases));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Advance()
    {
        // After a read that is not plain, a whole block is read line by line, so that blocks stay large whatever the mix.
        plain ??= new PlainReads(Lines, Context.Options.QualityEncoding, origin, Context.Shape.Capacity);
        bool more = true;
        if (Text.IsBetweenBlocks && plain.TryReadBlock(range) is TextBlock block)
        {
            Text.Pass(block);
        }
        else if (more = ReadTitle())
        {
            ReadBases();
            ReadQualities();
            Text.EndDocument();
        }

        if (range is not null && (range.HasEnough || !more))
        {
            if (range.Doubt() is string doubt)
            {
                Context.Notices.Warn($"{Context.Path}: {doubt}");
            }

            range = null;
        }

        return more;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTitle()
    {
        ReadOnlySpan<byte> line;
        do
        {
            if (!Lines.TryReadLine(out line))
            {
                return false;
            }

            line = line.WithoutMark();
        } while (line is not [(byte)'@', ..] && line.Trim(Utf8Text.Blanks).IsEmpty);

        if (line[0] != '@')
        {
            throw new UncertainException(
                ErrorId.InvalidFastq,
                $"a read must begin with a line that starts with @, not with {Wording.Quote(line)}."
            );
        }

        ReadOnlySpan<byte> name = line[1..].FirstWord().Checked();
        if (name.Length > nameBuffer.Length)
        {
            nameBuffer = new byte[2 * name.Length];
        }

        name.CopyTo(nameBuffer);
        nameLength = name.Length;
        Text.BeginDocument(name.IsEmpty ? Encoding.UTF8.GetBytes(Context.FileName) : name, origin);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadBases()
    {
        int[] stretches = calls.Stretches;
        ReadOnlySpan<byte> line;
        while (
            Lines.TryReadLine(out line)
                ? line is not [(byte)'+', ..]
                : throw Fault("the file ends before its + line. It is cut short.")
        )
        {
            line = line.TrimEnd(Utf8Text.Blanks);
            Span<int> rows = Text.Extend(line.Length);
            for (int i = 0; i < line.Length; i++)
            {
                rows[i] = stretches[line[i]];
            }

            if (rows.IndexOf(0) is >= 0 and int column)
            {
                throw Fault(
                    line[0] == '@'
                        ? "another title comes before its + line."
                        : $"{Wording.Describe(line[column])} at column {column + 1} is not a base."
                );
            }
        }

        if (line.Length > 1 && line[1..].FirstWord() is { IsEmpty: false } repeated && !repeated.SequenceEqual(Name))
        {
            throw Fault($"its + line names another read, {Wording.Quote(repeated)}.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadQualities()
    {
        ushort[] rowOf = calls.Rows;
        Span<int> all = Text.OpenRows;
        for (int done = 0; done < all.Length; )
        {
            if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
            {
                throw Miscount(done, all.Length, " The file is cut short.");
            }

            line = line.TrimEnd(Utf8Text.Blanks);
            if (line.IsEmpty || line.Length > all.Length - done)
            {
                bool isNextTitle = done > 0 && line is [(byte)'@', ..];
                throw Miscount(isNextTitle ? done : done + line.Length, all.Length, "");
            }

            Span<int> rows = all.Slice(done, line.Length);
            for (int i = 0; i < line.Length; i++)
            {
                rows[i] = rowOf[rows[i] + line[i]];
            }

            if (rows.IndexOf(0) is >= 0 and int column)
            {
                throw BadQuality(line[column], column);
            }

            range?.Add(line);
            done += line.Length;
        }
    }

    private UncertainException Miscount(int qualities, int bases, string remark) =>
        Fault($"it has {Wording.Count(bases, "base")} but {Wording.Count(qualities, "quality score")}.{remark}");

    private UncertainException BadQuality(byte quality, int column)
    {
        string advice = quality is >= (byte)'!' and <= (byte)'~' ? " Check -QualityEncoding." : "";
        return Fault(
            $"{Wording.Describe(quality)} at column {column + 1} is not a {Context.Options.QualityEncoding} quality.{advice}"
        );
    }

    private UncertainException Fault(string cause) => new(ErrorId.InvalidFastq, $"read {Wording.Quote(Name)}: {cause}");
}
