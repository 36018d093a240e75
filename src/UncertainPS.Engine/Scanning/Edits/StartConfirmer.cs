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
    private readonly Word[] column = new Word[WordsFor(longestTarget)];
    private readonly byte[] members = new byte[ByteSet.Capacity];

    /// <summary>Adds a candidate for each run of true starts in the ranges. The target is longer than its edits.</summary>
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
        var word = new Word(distance: target.Positions.Length);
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
        Span<Word> words = column.AsSpan(0, WordsFor(length));
        int active = 1;
        words[0] = new Word(distance: WordBits);
        for (int start = text.Length - 1; start >= range.First; start--)
        {
            while (active < words.Length && words[active - 1].Distance <= mostEdits)
            {
                words[active] = new Word(words[active - 1].Distance + RowsOf(active, length));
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

    /// <summary>Up to 64 rows of a column of the table: where the distance rises and falls, and the last row's.</summary>
    private struct Word(int distance)
    {
        private ulong rises = ulong.MaxValue;
        private ulong falls;

        public int Distance { get; private set; } = distance;

        /// <param name="carry">How the row before this word's first changed in this step: by -1, 0 or 1.</param>
        /// <returns>How this word's last row changed.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Advance(ulong matching, int carry, int lastRow)
        {
            ulong carriedFall = (uint)carry >> 31;
            ulong carriedRise = (uint)-carry >> 31;
            matching |= carriedFall;
            ulong level = (((matching & rises) + rises) ^ rises) | matching | falls;
            ulong aboveLast = falls | ~(level | rises);
            ulong belowLast = rises & level;
            int change = (int)((aboveLast >> lastRow) & 1) - (int)((belowLast >> lastRow) & 1);
            aboveLast = (aboveLast << 1) | carriedRise;
            belowLast = (belowLast << 1) | carriedFall;
            rises = belowLast | ~(level | aboveLast);
            falls = level & aboveLast;
            Distance += change;
            return change;
        }
    }
}
