using UncertainPS.Formats.Input;
using UncertainPS.Formats.Input.Unpacking;
using UncertainPS.Storage;

namespace UncertainPS.Formats;

/// <summary>Files that users bring and no reader takes. Naming them helps more than a parser's complaint.</summary>
internal static class ForeignFormats
{
    // After the letters of some signatures comes a byte for the version, where text would have a printable one.
    private const byte LatestVersion = 4;

    private const int RiffHeaderSize = 12;
    private const int RiffKindOffset = 8;
    private const int TarNameLength = 100;
    private const int TarSignatureOffset = 257;

    private static readonly ForeignFormat[] Known =
    [
        new(IsZip, "a zip archive or an Office document. Unpack it, or save it as text"),
        new(
            IsOtherArchive,
            "compressed with 7-Zip, RAR, LZ4, lzip or compress. Unpack it, or use gzip, zstd, bzip2 or xz"
        ),
        new(IsStillCompressed, "compressed more than twice over. Unpack it"),
        new(IsImage, "an image. Read it with 'tesseract page.png page -c lstm_choice_mode=2 hocr'"),
        new(IsRecording, "a recording. Transcribe it with 'whisper --word_timestamps True --output_format json'"),
        new(IsCram, "a CRAM file. Convert it with 'samtools fastq' or 'samtools view -b'"),
        new(IsBcf, "a BCF file. Convert it with 'bcftools view', and give the VCF as -VariantPath"),
        new(IsTrace, "a Sanger trace. Convert it to FASTQ"),
        new(IsSignal, "raw signal or other HDF5 data. Call its bases first, or save it as a table"),
        new(IsSra, "an SRA archive. Convert it with 'fasterq-dump'"),
        new(IsTwoBit, "a 2bit file. Convert it with 'twoBitToFa'"),
        new(IsSnapGene, "a SnapGene file. Export it as GenBank"),
        new(IsParquet, "a Parquet table. Save it as CSV"),
        new(
            IsVcf,
            "a VCF file, which lists only differences. "
                + "Give its reference FASTA as -Path, and this file as -VariantPath"
        ),
        new(IsTar, "a tar archive. Unpack it"),
        new(IsIndex, "a compressed index. Unpack it: an index is searched in place"),
    ];

    private static ReadOnlySpan<byte> VcfSignature => "##fileformat=VCF"u8;

    public static void Refuse(ReadOnlySpan<byte> sample)
    {
        foreach (ForeignFormat format in Known)
        {
            if (format.Recognizes(sample))
            {
                throw new UncertainException(ErrorId.UnknownFormat, $"it is {format.Advice}.");
            }
        }
    }

    /// <summary>False also for a file that cannot be read.</summary>
    public static bool IsVcfFile(string path)
    {
        try
        {
            using Stream text = InputStream.Open(path, encoding: null);
            Span<byte> head = stackalloc byte[VcfSignature.Length];
            int length = text.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            return IsVcf(head[..length]);
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is not null)
        {
            return false;
        }
    }

    private static bool IsZip(ReadOnlySpan<byte> sample) => sample.StartsWith("PK\u0003\u0004"u8);

    private static bool IsOtherArchive(ReadOnlySpan<byte> sample)
    {
        bool is7Zip = sample is [(byte)'7', (byte)'z', 0xBC, 0xAF, ..];
        bool isLz4 = sample is [0x04, 0x22, 0x4D, 0x18, ..];
        bool isCompress = sample is [0x1F, 0x9D, ..];
        return is7Zip || isLz4 || isCompress || sample.StartsWith("Rar!\u001A"u8) || sample.StartsWith("LZIP\u0001"u8);
    }

    private static bool IsStillCompressed(ReadOnlySpan<byte> sample) => Compressor.Of(sample) is not null;

    private static bool IsImage(ReadOnlySpan<byte> sample)
    {
        bool isPng = sample is [0x89, ..] && sample[1..].StartsWith("PNG"u8);
        bool isJpeg = sample is [0xFF, 0xD8, 0xFF, ..];
        bool isTiff = sample.StartsWith("II*\0"u8) || sample.StartsWith("MM\0*"u8);
        return isPng || isJpeg || isTiff;
    }

    private static bool IsRecording(ReadOnlySpan<byte> sample)
    {
        bool isRiff = sample.StartsWith("RIFF"u8) && sample.Length > RiffHeaderSize;
        bool isWave = isRiff && sample[RiffKindOffset..].StartsWith("WAVE"u8);
        bool isMp3 = sample is [(byte)'I', (byte)'D', (byte)'3', <= LatestVersion, ..];
        return isWave || isMp3 || sample.StartsWith("fLaC\0"u8) || sample.StartsWith("OggS\0"u8);
    }

    private static bool IsCram(ReadOnlySpan<byte> sample) =>
        sample is [(byte)'C', (byte)'R', (byte)'A', (byte)'M', <= LatestVersion, ..];

    private static bool IsBcf(ReadOnlySpan<byte> sample) => sample.StartsWith("BCF\u0002"u8);

    private static bool IsTrace(ReadOnlySpan<byte> sample) => sample.StartsWith("ABIF\0"u8);

    // FAST5 is HDF5.
    private static bool IsSignal(ReadOnlySpan<byte> sample) =>
        sample is [0x89, (byte)'H', (byte)'D', (byte)'F', ..] or [0x8B, (byte)'P', (byte)'O', (byte)'D', ..];

    private static bool IsSra(ReadOnlySpan<byte> sample) => sample.StartsWith("NCBI.sra"u8);

    private static bool IsTwoBit(ReadOnlySpan<byte> sample) => sample is [0x43, 0x27, 0x41, 0x1A, ..];

    private static bool IsSnapGene(ReadOnlySpan<byte> sample) => sample.StartsWith("\t\0\0\0\u000ESnapGene"u8);

    private static bool IsParquet(ReadOnlySpan<byte> sample) => sample.StartsWith("PAR1\u0015"u8);

    private static bool IsVcf(ReadOnlySpan<byte> sample) => sample.StartsWith(VcfSignature);

    private static bool IsTar(ReadOnlySpan<byte> sample) =>
        sample.Length > TarSignatureOffset
        && sample[TarSignatureOffset..].StartsWith("ustar"u8)
        && sample[..TarNameLength].Contains((byte)0);

    private static bool IsIndex(ReadOnlySpan<byte> sample) => sample.StartsWith(IndexSignature.Bytes);
}
