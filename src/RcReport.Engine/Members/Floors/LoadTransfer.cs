using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>Carries loads on a floor's plan to the members of its grillage. Loads are in N and mm, downward positive.</summary>
internal sealed class LoadTransfer(Floor floor, Grillage grillage)
{
    /// <summary>The weight of a widened end is taken as this many point loads.</summary>
    private const int PointsPerEnd = 4;

    /// <summary>A line load is taken as this many point loads in each spacing of the ribs.</summary>
    private const int PointsPerSpacing = 6;

    /// <summary>A point this close (mm) to where two ribs cross stands on both.</summary>
    private const double JointTolerance = 1e-6;

    private readonly LoadShapes shapes = new();

    /// <summary>Shares a pressure on every cell between its sides.</summary>
    public void AddPressure(LoadSet set, double pressure)
    {
        for (var i = 0; i < grillage.CellCount(Axis.X); i++)
        {
            for (var j = 0; j < grillage.CellCount(Axis.Y); j++)
            {
                foreach (var axis in floor.Axes)
                {
                    var cell = axis == Axis.X ? i : j;
                    var line = axis == Axis.X ? j : i;
                    var length = grillage.CellSize(axis, cell);
                    var across = grillage.CellSize(axis.Crossing(), line);
                    var side = floor.IsWaffle
                        ? shapes.TwoWay(length, across, floor.IsEquivalent)
                        : shapes.OneWay(length, across);
                    AddToSide(set, axis, line, cell, side.Shape, pressure * side.Width);
                    AddToSide(set, axis, line + 1, cell, side.Shape, pressure * side.Width);
                }
            }
        }
    }

    /// <summary>A line load along the whole of every rib.</summary>
    public void AddToRibs(LoadSet set, double intensity)
    {
        foreach (var strut in grillage.Ribs.SelectMany(rib => rib.Struts))
        {
            set.OnStruts.Add(new StrutLoad(strut, shapes.Uniform(grillage.Frame.Lengths[strut]), intensity));
        }
    }

    /// <summary>A line load over the support zones of the ribs along an axis.</summary>
    public void AddToRibEnds(LoadSet set, Axis axis, double intensity)
    {
        var span = floor.SizeAlong(axis);
        var pieceLength = floor.EndZoneAlong(axis) / PointsPerEnd;
        foreach (var rib in grillage.Ribs.Where(rib => rib.Along == axis))
        {
            Point At(double along) => axis == Axis.X ? new(along, rib.Across) : new(rib.Across, along);
            for (var piece = 0; piece < PointsPerEnd; piece++)
            {
                var fromEnd = (piece + 0.5) * pieceLength;
                AddPoint(set, At(fromEnd), intensity * pieceLength);
                AddPoint(set, At(span - fromEnd), intensity * pieceLength);
            }
        }
    }

    /// <summary>A line load as short pieces, each a point load at its middle.</summary>
    public void AddLine(LoadSet set, Point from, Point to, double intensity)
    {
        var dx = to.X - from.X;
        var dy = to.Y - from.Y;
        var length = double.Hypot(dx, dy);
        var pieces = (int)Math.Ceiling(length / (floor.Rib.Spacing.Value / PointsPerSpacing));
        for (var piece = 0; piece < pieces; piece++)
        {
            var share = (piece + 0.5) / pieces;
            var middle = new Point(from.X + (share * dx), from.Y + (share * dy));
            AddPoint(set, middle, intensity * length / pieces);
        }
    }

    /// <summary>A point load goes to the ribs of each way, and by the lever rule to the two that flank it.</summary>
    public void AddPoint(LoadSet set, Point point, double force)
    {
        foreach (var axis in floor.Axes)
        {
            var along = Locate(point, axis);
            var across = Locate(point, axis.Crossing());
            var share = ShareOfWay(along, across);
            var toFarSide = across.Into / across.Size;
            var shape = LoadShape.Point(along.Size, along.Into);
            AddToSide(set, axis, across.Cell, along.Cell, shape, force * share * (1 - toFarSide));
            AddToSide(set, axis, across.Cell + 1, along.Cell, shape, force * share * toFarSide);
        }
    }

    /// <summary>The whole load stands over one rib or along one edge, so that the topping does not carry it.</summary>
    public bool IsOverRib(PlanLoad load)
    {
        var halfWidth = (floor.Rib.TopWidth ?? floor.Rib.Width).Value / 2;
        foreach (var axis in PlanAxes.Both)
        {
            var start = load.From.Along(axis);
            var end = (load.To ?? load.From).Along(axis);
            bool Covers(double line) => Math.Abs(start - line) <= halfWidth && Math.Abs(end - line) <= halfWidth;
            if (grillage.LinesOn(axis).Any(Covers))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Of a waffle's two ways, the one with the nearer rib takes more of a point load.</summary>
    private double ShareOfWay(InCell along, InCell across)
    {
        if (!floor.IsWaffle)
        {
            return 1;
        }

        var toBothWays = along.ToNearerSide + across.ToNearerSide;
        return toBothWays < JointTolerance ? 0.5 : along.ToNearerSide / toBothWays;
    }

    private InCell Locate(Point point, Axis axis)
    {
        var cell = grillage.CellAt(axis, point.Along(axis));
        return new InCell(cell, grillage.CellSize(axis, cell), point.Along(axis) - grillage.LinesOn(axis)[cell]);
    }

    /// <summary>What falls on an edge goes to a joint that is held, so that it still counts in the reactions.</summary>
    private void AddToSide(LoadSet set, Axis along, int line, int cell, LoadShape shape, double factor)
    {
        const int Corner = 0;
        var rib = grillage.RibOn(along, line);
        if (rib is null)
        {
            set.OnJoints.Add(new JointLoad(Corner, Motions.Z, -factor * shape.Total));
        }
        else if (factor != 0)
        {
            set.OnStruts.Add(new StrutLoad(rib.Struts[cell], shape, factor));
        }
    }

    /// <summary>Where a point lies on one axis: in which cell, of what size, and how far into it.</summary>
    private readonly record struct InCell(int Cell, double Size, double Into)
    {
        public double ToNearerSide => Math.Min(Into, Size - Into);
    }
}
