using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>An unfactored hogging moment, N·mm for each mm.</summary>
internal readonly record struct ServiceHogging(double Dead, double Live);

/// <summary>Finds how the panel behind a frame's cantilever lets its root turn.</summary>
internal sealed class BackPanels(Frame frame, PanelModels models)
{
    /// <summary>Values are rounded to this many decimals, so that panels which are alike stay equal.</summary>
    private const int Decimals = 6;

    /// <summary>A plate's rigidity is E·I over this.</summary>
    private const double PlateFactor = 1 - (Rigidity.Poisson * Rigidity.Poisson);

    private static readonly EdgeTurn OfStrip = new(ByLoad: 1.0 / 24, ByLeft: 1.0 / 3, ByRight: 1.0 / 6, 0, 0);

    /// <summary>The panel that lets it turn most; null where it is no cantilever, or slab does not lie behind all of it.</summary>
    public BackPanel? Behind(SlabPanel cantilever)
    {
        if (!cantilever.IsCantilever)
        {
            return null;
        }

        var root = frame.Floors[cantilever.Storey].RootOf(cantilever);
        var panels = models.NeighboursAt(cantilever, root);
        if (!root.IsContinuous || panels.Exists(panel => panel.IsCantilever))
        {
            return null;
        }

        var moment = models.ServiceMomentOf(cantilever, root.Along.Crossing());
        return panels.Select(panel => Describe(panel, root)).MaxBy(behind => TurnOf(behind, moment));
    }

    /// <summary>E·I times the turn under all the load.</summary>
    private static double TurnOf(BackPanel behind, ServiceHogging root)
    {
        var relief = behind.ByLoad * behind.Dead * behind.Length * behind.Length;
        var dead = (behind.ByRoot * root.Dead) + (behind.ByOthers * behind.OthersDead) - relief;
        var live = (behind.ByRoot * root.Live) + (behind.ByOthers * behind.OthersLive);
        return (Math.Max(0, dead) + live) * behind.Length;
    }

    /// <summary>Its far edge is pinned and takes the moment that acts there, as does a side that is not held fast.</summary>
    private BackPanel Describe(SlabPanel panel, PanelSide root)
    {
        var floor = frame.Floors[panel.Storey];
        var axis = root.Along.Crossing();
        var isStrip = panel.Spans == axis;
        var length = isStrip ? panel.SizeAlong(axis) : Math.Min(panel.SizeX, panel.SizeY);
        var turn = isStrip ? OfStrip : OfPlate(panel, axis, length);
        (double Factor, ServiceHogging Moment)[] edges =
        [
            (turn.ByRight, HoggingAt(panel, floor.SideOf(panel, root.Along, root.IsFar))),
            (turn.ByBottom, HoggingAt(panel, floor.SideOf(panel, axis, isFar: false))),
            (turn.ByTop, HoggingAt(panel, floor.SideOf(panel, axis, isFar: true))),
        ];
        var hogging = Array.FindAll(edges, edge => Math.Round(edge.Factor, Decimals) > 0 && edge.Moment != default);
        var byOthers = hogging.Sum(edge => edge.Factor);
        double Mean(Func<ServiceHogging, double> part) =>
            Math.Round(hogging.Sum(edge => edge.Factor / byOthers * part(edge.Moment)), 1);
        double Rounded(double factor) => Math.Round(factor * (isStrip ? 1 : PlateFactor), Decimals);

        return new BackPanel(axis, length, models.DeadLoadOf(panel), Rounded(turn.ByLeft), Rounded(turn.ByLoad))
        {
            ByOthers = Rounded(byOthers),
            OthersDead = Mean(moment => moment.Dead),
            OthersLive = Mean(moment => moment.Live),
        };
    }

    /// <summary>The plate is turned so that the root is its left edge.</summary>
    private EdgeTurn OfPlate(SlabPanel panel, Axis axis, double shorterSide)
    {
        double Side(Axis along) => Math.Min(panel.SizeAlong(along) / shorterSide, PanelFactors.Endless);
        PlateEdge Flank(bool isFar) =>
            models.HoldsFast(panel, frame.Floors[panel.Storey].SideOf(panel, axis, isFar))
                ? PlateEdge.Fixed
                : PlateEdge.Pinned;

        return ThinPlate.TurnOfLeftEdge(
            new(Side(axis), Side(axis.Crossing()), PlateEdge.Pinned, PlateEdge.Pinned, Flank(false), Flank(true))
        );
    }

    /// <summary>The largest of the moments that meet at a side, with live load beyond it alone.</summary>
    private ServiceHogging HoggingAt(SlabPanel panel, PanelSide side)
    {
        var axis = side.Along.Crossing();
        var beyond = models.NeighboursAt(panel, side).ConvertAll(other => models.ServiceMomentOf(other, axis));
        if (beyond.Count == 0)
        {
            return default;
        }

        var own = models.MayHog(panel, side) ? models.ServiceMomentOf(panel, axis).Dead : 0;
        return new(Math.Max(own, beyond.Max(moment => moment.Dead)), beyond.Max(moment => moment.Live));
    }
}
