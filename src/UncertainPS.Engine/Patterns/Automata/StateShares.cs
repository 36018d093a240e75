using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Patterns.Automata;

/// <summary>The worlds that are in one state.</summary>
/// <param name="Unmatched">The probability of those in which no match has ended yet.</param>
/// <param name="Ratio">Of the likeliest reading that leads here: its probability over the best guess's.</param>
/// <param name="Trace">That reading's last step, if readings are being traced.</param>
internal record struct StateShare(DfaState State, double Unmatched, double Ratio, int Trace);

/// <summary>A distribution over the states of an automaton.</summary>
internal sealed class StateShares
{
    private readonly List<StateShare> shares = [];

    public Span<StateShare> All => CollectionsMarshal.AsSpan(shares);

    public void Clear() => shares.Clear();

    /// <summary>Adds the worlds to their state. Of two readings that are equally likely, the first stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(StateShare share)
    {
        Span<StateShare> all = All;
        int slot = share.State.Slot;
        if (slot >= all.Length || all[slot].State != share.State)
        {
            share.State.Slot = all.Length;
            shares.Add(share);
            return;
        }

        ref StateShare known = ref all[slot];
        known.Unmatched += share.Unmatched;
        if (share.Ratio > known.Ratio)
        {
            known.Ratio = share.Ratio;
            known.Trace = share.Trace;
        }
    }
}
