using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>A flange's thickness, the width that strength and stiffness count, and the width that is cast.</summary>
internal sealed record FlangeSteps(Step Thickness, Step Width, Step CastWidth)
{
    /// <summary>A width that passes its limit by less than this (mm) is at the limit.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Records a flange and its effective width.</summary>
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

        Expr WidthOfSlab(Step? sw) => code.Flexure.FlangeWidth(shape.IsOneSided, bw, hf, sw, span?.L, span?.Ln);

        // With no width given, the flange is as much of the slab as the code lets it count.
        if (flange.Width is not { } width)
        {
            var spacing = sheet.Given("spacing", flange.Spacing!.Value, Unit.Mm, "s_b");
            var clearDistance = sheet.Step("sw", spacing - bw, Source.Geometry);
            var effective = sheet.Step("bf", WidthOfSlab(clearDistance), source);
            return new FlangeSteps(hf, effective, effective);
        }

        var limit = shape.IsIsolated ? code.Flexure.MaximumIsolatedFlangeWidth(bw, hf) : WidthOfSlab(sw: null);
        var fits = width.Value <= limit.Value + Tolerance;
        var cast = sheet.Given(fits ? "bf" : "bf_given", width, Unit.Mm);
        if (shape.IsIsolated)
        {
            sheet.IsAtLeast("isolated_flange", hf, code.Flexure.MinimumIsolatedFlangeThickness(bw), source);
        }

        return new FlangeSteps(hf, RecordEffectiveWidth(sheet, cast, limit, source), cast);
    }

    /// <summary>The width that is cast, or the code's limit with a warning where that is less.</summary>
    private static Step RecordEffectiveWidth(Sheet sheet, Step cast, Expr limit, Source source)
    {
        var maximum = sheet.Step("bf_max", limit, source);
        var countsInFull = sheet.IsAtMost("flange_width", cast, maximum, source);
        if (countsInFull)
        {
            return cast;
        }

        sheet.Book.Warn("warnings.flange_reduced", new Amount(cast.Value, Unit.Mm), new Amount(maximum.Value, Unit.Mm));
        return sheet.Step("bf", Min(cast, maximum), source);
    }
}
