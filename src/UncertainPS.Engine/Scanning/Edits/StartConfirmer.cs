using System.Runtime.CompilerServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Finds exactly the starts at which one target is within its edits, by Myers' bit vectors. Target and text are both
/// read backwards, so that what the method knows as an end is a start. Bit 0 of word 0 is the target's last position.
/// </summary>
internal sealed class StartConfirmer(int longestTarget, List<EditCandidate> candidates)
{
    private const int WordBits = 64;

    // For each byte, a run of words with the positions that accept it. All zero between targets.
    private readonly ulong[] matches = new ulong[ByteSet.Capacity * WordsFor(longestTarget)];
    private readonly ColumnWord[] column = new ColumnWord[WordsFor(longestTarget)];
    private readonly byte[] members = new byte[ByteSet.Capacity];

    /// <summary>
    /// Adds a candidate for each run of true starts in the ranges. The target is longer than its edits.
    /// </summary>
    public void Confirm(
        ReadOnlySpan<byte> text,
        int number,
        EditTarget target,
        ReadOnlySpan<StartRange> ranges,
        CancellationToken cancellation
    )
    {
        int length = target.Positions.Length;
        ToggleMatches(target.Positions);
        foreach (StartRange range in ranges)
        {
            cancellation.ThrowIfCancellationRequested();
            int end = Math.Min(text.Length, range.End - 1 + length + target.MostEdits);
            if (length <= WordBits)
            {
                ConfirmShort(text[..end], number, target, range);
            }
            else
            {
                ConfirmLong(text[..end], number, target, range);
            }
        }

        ToggleMatches(target.Positions);
    }

    private static int WordsFor(int length) => (length + WordBits - 1) / WordBits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToggleMatches(ByteSet[] positions)
    {
        int words = WordsFor(positions.Length);
        for (int row = 0; row < positions.Length; row++)
        {
            foreach (byte member in positions[positions.Length - 1 - row].Members(members))
            {
                matches[(member * words) + (row / WordBits)] ^= 1UL << (row % WordBits);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConfirmShort(ReadOnlySpan<byte> text, int number, EditTarget target, StartRange range)
    {
        ReadOnlySpan<ulong> matchesOfByte = matches.AsSpan(0, ByteSet.Capacity);
        int mostEdits = target.MostEdits;
        int lastRow = target.Positions.Length - 1;
        var word = new ColumnWord(distance: target.Positions.Length);
        for (int start = text.Length - 1; start >= range.First; start--)
        {
            word.Advance(matchesOfByte[text[start]], carry: 0, lastRow);
            if (word.Distance <= mostEdits && start < range.End)
            {
                Add(number, start);
            }
        }
    }

    // Ukkonen's cut-off: only the words up to the last that can hold a distance within the edits are kept up to date.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ConfirmLong(ReadOnlySpan<byte> text, int number, EditTarget target, StartRange range)
    {
        int length = target.Positions.Length;
        int mostEdits = target.MostEdits;
        Span<ColumnWord> words = column.AsSpan(0, WordsFor(length));
        int active = 1;
        words[0] = new ColumnWord(distance: WordBits);
        for (int start = text.Length - 1; start >= range.First; start--)
        {
            while (active < words.Length && words[active - 1].Distance <= mostEdits)
            {
                words[active] = new ColumnWord(words[active - 1].Distance + RowsOf(active, length));
                active++;
            }

            ReadOnlySpan<ulong> matching = matches.AsSpan(text[start] * words.Length, active);
            int carry = 0;
            for (int word = 0; word < matching.Length; word++)
            {
                carry = words[word].Advance(matching[word], carry, RowsOf(word, length) - 1);
            }

            if (active == words.Length && words[^1].Distance <= mostEdits && start < range.End)
            {
                Add(number, start);
            }

            while (active > 1 && words[active - 1].Distance > mostEdits + RowsOf(active - 1, length))
            {
                active--;
            }
        }
    }

    private static int RowsOf(int word, int length) => Math.Min(WordBits, length - (word * WordBits));

    private void Add(int target, int start)
    {
        if (candidates.Count > 0 && candidates[^1].Target == target && candidates[^1].Starts.First == start + 1)
        {
            candidates[^1] = new EditCandidate(target, candidates[^1].Starts with { First = start });
        }
        else
        {
            candidates.Add(new EditCandidate(target, new StartRange(start, start + 1)));
        }
    }
}
