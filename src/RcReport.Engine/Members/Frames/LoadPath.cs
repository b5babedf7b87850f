using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Puts a frame's gravity loads on the members of its model, in N and mm.</summary>
internal sealed class LoadPath(Frame frame, FrameModel model)
{
    private readonly LoadShapes shapes = new();
    private readonly Dictionary<LoadCase, double> totals = [];

    public List<PlacedLoad> Placed { get; } = [];

    /// <summary>All that a case was given, as areas times pressures and lengths times line loads, before any of it was shared out.</summary>
    public double TotalOf(LoadCase loadCase) => totals.GetValueOrDefault(loadCase);

    /// <summary>In the patterns of live load, a load on a beam comes and goes with the panel before its line.</summary>
    public void OnBeam(LoadCase loadCase, double intensity, LoadedStretch stretch)
    {
        Count(loadCase, intensity * stretch.Extent.Width);
        var line = stretch.Span.Line;
        var across = model.Grid.StripOf(line.Along.Crossing(), new Interval(line.At, line.At));
        if (line.Grid is { } onGrid)
        {
            var bayBeside = Math.Max(0, onGrid.Index - 1);
            across = new Strip(bayBeside, bayBeside + 1);
        }

        var strips = ByAxis.Both(across).With(line.Along, model.Grid.StripOf(line.Along, stretch.Extent));
        Spread(new Origin(loadCase, strips), [stretch.Span], new LineProfile(stretch.Extent, 0, 0), intensity);
    }

    public void OnPanel(LoadCase loadCase, double pressure, SlabPanel panel)
    {
        Count(loadCase, pressure * panel.Area);
        var origin = OriginOf(loadCase, panel);
        foreach (var (side, profile, reach) in frame.Floors[panel.Storey].SharesOf(panel))
        {
            Spread(origin, side.Beams, profile, pressure * reach);
            if (panel.IsCantilever && side.At == panel.Root!.Value.At && side.Along == panel.Root.Value.Along)
            {
                // The moment of the side's share about it: a rectangle, less a triangle at each end that rises.
                var length = panel.SizeAlong(side.Along);
                var moment = pressure * reach * reach * ((length / 2) - ((profile.Rise + profile.Fall) / 3));
                HoldDown(origin, panel, moment / length);
            }
        }
    }

    /// <summary>A line load along the free edge of a slab that cantilevers.</summary>
    public void OnTip(LoadCase loadCase, double intensity, SlabPanel panel)
    {
        var origin = OriginOf(loadCase, panel);
        var root = frame.Floors[panel.Storey].RootOf(panel);
        Count(loadCase, intensity * panel.SizeAlong(root.Along));
        Spread(origin, root.Beams, new LineProfile(panel.ExtentAlong(root.Along), 0, 0), intensity);
        HoldDown(origin, panel, intensity * panel.SizeAlong(root.Along.Crossing()));
    }

    private void Count(LoadCase loadCase, double weight) => totals[loadCase] = TotalOf(loadCase) + weight;

    private Origin OriginOf(LoadCase loadCase, SlabPanel panel) =>
        new(loadCase, ByAxis.Of(axis => model.Grid.StripOf(axis, panel.ExtentAlong(axis))));

    /// <summary>The slab behind a cantilever takes its moment (N·mm/mm) as a lever: it presses the near beam, and lifts the far one.</summary>
    private void HoldDown(Origin origin, SlabPanel cantilever, double moment)
    {
        var floor = frame.Floors[cantilever.Storey];
        var root = floor.RootOf(cantilever);
        foreach (var behind in root.Neighbours)
        {
            var shared = PlanGrid.Common(cantilever.ExtentAlong(root.Along), behind.ExtentAlong(root.Along));
            var profile = new LineProfile(shared, 0, 0);
            var force = moment / behind.SizeAlong(root.Along.Crossing());
            Spread(origin, root.Beams, profile, force);
            Spread(origin, floor.SideOf(behind, root.Along, root.IsFar).Beams, profile, -force);
        }
    }

    /// <summary>Gives each member of some spans the piece of a line load that lies on it. The profile is in plan.</summary>
    private void Spread(Origin origin, IReadOnlyList<BeamSpan> spans, LineProfile profile, double intensity)
    {
        foreach (var span in spans)
        {
            foreach (var piece in model.BeamOf(span).Pieces)
            {
                var start = span.Extent.From + piece.Offset;
                var onPiece = new Interval(profile.Extent.From - start, profile.Extent.To - start);
                if (PlanGrid.Overlap(onPiece, new Interval(0, piece.Length)))
                {
                    var shape = shapes.PieceOf(profile with { Extent = onPiece }, piece.Length);
                    var load = new StrutLoad(piece.Strut, shape, intensity);
                    Placed.Add(new PlacedLoad(origin.Case, span.Storey, origin.Strips, load));
                }
            }
        }
    }

    /// <summary>A load's case, and the strips whose loading brings it.</summary>
    private readonly record struct Origin(LoadCase Case, ByAxis<Strip> Strips);
}
