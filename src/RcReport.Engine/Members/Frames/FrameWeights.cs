using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// Shares a frame's weight among its floors. A floor takes what stands on it, and of columns and walls what lies between the
/// middles of the storeys above and below it. Weights are in N, and storeys count from 0.
/// </summary>
internal sealed class FrameWeights(Frame frame, FrameModel model, FrameLoads loads)
{
    /// <summary>By storey: what shakes with its floor.</summary>
    public List<SpreadWeight>[] Shaken { get; } = [.. frame.Storeys.Select(_ => new List<SpreadWeight>())];

    /// <summary>By storey: the unfactored dead and live load of its floor and its columns.</summary>
    public double[] Gravity { get; } = new double[frame.Storeys.Count];

    public static FrameWeights Of(Frame frame, FrameModel model, FrameLoads loads)
    {
        var weights = new FrameWeights(frame, model, loads);
        weights.AddOwnWeight();
        foreach (var load in frame.Loads.Where(load => load.Case is LoadCase.D or LoadCase.L or LoadCase.Lr))
        {
            weights.AddGiven(load);
        }

        return weights;
    }

    public static PlanArea AreaOf(SlabPanel panel) => new(panel.X, panel.Y);

    private static PlanArea AreaOf(Axis along, double at, Interval extent) =>
        along == Axis.X ? new(extent, new(at, at)) : new(new(at, at), extent);

    private static PlanArea AreaOf(BeamSpan span, Interval extent) => AreaOf(span.Line.Along, span.Line.At, extent);

    private void AddOwnWeight()
    {
        foreach (var panel in model.Panels)
        {
            AddDead(panel.Storey, new(WeightKind.Slab, AreaOf(panel), loads.SlabWeight * panel.Area));
        }

        foreach (var (span, intensity) in loads.BeamWeights)
        {
            AddDead(span.Storey, new(WeightKind.Beams, AreaOf(span, span.Extent), intensity * span.Length));
        }

        foreach (var (column, upward) in model.Columns.Zip(loads.ColumnWeights))
        {
            var half = new SpreadWeight(
                WeightKind.Columns,
                PlanArea.At(model.Grid.PointOf(column.Crossing)),
                -upward.Value / 2
            );
            Gravity[column.Storey] += 2 * half.Weight;
            Shake(column.Storey, half);
            Shake(column.Storey - 1, half);
        }
    }

    private void AddGiven(Load load)
    {
        var intensity = loads.Intensities[load];
        if (load is PanelLoad area)
        {
            foreach (var panel in area.Panels)
            {
                Add(load, panel.Storey, AreaOf(panel), intensity * panel.Area);
            }
        }
        else if (load is BeamLoad line)
        {
            foreach (var (storey, stretch) in StretchesOf(line))
            {
                Add(load, storey, stretch, intensity * (stretch.X.Width + stretch.Y.Width));
            }
        }
    }

    private IEnumerable<(int Storey, PlanArea Stretch)> StretchesOf(BeamLoad load)
    {
        foreach (var (span, extent) in load.Stretches)
        {
            yield return (span.Storey, AreaOf(span, extent));
        }

        foreach (var panel in load.Tips)
        {
            var root = frame.Floors[panel.Storey].RootOf(panel);
            yield return (
                panel.Storey,
                AreaOf(root.Along, panel.SideAt(root.Along, !root.IsFar), panel.ExtentAlong(root.Along))
            );
        }

        foreach (var segment in load.Ties)
        {
            var line = model.Grid.LineOf(segment.Line);
            yield return (LoadPlace.Ground, AreaOf(line.Along, line.At, model.Grid.ExtentOf(segment)));
        }
    }

    private void Add(Load load, int storey, PlanArea area, double weight)
    {
        if (storey != LoadPlace.Ground)
        {
            Gravity[storey] += weight;
        }

        var counted = ShareOf(load) * weight;
        if (load is BeamLoad { Case: LoadCase.D, Wall: { } wall })
        {
            var upper = UpperShareOf(wall, storey, area) * counted;
            Shake(storey, new(WeightKind.Walls, area, counted - upper));
            Shake(storey + 1, new(WeightKind.Walls, area, upper));
        }
        else
        {
            Shake(storey, new(load.Case == LoadCase.D ? WeightKind.Finishes : WeightKind.Live, area, counted));
        }
    }

    /// <summary>How much of a load is seismic weight. A wall is a partition, whatever case it is given.</summary>
    private double ShareOf(Load load)
    {
        if (load.Case == LoadCase.D || load is BeamLoad { Wall: not null })
        {
            return 1;
        }

        var use = load is PanelLoad { Pressure: OccupancyPressure occupancy } ? occupancy.Use : null;
        return Math.Max(WeightRules.ShareOf(use), load.Case == LoadCase.L ? frame.Earthquake!.LiveShare : 0);
    }

    /// <summary>The part of a wall above the middle of its storey, where there is a floor over it to lean on.</summary>
    private double UpperShareOf(Wall wall, int storey, PlanArea stretch)
    {
        if (frame.Floors.ElementAtOrDefault(storey + 1) is not { } above)
        {
            return 0;
        }

        var cover = above.Panels.Select(AreaOf).Concat(above.Spans.Select(span => AreaOf(span, span.Extent)));
        var isCovered = cover.Any(area => area.Contains(stretch.Centre));
        var middle = frame.Storeys[storey + 1].Value / 2;
        return isCovered ? Math.Max(0, 1 - (middle / wall.Height.Value)) : 0;
    }

    private void AddDead(int storey, SpreadWeight weight)
    {
        Gravity[storey] += weight.Weight;
        Shake(storey, weight);
    }

    /// <summary>What stands on the ground goes straight into it.</summary>
    private void Shake(int storey, SpreadWeight weight)
    {
        if (storey != LoadPlace.Ground && weight.Weight != 0)
        {
            Shaken[storey].Add(weight);
        }
    }
}
