namespace UncertainPS;

/// <summary>The kinds of file that can be read.</summary>
public enum UncertainFormat
{
    /// <summary>Tell from the content.</summary>
    Auto = 0,

    /// <summary>One JSON document per line.</summary>
    JsonLines = 1,

    /// <summary>Sequencer reads with a quality for each base.</summary>
    Fastq = 2,

    /// <summary>DNA, RNA or protein sequences, with ambiguity codes.</summary>
    Fasta = 3,

    /// <summary>A multiple alignment in Clustal's layout.</summary>
    Clustal = 4,

    /// <summary>Multiple alignments as Pfam and Rfam keep them.</summary>
    Stockholm = 5,

    /// <summary>A multiple alignment as FASTA records with gaps.</summary>
    AlignedFasta = 6,

    /// <summary>The length, the alphabet, then a row of probabilities for each position.</summary>
    Matrix = 7,

    /// <summary>A classifier's table, wide or long.</summary>
    Csv = 8,

    /// <summary>OCR pages as HTML.</summary>
    Hocr = 9,

    /// <summary>OCR pages as ALTO XML.</summary>
    Alto = 10,

    /// <summary>A Whisper transcript with word times.</summary>
    Whisper = 11,

    /// <summary>An Amazon Transcribe result.</summary>
    AmazonTranscribe = 12,

    /// <summary>An IBM Watson Speech to Text result.</summary>
    Watson = 13,

    /// <summary>Plain text, whose every character is certain.</summary>
    Text = 14,

    /// <summary>A transcript of Azure AI Speech: batch, fast or from its SDK.</summary>
    AzureSpeech = 15,

    /// <summary>A Google Cloud Speech-to-Text result.</summary>
    GoogleSpeech = 16,

    /// <summary>A Deepgram result.</summary>
    Deepgram = 17,

    /// <summary>An AssemblyAI transcript.</summary>
    AssemblyAI = 18,

    /// <summary>NIST's time-marked words, as Kaldi writes them.</summary>
    Ctm = 19,

    /// <summary>WebVTT captions, such as the transcript of a Teams meeting.</summary>
    WebVtt = 20,

    /// <summary>SubRip subtitles.</summary>
    Srt = 21,

    /// <summary>A language model's answer with the log probabilities of its tokens.</summary>
    LogProbs = 22,

    /// <summary>A result of Azure Document Intelligence or Vision Read.</summary>
    AzureDocument = 23,

    /// <summary>An Amazon Textract result.</summary>
    Textract = 24,

    /// <summary>A result of text detection by Google Cloud Vision.</summary>
    GoogleVision = 25,

    /// <summary>An OCR page as PAGE XML.</summary>
    PageXml = 26,

    /// <summary>OCR pages as the table that Tesseract writes.</summary>
    TesseractTsv = 27,

    /// <summary>The text layer of a PDF file.</summary>
    Pdf = 28,

    /// <summary>Aligned or unaligned reads as text.</summary>
    Sam = 29,

    /// <summary>Aligned or unaligned reads in binary.</summary>
    Bam = 30,

    /// <summary>The sequences of a GenBank flat file.</summary>
    GenBank = 31,
}
