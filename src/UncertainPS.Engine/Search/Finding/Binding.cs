using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Puts one pattern into the numbers of a block's alphabet: a bound pattern for each strand that can occur.
/// </summary>
/// <param name="isIndexed">The pattern is about to be looked up in the block's index.</param>
internal delegate BoundPattern[] PatternBinder(int pattern, TextBlock text, bool isIndexed);

/// <summary>
/// Numbered patterns of fixed length in the numbers of one alphabet, with what scans for them. Each part is made on
/// first use, and a race only repeats the work.
/// </summary>
internal sealed class Binding(TextBlock sample, int patternCount, VectorWidth width, PatternBinder bind)
{
    private readonly Alphabet alphabet = sample.Alphabet;
    private readonly SymbolKind kinds = sample.Documents.Kinds;
    private readonly PatternScans?[] scansByDoubt = new PatternScans[(int)DoubtLevel.Much + 1];
    private BoundPattern[]?[]? boundPatterns;

    public int PatternCount => patternCount;

    public bool Fits(TextBlock text) => alphabet == text.Alphabet && kinds == text.Documents.Kinds;

    /// <summary>The result is not kept, since an index looks each pattern up once.</summary>
    public BoundPattern[] BindForIndex(int pattern, TextBlock text) => bind(pattern, text, isIndexed: true);

    /// <summary>The scans that suit some starts of a block.</summary>
    public PatternScans ScansFor(TextBlock text, StartRange starts)
    {
        int doubt = (int)TextSample.DoubtOf(text, starts);

        return scansByDoubt[doubt] ?? AddScans(doubt, text, starts);
    }

    public BoundPattern[] Bound(int pattern, TextBlock text)
    {
        boundPatterns ??= new BoundPattern[patternCount][];
        return boundPatterns[pattern] ??= bind(pattern, text, isIndexed: false);
    }

    private PatternScans AddScans(int doubt, TextBlock text, StartRange starts)
    {
        // Planning for many patterns takes so long that other threads should wait for it, and not repeat it.
        lock (scansByDoubt)
        {
            return scansByDoubt[doubt] ??= new PatternScans(new TextSample(text, starts), patternCount, width, Bound);
        }
    }
}
