using UncertainPS.Scanning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>Looks on while a search has its blocks in hand. It must not keep them.</summary>
internal interface IWitness
{
    /// <summary>Sees each unit before it is searched: in order, but perhaps on a thread that reads ahead.</summary>
    void Enter(Unit unit);

    /// <summary>Takes what else is wanted of a match, on the thread that takes the results.</summary>
    object Take(TextBlock text, int document, Hit hit);
}
