using UncertainPS.Cmdlets.Commands;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Patterns;
using UncertainPS.Search;

namespace UncertainPS.Cmdlets.Searching;

/// <summary>Turns search parameters into the engine's query.</summary>
internal static class Queries
{
    public static Query Of(IPatternOptions options, IEnumerable<Pattern> patterns) =>
        new([.. patterns], new Threshold(options.Threshold))
        {
            Syntax = options.Syntax,
            Mismatches = options.Mismatch,
            Edits = options.Edit,
            WholeWord = options.WholeWord,
            Ignore = options.Ignore,
            MinimumOverlap = options.MinimumOverlap,
            NearEnd = Arguments.Limit(options.NearEnd),
            Circular = options.Circular,
            BothStrands = options.BothStrands,
            CaseSensitive = options.CaseSensitive,
            MaximumStart = Arguments.Limit(options.MaximumStart),
        };

    public static Query OfSearch(SearchCmdlet cmdlet, IEnumerable<Pattern> patterns) =>
        Of(cmdlet, patterns) with
        {
            BestPerDocument = cmdlet.BestPerDocument,
            HasDefaultThreshold = !cmdlet.IsBound(nameof(cmdlet.Threshold)),
        };

    public static Query OfMatches(MatchCmdlet cmdlet, IEnumerable<Pattern> patterns) =>
        OfSearch(cmdlet, patterns) with
        {
            Approximate = cmdlet.Approximate,
            Context = cmdlet.Context,
            Merge = cmdlet.Merge,
        };
}
