using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>Picks the probability columns of a wide table from its first rows: those that sum to 1.</summary>
internal sealed class SymbolColumnFinder(TableHeader header, NumericColumns numeric)
{
    private const int MostForEverySubset = 12;
    private const int MostTrimmed = 4;

    // Shares of the rows that must sum to 1.
    private const double NearlyAllRows = 0.9;
    private const double HalfOfTheRows = 0.5;

    // Sets that miss 1 by this much more than the best are as good: two-digit rounding can favour leaving a rare symbol
    // out.
    private const double Noise = 0.011;

    private const string HowToOverrule = "If that is wrong, name the columns with -Symbol.";

    /// <param name="orElse">Asked last, before the table is refused.</param>
    public int[] Find(bool normalize, Action<string> warn, Func<int[]?> orElse)
    {
        int[] plausible = Plausible();
        int[]? found = SummingToOne();
        if (found is not null)
        {
            int[] leftOut = [.. plausible.Except(found)];
            if (normalize && leftOut.Length > 0 && SharedAffix(found).Length == 0)
            {
                warn(
                    $"{header.List(found)} already sum to 1, so they are read without {header.List(leftOut)}. "
                        + HowToOverrule
                );
            }

            return WithoutUnrelatedColumns(found);
        }

        if (plausible.Length < 2)
        {
            throw TooFewNumbers();
        }

        if (!normalize && !HasBadRows(plausible))
        {
            return orElse() ?? throw NoneSumToOne(plausible);
        }

        if (normalize && plausible.Length < header.Names.Length)
        {
            warn(
                $"no columns sum to 1, so {header.List(plausible)} are read as the weights of symbols. " + HowToOverrule
            );
        }

        return WithoutUnrelatedColumns(plausible);
    }

    /// <summary>The columns that sum to 1, if they share an affix or no other could be a symbol's. Else null.</summary>
    public int[]? FindBeyondDoubt()
    {
        int[] plausible = Plausible();
        IEnumerable<IGrouping<string, int>> marked = plausible.GroupBy(AffixOf).Where(alike => alike.Key.Length > 0);
        IEnumerable<int[]> sets = marked.Select(alike => alike.ToArray()).Append(plausible);
        int[]? found = sets.FirstOrDefault(set => set.Length > 1 && numeric.MeanError(set, leastShare: 1) is not null);
        return found is null ? null : WithoutUnrelatedColumns(found);
    }

    /// <summary>Whether a set competes with the best, instead of being a smaller variant of it.</summary>
    private static bool IsRival(int[] set, int[] best)
    {
        int shared = set.Intersect(best).Count();
        bool differs = set.Length > 1 && shared < set.Length;
        return differs && (set.Length == best.Length || shared == 0);
    }

    private static IEnumerable<int[]> EverySubset(int[] columns)
    {
        for (int mask = 1; mask < 1 << columns.Length; mask++)
        {
            yield return [.. columns.Where((_, bit) => (mask & (1 << bit)) != 0)];
        }
    }

    private int[] Plausible() =>
        Array.FindAll(numeric.All, column => !numeric.IsMetadata(column) && !numeric.IsCounter(column));

    // A few bad rows must not hide the columns: each gets its own error when it is read.
    private bool HasBadRows(int[] columns) =>
        numeric.MeanError(columns, HalfOfTheRows) is not null || columns.Any(numeric.HasInvalidWeight);

    /// <summary>
    /// The best set that sums to 1, without columns of metadata if there is such a set. Null if there is none at all.
    /// </summary>
    private int[]? SummingToOne()
    {
        int[] small = Array.FindAll(numeric.All, numeric.IsMostlySmall);
        int[] likely = Array.FindAll(small, column => !numeric.IsMetadata(column));
        int[]? found = BestOf(likely);
        if (found is null && likely.Length < small.Length)
        {
            found = BestOf(small);
        }

        return found;
    }

    /// <summary>The largest of the sets that sum to 1, with the columns of zeros. Null if there is none.</summary>
    private int[]? BestOf(int[] columns)
    {
        List<Fit> fits = FittingSets(columns);
        if (fits.Count == 0)
        {
            return null;
        }

        double least = fits.Min(fit => fit.MeanError);
        fits.RemoveAll(fit => fit.MeanError > least + Noise);
        int[][] good = [.. fits.Select(fit => fit.Columns).OrderByDescending(set => set.Length)];

        // Names with an affix say that they are probabilities.
        int[][] marked = Array.FindAll(good, set => SharedAffix(set).Length > 0);
        if (marked.Length > 0)
        {
            good = marked;
        }

        int[] best = good[0];
        int[]? rival = Array.Find(good, set => IsRival(set, best));
        if (rival is not null)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"the columns {header.List(best)} sum to 1, and so do {header.List(rival)}. "
                    + "Name the ones to read with -Symbol."
            );
        }

        return [.. best.Concat(columns.Where(numeric.IsAllZero)).Order()];
    }

    private List<Fit> FittingSets(int[] columns)
    {
        int[] nonZero = Array.FindAll(columns, column => !numeric.IsAllZero(column));
        var fits = new List<Fit>();
        IEnumerable<int[]> sets = nonZero.Length <= MostForEverySubset ? EverySubset(nonZero) : LikelySubsets(nonZero);
        foreach (int[] set in sets)
        {
            double? meanError = numeric.MeanError(set, NearlyAllRows);
            if (meanError is not null)
            {
                fits.Add(new Fit(set, meanError.Value));
            }
        }

        // A lone column of ones is more likely a flag or a rank, unless the other symbols are there with their zeros.
        bool hasUnusedSymbols = columns.Any(column => numeric.IsAllZero(column) && !numeric.IsMetadata(column));
        bool mayBeLone = fits.All(fit => fit.IsLone) && (numeric.All.Length == 1 || hasUnusedSymbols);
        fits.RemoveAll(fit => fit.IsLone && (!mayBeLone || numeric.IsMetadata(fit.Columns[0])));
        return fits;
    }

    /// <summary>
    /// Among many columns, the symbols share an affix, or stand together with a few others on either side.
    /// </summary>
    private IEnumerable<int[]> LikelySubsets(int[] columns)
    {
        foreach (IGrouping<string, int> alike in columns.GroupBy(AffixOf))
        {
            if (alike.Count() > 1)
            {
                yield return [.. alike];
            }
        }

        int mostTrimmed = numeric.MeanError(columns, NearlyAllRows) <= Noise ? 0 : MostTrimmed;
        for (int first = 0; first <= mostTrimmed; first++)
        {
            for (int last = 0; last <= mostTrimmed; last++)
            {
                yield return columns[first..^last];
            }
        }
    }

    private string AffixOf(int column) => SymbolNames.AffixOf(header.Names[column]);

    /// <summary>The affix that all of some columns have, else an empty string.</summary>
    private string SharedAffix(int[] columns)
    {
        string affix = AffixOf(columns[0]);
        return affix.Length > 0 && columns.All(column => AffixOf(column) == affix) ? affix : "";
    }

    private bool HasShortName(int column) => Symbols.IsOneCharacter(header.Names[column]);

    /// <summary>
    /// A column of zeros is a symbol that never came, or a flag or a note. It stays if it is like the others.
    /// </summary>
    private int[] WithoutUnrelatedColumns(int[] columns)
    {
        int[] nonZero = Array.FindAll(columns, column => !numeric.IsAllZero(column));
        if (nonZero.Length == 0)
        {
            return columns;
        }

        string affix = SharedAffix(nonZero);
        bool areShort = nonZero.All(HasShortName);
        bool areFilled = nonZero.All(numeric.HasEveryCell);
        bool IsUnlike(int column) =>
            (affix.Length > 0 && AffixOf(column) != affix)
            || (areShort && !HasShortName(column))
            || (areFilled && !numeric.HasAnyCell(column));

        return Array.FindAll(columns, column => !numeric.IsAllZero(column) || !IsUnlike(column));
    }

    private UncertainException TooFewNumbers()
    {
        string hint =
            header.Names.Length == 1 ? " If that is several columns, give their separator as -Delimiter." : "";
        return new UncertainException(
            ErrorId.InvalidTable,
            $"no columns sum to 1 among {header.List(header.Columns)}.{hint} "
                + "Name a column for each symbol with -Symbol or, for a row per symbol, "
                + "give -PositionProperty, -SymbolProperty and -ProbabilityProperty."
        );
    }

    private UncertainException NoneSumToOne(int[] columns)
    {
        bool MissesOne(int row) => Math.Abs(numeric.Sum(row, columns) - 1) > NumericColumns.Rounding;

        int row = Enumerable.Range(0, numeric.RowCount).FirstOrDefault(MissesOne);
        double sum = numeric.Sum(row, columns);
        string message =
            $"no columns sum to 1: at position {row + 1}, {header.List(columns)} sum to {Wording.Number(sum)}. "
            + "Name the symbols' columns with -Symbol";
        if (PositionRules.IsTooLarge(sum))
        {
            return new UncertainException(
                ErrorId.InvalidProbability,
                $"{message}, and use -Normalize if they hold counts or weights."
            );
        }

        return new UncertainException(ErrorId.InvalidTable, $"{message}.");
    }

    private readonly record struct Fit(int[] Columns, double MeanError)
    {
        public bool IsLone => Columns.Length == 1;
    }
}
