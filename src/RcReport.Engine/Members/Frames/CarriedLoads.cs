using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>Finds the factored loads (N) that other beams hand to the beams of a type.</summary>
internal sealed class CarriedLoads(Frame frame, FrameModel model, FrameAnalysis analysis)
{
    /// <summary>At each place where beams meet the type, the greatest on any of its beams.</summary>
    public List<CarriedBeam> Of(BeamType type, IReadOnlyList<TypedBeam> beams)
    {
        List<CarriedBeam> carried =
        [
            .. type.Likeness.Meetings.All.Select(at => new CarriedBeam(at, Load: 0, Height: null)),
        ];
        foreach (var typed in beams.Where(_ => carried.Count > 0))
        {
            var beam = typed.Beam;
            foreach (var (i, meeting) in typed.Meetings(frame.Floors[beam.Storey]).Index())
            {
                var heights = meeting
                    .RestingOn(beam.Line)
                    .Select(other => (double?)other.Assignment.Section.Height.Value);
                carried[i] = carried[i] with
                {
                    Load = Math.Max(carried[i].Load, LoadAt(beam, meeting)),
                    Height = heights.Append(carried[i].Height).Max(),
                };
            }
        }

        return carried;
    }

    /// <summary>The load is the step in either line's shear. An envelope has no signs, so each line only bounds it.</summary>
    private double LoadAt(FrameBeam beam, BeamMeeting meeting)
    {
        var ofOthers = meeting.Others.Sum(other => ShearsBeside(model.BeamOf(other), beam.Line.At - other.Extent.From));
        return Math.Min(ofOthers, ShearsBeside(beam, meeting.At));
    }

    /// <summary>The sum of the shears in a beam's members that end at a position, mm from its start.</summary>
    private double ShearsBeside(FrameBeam beam, double x)
    {
        var sum = 0.0;
        foreach (var piece in beam.Pieces)
        {
            var shears = analysis.Envelopes[piece.Strut].Shear;
            sum += Math.Abs(piece.Offset - x) < PlanGrid.Tolerance ? shears[0] : 0;
            sum += Math.Abs(piece.Offset + piece.Length - x) < PlanGrid.Tolerance ? shears[^1] : 0;
        }

        return sum;
    }
}
