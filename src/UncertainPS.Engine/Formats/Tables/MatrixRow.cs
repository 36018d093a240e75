using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>One line of a matrix, taken apart. Most of its numbers are 0, so only the others are kept.</summary>
internal sealed class MatrixRow(int columns)
{
    private readonly Choice[] choices = new Choice[columns];
    private int kept;

    /// <summary>The numbers other than 0, each with its column as its symbol.</summary>
    public Span<Choice> Weights => choices.AsSpan(0, kept);

    /// <summary>After a failure, how many numbers the line has; -1 if <see cref="Stray"/> is not one.</summary>
    public int Count { get; private set; }

    public Range Stray { get; private set; }

    /// <summary>Commas are decimal marks if that gives a number for each column, and separators otherwise.</summary>
    public bool TryParse(ReadOnlySpan<byte> line)
    {
        int withDecimalCommas = Count = Split(line, commaSeparates: false);
        if (Count != columns)
        {
            Count = Split(line, commaSeparates: true);
            Count = Count == columns || withDecimalCommas < 0 ? Count : withDecimalCommas;
        }

        return Count == columns;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSeparator(byte value, bool commaSeparates) =>
        value is (byte)' ' or (byte)'\t' or (byte)';' || (commaSeparates && value == ',');

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Split(ReadOnlySpan<byte> line, bool commaSeparates)
    {
        int count = 0;
        kept = 0;
        for (int start = 0, end; start < line.Length; start = end + 1)
        {
            for (; start + 1 < line.Length && line[start] == '0' && line[start + 1] == ' '; start += 2)
            {
                count++;
            }

            end = start + Numbers.ReadShortDecimal(line[start..], out double weight);
            if (end < line.Length && !IsSeparator(line[end], commaSeparates))
            {
                while (end < line.Length && !IsSeparator(line[end], commaSeparates))
                {
                    end++;
                }

                if (!Numbers.TryParse(line[start..end], out weight))
                {
                    Stray = start..end;
                    return -1;
                }
            }

            if (weight != 0 && count < choices.Length)
            {
                choices[kept++] = new Choice(count, weight);
            }

            count += end > start ? 1 : 0;
        }

        return count;
    }
}
