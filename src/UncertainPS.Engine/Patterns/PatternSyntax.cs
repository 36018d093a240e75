namespace UncertainPS;

/// <summary>How the text of a pattern is read.</summary>
public enum PatternSyntax
{
    /// <summary>Every character or token stands for itself.</summary>
    Literal = 0,

    /// <summary><c>?</c> is any symbol, and <c>[abc]</c> or <c>[a-z]</c> any of some.</summary>
    Wildcard = 1,

    /// <summary>The IUPAC nucleotide codes: <c>R</c> is A or G, <c>N</c> is anything.</summary>
    Iupac = 2,

    /// <summary>
    /// A regular expression in .NET's spelling, without back-references, look-around or lazy repeats.
    /// </summary>
    Regex = 3,
}
