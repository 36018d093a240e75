using UncertainPS.Formats.Input;
using UncertainPS.Storage;

namespace UncertainPS.Formats;

/// <summary>Files that users bring and no reader takes. Naming them helps more than a parser's complaint.</summary>
internal static class ForeignFormats
{
    private const int TarNameLength = 100;
    private const int TarSignatureOffset = 257;

    private static readonly ForeignFormat[] Known =
    [
        new(IsZip, "a zip archive or an Office document. Unpack it, or save it as text"),
        new(IsBzip2, "compressed with bzip2. Unpack it, or compress it with gzip"),
        new(IsXz, "compressed with xz. Unpack it, or compress it with gzip"),
        new(IsZstd, "compressed with zstd. Unpack it, or compress it with gzip"),
        new(IsImage, "an image. Read it with 'tesseract page.png page -c lstm_choice_mode=2 hocr'"),
        new(IsRecording, "a recording. Transcribe it with 'whisper --word_timestamps True --output_format json'"),
        new(IsSamOrBam, "a SAM or BAM file. Convert it with 'samtools fastq'"),
        new(
            IsVcf,
            "a VCF file, which lists only differences. "
                + "Give its reference FASTA as -Path, and this file as -VariantPath"
        ),
        new(IsTar, "a tar archive. Unpack it"),
        new(IsIndex, "a compressed index. Unpack it: an index is searched in place"),
    ];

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

    private static bool IsZip(ReadOnlySpan<byte> sample) => sample.StartsWith("PK\u0003\u0004"u8);

    private static bool IsBzip2(ReadOnlySpan<byte> sample) =>
        sample is [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..];

    private static bool IsXz(ReadOnlySpan<byte> sample) => sample is [0xFD, ..] && sample[1..].StartsWith("7zXZ"u8);

    private static bool IsZstd(ReadOnlySpan<byte> sample) => sample is [0x28, 0xB5, 0x2F, 0xFD, ..];

    private static bool IsImage(ReadOnlySpan<byte> sample)
    {
        bool isPng = sample is [0x89, ..] && sample[1..].StartsWith("PNG"u8);
        bool isJpeg = sample is [0xFF, 0xD8, 0xFF, ..];
        bool isTiff = sample.StartsWith("II*\0"u8) || sample.StartsWith("MM\0*"u8);
        return isPng || isJpeg || isTiff;
    }

    private static bool IsRecording(ReadOnlySpan<byte> sample)
    {
        bool isWave = sample.StartsWith("RIFF"u8) && sample.Length > 12 && sample[8..].StartsWith("WAVE"u8);
        bool isMp3 = sample is [(byte)'I', (byte)'D', (byte)'3', < 5, ..];
        return isWave || isMp3 || sample.StartsWith("fLaC\0"u8) || sample.StartsWith("OggS\0"u8);
    }

    private static bool IsSamOrBam(ReadOnlySpan<byte> sample) =>
        sample.StartsWith("BAM\u0001"u8) || sample.StartsWith("@HD\tVN:"u8) || sample.StartsWith("@SQ\tSN:"u8);

    /// <summary>False also for a file that cannot be read.</summary>
    public static bool IsVcfFile(string path)
    {
        try
        {
            using Stream text = InputStream.Open(path, encoding: null);
            Span<byte> head = stackalloc byte[32];
            int length = text.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            return IsVcf(head[..length]);
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is not null)
        {
            return false;
        }
    }

    private static bool IsVcf(ReadOnlySpan<byte> sample) => sample.StartsWith("##fileformat=VCF"u8);

    private static bool IsTar(ReadOnlySpan<byte> sample) =>
        sample.Length > TarSignatureOffset
        && sample[TarSignatureOffset..].StartsWith("ustar"u8)
        && sample[..TarNameLength].Contains((byte)0);

    private static bool IsIndex(ReadOnlySpan<byte> sample) => sample.StartsWith(IndexSignature.Bytes);

    /// <param name="Advice">What the file is, and what to do with it. It follows "it is".</param>
    private sealed record ForeignFormat(FormatTest Recognizes, string Advice);
}
