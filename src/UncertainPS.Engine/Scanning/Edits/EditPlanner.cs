using System.Numerics;
using System.Runtime.InteropServices;
using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>Each target's strategy, and the passes that carry those out.</summary>
internal sealed record EditPlan(EditStrategy[] Strategies, List<IEditPass> Passes);

/// <summary>
/// Picks a strategy for each target, and builds the passes. The strategies are tried from the one that shares most
/// work to the one that shares none. Each takes the targets that it serves best, if together they repay its pass.
/// </summary>
internal sealed class EditPlanner
{
    private const int NarrowLaneBits = 16;
    private const int WideLaneBits = 32;

    private readonly IReadOnlyList<EditTarget> targets;
    private readonly VectorWidth width;
    private readonly EditStrategy? forced;
    private readonly EditCosts costs;
    private readonly SeedLayout[] layouts;
    private readonly EditStrategy[] strategies;
    private readonly List<IEditPass> passes = [];

    // Targets of one shape cost the same, and there are few shapes however many targets there are.
    private readonly List<Shape> unplanned = [];

    private EditPlanner(IReadOnlyList<EditTarget> targets, VectorWidth width, int usualStarts, EditStrategy? forced)
    {
        this.targets = targets;
        this.width = width;
        this.forced = forced;
        costs = EditCosts.For(targets, width, usualStarts);
        layouts = new SeedLayout[targets.Count];
        strategies = new EditStrategy[targets.Count];
    }

    /// <param name="usualStarts">The usual number of starts in a range.</param>
    /// <param name="forced">A strategy to use for every target that it can serve, whatever it costs.</param>
    public static EditPlan Plan(
        IReadOnlyList<EditTarget> targets,
        VectorWidth width,
        int usualStarts,
        EditStrategy? forced
    )
    {
        var planner = new EditPlanner(targets, width, usualStarts, forced);
        planner.GroupByShape();
        planner.PlanSeeds();
        planner.PlanLanes<ushort>(EditStrategy.NarrowLanes);
        planner.PlanLanes<uint>(EditStrategy.WideLanes);
        planner.PlanDiagonals();
        return new EditPlan(planner.strategies, planner.passes);
    }

    private void GroupByShape()
    {
        Dictionary<(int Length, int PlainLength, int MostEdits), Shape> shapes = [];
        for (int number = 0; number < targets.Count; number++)
        {
            EditTarget target = targets[number];
            if (target.MatchesEverywhere)
            {
                continue;
            }

            SeedLayout layout = SeedLayout.Of(target);
            layouts[number] = layout;
            (int, int, int) key = (target.Positions.Length, layout.Length, target.MostEdits);
            if (!shapes.TryGetValue(key, out Shape? shape))
            {
                shape = new Shape(layout.SeedLength, Price(layout, target.Positions.Length), Targets: []);
                shapes.Add(key, shape);
                unplanned.Add(shape);
            }

            shape.Targets.Add(number);
        }
    }

    private double[] Price(SeedLayout layout, int length)
    {
        double[] prices = new double[(int)EditStrategy.Seeds + 1];
        prices[(int)EditStrategy.EveryStart] = costs.EveryStart(length, layout.MostEdits);
        prices[(int)EditStrategy.Diagonals] = costs.Diagonals(length, layout.MostEdits);
        prices[(int)EditStrategy.WideLanes] = costs.Lanes(WideLaneBits, length, layout.MostEdits);
        prices[(int)EditStrategy.NarrowLanes] = costs.Lanes(NarrowLaneBits, length, layout.MostEdits);
        prices[(int)EditStrategy.Seeds] = costs.Seeds(layout, length);
        return prices;
    }

    private void PlanSeeds()
    {
        for (int seedLength = 1; seedLength <= SeedLayout.LongestSeed; seedLength++)
        {
            List<Shape> offered = unplanned.FindAll(shape => shape.SeedLength == seedLength);
            List<int> taken = Take(EditStrategy.Seeds, offered, costs.OfSeedPass);
            if (taken.Count > 0)
            {
                passes.Add(new EditSeedPass(targets, layouts, taken));
            }
        }
    }

    private void PlanLanes<T>(EditStrategy strategy)
        where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
    {
        ReadOnlySpan<int> taken = CollectionsMarshal.AsSpan(Take(strategy, unplanned, costs.OfLanePass));

        // The fewest passes that will do share the targets equally.
        int passCount = (taken.Length + LanePass<T>.MostTargets - 1) / LanePass<T>.MostTargets;
        for (int left = passCount; left > 0; left--)
        {
            int share = taken.Length / left;
            passes.Add(new LanePass<T>(targets, taken[..share], width));
            taken = taken[share..];
        }
    }

    private void PlanDiagonals()
    {
        List<int> taken = Take(EditStrategy.Diagonals, unplanned, costs.OfDiagonalPass);
        if (taken.Count > 0)
        {
            passes.Add(new DiagonalPass(targets, taken, width));
        }
    }

    /// <summary>Gives a strategy those of the offered targets that it should have, and returns them.</summary>
    private List<int> Take(EditStrategy strategy, List<Shape> offered, double passCost)
    {
        List<Shape> gaining = offered.FindAll(shape => Saving(shape, strategy) > 0);
        List<int> taken = [];
        double saved = gaining.Sum(shape => Saving(shape, strategy) * shape.Targets.Count);
        if (saved <= passCost)
        {
            return taken;
        }

        foreach (Shape shape in gaining)
        {
            unplanned.Remove(shape);
            taken.AddRange(shape.Targets);
        }

        foreach (int number in taken)
        {
            strategies[number] = strategy;
        }

        return taken;
    }

    /// <summary>What a strategy saves for one target over the best of those that have yet to be tried.</summary>
    private double Saving(Shape shape, EditStrategy strategy)
    {
        double price = shape.Prices[(int)strategy];
        if (forced is not null)
        {
            return strategy == forced && double.IsFinite(price) ? double.PositiveInfinity : 0;
        }

        return shape.Prices.Take((int)strategy).Min() - price;
    }

    /// <param name="Prices">The cost of each <see cref="EditStrategy"/>, which is infinite if it cannot serve.</param>
    private sealed record Shape(int SeedLength, double[] Prices, List<int> Targets);
}
