using System.Runtime.CompilerServices;

namespace UncertainPS.Reads.Gzip;

/// <summary>
/// Tells a reader a block's two codes, by the lengths of their words, which are in a code of their own (RFC 1951,
/// section 3.2.7).
/// </summary>
internal sealed class CodeHeader
{
    private const int LongestWord = 7;
    private const int BitsOfWordLength = 3;

    // The header begins with three counts, each less the least that it can be.
    private const int FewestLiterals = 257;
    private const int FewestDistances = 1;
    private const int FewestLengthSymbols = 4;
    private const int BitsOfCodeSize = 5;
    private const int BitsOfLengthCodeSize = 4;

    // One symbol stands for a run of symbols that do not occur.
    private const int GapSymbol = 18;
    private const int ShortestGap = 11;
    private const int LongestGap = 138;
    private const int BitsOfGap = 7;

    private readonly int literalCount;
    private readonly int distanceCount;
    private readonly List<CodedNumber> items = [];
    private readonly Codeword[] words;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CodeHeader(Codeword[] literals, Codeword[] distances)
    {
        literalCount = literals.Length;
        distanceCount = distances.Length;
        AddLengthsOf(literals);
        AddLengthsOf(distances);

        int[] counts = new int[SymbolOrder.Length];
        foreach (CodedNumber item in items)
        {
            counts[item.Symbol]++;
        }

        words = HuffmanCode.For(counts, LongestWord);
        Bits = (2 * BitsOfCodeSize) + BitsOfLengthCodeSize + (SymbolOrder.Length * BitsOfWordLength);
        foreach (CodedNumber item in items)
        {
            Bits += words[item.Symbol].Length + item.ExtraCount;
        }
    }

    /// <summary>Its size.</summary>
    public int Bits { get; }

    private static ReadOnlySpan<byte> SymbolOrder => [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteTo(ref BitWriter writer)
    {
        writer.Add((uint)(literalCount - FewestLiterals), BitsOfCodeSize);
        writer.Add((uint)(distanceCount - FewestDistances), BitsOfCodeSize);
        writer.Add((uint)(SymbolOrder.Length - FewestLengthSymbols), BitsOfLengthCodeSize);
        foreach (byte symbol in SymbolOrder)
        {
            writer.Add(words[symbol].Length, BitsOfWordLength);
            writer.Flush();
        }

        foreach (CodedNumber item in items)
        {
            writer.Add(words[item.Symbol]);
            writer.Add(item.Extra, item.ExtraCount);
            writer.Flush();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLengthsOf(ReadOnlySpan<Codeword> code)
    {
        while (!code.IsEmpty)
        {
            int gap = 0;
            while (gap < Math.Min(code.Length, LongestGap) && code[gap].Length == 0)
            {
                gap++;
            }

            if (gap >= ShortestGap)
            {
                items.Add(new CodedNumber(GapSymbol, (uint)(gap - ShortestGap), BitsOfGap));
                code = code[gap..];
            }
            else
            {
                items.Add(new CodedNumber(code[0].Length, Extra: 0, ExtraCount: 0));
                code = code[1..];
            }
        }
    }
}
