using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A length of beam, before it is known what holds it.</summary>
/// <param name="Line">Where it lies.</param>
/// <param name="Extent">Along its line, mm.</param>
/// <param name="Role">What it is there for.</param>
/// <param name="Assignment">Its section and steel.</param>
/// <param name="Origin">The entry of the file that a fault in it is reported at.</param>
internal sealed record BeamStretch(
    PlanLine Line,
    Interval Extent,
    BeamRole Role,
    BeamAssignment Assignment,
    Location Origin
)
{
    /// <summary>Secondary and edge beams rest on the others.</summary>
    public bool IsCarried => Role is BeamRole.Secondary or BeamRole.Edge;

    public bool IsPerimeter { get; init; }
}

/// <summary>Lays out the beams within the bays of one storey: those on its grid lines, and its secondary beams.</summary>
internal sealed class BeamStretches(Frame frame, PlanGrid grid, PlanRequest request, StoreyGrid storey)
{
    /// <summary>The least width of slab between two beams, mm.</summary>
    public const double MinimumGap = 100;

    public IEnumerable<BeamStretch> Main() => grid.Segments.Where(storey.Beams.Contains).Select(MainOn);

    /// <summary>The secondary beams of one bay, which is named by its first corner.</summary>
    /// <exception cref="InputException">They leave no slab between them, or lie outside the bay.</exception>
    public List<BeamStretch> SecondaryIn(Crossing bay)
    {
        List<BeamStretch> beams = [];
        foreach (var entry in request.Secondary.Where(one => one.Place.IsAt(storey.Storey) && one.Place.HasBay(bay)))
        {
            var extent = grid.ExtentOf(entry.Along, bay.IndexAlong(entry.Along));
            var across = grid.ExtentOf(entry.Along.Crossing(), bay.IndexAlong(entry.Along.Crossing()));
            var widest = frame.Beams.Append(entry.Assignment).Max(one => one.Section.Width.Value);
            foreach (var at in entry.OffsetsIn(across.Width).Select(offset => across.From + offset))
            {
                var parallel = beams.Where(beam => beam.Line.Along == entry.Along);
                var distances = parallel.Select(beam => Math.Abs(beam.Line.At - at));
                if (distances.Append(at - across.From).Append(across.To - at).Min() < widest + MinimumGap)
                {
                    var name = new GridRange(bay, new(bay.I + 1, bay.J + 1));
                    throw entry.Place.Error("errors.secondary_room", name.ToString());
                }

                var line = grid.LineAt(entry.Along, at);
                beams.Add(new BeamStretch(line, extent, BeamRole.Secondary, entry.Assignment, entry.Place.Location));
            }
        }

        return beams;
    }

    private BeamStretch MainOn(GridSegment segment)
    {
        var assignment = frame.AssignmentOf(segment.Line, storey.Storey);
        return new(grid.LineOf(segment.Line), grid.ExtentOf(segment), BeamRole.Main, assignment, request.OmissionsAt)
        {
            IsPerimeter = storey.BaysBeside(segment) < 2,
        };
    }
}
