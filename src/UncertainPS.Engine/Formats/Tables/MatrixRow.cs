using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>One line of a matrix, taken apart. Most of its numbers are 0, so only the others are kept.</summary>
internal sealed class MatrixRow(int columns)
{
    public const int NotNumbers = -1;

    private readonly Choice[] choices = new Choice[columns];
    private int kept;

    /// <summary>The numbers other than 0, each with its column as its symbol.</summary>
    public Span<Choice> Weights => choices.AsSpan(0, kept);

    /// <summary>After a failure, how many numbers the line has, or <see cref="NotNumbers"/>.</summary>
    public int Count { get; private set; }

    /// <summary>With <see cref="NotNumbers"/>, the first word that is not one.</summary>
    public Range Stray { get; private set; }

    /// <summary>Commas are decimal marks if that gives a number for each column, and separators otherwise.</summary>
    public bool TryParse(ReadOnlySpan<byte> line)
    {
        Count = Split(line, commaSeparates: false);
        if (Count == columns)
        {
            return true;
        }

        int withSeparatingCommas = Split(line, commaSeparates: true);
        if (withSeparatingCommas == columns || Count == NotNumbers)
        {
            Count = withSeparatingCommas;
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
        int start = 0;
        while (start < line.Length)
        {
            while (start + 1 < line.Length && line[start] == '0' && line[start + 1] == ' ')
            {
                start += 2;
                count++;
            }

            // Most numbers end where the quick way stops. Any other is parsed again in full.
            int end = start + Numbers.ReadShortDecimal(line[start..], out double weight);
            if (end < line.Length && !IsSeparator(line[end], commaSeparates))
            {
                while (end < line.Length && !IsSeparator(line[end], commaSeparates))
                {
                    end++;
                }

                if (!Numbers.TryParse(line[start..end], out weight))
                {
                    Stray = start..end;
                    return NotNumbers;
                }
            }

            if (weight != 0 && count < choices.Length)
            {
                choices[kept++] = new Choice(count, weight);
            }

            if (end > start)
            {
                count++;
            }

            start = end + 1;
        }

        return count;
    }
}
