using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Transform;

/// <summary>Writes the transformed text. The shares of its factors were measured, so each knows its place and all are written at once.</summary>
internal sealed class Transformer
{
    private readonly HeavyText heavy;
    private readonly HorizonChoice horizon;
    private readonly bool[] isEntry;
    private readonly long[] extras;
    private readonly TransformedText.Marks[] marks;

    private Transformer(HeavyText heavy, HorizonChoice horizon)
    {
        (this.heavy, this.horizon) = (heavy, horizon);
        isEntry = new bool[horizon.Length];
        extras = new long[horizon.Shares.Sum(share => share.Factors) + 1];
        marks = new TransformedText.Marks[((horizon.Length - heavy.Length) >> TransformedText.MarksShift) + 1];
    }

    /// <param name="heavy">The text.</param>
    /// <param name="horizon">As measured on it.</param>
    /// <param name="cores">For the work.</param>
    public static Transformation Run(HeavyText heavy, HorizonChoice horizon, ParallelOptions cores) =>
        new Transformer(heavy, horizon).Run(cores);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Transformation Run(ParallelOptions cores)
    {
        // Packed numbers share bytes, so only the first share writes into the whole. The others are appended after it.
        (PackedNumbers.Builder Keys, PackedNumbers.Builder Factors)[] parts =
        [
            .. horizon.Shares.Select(
                (share, i) =>
                    (
                        new PackedNumbers.Builder(heavy.KeyCount - 1, i == 0 ? horizon.Length : (int)share.Length),
                        new PackedNumbers.Builder(horizon.Length, 2 * (i == 0 ? extras.Length : share.Factors))
                    )
            ),
        ];
        (PackedNumbers.Builder keys, PackedNumbers.Builder factors) = parts[0];
        keys.Append(heavy.Keys);
        factors.Append([0, 0]);
        for (int position = 0; position < heavy.Length; position++)
        {
            isEntry[position] = heavy.Keys[position] != 0;
        }

        Parallel.For(0, parts.Length, cores, share =>
            Write(share, parts[share].Keys, parts[share].Factors, cores.CancellationToken)
        );
        foreach ((PackedNumbers.Builder moreKeys, PackedNumbers.Builder moreFactors) in parts.AsSpan(1))
        {
            keys.Append(moreKeys.Build());
            factors.Append(moreFactors.Build());
        }

        for (int i = 1; i < marks.Length; i++)
        {
            marks[i].Before = marks[i - 1].Before + BitOperations.PopCount(marks[i - 1].Starts);
        }

        return new Transformation(
            new TransformedText(new PackedText(heavy.KeyCount, keys.Build()), heavy.Length, factors.Build(), marks),
            isEntry,
            extras
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(
        int share,
        PackedNumbers.Builder keys,
        PackedNumbers.Builder factors,
        CancellationToken cancellation
    )
    {
        FactorShare[] before = horizon.Shares[..share];
        int number = 1 + before.Sum(other => other.Factors);
        int offset = heavy.Length + (int)before.Sum(other => other.Length);
        var spelled = new List<int>();
        for (
            var solid = new SolidFactors(
                heavy,
                horizon.Horizon,
                horizon.Shares[share].FirstSite,
                horizon.Shares[share].EndSite
            );
            solid.MoveNext();
            number++, offset += spelled.Count
        )
        {
            cancellation.ThrowIfCancellationRequested();
            spelled.Clear();
            spelled.AddRange(heavy.Keys.AsSpan(solid.Start..solid.End));
            spelled.Add(0);
            foreach (ref readonly SolidFactors.Substitution substitution in solid.Substitutions)
            {
                spelled[substitution.Position - solid.Start] = substitution.Key;
            }

            keys.Append(CollectionsMarshal.AsSpan(spelled));
            isEntry.AsSpan(offset, solid.Substitutions[0].Position - solid.Start + 1).Fill(true);
            factors.Append([offset - solid.Start, solid.Substitutions[^1].Position + 1]);
            extras[number] = solid.Substitutions[^1].Extra;

            // Two shares may meet in one word.
            int beyond = offset - heavy.Length + 1;
            Interlocked.Or(ref marks[beyond >> TransformedText.MarksShift].Starts, 1u << beyond);
        }
    }
}
