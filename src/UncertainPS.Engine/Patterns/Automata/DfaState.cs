using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Automata;

/// <summary>The kinds of match that end at some place.</summary>
[Flags]
internal enum Endings : byte
{
    None = 0,
    Whole = 1,

    /// <summary>One that hangs off the document.</summary>
    Partial = 2,

    /// <summary>One of the threads that were started as late. See <see cref="Dfa.WithNewThread"/>.</summary>
    Late = 4,
}

/// <param name="Next">Null until the transition is first taken.</param>
/// <param name="EndingsBefore">The matches that end before the letter, now that assertions can see it.</param>
internal readonly record struct Transition(DfaState? Next, Endings EndingsBefore);

/// <summary>
/// All the matches under way after some text. Each is a <em>thread</em>: a state of the NFA and its mismatches.
/// </summary>
/// <param name="before">What the last position was, for assertions.</param>
internal sealed class DfaState(int[] threads, Neighbour before)
{
    public int[] Threads { get; } = threads;

    public Neighbour Before { get; } = before;

    /// <summary>The matches that end here whatever comes next.</summary>
    public Endings Endings { get; set; }

    /// <summary>No thread can take another position.</summary>
    public bool IsFinal { get; set; }

    /// <summary>By letter. It grows as letters are met.</summary>
    public Transition[] Transitions { get; set; } = [];

    public DfaState? WithEarlyThread { get; set; }

    public DfaState? WithLateThread { get; set; }

    /// <summary>Where it was last put in a <see cref="StateShares"/>, which checks that it is still there.</summary>
    public int Slot { get; set; }
}
