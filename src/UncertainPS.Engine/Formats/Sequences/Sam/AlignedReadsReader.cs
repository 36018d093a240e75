using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences.Sam;

/// <summary>
/// What SAM and BAM share. Each primary record becomes the FASTQ read that <c>samtools fastq</c> gives for it.
/// Records are checked here, in order, so the chunks that hold them cannot fail.
/// </summary>
internal abstract class AlignedReadsReader : DocumentReader
{
    /// <summary>Stands for whatever the reference has there.</summary>
    protected const byte ReferenceBase = (byte)'=';

    protected const byte LowestQuality = (byte)'!';

    // Quality 33, which samtools gives to a record that has none.
    private const byte UnstatedQuality = (byte)'B';

    private readonly FastqBatch batch = new();
    private readonly ErrorId faultId;
    private readonly int chunkSize;
    private readonly ReadContext fastq;
    private readonly PlainReadParser parser;
    private byte[] letters = [];

    // Null once the file's first qualities have been judged.
    private QualityRange? qualityRange;

    protected AlignedReadsReader(ReadContext context, ErrorId faultId)
        : base(context)
    {
        this.faultId = faultId;

        // The specification fixes the encoding, so the user can only say to ignore the qualities.
        bool ignoresQualities = context.Options.QualityEncoding == QualityEncoding.None;
        QualityEncoding encoding = ignoresQualities ? QualityEncoding.None : QualityEncoding.Phred33;
        fastq = context with { Options = context.Options with { QualityEncoding = encoding } };
        parser = new PlainReadParser(fastq.Options, new Origin(context.Path, SymbolKind.Nucleotides));
        qualityRange = new QualityRange(encoding);
        chunkSize = FastqFramer.ChunkSizeFor(context.Shape.Capacity);
    }

    public sealed override bool Advance()
    {
        bool hasMore = false;
        try
        {
            hasMore = FillBatch();
        }
        finally
        {
            // The reads before a fault count too.
            PassBatch(isLast: !hasMore);
        }

        if (qualityRange is not null && (qualityRange.HasEnough || !hasMore))
        {
            WarnOfFile(qualityRange.PlaceholderWarning());
            qualityRange = null;
        }

        return hasMore;
    }

    protected static bool IsPrimary(SamBits bits) => (bits & (SamBits.Secondary | SamBits.Supplementary)) == 0;

    /// <summary>Reads a record or some of the header. False at the end of the file.</summary>
    protected abstract bool TryReadRecord();

    /// <summary>Room for a read's bases and then its qualities, which is good until the next call.</summary>
    protected Span<byte> RoomFor(ReadOnlySpan<byte> name, long length)
    {
        if (length > InputLimits.LongestRead)
        {
            throw InputLimits.ReadTooLong(name);
        }

        int size = 2 * (int)length;
        if (letters.Length < size)
        {
            letters = GC.AllocateUninitializedArray<byte>((int)BitOperations.RoundUpToPowerOf2((uint)size));
        }

        return letters.AsSpan(0, size);
    }

    protected void FillUnstatedQualities(Span<byte> qualities)
    {
        qualities.Fill(UnstatedQuality);
        if (!qualities.IsEmpty && fastq.Options.QualityEncoding != QualityEncoding.None)
        {
            WarnOnce(
                "unstated",
                "this read has no qualities. Each base of such reads gets quality 33. "
                    + "To take every base as certain, use -QualityEncoding None."
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void AddRead(ReadOnlySpan<byte> name, SamBits bits, Span<byte> bases, ReadOnlySpan<byte> qualities)
    {
        if (name.IsEmpty || name.ContainsAnyExceptInRange((byte)'!', (byte)'~'))
        {
            throw Fault(name, "its name must be printable ASCII, without spaces.");
        }

        if (bases.IsEmpty)
        {
            WarnOnce("no bases", $"read {Wording.Quote(name)} has no bases. Such reads are skipped.");
            return;
        }

        if (bases.Contains(ReferenceBase))
        {
            bases.Replace(ReferenceBase, (byte)'N');
            WarnOnce("reference", "this read has = for bases that equal the reference. Each = is read as N.");
        }

        qualityRange?.Add(qualities);
        batch.Add(name, bits, bases, qualities);
    }

    protected void WarnOfHardClip() =>
        WarnOnce("clipped", "this read is hard-clipped. The file lacks the clipped bases of such reads.");

    protected UncertainException Fault(string cause) => new(faultId, cause);

    protected UncertainException Fault(ReadOnlySpan<byte> name, string cause) =>
        Fault($"read {Wording.Quote(name)}: {cause}");

    /// <summary>False at the end of the file.</summary>
    private bool FillBatch()
    {
        do
        {
            if (!TryReadRecord())
            {
                return false;
            }
        } while (batch.ReadyBytes < chunkSize && !Lines.MayHaveToWait());

        return true;
    }

    private void PassBatch(bool isLast)
    {
        if (isLast)
        {
            batch.ReleaseHeld();
        }

        if (batch.ReadyBytes > 0)
        {
            Pass(batch.Take(fastq, parser));
        }
    }
}
