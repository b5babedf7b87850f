using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Finds b and h for a beam that has no section, by the textbook's steps.</summary>
internal sealed class Sizing(Worksheet book, Beam beam, MaterialSteps materials)
{
    private const double Module = SectionSearch.Module;
    private const double UsualRatio = 0.01;
    private const double UsualWidthToDepth = 0.5;
    private const double Narrowest = 200;
    private const double Shallowest = 250;

    private readonly Sheet sheet = book.Open("sizing");
    private readonly SizingRequest request = beam.Sizing!;

    public WebShape Record()
    {
        var (fc, fy, method) = (materials.Fc, materials.Fy, Source.Practice);
        var fixedWidth = request.Width is { } given ? sheet.Given("b", given, Unit.Mm) : null;
        var proportion = fixedWidth is null
            ? sheet.GivenOr("b_over_d", request.WidthToDepth, UsualWidthToDepth, Unit.None, "k")
            : null;
        var mu = RecordMoment(fixedWidth);
        var rho = request.BalancedShare is { } share
            ? sheet.Step(
                "rho",
                sheet.Given("share", share, Unit.None, "k_b")
                    * sheet.Step(
                        "rho_b",
                        0.85
                            * materials.Beta1
                            * (fc / fy)
                            * (SectionSolver.CrushingStrain / (SectionSolver.CrushingStrain + (fy / materials.Es))),
                        method
                    ),
                method
            )
            : sheet.GivenOr("rho", request.SteelRatio, UsualRatio, Unit.None);
        var omega = sheet.Step("omega", Capped(rho * fy / fc, 0.5), method);
        var modulus = sheet.Step(
            "bd2",
            mu / (beam.Code.Flexure.DuctilePhi * fc * omega * (1 - (0.59 * omega))),
            method
        );
        var d = sheet.Step("d", fixedWidth is null ? Cbrt(modulus / proportion!) : Sqrt(modulus / fixedWidth), method);
        var h = sheet.Step("h", Floored(Nearest(d + Mm(65)), Mm(Shallowest)), method);
        var b = fixedWidth ?? sheet.Step("b", Floored(Nearest(proportion! * d), Mm(Narrowest)), method);

        var shape = new WebShape(b.Value, h.Value);
        if (SectionSearch.Works(beam, shape))
        {
            sheet.Remark("remarks.size_works", shape);
            return shape;
        }

        double WidthFor(double height) =>
            fixedWidth?.Value ?? Math.Max(b.Value, Nearest(Mm(proportion!.Value * (height - 65))).Value);
        var larger = (WebShape?)(
            SectionSearch.Larger(beam, shape, WidthFor)
            ?? (fixedWidth is null && request.WidthToDepth is null ? SectionSearch.Larger(beam, shape) : null)
        );
        sheet.Remark(larger is null ? "remarks.size_fails" : "remarks.size_enlarged", shape, larger ?? shape);
        return larger ?? shape;
    }

    private static Expr Nearest(Expr length) => Mm(Module) * Floor((length / Mm(Module)) + 0.5);

    /// <summary>The largest factored moment, with the weight of a trial section.</summary>
    private Step RecordMoment(Step? fixedWidth)
    {
        var trial = new WebShape(Narrowest, Shallowest);
        if (beam.Line is { } line)
        {
            var span = Enumerable
                .Range(0, line.Spans.Count)
                .MaxBy(i => line.Spans[i].Value / Math.Min(12, line.DepthDivisor(i)));
            var l = sheet.Given("L", line.Spans[span], Unit.M);
            var least = sheet.Step(
                "h_min",
                beam.Code.Service.MinimumDepth(l, line.DepthDivisor(span), materials.Fy, materials.Density),
                beam.Code.Cite(ServiceRules.MinimumDepthClause)
            );
            var h = sheet.Step(
                "h_trial",
                Mm(Module) * Ceil(Max(least, l / 12) / Mm(Module)),
                Source.Practice,
                symbol: "h0"
            );
            var b = fixedWidth
                ?? sheet.Step("b_trial", Floored(Nearest(h / 2), Mm(Narrowest)), Source.Practice, symbol: "b0");
            trial = new(b.Value, h.Value);
            if (materials.UnitWeight is { } weight)
            {
                sheet.Step("w_trial", weight * b * h, Source.Statics, symbol: "w0");
            }
        }

        var demand = PreparedBeam.Record(new(isDraft: true), beam, trial).Demand;
        var moment = demand.Zones.Max(zone => Faces.Both.Max(face => demand.Moment(zone, face)));
        return beam.Line is null
            ? sheet.Solved("Mu", moment, Unit.KNm, Source.Input, [])
            : sheet.Analysis("Mu", moment, Unit.KNm);
    }
}
