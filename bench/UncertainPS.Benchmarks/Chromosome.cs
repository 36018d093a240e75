using System.IO.Compression;
using System.Text;

namespace UncertainPS.Benchmarks;

/// <summary>
/// Seventy million bases of human chromosome X, from Debian's smalt-examples, and reads drawn from them. Unlike random
/// text, they have real repeats.
/// </summary>
internal static class Chromosome
{
    /// <summary>So many reads make a FASTQ file of 1 GB.</summary>
    public const int ReadsInGigabyte = 2_800_000;

    public const int ReadLength = 150;

    private const string DebianPath = "/usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz";
    private const int ReadsPerTile = 25_000;

    private static readonly Lazy<string> Loaded = new(Load);

    public static string Path { get; } = Environment.GetEnvironmentVariable("UNCERTAINPS_CHROMOSOME") ?? DebianPath;

    public static bool IsPresent => File.Exists(Path);

    public static string Bases => Loaded.Value;

    /// <summary>Seeded stretches that hold no N.</summary>
    public static IEnumerable<string> Stretches(int length, int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            string stretch = Bases.Substring(random.Next(Bases.Length - length + 1), length);
            if (!stretch.Contains('N', StringComparison.Ordinal))
            {
                yield return stretch;
            }
        }
    }

    /// <summary>Reads from both strands, with the titles and the four quality bins of a NovaSeq.</summary>
    public static void WriteReads(TextWriter writer, int count)
    {
        var random = new Random(7);
        char[] qualities = new char[ReadLength];
        int read = 0;
        foreach (string stretch in Stretches(ReadLength, seed: 8).Take(count))
        {
            char[] bases = random.Next(2) == 0 ? stretch.ToCharArray() : ReverseComplement(stretch);
            Texts.CallBases(bases, qualities, random);
            writer.WriteLine(Title(read, random));
            writer.WriteLine(bases);
            writer.WriteLine('+');
            writer.WriteLine(qualities);
            read++;
        }
    }

    // An instrument goes tile by tile, and down each tile.
    public static string Title(int read, Random random)
    {
        int tile = 1101 + (read / ReadsPerTile);
        int x = random.Next(1000, 33_000);
        int y = 1000 + (read % ReadsPerTile * 36_000 / ReadsPerTile);
        return $"@A00627:18:HGV7TDSXX:3:{tile}:{x}:{y} 1:N:0:ATTACTCG";
    }

    private static char[] ReverseComplement(string bases) =>
        [.. bases.Reverse().Select(letter => "TGCA"[Texts.Bases.IndexOf(letter, StringComparison.Ordinal)])];

    private static string Load()
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(Path), CompressionMode.Decompress));
        var bases = new StringBuilder();
        _ = reader.ReadLine();
        while (!reader.EndOfStream)
        {
            bases.Append(reader.ReadLine());
        }

        return bases.ToString();
    }
}
