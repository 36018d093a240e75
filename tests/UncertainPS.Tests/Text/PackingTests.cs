using System.Text;
using UncertainPS.Simd;
using UncertainPS.Storage;
using UncertainPS.Text;
using UncertainPS.Text.Packing;

namespace UncertainPS.Tests.Text;

/// <summary>What is packed comes back as it was, to the last bit.</summary>
public sealed class PackingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(17)]
    [InlineData(90)]
    [InlineData(256)]
    [InlineData(257)]
    [InlineData(70_000)]
    public void Rows_come_back_while_their_table_grows(int tableRows)
    {
        var random = new Random(tableRows);
        var packer = new RowPacker(scratch: null);
        var rows = new List<int>();
        int known = 1;
        int NextRow()
        {
            if (known < tableRows && random.Next(3) == 0)
            {
                known++;
                return known - 1;
            }

            return random.Next(random.Next(2) == 0 ? known : Math.Min(known, 5));
        }

        foreach (int length in (int[])[64, 64, 640, 256_000, 1001])
        {
            int[] batch = [.. Enumerable.Range(0, length).Select(_ => NextRow())];
            packer.Append(batch, known);
            rows.AddRange(batch);
        }

        PackedRows packed = packer.Build();
        Assert.Equal(tableRows, known);
        Assert.Equal(rows, Enumerable.Range(0, packed.Length).Select(position => packed[position]));

        byte[] valueOfRow = new byte[tableRows];
        random.NextBytes(valueOfRow);
        for (int round = 0; round < 100; round++)
        {
            int length = random.Next(200);
            int start = round == 0 ? rows.Count - length : random.Next(rows.Count - length);
            int[] copied = new int[length];
            packed.CopyTo<int>(start, copied);
            Assert.Equal(rows.Slice(start, length), copied);

            byte[] values = new byte[length];
            packed.LookUp(start, valueOfRow, values);
            Assert.Equal(copied.Select(row => valueOfRow[row]), values);
        }
    }

    [Fact]
    public void The_scalar_lookups_agree_with_the_vector_ones()
    {
        var random = new Random(1);
        byte[] table = new byte[LookupKernel.ByteCodes];
        random.NextBytes(table);
        byte[] codes = [.. Enumerable.Range(0, 101).Select(_ => (byte)random.Next(90))];
        foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
        {
            byte[] values = new byte[codes.Length];
            LookupKernel.Bytes(width, codes, table, used: 90, values);
            Assert.Equal(codes.Select(code => table[code]), values);
            LookupKernel.Nibbles(width, codes, table, values);
            Assert.Equal(
                codes.SelectMany(pair => new[] { table[pair % 16], table[pair / 16] }).Take(values.Length),
                values
            );
        }
    }

    [Fact]
    public void Wide_codes_are_looked_up_in_tables_of_any_size_at_every_width()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 300; trial++)
        {
            byte[] table = new byte[1 + trial];
            random.NextBytes(table);
            int used = random.Next(1, table.Length + 1);
            ushort[] codes = [.. Enumerable.Range(0, random.Next(100)).Select(_ => (ushort)random.Next(used))];
            foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
            {
                byte[] values = new byte[codes.Length];
                LookupKernel.Words(width, codes, table, values);
                Assert.Equal(codes.Select(code => table[code]), values);
            }
        }
    }

    [Fact]
    public void Every_probability_keeps_its_bits()
    {
        var random = new Random(1);
        double Probability() =>
            random.Next(5) switch
            {
                0 => Math.Round(random.NextDouble() / 4, random.Next(1, 9)) + 1e-300,
                1 => Math.Pow(10, -320 * random.NextDouble()),
                2 => 0.1,
                _ => random.NextDouble() / 4,
            };
        var builder = new DistributionTableBuilder();
        for (int row = 0; row < 5000; row++)
        {
            List<double> shares = [.. Enumerable.Range(0, random.Next(4)).Select(_ => Probability())];
            double rest = 1 - shares.Sum();
            shares.Add(random.GetItems([rest, Math.BitDecrement(rest), rest * (1 - 1e-12), rest * 0.9], 1)[0]);
            Choice[] choices = [.. shares.Select((share, i) => new Choice(builder.Symbol($"s{row}-{i}"), share))];
            Choice.Rank(choices);
            builder.Row(choices);
        }

        DistributionTable table = builder.Build();
        var packed = PackedDistributions.Of(table);
        Assert.All(Enumerable.Range(0, table.Count), row => Assert.Equal(table[row].ToArray(), packed[row]));
    }

    [Fact]
    public void Ids_come_back_whatever_they_share()
    {
        var random = new Random(1);
        string[] ids =
        [
            .. Enumerable.Range(0, 500).Select(_ => random.GetString("aé", random.GetItems([0, 1, 3, 200], 1)[0])),
        ];
        var packed = PackedStrings.Of(StringColumn.Of(ids));
        Assert.Equal(ids, Enumerable.Range(0, packed.Count).Select(i => Encoding.UTF8.GetString(packed.Utf8(i))));
    }

    [Fact]
    public void Locations_come_back_whatever_they_have()
    {
        var random = new Random(1);
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        float Edge() => Pick(random.Next(5000), random.Next(5000), random.Next(5000), -3, 0.1f, -0f, 3e38f);
        double? Time() =>
            Pick<double?>(null, random.Next(100_000) / 1000.0, random.Next(100), random.NextDouble(), 1e300);
        var runs = new List<LocatedRun>();
        int start = 0;
        while (runs.Count < 500)
        {
            var location = new Location
            {
                Page = Pick<int?>(null, 1, 1, 2, int.MaxValue),
                Line = Pick(0, 0, 7, int.MinValue, int.MaxValue),
                Box = Pick<Box?>(null, new Box(Edge(), Edge(), Edge(), Edge())),
                StartTime = Time(),
                EndTime = Time(),
                Label = Pick(null, "", "word_1", "word_12", "wörd"),
            };
            runs.Add(new LocatedRun(start + random.Next(3), random.Next(1, 5), location));
            start = runs[^1].Start + runs[^1].Length;
        }

        var plain = LocationTable.Of(runs);
        var packed = PackedLocations.From(runs);
        Assert.Equal(runs.Select(run => run.ToString()), packed.Within(0, start).Select(run => run.ToString()));
        Assert.All(Enumerable.Range(0, start), from =>
            Assert.Equal(plain.Within(from, from + 9), packed.Within(from, from + 9))
        );
    }
}
