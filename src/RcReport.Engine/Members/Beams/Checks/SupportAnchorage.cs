using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks that a support is deep enough, along the beam, for the bars that pass through it or stop in it.</summary>
internal sealed class SupportAnchorage(Sheet sheet, CheckedZones zones, Anchorage anchorage, ShearSite site)
{
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly BeamLine? line = zones.Beam.Beam.Line;
    private readonly int support = site.Zone.Index;

    /// <summary>For a type of beam in a frame, the columns that this end meets. It may be both outer and inner.</summary>
    private readonly ColumnJoints? joints = zones.Beam.Beam.Forces?.Joints?[site.Zone.Index];

    private bool IsSpecialFrame =>
        beam.Beam.Seismic is { System: SeismicSystem.SRPMK } && code.Has(SeismicRules.SpecialFrameJointClause);

    /// <summary>The beam is known to stop in this support.</summary>
    private bool IsOuter => joints?.IsOuter ?? (line is not null && (support == 0 || support == line.Spans.Count));

    private bool IsInner => joints?.IsInner ?? !IsOuter;

    public void Check()
    {
        if (SupportWidth() is not { } width)
        {
            if (IsOuter || line is null || IsSpecialFrame)
            {
                zones.Book.Skip("skip.support_anchorage");
            }

            return;
        }

        if (IsInner && line is null && joints is null)
        {
            // Given forces do not say whether the beam stops here.
            zones.Book.Skip("skip.outer_column");
        }

        if (IsInner && IsSpecialFrame)
        {
            CheckJointDepth(width);
        }

        if (IsOuter)
        {
            CheckHooks(width);
        }
    }

    /// <summary>Along the beam; null where it is not given.</summary>
    private Step? SupportWidth() =>
        beam.Demand is LineDemand analysed
            ? analysed.Analysis.Spans.Widths[support] as Step
            : ((GivenDemand)beam.Demand).ColumnDepth;

    /// <summary>The largest bar that passes through the joint must not slip in it.</summary>
    private void CheckJointDepth(Step width)
    {
        var face = Faces.Both.MaxBy(side => anchorage.Largest(site.Zone, side)?.Db.Value ?? 0);
        if (anchorage.Largest(site.Zone, face) is not { } bar)
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameJointClause);
        var minimum = sheet.Step(
            "hc_min",
            code.Seismic.MinimumJointDepth(bar.Db, bar.Bar.IsInLightweightConcrete),
            source
        );
        sheet.RequireAtLeast("joint_depth", width, minimum, source, Remedy.OtherBarSize(site.Zone, face));
    }

    /// <summary>Bars that are pulled at the support need room for their hooks. In a hinge, both faces are.</summary>
    private void CheckHooks(Step width)
    {
        var source = code.Cite(AnchorageRules.BarsIntoSupportClause);
        var room = sheet.Step("l_support", width - Mm(code.Anchorage.HookTailCover), Source.Geometry);
        sheet.RequireAtLeast("embedment", room, Mm(code.Anchorage.MinimumEmbedment), source);

        var isHinge =
            beam.Beam.Seismic is not null && (line?.IsContinuousAt(support) == true || Faces.Both.Any(IsPulled));
        foreach (var face in Faces.Both)
        {
            if (anchorage.Largest(site.Zone, face) is { } bar && (isHinge || IsPulled(face)))
            {
                var faceSheet = sheet.For($"_{face.Key()}", new($"captions.{face.Key()}"));
                faceSheet.RequireAtMost("hook", bar.Ldh, room, bar.Ldh.Source, Remedy.OtherBarSize(site.Zone, face));
            }
        }
    }

    /// <summary>Whether some moment puts a face in tension at this outer support.</summary>
    private bool IsPulled(Face face)
    {
        if (joints is { } joint)
        {
            return face == Face.Top || joint.Sags;
        }

        var span = site.Span.Index;
        var moment = ((LineDemand)beam.Demand).Envelope.Of(Effect.Moment, span, face.Sign());
        var x = support == 0 ? 0 : line!.Spans[span].Value;
        return moment.At(x, fromLeft: support > 0) > Negligible.Moment;
    }
}
