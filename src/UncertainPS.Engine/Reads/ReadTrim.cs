namespace UncertainPS;

/// <summary>What is cut off a read that matches. Its sides are those of the read as it is written.</summary>
public enum ReadTrim
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The match and all before it, as for a barcode.</summary>
    Start,

    /// <summary>The match and all after it, as for an adapter.</summary>
    End,
}
