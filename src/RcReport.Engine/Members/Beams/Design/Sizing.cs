using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Finds b and h for a beam that has no section, by the textbook's steps. Its numbers are practice, in mm.</summary>
internal sealed class Sizing(Worksheet book, Beam beam, MaterialSteps materials)
{
    public const string Family = "sizing";

    private const double Module = SectionSearch.Module;
    private const double UsualSteelRatio = 0.01;
    private const double UsualWidthToDepth = 0.5;
    private const double MinimumWidth = 200;
    private const double MinimumHeight = 250;

    /// <summary>h − d: the cover, a stirrup and half a bar.</summary>
    private const double BelowSteel = 65;

    /// <summary>The span over the height of a first guess at the section.</summary>
    private const double TrialSpanToHeight = 12;

    /// <summary>The largest reinforcement index ω = ρ·fy/f'c that a section is sized for.</summary>
    private const double MaximumIndex = 0.5;

    /// <summary>The lever arm is d·(1 − 0.59ω), by the rectangular stress block.</summary>
    private const double LeverArmLoss = 0.59;

    private readonly Sheet sheet = book.Open(Family);
    private readonly SizingRequest request = beam.Sizing!;

    /// <summary>Records the steps from the moment to a section, and returns that section or a larger one that works.</summary>
    public WebShape Record()
    {
        if (request.Width is { } width)
        {
            return RecordForWidth(sheet.Given("b", width, Unit.Mm));
        }

        return RecordForProportion(sheet.GivenOr("b_over_d", request.WidthToDepth, UsualWidthToDepth, Unit.None, "k"));
    }

    private static Expr NearestModule(Expr length) => Mm(Module) * Floor((length / Mm(Module)) + 0.5);

    private WebShape RecordForWidth(Step b)
    {
        var bd2 = RecordRequiredSize(b);
        var d = sheet.Step("d", Sqrt(bd2 / b), Source.Practice);
        var h = RecordHeight(d);
        return Confirm(new WebShape(b.Value, h.Value), widthForHeight: _ => b.Value);
    }

    private WebShape RecordForProportion(Step widthToDepth)
    {
        var bd2 = RecordRequiredSize(fixedWidth: null);
        var d = sheet.Step("d", Cbrt(bd2 / widthToDepth), Source.Practice);
        var h = RecordHeight(d);
        var b = sheet.Step("b", Floored(NearestModule(widthToDepth * d), Mm(MinimumWidth)), Source.Practice);
        return Confirm(new WebShape(b.Value, h.Value), WidthForHeight);

        double WidthForHeight(double height)
        {
            var inProportion = NearestModule(Mm(widthToDepth.Value * (height - BelowSteel)));
            return Math.Max(b.Value, inProportion.Value);
        }
    }

    /// <summary>The b·d² that carries the largest moment at the chosen steel ratio.</summary>
    private Step RecordRequiredSize(Step? fixedWidth)
    {
        var mu = RecordMoment(fixedWidth);
        var rho = RecordSteelRatio();
        var omega = sheet.Step("omega", Capped(rho * materials.Fy / materials.Fc, MaximumIndex), Source.Practice);
        var strengthPerSize = beam.Code.Flexure.DuctilePhi * materials.Fc * omega * (1 - (LeverArmLoss * omega));
        return sheet.Step("bd2", mu / strengthPerSize, Source.Practice);
    }

    /// <summary>ρ: given, or a given share of the balanced ratio, or the usual one.</summary>
    private Step RecordSteelRatio()
    {
        if (request.BalancedShare is not { } givenShare)
        {
            return sheet.GivenOr("rho", request.SteelRatio, UsualSteelRatio, Unit.None);
        }

        var share = sheet.Given("share", givenShare, Unit.None, "k_b");
        var rules = beam.Code.Flexure;
        var yieldStrain = materials.Fy / materials.Es;
        var axisToDepth = rules.CrushingStrain / (rules.CrushingStrain + yieldStrain);
        var balanced = rules.BlockStress * materials.Beta1 * (materials.Fc / materials.Fy) * axisToDepth;
        var rhoB = sheet.Step("rho_b", balanced, Source.Practice);
        return sheet.Step("rho", share * rhoB, Source.Practice);
    }

    private Step RecordHeight(Step d) =>
        sheet.Step("h", Floored(NearestModule(d + Mm(BelowSteel)), Mm(MinimumHeight)), Source.Practice);

    /// <summary>The largest factored moment, with the weight of a trial section.</summary>
    private Step RecordMoment(Step? fixedWidth)
    {
        if (beam.Line is not { } line)
        {
            var given = LargestMoment(new WebShape(MinimumWidth, MinimumHeight));
            return sheet.Solved("Mu", given, Unit.KNm, Source.Input, []);
        }

        var trial = RecordTrialSection(line, fixedWidth);
        return sheet.Analysis("Mu", LargestMoment(trial), Unit.KNm);
    }

    /// <summary>A first guess at the section, from the span that needs the greatest height.</summary>
    private WebShape RecordTrialSection(BeamLine line, Step? fixedWidth)
    {
        double Divisor(int span) => beam.Code.Service.MinimumDepthDivisor(line.EndsOf(span));
        double HeightFor(int span) => line.Spans[span].Value / Math.Min(TrialSpanToHeight, Divisor(span));

        var governing = Enumerable.Range(0, line.Spans.Count).MaxBy(HeightFor);
        var l = sheet.Given("L", line.Spans[governing], Unit.M);
        var byDeflection = beam.Code.Service.MinimumDepth(l, Divisor(governing), materials.Fy, materials.Density);
        var hMin = sheet.Step("h_min", byDeflection, beam.Code.Cite(ServiceRules.MinimumDepthClause));

        var roundedUp = Mm(Module) * Ceil(Max(hMin, l / TrialSpanToHeight) / Mm(Module));
        var h = sheet.Step("h_trial", roundedUp, Source.Practice, symbol: "h0");
        var b = fixedWidth;
        b ??= sheet.Step("b_trial", Floored(NearestModule(h / 2), Mm(MinimumWidth)), Source.Practice, symbol: "b0");
        if (materials.UnitWeight is { } weight)
        {
            sheet.Step("w_trial", weight * b * h, Source.Statics, symbol: "w0");
        }

        return new WebShape(b.Value, h.Value);
    }

    private double LargestMoment(WebShape trial)
    {
        var demand = PreparedBeam.Record(new Worksheet(isDraft: true), beam, trial).Demand;
        return demand.Zones.Max(zone => Faces.Both.Max(face => demand.Moment(zone, face)));
    }

    /// <summary>Designs the beam in the section that was found, and enlarges the section if that fails.</summary>
    private WebShape Confirm(WebShape shape, Func<double, double> widthForHeight)
    {
        var design = Designer.Design(PreparedBeam.Record(new Worksheet(isDraft: true), beam, shape));
        if (SectionSearch.Works(design))
        {
            sheet.Remark("remarks.size_works", shape);
            return shape;
        }

        var larger = SectionSearch.LargerInProportion(beam, shape, design, widthForHeight);
        var isWidthFree = request.Width is null && request.WidthToDepth is null;
        if (larger is null && isWidthFree)
        {
            larger = SectionSearch.Larger(beam, shape, design);
        }

        var result = (WebShape?)larger ?? shape;
        sheet.Remark(larger is null ? "remarks.size_fails" : "remarks.size_enlarged", shape, result);
        return result;
    }
}
