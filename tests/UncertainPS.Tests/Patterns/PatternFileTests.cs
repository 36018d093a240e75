using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Files;

namespace UncertainPS.Tests.Patterns;

public sealed class PatternFileTests : IDisposable
{
    private const string SampleSheet1 = """
        [Header],,,,,,
        IEMFileVersion,4,,,,,
        Description,A 6" cell,,,,,
        ,,,,,,
        [Reads],,,,,,
        151,,,,,,
        [Settings],,,,,,
        Adapter,CTGTCTCTTATACACATCT,,,,,
        [Data],,,,,,
        Lane,Sample_ID,Sample_Name,I7_Index_ID,index,I5_Index_ID,index2
        1,s1,liver,D701,ATTACTCG,D501,TATAGCCT
        1,s2,lung,D702,TCCGGAGA,D502,ATAGAGGC
        2,s1,liver,D701,ATTACTCG,D501,TATAGCCT
        """;

    private const string SampleSheet2 = """
        [Header]
        FileFormatVersion,2

        [BCLConvert_Settings]
        OverrideCycles,Y151;I8;I8;Y151

        [BCLConvert_Data]
        Sample_ID,Index,Index2
        s1,ATTACTCG,TATAGCCT
        s2,TCCGGAGA,

        [Cloud_Data]
        Sample_ID,ProjectName,LibraryName
        s1,p,s1_ATTACTCG_TATAGCCT
        """;

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("p.txt", "ACGT\n\n  Smith, John \nsequence", "=ACGT|=Smith, John|=sequence")]
    [InlineData("p.txt", "\n>a first\nAC\nGT\n;note\n>b\nTT\n", "a=ACGT|b=TT")]
    [InlineData("p.txt", "id\tlength\tSEQUENCE\na\t4\tACGT\n", "a=ACGT")]
    [InlineData("p.csv", "Name,Pattern\na,\"Smith, John\"\n,007\n", "a=Smith, John|=007")]
    [InlineData("p.csv", "Primers 2026;\nsample;sequence\n\ns1;ACGT\n", "s1=ACGT")]
    [InlineData("p.csv", "Pattern\nACGT\n", "=ACGT")]
    [InlineData("p.csv", "ACGT\nTTGA\n", "=ACGT|=TTGA")]
    [InlineData("p.csv", "Name\nAlice\nName\n", "=Alice|=Name")]
    [InlineData("p.txt", "Name\nAlice\n", "=Name|=Alice")]
    [InlineData("p.txt", "", "")]
    [InlineData("p.csv", "```csv\nName,Pattern\na,ACGT\n```\n", "a=ACGT")]
    [InlineData("p.md", "Here they are:\n\n```\nName,Pattern\na,Ann\n```\nGood luck, all.", "a=Ann")]
    [InlineData("p.csv", "Name,Pattern\na,Ann\n```", "a=Ann")]
    [InlineData("p.txt", "\n~~~text\nAnn\nBob\n~~~\nThat is all.", "=Ann|=Bob")]
    [InlineData("p.txt", "```fasta\n>a\nAC\n```", "a=AC")]
    [InlineData("p.md", "| Who | Pattern |\n|:---|---|\n| a | Ann |", "a=Ann")]
    [InlineData("p.csv", "Pattern\nAnn|Bob\nCy|Di", "=Ann|Bob|=Cy|Di")]
    [InlineData("p.csv", "name,barcode\ns1,ACGT\ns2,TTGA", "s1=ACGT|s2=TTGA")]
    [InlineData("p.txt", "name,barcode\ntea,4006381333931", "tea=4006381333931")]
    [InlineData("p.csv", "barcode,bases,well\nBC01,ACGTAC,A1", "BC01=ACGTAC")]
    [InlineData("p.csv", "id,gRNA.sequence,Gene\ng1,GACGTTACC,GATA\ng2,TTGCAGGCA,TAT", "g1=GACGTTACC|g2=TTGCAGGCA")]
    [InlineData("p.txt", "Gen\tKennung\tZiel\nKRAS\tk1\tgacgtt\nKRAS\tk2\tTTGYAG", "k1=gacgtt|k2=TTGYAG")]
    [InlineData("p.csv", "Library;2026\nkey;x\na;ACGTXC\nb;ACGTAC\nc;TTGTAC", "a=ACGTXC|b=ACGTAC|c=TTGTAC")]
    [InlineData("p.csv", "key,sgRNA target,context,PAM\na,ACGTAC,TTACGTACGGG,GGG", "a=ACGTAC")]
    [InlineData("p.csv", "sgRNA\nACGTAC\nTTGTAC", "=ACGTAC|=TTGTAC")]
    [InlineData("p.csv", "sample,index,index2\na,ACGT,TTGA\nb,CCGT,", "a=ACGT+TTGA|b=CCGT")]
    [InlineData("p.csv", "well,i5_bases,i7_bases\nA1,TTGA,ACGT", "A1=ACGT+TTGA")]
    [InlineData("p.csv", "Name,Sequence,Sequence2\na,ACGT,TTGA", "a=ACGT+TTGA")]
    [InlineData("p.csv", SampleSheet1, "s1=ATTACTCG+TATAGCCT|s2=TCCGGAGA+ATAGAGGC")]
    [InlineData("sheet.txt", SampleSheet2, "s1=ATTACTCG+TATAGCCT|s2=TCCGGAGA")]
    [InlineData("p.csv", "[Data];;\nSample_ID;Sample_Name;index\ns1;x;ATTACTCG", "s1=ATTACTCG")]
    [InlineData("p.txt", "[Header]\n[Data]\nx", "=[Header]|=[Data]|=x")]
    [InlineData("p.txt", "1 2 3 4\n1 2 3 5\n1 2 3 6\n1 2 3 7", "=1 2 3 4|=1 2 3 5|=1 2 3 6|=1 2 3 7")]
    public void Patterns_are_read_however_the_file_was_saved(string name, string content, string expected)
    {
        byte[][] forms =
        [
            Encoding.UTF8.GetBytes(content),
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(content.Replace("\n", "\r\n", StringComparison.Ordinal))],
            Scratch.Gzip(Encoding.UTF8.GetBytes(content + "\n")),
        ];

        Assert.All(forms, form =>
            Assert.Equal(expected, string.Join('|', Read(scratch.Write(name, form)).Select(Describe)))
        );
    }

    [Theory]
    [InlineData("p.fa", ">a\nAC\n>b\n>c\nGT", "line 4: The pattern 'b' cannot be used: it is empty")]
    [InlineData("p.csv", "Name,Sequence\na,AC\nb,\n", "line 3: The pattern 'b' cannot be used")]
    [InlineData("p.csv", "a,ACGT\nb,TTGA\n", "line 1: the table has several columns, and no header names")]
    [InlineData("p.txt", "```\nACGTAC\ta\tx\nTTGAAC\tb\ty\n```", "line 2: the table has several columns")]
    [InlineData("p.csv", "a,Ann\nb,Bob\nc,Cy\n", "line 1: no header names a column Pattern or Sequence")]
    [InlineData("p.csv", "Primers\nid,fwd,rev\na,ACGT,TTGA", "line 2: no header names")]
    [InlineData("p.csv", "id,guide1,guide2\na,ACGT,TTGA", "not clear which of 'guide1', 'guide2' holds")]
    [InlineData("p.csv", "Name,Pattern\na,Ann\nb,x{1,3}", "line 3: the row has more cells")]
    [InlineData("p.csv", "```\nName,Pattern\na,A\n```\n```\nb,B\n```", "line 5: a second code fence")]
    [InlineData("p.txt", "```\nAnn\n```\n```\nBob\n```", "line 4: a second code fence")]
    [InlineData("p.csv", "[Header]\nFileFormatVersion,2\n", "no [Data] or [BCLConvert_Data] section")]
    [InlineData("p.csv", "[Data]\nLane,Sample_ID\n1,s1", "line 2: the sample sheet's samples have no Index column")]
    [InlineData("p.csv", "[Data]\nSample_ID,index\ns1,SI-GA-A1", "line 3: the index 'SI-GA-A1' is not bases")]
    [InlineData("m.txt", ">M1 x\nA [ 4 9 0 ]\nC [6 0 9]\nG [0 1 0]\nT [0 0 1]", "a JASPAR motif file")]
    [InlineData("m.txt", ">M1 x\n4 9 0 1\n6 0 9 1\n0 1 0 1\n0 0 1 1", "a JASPAR motif file")]
    [InlineData("m.txt", "4 9 0 1\n6 0 9 1\n0 1 0 7\n0 0 1 1", "a JASPAR motif file")]
    [InlineData("m.txt", "MEME version 4\n\nALPHABET= ACGT\n\nMOTIF M1", "a MEME motif file")]
    [InlineData("m.txt", "AC M1\nXX\nP0\tA\tC\tG\tT\n01\t4\t6\t0\t0", "a TRANSFAC motif file")]
    [InlineData("m.txt", ">AAAA\tx\t5\n1 0 0 0\n1 0 0 0\n.7 .1 .1 .1\n1 0 0 0", "a HOMER motif file")]
    [InlineData("p.txt", "ACGT\nb\tTTGA\n", "line 2: it has a tab")]
    public void A_doubtful_file_is_refused(string name, string content, string cause) =>
        Engine.Fails(ErrorId.InvalidPattern, () => Read(scratch.Write(name, content)), name, cause);

    [Theory]
    [InlineData(SampleSheet2)]
    [InlineData("```\nTitle\nid,guide,i7,i5\na,ACGTAC,ACGT,TTGA\nb,TTGTAC,CCGT,GGTA\n```")]
    [InlineData("id,fwd,rev\na,ACGTAC,TTGAAC\n")]
    [InlineData("Name,Pattern\na,\"Ann, Bo\"\n")]
    [InlineData(">M1\nA [ 4 9 ]\nC 6 0\nG 0 1\nT 0 x")]
    public void A_mutated_file_is_read_or_refused(string seed)
    {
        string[] splices = ["", ",", ",,", "\n", "\t", "\"", "|", "```", "ACGT", "[Data]", "index2", "Pattern", ">"];
        string[] whole = Regex.Split(seed, "([,\n])");
        var random = new Random(seed.Length);
        int trials = LongRun.SeedsOr(300);
        int read = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            string[] parts = [.. whole];
            for (int edits = 1 + random.Next(4); edits > 0; edits--)
            {
                parts[random.Next(parts.Length)] = splices[random.Next(splices.Length)];
            }

            string content = string.Concat(parts);
            Exception fault = Record.Exception(() => Read(scratch.Write(trial % 2 == 0 ? "p.csv" : "p.txt", content)));
            Assert.True(fault is null or UncertainException, $"{content}\n{fault}");
            if (fault is null)
            {
                read++;
            }
        }

        Assert.InRange(read, 1, trials - 1);
    }

    public void Dispose() => scratch.Dispose();

    private static string Describe(Pattern pattern)
    {
        string text = $"{pattern.Name}={pattern.Text}";
        return pattern.MateText is null ? text : $"{text}+{pattern.MateText}";
    }

    private static List<Pattern> Read(string path)
    {
        List<Pattern> patterns = [];
        PatternFile.Read(path, null, patterns, Engine.Token);
        return patterns;
    }
}
