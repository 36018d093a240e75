namespace UncertainPS;

/// <summary>What makes no difference between a pattern and the text.</summary>
[Flags]
public enum IgnoredText
{
    /// <summary>Everything counts.</summary>
    None = 0,

    /// <summary>Letters are equal without their marks, and <c>ß</c> is <c>ss</c>.</summary>
    Accent = 1,

    /// <summary>Punctuation is passed over in pattern and text.</summary>
    Punctuation = 2,

    /// <summary>White space, and the boundaries between tokens, are passed over in pattern and text.</summary>
    Space = 4,

    /// <summary>Words such as <c>um</c> and <c>uh</c> are passed over.</summary>
    Filler = 8,
}
