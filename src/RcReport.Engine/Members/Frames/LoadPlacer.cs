using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Finds the panels and the beams that each load of a frame stands on.</summary>
internal sealed class LoadPlacer(Frame frame, Reading reading)
{
    private readonly PlanGrid grid = frame.Grid;

    /// <exception cref="InputException">It stands on nothing.</exception>
    public Load Place(Load load) =>
        load switch
        {
            PanelLoad area => OnPanels(area),
            BeamLoad line => OnBeams(line),
            _ => load,
        };

    /// <summary>A cantilever's panel is chosen by the beams that it stands out from.</summary>
    /// <exception cref="InputException">Only some of those are named.</exception>
    private static bool IsCantileverOf(PlanPlace place, SlabPanel panel)
    {
        if (panel.Root?.Grid is not { } line)
        {
            return false;
        }

        var first = panel.Bays.From.IndexAlong(line.Along);
        var count = panel.Bays.To.IndexAlong(line.Along) - first;
        var named = Enumerable.Range(first, count).Count(bay => place.Has(new GridSegment(line, bay)));
        if (named > 0 && named < count)
        {
            throw place.Error("errors.piece_of_panel", panel.Name, panel.Storey + 1);
        }

        return named > 0;
    }

    private PanelLoad OnPanels(PanelLoad load)
    {
        var place = load.Given.Place;
        var floors = frame.Floors.Where(floor => place.IsAt(floor.Storey)).ToList();
        var slabs = floors.SelectMany(floor => floor.Panels);
        var inBays = floors.SelectMany(floor => floor.Panels.Concat(floor.Openings)).Where(one => one.Root is null);
        var chosen = load.Given.Reach switch
        {
            LoadReach.Bays => inBays.Where(place.Has),
            LoadReach.Cantilevers => slabs.Where(panel => IsCantileverOf(place, panel)),
            _ => slabs,
        };

        var isOnRoof = place.Storeys is null && load.Case is LoadCase.Lr or LoadCase.R;
        var panels = chosen.Where(panel => !isOnRoof || IsUnderSky(panel)).ToList();
        var storeys = panels.Select(panel => panel.Storey).Distinct().ToList();
        place.Require(storeys, "errors.lacks_panel");
        return load with { Panels = panels, Storeys = storeys };
    }

    /// <summary>No higher storey has slab over all of it.</summary>
    private bool IsUnderSky(SlabPanel panel) =>
        !frame.Floors.Skip(panel.Storey + 1).Any(floor => floor.Panels.Sum(panel.AreaUnder) > panel.Area - 1);

    private BeamLoad OnBeams(BeamLoad load)
    {
        var place = load.Given.Place;
        var floors = frame.Floors.Where(floor => place.IsAt(floor.Storey)).ToList();
        var placed = load.Given.Reach switch
        {
            LoadReach.Bays => load with { Stretches = [.. floors.SelectMany(floor => OnSecondary(load, floor))] },
            LoadReach.Cantilevers => OnTips(load, floors),
            _ => OnGridLines(load, floors),
        };
        place.Require(
            placed.Storeys,
            load.Given.Reach == LoadReach.Bays ? "errors.lacks_secondary" : "errors.lacks_beam"
        );
        return placed;
    }

    private BeamLoad OnGridLines(BeamLoad load, List<FloorPlan> floors)
    {
        var place = load.Given.Place;
        var segments = grid.Segments.Where(segment => place.Has(segment) && load.Choice.HasLine(segment.Line)).ToList();

        // A wall that is named piece by piece, storey by storey, must find every piece.
        void Miss(GridSegment segment, int storey)
        {
            if (load.Given.Reach == LoadReach.Beams && place.Storeys is not null)
            {
                throw place.Error("errors.no_beam_under", segment.ToString(), storey + 1);
            }
        }

        List<LoadedStretch> stretches = [];
        foreach (var floor in floors)
        {
            var byLine = floor.Spans.Where(span => span.Role == BeamRole.Main).ToLookup(span => span.Line.Grid);
            foreach (var segment in segments)
            {
                var extent = grid.ExtentOf(segment);
                if (byLine[segment.Line].FirstOrDefault(span => span.Extent.Contains(extent)) is { } span)
                {
                    stretches.Add(new LoadedStretch(span, extent));
                }
                else
                {
                    Miss(segment, floor.Storey);
                    WarnOverSlab(load, segment, floor);
                }
            }
        }

        var onGround = place.Storeys?.Contains(LoadPlace.Ground) == true ? segments : [];
        foreach (var segment in onGround.Except(frame.Ground))
        {
            Miss(segment, LoadPlace.Ground);
        }

        return load with
        {
            Stretches = stretches,
            Ties = [.. onGround.Intersect(frame.Ground)],
        };
    }

    /// <summary>Where a named line has slab and no beam, a wall would stand on the slab, which takes no line loads.</summary>
    private void WarnOverSlab(BeamLoad load, GridSegment segment, FloorPlan floor)
    {
        var middle = grid.LineOf(segment.Line).PointAt(grid.ExtentOf(segment).Middle);
        var isNamed = load.Given.Reach == LoadReach.Beams || load.Choice.Lines is not null;
        var hasSlab = floor.Panels.Any(one => one.Root is null && one.X.Contains(middle.X) && one.Y.Contains(middle.Y));
        if (isNamed && hasSlab)
        {
            reading.Warn(
                load.Given.Place.Location,
                new("warnings.load_over_gap", segment.ToString(), floor.Storey + 1)
            );
        }
    }

    private IEnumerable<LoadedStretch> OnSecondary(BeamLoad load, FloorPlan floor)
    {
        var bays = grid.Whole.Bays.Where(load.Given.Place.HasBay).ToList();
        foreach (var span in floor.Spans.Where(span => span.Role == BeamRole.Secondary))
        {
            var along = span.Line.Along;
            var across = along.Crossing();
            var crossed = bays.Where(bay => grid.ExtentOf(across, bay.IndexAlong(across)).Contains(span.Line.At));
            foreach (var extent in crossed.Select(bay => grid.ExtentOf(along, bay.IndexAlong(along))))
            {
                if (span.Extent.Contains(extent) && (load.Choice.Along ?? along) == along)
                {
                    yield return new LoadedStretch(span, extent);
                }
            }
        }
    }

    /// <summary>At a cantilever's tip, a load stands on the edge beam, or else on a slab that has no beams.</summary>
    private static BeamLoad OnTips(BeamLoad load, List<FloorPlan> floors)
    {
        List<LoadedStretch> stretches = [];
        List<SlabPanel> tips = [];
        foreach (var floor in floors)
        {
            foreach (var panel in floor.Panels.Where(panel => IsCantileverOf(load.Given.Place, panel)))
            {
                var root = floor.RootOf(panel);
                var tip = floor.SideOf(panel, root.Along, !root.IsFar);
                stretches.AddRange(tip.Beams.Select(span => new LoadedStretch(span, panel.ExtentAlong(root.Along))));
                if (tip.IsFree && panel.Spans is null)
                {
                    throw load.Given.Place.Error("errors.tip_needs_edge", panel.Name);
                }

                if (tip.IsFree)
                {
                    tips.Add(panel);
                }
            }
        }

        return load with
        {
            Stretches = stretches,
            Tips = tips,
        };
    }
}
