using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks that the columns of a special frame are deep enough, along the beam, for the beam and for its bars.</summary>
internal sealed class SeismicJoints(CheckedZones zones)
{
    private const string Family = "joint";

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;

    public void Check()
    {
        if (!code.Applies(SeismicRules.SpecialFrameJointClause, zones.Book))
        {
            return;
        }

        foreach (var zone in beam.Demand.Zones.Where(zone => zone.Kind != PlaceKind.Span && !IsOnBeam(zone)))
        {
            if (ColumnDepthAt(zone) is { } depth)
            {
                CheckJoint(zone, depth);
            }
            else
            {
                zones.Book.Skip("skip.joint_depth");
            }
        }
    }

    private bool IsOnBeam(Place zone) => beam.Beam.Forces?.Joints?[zone.Index].IsOnBeam == true;

    /// <summary>Along the beam; null where it is not given.</summary>
    private Step? ColumnDepthAt(Place zone) =>
        beam.Demand is LineDemand line
            ? line.Analysis.Spans.Widths[zone.Index] as Step
            : ((GivenDemand)beam.Demand).ColumnDepth;

    /// <summary>Given forces do not say where the beam stops, so their bars are taken to run through.</summary>
    private bool BarsRunThrough(Place zone)
    {
        if (beam.Beam.Line is { } line)
        {
            return zone.Index > 0 && zone.Index < line.Spans.Count;
        }

        return beam.Beam.Forces!.Joints?[zone.Index].IsInner ?? true;
    }

    private void CheckJoint(Place zone, Step depth)
    {
        var runThrough = BarsRunThrough(zone);
        var limitsShape = code.Has(SeismicRules.SpecialFrameJointShapeClause);
        if (!runThrough && !limitsShape)
        {
            return;
        }

        var sheet = zones.Book.Open(zone, Family);
        sheet.Group.Caption = new("captions.at", zone);
        if (beam.Beam.Forces?.Joints?[zone.Index].Size is { } own)
        {
            depth = sheet.Solved("hc", own, Unit.Mm, Source.Geometry, []);
        }

        if (limitsShape)
        {
            var source = code.Cite(SeismicRules.SpecialFrameJointShapeClause);
            sheet.RequireAtLeast("half_depth", depth, code.Seismic.JointDepthForBeam(beam.Section.Height), source);
        }

        if (runThrough)
        {
            CheckBars(sheet, zone, PassedDepth(sheet, zone) ?? depth);
        }
    }

    /// <summary>The least depth of the columns that bars run through; null where the columns are all alike.</summary>
    private Step? PassedDepth(Sheet sheet, Place zone) =>
        beam.Beam.Forces?.Joints?[zone.Index].Widths?.Passed is { } least
            ? sheet.Solved("hc", least, Unit.Mm, Source.Geometry, [])
            : null;

    /// <summary>No bar that passes through the joint may slip in it.</summary>
    private void CheckBars(Sheet sheet, Place zone, Step depth)
    {
        var cage = zones.StepsOf(zone);
        if (!cage.Layout.Cage.HasSizes)
        {
            zones.Book.Skip("skip.joint_without_sizes");
        }

        var isLightweight = beam.Materials.Lambda.Value < 1;
        Expr DepthFor(BarSteps bar) => code.Seismic.JointDepthForBar(bar.Db, bar.Fy, isLightweight);
        if (BarSteps.In(cage, beam).MaxBy(bar => DepthFor(bar).Value) is not { } largest)
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameJointClause);
        var minimum = sheet.Step("hc_min", DepthFor(largest), source);
        sheet.RequireAtLeast("joint_depth", depth, minimum, source, Remedy.OtherBarSize(zone, largest.Layer.Face));
    }
}
