namespace UncertainPS.Text;

/// <summary>The document that a <see cref="Rehearsal"/> works on.</summary>
internal static class RehearsalText
{
    /// <summary>It has probability 0.5 in each stretch.</summary>
    public const string Sought = "acgt";

    /// <summary>Enough for the vector filter to run, and too few for matches to be scored in bulk.</summary>
    public const int Stretches = 12;

    private const string Stretch = "ac[g:0.5,t:0.5]tcc";

    public static UncertainString Make()
    {
        var draft = new DocumentDraft(nameof(Rehearsal));
        NotationParser.Parse(string.Concat(Enumerable.Repeat(Stretch, Stretches)), draft);
        return UncertainString.From(draft, normalize: false, new Notices());
    }
}
