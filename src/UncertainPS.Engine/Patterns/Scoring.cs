namespace UncertainPS.Patterns;

/// <summary>What the probability of a <see cref="BoundPattern"/> stands for.</summary>
internal enum Scoring
{
    /// <summary>That the text fits the pattern.</summary>
    Exact,

    /// <summary>No less than that: each correlated symbol counts with its largest possible probability.</summary>
    UpperBound,

    /// <summary>1 where the best guess fits the pattern and 0 elsewhere, whatever the threshold.</summary>
    BestGuess,
}
