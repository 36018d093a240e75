using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Sequences.Sam;

/// <summary>
/// Reads SAM: header lines that begin with @, then a record on each line (SAM specification, section 1).
/// </summary>
internal sealed class SamReader(ReadContext context) : AlignedReadsReader(context, ErrorId.InvalidSam)
{
    // The fields that every record has. Tags may follow.
    private const int FieldCount = 11;
    private const int NameField = 0;
    private const int FlagField = 1;
    private const int PositionField = 3;
    private const int MappingQualityField = 4;
    private const int CigarField = 5;
    private const int BasesField = 9;
    private const int QualitiesField = 10;

    private const byte NotABase = 0;

    private static readonly byte[] BaseOf = MakeBases();

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        ReadOnlySpan<byte> line = sample.TakeLine();
        if (IsHeader(line))
        {
            return Encoding.Latin1.GetString(line[1..3]) is "HD" or "SQ" or "RG" or "PG" or "CO";
        }

        // It is SAM even if its tabs have become spaces, and the reader says so.
        if (line.StartsWith("@HD VN:"u8) || line.StartsWith("@SQ SN:"u8))
        {
            return true;
        }

        // 'samtools view' leaves out the header.
        Span<Range> fields = stackalloc Range[FieldCount];
        return Split(line, fields) > BasesField
            && TryParseNumber(line[fields[FlagField]], out _)
            && TryParseNumber(line[fields[PositionField]], out _)
            && TryParseNumber(line[fields[MappingQualityField]], out _)
            && LooksLikeRead(line[fields[BasesField]], line[fields[QualitiesField]], isCut: sample.IsEmpty);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override bool TryReadRecord()
    {
        if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            return false;
        }

        if (line.IsEmpty || IsHeader(line))
        {
            return true;
        }

        Span<Range> fields = stackalloc Range[FieldCount];
        int count = Split(line, fields);
        if (count < FieldCount)
        {
            bool hasOnlySpaces = count == 1 && line.Contains((byte)' ');
            string guess = hasOnlySpaces ? "Its tabs may have become spaces." : "It may be cut short.";
            throw Fault($"a record must have {FieldCount} fields between tabs, but this has {count}. {guess}");
        }

        ReadOnlySpan<byte> name = line[fields[NameField]];
        ReadOnlySpan<byte> flag = line[fields[FlagField]];
        if (!TryParseNumber(flag, out uint bits) || bits > ushort.MaxValue)
        {
            throw Fault(name, $"its FLAG, {Wording.Quote(flag)}, is not a number from 0 to {ushort.MaxValue}.");
        }

        if (IsPrimary((SamBits)bits))
        {
            if (line[fields[CigarField]].Contains((byte)'H'))
            {
                WarnOfHardClip();
            }

            ReadPrimary(name, (SamBits)bits, line[fields[BasesField]], line[fields[QualitiesField]]);
        }

        return true;
    }

    // A read that is misnamed with an @ has its FLAG next, where a header has a tag or, in a comment, anything.
    private static bool IsHeader(ReadOnlySpan<byte> line) =>
        line is [(byte)'@', _, _, (byte)'	', < (byte)'0' or > (byte)'9', ..]
        || line.StartsWith("@CO	"u8)
        || line.SequenceEqual("@CO"u8);

    private static bool IsUnstated(ReadOnlySpan<byte> field) => field is [(byte)'*'];

    /// <param name="isCut">The line ends the sample, so the rest of a long read may be missing.</param>
    private static bool LooksLikeRead(ReadOnlySpan<byte> bases, ReadOnlySpan<byte> qualities, bool isCut)
    {
        if (IsUnstated(bases))
        {
            return IsUnstated(qualities);
        }

        bool beginsWithBase = !bases.IsEmpty && BamReader.Letters.Contains((byte)char.ToUpperInvariant((char)bases[0]));
        return beginsWithBase && (isCut || IsUnstated(qualities) || qualities.Length == bases.Length);
    }

    private static bool TryParseNumber(ReadOnlySpan<byte> field, out uint number) =>
        Utf8Parser.TryParse(field, out number, out int length) && length == field.Length;

    /// <summary>Finds the first fields of a line, and returns how many it found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Split(ReadOnlySpan<byte> line, Span<Range> fields)
    {
        int count = 0;
        int start = 0;
        while (count < fields.Length && start <= line.Length)
        {
            int tab = line[start..].IndexOf((byte)'\t');
            int end = tab < 0 ? line.Length : start + tab;
            fields[count++] = start..end;
            start = end + 1;
        }

        return count;
    }

    /// <summary>As BAM would store each byte: in upper case, and as N if it is a letter but no base.</summary>
    private static byte[] MakeBases()
    {
        byte[] bases = new byte[byte.MaxValue + 1];
        for (char upper = 'A'; upper <= 'Z'; upper++)
        {
            char stored = upper switch
            {
                'U' => 'T',
                _ when BamReader.Letters.Contains((byte)upper) => upper,
                _ => 'N',
            };
            bases[upper] = (byte)stored;
            bases[char.ToLowerInvariant(upper)] = (byte)stored;
        }

        bases['.'] = (byte)'N';
        bases[ReferenceBase] = ReferenceBase;
        return bases;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadPrimary(
        ReadOnlySpan<byte> name,
        SamBits bits,
        ReadOnlySpan<byte> basesField,
        ReadOnlySpan<byte> qualities
    )
    {
        ReadOnlySpan<byte> letters = IsUnstated(basesField) ? [] : basesField;
        Span<byte> room = RoomFor(name, letters.Length);
        Span<byte> bases = room[..letters.Length];
        byte[] baseOf = BaseOf;
        for (int i = 0; i < bases.Length; i++)
        {
            bases[i] = baseOf[letters[i]];
        }

        int bad = bases.IndexOf(NotABase);
        if (bad >= 0)
        {
            throw Fault(name, $"{Wording.Describe(letters[bad])} at position {bad + 1} of SEQ is not a base.");
        }

        if (IsUnstated(qualities))
        {
            FillUnstatedQualities(room[bases.Length..]);
            AddRead(name, bits, bases, room[bases.Length..]);
            return;
        }

        CheckQualities(name, qualities, bases.Length);
        AddRead(name, bits, bases, qualities);
    }

    private void CheckQualities(ReadOnlySpan<byte> name, ReadOnlySpan<byte> qualities, int bases)
    {
        if (qualities.Length != bases)
        {
            throw Fault(
                name,
                $"it has {Wording.Count(bases, "base")} but {Wording.Count(qualities.Length, "quality score")}."
            );
        }

        int bad = qualities.IndexOfAnyExceptInRange(LowestQuality, BaseCalls.HighestQuality);
        if (bad >= 0)
        {
            throw Fault(name, $"{Wording.Describe(qualities[bad])} at position {bad + 1} of QUAL is not a quality.");
        }
    }
}
