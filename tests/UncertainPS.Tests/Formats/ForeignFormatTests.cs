namespace UncertainPS.Tests.Formats;

public sealed class ForeignFormatTests : ReaderTests
{
    [Theory]
    [InlineData(
        "EMBL",
        "ID   X1; SV 1; linear; DNA; STD; PLN; 4 BP.\nXX\nDE   a gene of some plant\nSQ   Sequence 4 BP;\n     acgt 4\n//\n"
    )]
    [InlineData("UniProt", "ID   A_HUMAN   Reviewed;   2 AA.\nAC   P1;\nDE   a protein of some kind\n")]
    [InlineData("GFF", "##gff-version 3\n##FASTA\n>a\nACGT\n")]
    [InlineData("GTF", "#!genome-build x\n1\tsrc\tgene\t1\t90\t.\t+\t.\tgene_id \"g\";\n")]
    [InlineData("BED", "chr1\t0\t10\t0.5\nchr1\t10\t20\t0.25\n")]
    [InlineData("BED", "MN908947.3\t30\t54\tleft\t1\t+\n")]
    [InlineData("BED", "track name=peaks description=\"some of the peaks in a sample\"\n")]
    [InlineData("VCF", "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n")]
    [InlineData("PAF", "r\t100\t0\t90\t+\tc\t900\t5\t95\t80\t90\t60\n")]
    [InlineData("PHYLIP", " 2 8\nTurkey    AAGCTNGG\nSalmo gairAAGCCTTG\n")]
    [InlineData("PHYLIP", "2 8\nturkey\naagctngg\nsalmon\naagccttg\n")]
    [InlineData("NEXUS", "#NEXUS\nbegin data;\nformat datatype = dna;\nend;\n")]
    [InlineData("MEGA", "#mega\n!Title some sequences of mine;\n")]
    [InlineData("MSF", "PileUp\n\n MSF: 8  Type: N  Check: 1 ..\n\n//\n")]
    [InlineData("MAF", "##maf version=1\na score=0\n")]
    [InlineData("PDB", "HEADER    HYDROLASE\nTITLE     THE STRUCTURE OF AN ENZYME\nCOMPND    MOL_ID: 1;\n")]
    [InlineData("mmCIF", "data_1ABC\n#\n_entry.id 1ABC\n")]
    [InlineData("GFA", "H\tVN:Z:1.0\nS\t1\tACGT\n")]
    [InlineData("HMMER", "HMMER3/f [3.3]\nNAME  a family of proteins\n")]
    [InlineData("MEME", "MEME version 4\n\nALPHABET= ACGT\n")]
    [InlineData("BLAST", "BLASTN 2.14.0+\n\nQuery= a sequence of mine\n")]
    [InlineData("NLP", "token|speaker|ts|endTs|punctuation|case|tags\nWelcome|0||||UC|[]\n")]
    [InlineData("RTF", "{\\rtf1 some words in a document}")]
    public void Other_text_formats_are_named_and_can_still_be_read_as_text(string name, string content)
    {
        Assert.All(["input", "input.txt"], file =>
            Engine.Fails(ErrorId.UnknownFormat, () => Read(content, file), name, "-Format Text")
        );
        Assert.Equal(content.TrimEnd('\n'), Read(content, format: UncertainFormat.Text).BestGuess);
    }

    [Theory]
    [InlineData("```json\n{\"text\":\"a\",\"segments\":[]}\n```\n", "JSON in a code fence, which opens at line 1")]
    [InlineData("Here it is:\r\n\r\n~~~\r\n[{\"text\": \"a\"}]\r\n~~~", "JSON in a code fence, which opens at line 3")]
    [InlineData("```xml\n<?xml version='1.0'?>\n<alto></alto>\n```\n", "XML or HTML in a code fence")]
    [InlineData("HTTP/2 200\r\nserver: s\r\n\r\n{\"text\":\"a\"}", "HTTP reply. Save only what follows line 3")]
    public void What_is_wrapped_around_json_or_markup_is_named(string content, string cause)
    {
        Assert.All(["input", "input.json", "input.md"], file =>
            Engine.Fails(ErrorId.UnknownFormat, () => Read(content, file), cause)
        );
        Engine.Fails(ErrorId.UnknownFormat, () => Read(content, format: UncertainFormat.Whisper), cause);
    }

    [Theory]
    [InlineData("CRAM", "4352414D0300")]
    [InlineData("BCF", "4243460202")]
    [InlineData("Sanger trace", "414249460065")]
    [InlineData("raw signal", "8B504F440D0A1A0A")]
    [InlineData("7-Zip", "377ABCAF271C")]
    [InlineData("2bit", "4327411A00000000")]
    [InlineData("Parquet", "504152311504")]
    public void Other_binary_formats_are_named(string name, string head) =>
        Engine.Fails(ErrorId.UnknownFormat, () => ReadFile(Scratch.Write("f.txt", Convert.FromHexString(head))), name);

    [Theory]
    [InlineData("ID   cards must be shown at the door.\nThank you for your help.\n")]
    [InlineData("LOCUS of control is a term in psychology.\nIt has nothing to do with genes.\n")]
    [InlineData(
        "12 2024\nNotes from the meeting of that month\nand what was said there\nby those who came\nand those who left\nat the end\n"
    )]
    [InlineData("```\n{}\n```\nThat is an empty object.\nIt has no keys.\nIt is valid all the same.\n")]
    [InlineData("CRAM for the exam, and then sleep.\n")]
    [InlineData("TITLE OF THE BOOK\nand the words that follow it\n")]
    public void Prose_that_begins_like_one_is_still_text(string content) =>
        Assert.Equal(content.TrimEnd('\n'), Read(content, "a.txt").BestGuess);
}
