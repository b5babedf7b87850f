using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The forces that one load puts in one column, between the centre lines of two floors, with the signs of <see cref="ColumnForces"/>.</summary>
internal readonly record struct ColumnAction(double P, double MxBottom, double MxTop, double MyBottom, double MyTop)
{
    public static ColumnAction operator +(ColumnAction a, ColumnAction b) =>
        new(a.P + b.P, a.MxBottom + b.MxBottom, a.MxTop + b.MxTop, a.MyBottom + b.MyBottom, a.MyTop + b.MyTop);

    public static ColumnAction operator *(double factor, ColumnAction a) =>
        new(factor * a.P, factor * a.MxBottom, factor * a.MxTop, factor * a.MyBottom, factor * a.MyTop);

    /// <summary>A column's main moment compresses its +X side, and its weak one its −Y side.</summary>
    public static ColumnAction Of(EndForces forces) =>
        new(-forces.Axial, -forces.WeakStart, -forces.WeakEnd, forces.Start, forces.End);

    /// <summary>The sum of its forces, each times a weight.</summary>
    public double Weighed(in ColumnAction weights) =>
        (P * weights.P)
        + (MxBottom * weights.MxBottom)
        + (MxTop * weights.MxTop)
        + (MyBottom * weights.MyBottom)
        + (MyTop * weights.MyTop);

    /// <summary>To the nearest N and Nm, which clears floating-point dust. The shears follow from the storey's height.</summary>
    public ColumnForces Over(double height)
    {
        static double Moment(double moment) => (Math.Round(moment / 1e3) * 1e3) + 0.0;

        return new(Math.Round(P), new(Moment(MxBottom), Moment(MxTop)), new(Moment(MyBottom), Moment(MyTop)))
        {
            Vx = Math.Round((MyTop - MyBottom) / height) + 0.0,
            Vy = Math.Round((MxTop - MxBottom) / height) + 0.0,
        };
    }
}

/// <summary>What each unfactored load does to each column of a frame. Every array is in the order of the model's columns.</summary>
internal sealed class ColumnActions
{
    private readonly FrameModel model;

    private ColumnActions(FrameModel model) => this.model = model;

    /// <summary>All the vertical load of each case.</summary>
    public Dictionary<LoadCase, ColumnAction[]> Whole { get; } = [];

    /// <summary>The horizontal forces of each case in each direction.</summary>
    public Dictionary<(LoadCase Case, Axis Direction), ColumnAction[]> Lateral { get; } = [];

    /// <summary>The accidental torsion, anticlockwise, of those horizontal forces that have one.</summary>
    public Dictionary<(LoadCase Case, Axis Direction), ColumnAction[]> Torsion { get; } = [];

    /// <summary>For each case that may lie on only a part of the frame: its sets of strips, of which any subset of one set may be loaded.</summary>
    public Dictionary<LoadCase, List<ColumnAction[][]>> Strips { get; } = [];

    public static ColumnActions Of(Frame frame, FrameModel model, FrameLoads loads)
    {
        var actions = new ColumnActions(model);
        foreach (var loadCase in frame.Cases)
        {
            actions.AddVertical(loadCase, loads);
        }

        foreach (var (key, lateral) in loads.Lateral)
        {
            actions.Lateral[key] = actions.Solve([lateral.Forces])[0];
            if (lateral.Torsion is { } torsion)
            {
                actions.Torsion[key] = actions.Solve([torsion])[0];
            }
        }

        return actions;
    }

    /// <summary>By storey: the greatest factored load on all its columns together, N.</summary>
    public double[] StoreyWeights(IReadOnlyList<Combination> combinations)
    {
        double WeightOf(IGrouping<int, int> columns, LoadCase loadCase)
        {
            var weight = columns.Sum(index => Whole[loadCase][index].P);
            return Combination.IsReversible(loadCase) ? Math.Abs(weight) : weight;
        }

        var storeys = model.Columns.Index().GroupBy(one => one.Item.Storey, one => one.Index);
        return
        [
            .. storeys.Select(columns =>
                combinations.Max(one => one.Terms.Sum(term => term.Factor * WeightOf(columns, term.Case)))
            ),
        ];
    }

    private void AddVertical(LoadCase loadCase, FrameLoads loads)
    {
        var placed = loads.Gravity.FindAll(load => load.Case == loadCase);
        Whole[loadCase] = Solve([loads.Whole(loadCase)])[0];
        if (loadCase == LoadCase.R)
        {
            // Rain falls on the whole roof, or not at all.
            ColumnAction[][] oneStrip = [Whole[loadCase]];
            Strips[loadCase] = [oneStrip];
        }
        else if (loadCase != LoadCase.D && !Combination.IsReversible(loadCase))
        {
            var axes = model.Axes;
            Strips[loadCase] = [.. axes.Select(axis => Solve(FrameAnalysis.StripsOf(placed, axis)))];
        }
    }

    private ColumnAction[][] Solve(IEnumerable<LoadSet> sets) =>
        [
            .. model
                .Space.Solve(sets)
                .Select(solution =>
                    model.Columns.Select(column => ColumnAction.Of(solution.Forces[column.Strut])).ToArray()
                ),
        ];
}
