using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>
/// Looks on while a search has its blocks in hand, on the thread that runs the search. It must not keep the blocks.
/// </summary>
internal interface ISearchObserver
{
    /// <summary>Sees each unit, in order, before any of its matches.</summary>
    void Enter(Unit unit);

    /// <summary>Takes whatever else it wants of a match. That becomes the match's evidence.</summary>
    object Take(TextBlock text, int document, Hit hit);
}
