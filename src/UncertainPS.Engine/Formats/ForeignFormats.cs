namespace UncertainPS.Formats;

/// <summary>Files that users bring and no reader takes. Naming them is more help than a parser's first complaint.</summary>
internal static class ForeignFormats
{
    public static void Refuse(ReadOnlySpan<byte> sample)
    {
        string? advice = sample switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => "a zip archive or an Office document. Unpack it, or save it as text",
            [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] =>
                "compressed with bzip2. Unpack it, or compress it with gzip",
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] =>
                "compressed with xz. Unpack it, or compress it with gzip",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "compressed with zstd. Unpack it, or compress it with gzip",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..]
            or [0xFF, 0xD8, 0xFF, ..]
            or [(byte)'I', (byte)'I', 42, 0, ..]
            or [(byte)'M', (byte)'M', 0, 42, ..] =>
                "an image. Read it with 'tesseract page.png page -c lstm_choice_mode=2 hocr'",
            _ when sample.StartsWith("%PDF-"u8) =>
                "a PDF file. Make images of its pages, and read those with Tesseract",
            _ when (sample.StartsWith("RIFF"u8) && sample.Length > 12 && sample[8..].StartsWith("WAVE"u8))
                    || sample.StartsWith("fLaC\0"u8)
                    || sample.StartsWith("OggS\0"u8)
                    || sample is [(byte)'I', (byte)'D', (byte)'3', < 5, ..] =>
                "a recording. Transcribe it with 'whisper --word_timestamps True --output_format json'",
            _ when sample.StartsWith("BAM\u0001"u8)
                    || sample.StartsWith("@HD\tVN:"u8)
                    || sample.StartsWith("@SQ\tSN:"u8) => "a SAM or BAM file. Convert it with 'samtools fastq'",
            _ when sample.StartsWith("##fileformat=VCF"u8) =>
                "a VCF file, which lists only differences. Give its reference FASTA as -Path, and this file as -VariantPath",
            _ when sample.Length > 262 && sample[257..].StartsWith("ustar"u8) && sample[..100].Contains((byte)0) =>
                "a tar archive. Unpack it",
            _ when sample.StartsWith(Storage.IndexSignature.Bytes) =>
                "a compressed index. Unpack it: an index is searched in place",
            _ => null,
        };
        if (advice is not null)
        {
            throw new UncertainException(ErrorId.UnknownFormat, $"it is {advice}.");
        }
    }
}
