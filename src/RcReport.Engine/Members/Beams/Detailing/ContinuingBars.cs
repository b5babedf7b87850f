using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>What the bars that go on through a zone can carry by themselves, once the others have stopped.</summary>
internal static class ContinuingBars
{
    /// <summary>
    /// The moment that they may be counted on for, N·mm. That is φMn; less where they fall short of the minimum steel;
    /// and nothing where they lie too far apart to keep cracks fine.
    /// </summary>
    public static double Strength(SpanView span, Place zone, Face face)
    {
        if (span.Zones.StrengthWhateverTheMoment(zone, face) is not { } strength)
        {
            return 0;
        }

        var trial = new Worksheet(isDraft: true);
        CrackControl.CheckFace(trial, span.Beam, zone, strength.Steel);
        if (!trial.Checks.TrueForAll(check => check.Holds))
        {
            return 0;
        }

        var minimum = MinimumSteelPerDepth(span, zone, face, strength.Steel.Fy) * strength.Steel.D.Value;
        var isBelowMinimum = strength.Steel.As.Value < minimum;
        return strength.PhiMn.Value * (isBelowMinimum ? span.Code.Flexure.ShareCountedBelowMinimum : 1);
    }

    /// <summary>As,min over the effective depth, mm²/mm.</summary>
    public static double MinimumSteelPerDepth(SpanView span, Place zone, Face face, Expr fy)
    {
        var section = span.Beam.Section;
        var bw = section.WebWidth?.Value ?? section.Solid.From(face).NarrowestBetween(0, section.Height.Value);
        var flange = span.Beam.Demand.IsDeterminate(zone) == true ? section.FlangeAt(face)?.Width : null;
        return span.Code.Flexure.MinimumSteel(span.Beam.Materials.Fc, fy, Mm(bw), Mm(1), flange).Value;
    }
}
