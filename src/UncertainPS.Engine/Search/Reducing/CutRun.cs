using System.Text;
using UncertainPS.Patterns;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Search.Reducing;

/// <summary>
/// A match in a cut document, which overlapping matches of later pieces may lengthen. It keeps no block.
/// </summary>
internal sealed class CutRun(TextBlock text, Hit first, UncertainMatch match)
{
    private readonly List<LocatedRun> locations = [.. text.Locations.Within(first.Start, first.End)];

    private readonly List<string> variants = text.Alleles.LabelsUnder(first.Start, first.End);

    // Null until the run is lengthened.
    private StringBuilder? bestGuess;

    /// <summary>The last position in the document, from 1.</summary>
    public long End => match.End;

    /// <param name="next">A hit of a later piece that overlaps the run.</param>
    /// <param name="nextMatch">The same as a match.</param>
    public void Lengthen(TextBlock piece, int document, Hit next, UncertainMatch nextMatch)
    {
        SymbolKind kind = piece.Documents.Kind(document);
        int firstNew = next.End - (int)(nextMatch.End - match.End);
        bestGuess ??= new StringBuilder(match.BestGuess);
        bestGuess.Append(BestGuess.Separator(kind));
        bestGuess.Append(BestGuess.Of(piece, firstNew, next.End, kind));

        // The location at the run's start gives its label. These count from another block, so none may seem to be that.
        locations.AddRange(piece.Locations.Within(firstNew, next.End).Select(run => run with { Start = -1 }));

        variants.AddRange(piece.Alleles.LabelsBeginningIn(firstNew, next.End));
        match.End = nextMatch.End;
        match.After = nextMatch.After;
        if (nextMatch.Probability > match.Probability)
        {
            match.Probability = nextMatch.Probability;
            match.Value = nextMatch.Value;
            match.Distance = nextMatch.Distance;
            match.Evidence = nextMatch.Evidence;
        }
    }

    public PlacedHit Finish(long documentNumber)
    {
        if (bestGuess is not null)
        {
            match.BestGuess = bestGuess.ToString();
            match.Locate(MatchLocation.Of(locations, first.Start).WithVariants(variants));
        }

        return new PlacedHit(first, match, documentNumber);
    }
}
