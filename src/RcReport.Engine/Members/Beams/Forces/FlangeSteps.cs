using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>A flange's thickness, the width that strength and stiffness count, and the width that is cast.</summary>
internal sealed record FlangeSteps(Step Thickness, Step Width, Step CastWidth)
{
    /// <param name="sheet">Takes the steps.</param>
    /// <param name="code">Limits the width.</param>
    /// <param name="shape">The section.</param>
    /// <param name="flange">One of its flanges.</param>
    /// <param name="bw">The web's width.</param>
    /// <param name="span">The span, between centre lines and clear, that limits the width; null if unknown.</param>
    public static FlangeSteps Record(
        Sheet sheet,
        Edition code,
        WebShape shape,
        Flange flange,
        Step bw,
        (Expr L, Expr Ln)? span
    )
    {
        var source = code.Cite(shape.IsIsolated ? FlexureRules.IsolatedFlangeClause : FlexureRules.FlangeWidthClause);
        var hf = sheet.Given("hf", flange.Thickness, Unit.Mm);
        if (span is null && !shape.IsIsolated)
        {
            sheet.Book.Skip("skip.flange_span");
        }

        if (flange.Width is not { } width)
        {
            var sw = sheet.Step(
                "sw",
                sheet.Given("spacing", flange.Spacing!.Value, Unit.Mm, "s_b") - bw,
                Source.Geometry
            );
            var effective = sheet.Step(
                "bf",
                code.Flexure.FlangeWidth(shape.IsOneSided, bw, hf, sw, span?.L, span?.Ln),
                source
            );
            return new(hf, effective, effective);
        }

        var limit =
            !shape.IsIsolated ? code.Flexure.FlangeWidth(shape.IsOneSided, bw, hf, null, span?.L, span?.Ln)
            : hf.Value >= bw.Value / 2 ? 4 * bw
            : bw;
        var fits = width.Value <= limit.Value + 1e-6;
        var cast = sheet.Given(fits ? "bf" : "bf_given", width, Unit.Mm);
        if (shape.IsIsolated)
        {
            sheet.IsAtLeast("isolated_flange", hf, 0.5 * bw, source);
        }

        var largest = sheet.Step("bf_max", limit, source);
        if (sheet.IsAtMost("flange_width", cast, largest, source))
        {
            return new(hf, cast, cast);
        }

        sheet.Book.Warn("warnings.flange_reduced", new Amount(cast.Value, Unit.Mm), new Amount(largest.Value, Unit.Mm));
        return new(hf, sheet.Step("bf", Min(cast, largest), source), cast);
    }
}
