using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Works out what each storey of a frame has, from its grid and from how it differs from a full box.</summary>
internal sealed class PlanLayout(Frame frame, PlanRequest request)
{
    private readonly PlanGrid grid = frame.Grid;

    /// <summary>Each cantilever, with a storey at which it found a beam to stand out from.</summary>
    private readonly List<(Cantilever Entry, int Storey)> cantilevers = [];

    /// <summary>The frame with its floors.</summary>
    /// <exception cref="InputException">Something has no support, or an entry of the file finds nothing to act on.</exception>
    public Frame Apply()
    {
        var storeys = StoreyGrid.AllOf(grid, request, frame.Storeys.Count);
        CheckSize(storeys);
        var floors = storeys.ConvertAll(FloorOf);
        CheckEntries(storeys, floors);

        bool IsInFootprint(GridSegment segment) =>
            storeys.Exists(storey => storey.Beams.Contains(segment) || storey.BaysBeside(segment) > 0);
        return frame with { Floors = floors, Ground = [.. grid.Segments.Where(IsInFootprint)] };
    }

    /// <summary>A secondary beam adds a joint at its start and wherever it crosses another. Its end is the start of the next.</summary>
    private void CheckSize(List<StoreyGrid> storeys)
    {
        var joints = storeys.Sum(storey => storey.Columns.Count);
        foreach (var storey in storeys)
        {
            var entries = request.Secondary.FindAll(entry => entry.Place.IsAt(storey.Storey));
            foreach (var bay in storey.Bays)
            {
                var inBay = entries.FindAll(entry => entry.Place.HasBay(bay));
                var beams = ByAxis.Of(axis => inBay.Where(entry => entry.Along == axis).Sum(entry => entry.Count));
                joints += beams.X + beams.Y + (beams.X * beams.Y);
                if (joints > FrameGridKeys.MaximumJoints && inBay.Count > 0)
                {
                    throw new InputException(inBay[0].Place.Location, FrameGridReader.TooLarge);
                }
            }
        }
    }

    private FloorPlan FloorOf(StoreyGrid storey)
    {
        var stretches = new BeamStretches(frame, grid, request, storey);
        var secondary = grid.Whole.Bays.Where(storey.Bays.Contains).ToDictionary(bay => bay, stretches.SecondaryIn);
        List<BeamStretch> beams = [.. stretches.Main(), .. secondary.Values.SelectMany(inBay => inBay)];
        var inBays = PanelsInBays(storey, beams, secondary);

        var outside = new CantileverLayout(frame, grid, storey);
        foreach (var entry in request.Cantilevers.Where(one => one.Place.IsAt(storey.Storey)))
        {
            outside.Add(entry);
        }

        var panels = new FloorPanels([.. inBays, .. outside.Panels.Select(one => one.Panel)]);
        var spans = new SpanLayout(frame, grid, storey, panels).Of([.. beams, .. outside.Beams]);
        var floor = new FloorPlan(storey.Storey, [.. grid.Crossings.Where(storey.Columns.Contains)], spans, panels);
        foreach (var (panel, entry) in outside.Panels)
        {
            // Without slab behind it, its moment could only twist the beam.
            if (panel.IsCantilever && !floor.RootOf(panel).IsContinuous)
            {
                throw entry.Place.Error("errors.cantilever_behind", panel.Name, storey.Storey + 1);
            }

            cantilevers.Add((entry, storey.Storey));
        }

        return floor;
    }

    private List<SlabPanel> PanelsInBays(
        StoreyGrid storey,
        List<BeamStretch> beams,
        Dictionary<Crossing, List<BeamStretch>> secondary
    )
    {
        if (frame.Slab is null)
        {
            return [];
        }

        var layout = new PanelLayout(frame.Slab, grid, request, storey, beams);
        foreach (var (bay, inBay) in secondary)
        {
            layout.AddBay(bay, inBay);
        }

        return layout.Finish();
    }

    /// <summary>An entry that changes nothing is a slip, and a slip may leave out a load.</summary>
    private void CheckEntries(List<StoreyGrid> storeys, List<FloorPlan> floors)
    {
        foreach (var place in request.Secondary.Select(entry => entry.Place))
        {
            var found = storeys.Where(storey => place.IsAt(storey.Storey) && storey.Bays.Any(place.HasBay));
            place.Require(found.Select(storey => storey.Storey), "errors.lacks_bay");
        }

        foreach (var place in request.Openings.Select(entry => entry.Place))
        {
            var found = floors.SelectMany(floor => floor.Openings).Where(place.Has);
            place.Require(found.Select(panel => panel.Storey), "errors.lacks_panel");
        }

        foreach (var place in frame.OtherColumns.Select(entry => entry.Place))
        {
            var found = floors.Where(floor => place.IsAt(floor.Storey) && floor.Columns.Any(place.Has));
            place.Require(found.Select(floor => floor.Storey), "errors.lacks_column");
        }

        foreach (var entry in request.Cantilevers)
        {
            var found = cantilevers.Where(one => one.Entry == entry);
            entry.Place.Require(found.Select(one => one.Storey), "errors.lacks_outer_beam");
        }
    }
}
