using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;

namespace UncertainPS.Watching;

/// <summary>
/// A live document in a block, as one matcher saw it at any <em>time</em>: the number of its positions that had
/// arrived. Its end, if that has come, is one more moment. Starts count from the document's beginning.
/// </summary>
/// <param name="Whole">Its kept positions.</param>
internal readonly record struct Timeline(
    LiveDocument Document,
    DocumentView Whole,
    bool HasEnded,
    AutomatonMatcher Matcher,
    Threshold Threshold
)
{
    public long Now => HasEnded ? Document.Length + 1 : Document.Length;

    public DocumentView ViewAt(long time) => time > Document.Length ? Whole : Whole.KnownUpTo(InBlock(time));

    public Outlook Follow(long start, long time) => Matcher.Follow(ViewAt(time), InBlock(start), Threshold);

    private int InBlock(long position) => Whole.Start + (int)(position - Document.Forgotten);
}
