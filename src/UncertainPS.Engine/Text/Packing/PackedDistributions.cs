using System.Runtime.CompilerServices;
using UncertainPS.Storage;

namespace UncertainPS.Text.Packing;

/// <summary>
/// The rows of a distribution table, each as a few bytes, with every probability exact to the last bit. A row is its
/// number of choices, and then those from the least likely up: a varint of the symbol and a <see cref="Form"/>, and
/// what that form needs.
/// </summary>
internal sealed class PackedDistributions(int choiceCount, Column<byte> bytes, PackedNumbers rowStarts)
{
    private const int FormBits = 2;
    private const double Million = 1e6;
    private const int UsualBytes = 7;
    private const ulong UsualHighByte = 0x3F;

    // Farther from the rest than this, a probability is written as briefly in another form.
    private const long FarthestFromRest = 1 << 13;

    private readonly Column<byte> bytes = bytes;

    // One more than there are rows: the last marks the end.
    private readonly PackedNumbers rowStarts = rowStarts;

    private enum Form
    {
        /// <summary>The same as the choice before, as the unlikely choices of a base or a glyph often are.</summary>
        Repeated,

        /// <summary>About 1 less those before it. A signed varint gives the difference in the last bits.</summary>
        Rest,

        /// <summary>
        /// A varint of millionths, as most probabilities that were written in decimals are. After a 0 comes a double.
        /// </summary>
        Millionths,

        /// <summary>The low seven bytes of a double from 2⁻¹⁵ to below 2, since all those share the eighth.</summary>
        Usual,
    }

    public int Count => rowStarts.Length - 1;

    public int ChoiceCount => choiceCount;

    public Choice[] this[int row]
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        get
        {
            int start = rowStarts[row];
            ReadOnlySpan<byte> own = bytes.Slice(start, rowStarts[row + 1] - start);
            var reader = new ByteReader(own);
            int count = reader.Count();
            ArgumentOutOfRangeException.ThrowIfGreaterThan(count, own.Length);
            var choices = new Choice[count];
            double previous = 0;
            double sum = 0;
            for (int i = count - 1; i >= 0; i--)
            {
                choices[i] = ReadChoice(ref reader, previous, sum);
                previous = choices[i].Probability;
                sum += previous;
            }

            return choices;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PackedDistributions Of(DistributionTable table)
    {
        var writer = new ByteWriter();
        int[] starts = new int[table.Count + 1];
        int choiceCount = 0;
        for (int row = 0; row < table.Count; row++)
        {
            ReadOnlySpan<Choice> choices = table[row];
            writer.Count(choices.Length);
            double previous = 0;
            double sum = 0;
            for (int i = choices.Length - 1; i >= 0; i--)
            {
                WriteChoice(writer, choices[i], previous, sum);
                previous = choices[i].Probability;
                sum += previous;
            }

            starts[row + 1] = writer.Length;
            choiceCount += choices.Length;
        }

        return new PackedDistributions(choiceCount, writer.ToArray(), PackedNumbers.Of(starts, writer.Length));
    }

    public static PackedDistributions Load(ExtentReader reader)
    {
        int choiceCount = reader.Int32();
        Column<byte> bytes = reader.Column<byte>();
        var rowStarts = PackedNumbers.Load(reader);

        // Every row and every choice takes a byte. Others size their arrays by these counts.
        reader.Require(choiceCount <= bytes.Length && rowStarts.Length - 1 <= bytes.Length);
        return new PackedDistributions(choiceCount, bytes, rowStarts);
    }

    public void Save(ExtentWriter writer)
    {
        writer.Write(choiceCount);
        writer.Write(bytes);
        rowStarts.Save(writer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteChoice(ByteWriter writer, Choice choice, double previous, double sum)
    {
        ulong symbol = (ulong)choice.Symbol << FormBits;
        double probability = choice.Probability;
        ulong bits = BitConverter.DoubleToUInt64Bits(probability);
        long fromRest = (long)bits - BitsOfRest(sum);
        ulong millionths = (ulong)((probability * Million) + 0.5);
        if (probability == previous)
        {
            writer.Varint(symbol | (ulong)Form.Repeated);
        }
        else if (fromRest is > -FarthestFromRest and < FarthestFromRest)
        {
            writer.Varint(symbol | (ulong)Form.Rest);
            writer.Signed(fromRest);
        }
        else if (millionths > 0 && millionths / Million == probability)
        {
            writer.Varint(symbol | (ulong)Form.Millionths);
            writer.Varint(millionths);
        }
        else if (bits >> (8 * UsualBytes) == UsualHighByte)
        {
            writer.Varint(symbol | (ulong)Form.Usual);
            writer.LowBytes(bits, UsualBytes);
        }
        else
        {
            writer.Varint(symbol | (ulong)Form.Millionths);
            writer.Varint(0);
            writer.Double(probability);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Choice ReadChoice(ref ByteReader reader, double previous, double sum)
    {
        ulong head = reader.Varint();
        double probability = (Form)(head % (1 << FormBits)) switch
        {
            Form.Repeated => previous,
            Form.Rest => BitConverter.Int64BitsToDouble(BitsOfRest(sum) + reader.Signed()),
            Form.Millionths => ReadMillionths(ref reader),
            _ => BitConverter.UInt64BitsToDouble((UsualHighByte << (8 * UsualBytes)) | reader.LowBytes(UsualBytes)),
        };
        return new Choice((int)(head >> FormBits), probability);
    }

    private static double ReadMillionths(ref ByteReader reader)
    {
        ulong millionths = reader.Varint();
        return millionths == 0 ? reader.Double() : millionths / Million;
    }

    // Sums and quotients of doubles are the same on every processor, so a reader gets the writer's bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long BitsOfRest(double sum) => BitConverter.DoubleToInt64Bits(1 - sum);
}
