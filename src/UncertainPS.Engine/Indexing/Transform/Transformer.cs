using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Transform;

/// <summary>
/// Writes the transformed text. Each share of the factors has been measured, so each knows where it goes, and all are
/// written at once.
/// </summary>
internal sealed class Transformer
{
    private readonly HeavyText heavy;
    private readonly HorizonChoice horizon;
    private readonly bool[] isEntry;
    private readonly long[] extras;
    private readonly TransformedText.Marks[] marks;

    private Transformer(HeavyText heavy, HorizonChoice horizon)
    {
        this.heavy = heavy;
        this.horizon = horizon;
        isEntry = new bool[horizon.Length];

        // The heavy text counts as factor 0.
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
        var outputs = new Output[horizon.Shares.Length];
        Output whole = NewOutput(horizon.Length, extras.Length);
        outputs[0] = whole;
        for (int share = 1; share < outputs.Length; share++)
        {
            outputs[share] = NewOutput((int)horizon.Shares[share].Length, horizon.Shares[share].Factors);
        }

        WriteHeavyText(whole);
        Parallel.For(0, outputs.Length, cores, share => WriteFactors(share, outputs[share], cores.CancellationToken));
        foreach (Output output in outputs.AsSpan(1))
        {
            whole.Keys.Append(output.Keys.Build());
            whole.Factors.Append(output.Factors.Build());
        }

        for (int i = 1; i < marks.Length; i++)
        {
            marks[i].Before = marks[i - 1].Before + BitOperations.PopCount(marks[i - 1].Starts);
        }

        var keys = new PackedText(heavy.KeyCount, whole.Keys.Build());
        var text = new TransformedText(keys, heavy.Length, whole.Factors.Build(), marks);
        return new Transformation(text, isEntry, extras);
    }

    private Output NewOutput(int length, int factors) =>
        new(
            Keys: new PackedNumbers.Builder(heavy.KeyCount - 1, length),
            Factors: new PackedNumbers.Builder(horizon.Length, TransformedText.NumbersPerFactor * factors)
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteHeavyText(Output output)
    {
        output.Keys.Append(heavy.Keys);

        // Its offsets are its positions, and it has no substitution.
        output.Factors.Append([0, 0]);
        for (int position = 0; position < heavy.Length; position++)
        {
            isEntry[position] = heavy.Keys[position] != 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteFactors(int share, Output output, CancellationToken cancellation)
    {
        FactorShare[] earlier = horizon.Shares[..share];
        int number = 1 + earlier.Sum(other => other.Factors);
        int offset = heavy.Length + (int)earlier.Sum(other => other.Length);

        FactorShare own = horizon.Shares[share];
        var factor = new SolidFactors(heavy, horizon.Horizon, own.FirstSite, own.EndSite);
        var spelled = new List<int>();
        while (factor.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            Spell(factor, spelled);
            output.Keys.Append(CollectionsMarshal.AsSpan(spelled));

            // A suffix that starts after the first substitution belongs to the factor of a smaller set.
            ReadOnlySpan<SolidFactors.Substitution> substitutions = factor.Substitutions;
            int entries = substitutions[0].Position - factor.Start + 1;
            isEntry.AsSpan(offset, entries).Fill(true);

            output.Factors.Append([offset - factor.Start, substitutions[^1].Position + 1]);
            extras[number] = substitutions[^1].Extra;
            MarkStart(offset);

            number++;
            offset += spelled.Count;
        }
    }

    /// <summary>The current factor's keys, with the closing key 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spell(SolidFactors factor, List<int> keys)
    {
        keys.Clear();
        keys.AddRange(heavy.Keys.AsSpan(factor.Start..factor.End));
        keys.Add(0);
        foreach (ref readonly SolidFactors.Substitution substitution in factor.Substitutions)
        {
            keys[substitution.Position - factor.Start] = substitution.Key;
        }
    }

    /// <summary>Interlocked, because two shares may meet in one word of marks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkStart(int offset)
    {
        int bit = offset - heavy.Length + 1;
        Interlocked.Or(ref marks[bit >> TransformedText.MarksShift].Starts, 1u << bit);
    }

    private readonly record struct Output(PackedNumbers.Builder Keys, PackedNumbers.Builder Factors);
}
