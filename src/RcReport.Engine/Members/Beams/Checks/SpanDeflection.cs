using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The deflection of one span under one pattern of live load, in mm, positive in the direction being checked.
/// Each level of load has its own stiffness.
/// </summary>
internal sealed class SpanDeflection(
    Worksheet book,
    PreparedBeam beam,
    LineDemand demand,
    SpanStiffness stiffness,
    DeflectionLimits limits,
    ServiceCase load
)
{
    /// <summary>
    /// A section at a span's right end is taken this far inside it, mm, or it would be the next span's.
    /// </summary>
    private const double InsideSpan = 1e-2;

    /// <summary>A deflection of no more than this, mm, has nothing to teach.</summary>
    private const double NoDeflection = 1e-6;

    private readonly BeamLine line = demand.Line;
    private readonly int span = load.Span;
    private readonly ByLoadLevel<ServiceLevel> levels = LoadLevels.Of(load.Levels);

    private Step Length => demand.Analysis.Spans.Lengths[span];

    /// <summary>Records the deflections and checks them. Returns null where a section cracks and has no bars.</summary>
    /// <param name="topic">The middle part of the steps' ids.</param>
    public DeflectedSpan? Check(string topic)
    {
        var sheet = book.Open(Place.Span(span), topic, Deflection.Family);
        sheet.Group.Caption = new Message(load.Sign < 0 ? "captions.rising" : "captions.at", Place.Span(span));
        MinimumDepth.Record(sheet, beam, Length, line.EndsOf(span));
        DescribeLoad(sheet);

        var place = stiffness.MainSection(span, levels.Total, load.Sign);
        var position = line.Start(span) + Math.Min(place.X, line.Spans[span].Value - InsideSpan);
        var main = stiffness.RecordSection(sheet, place.Zone, place.Tension, position);
        var backSpan = RecordBackSpan(sheet);
        if (load.Levels.Any(level => GreatestMoment(level, place.Tension) <= main.Mcr.Value))
        {
            sheet.Remark("remarks.uncracked");
        }

        var working = RecordLevels(sheet, main, place.Tension, backSpan);
        if (working is null)
        {
            return null;
        }

        var dead = RecordDeflection(sheet, levels.Dead, working.Dead);
        var total = RecordDeflection(sheet, levels.Total, working.Total);
        var sustained = RecordDeflection(sheet, levels.Sustained, working.Sustained);
        var ratio = CheckLimits(sheet, main, new ByLoadLevel<Step>(dead, total, sustained), place);

        var shape = new DeflectedSpan(
            span,
            load.X,
            load.Sign * total.Value,
            ShapeOf(levels.Dead, dead),
            ShapeOf(levels.Total, total),
            ratio
        );
        if (!book.IsDraft && topic == Deflection.Family)
        {
            RecordOtherMethods(main, working, shape, hasBackSpan: backSpan is not null);
        }

        return shape;
    }

    /// <summary>Returns the larger ratio to a limit. A tip that rises past one is a warning, and fails nothing.</summary>
    private double CheckLimits(Sheet sheet, CrackedSection main, ByLoadLevel<Step> immediate, SectionPlace place)
    {
        var l = line.IsCantilever(span)
            ? limits.RecordCantileverLength(sheet, Length, beam.Section.Height, line.Deflection)
            : Length;
        var isRisingTip = line.IsCantilever(span) && load.Sign < 0;
        Remedy? remedy = isRisingTip ? null : new Remedy(RemedyKind.Stiffer, place.Zone, place.Tension);
        var ratio = limits.Check(
            sheet,
            l,
            () => DeflectionLimits.RecordCompressionRatio(sheet, beam, main),
            immediate,
            remedy
        );
        if (isRisingTip && ratio > 1)
        {
            book.Warn("warnings.rising_tip", Place.Span(span));
        }

        return ratio;
    }

    private void DescribeLoad(Sheet sheet)
    {
        if (load.Sign < 0)
        {
            sheet.Remark("remarks.upward");
        }

        var spanNumbers = load.Live.Select(part => part.LoadedSpan + 1).OfType<int>();
        var loadedSpans = spanNumbers.Distinct().Order().Cast<object>().ToList();
        if (line.Spans.Count > 1 && loadedSpans.Count > 0)
        {
            sheet.Remark("remarks.pattern", loadedSpans, beam.Code.Cite(LoadRules.LivePatternClause));
        }
    }

    /// <summary>
    /// The stiffness, at each level, of the span that turns a cantilever's support; null where there is no such span.
    /// </summary>
    private ByLoadLevel<Stiffness?>? RecordBackSpan(Sheet sheet)
    {
        if (demand.Analysis.Service.BackSpanOf(span) is not { } back)
        {
            return null;
        }

        var place = stiffness.MainSection(back, levels.Total, -load.Sign);
        var main = stiffness.SharedSection(place.Zone, place.Tension, line.Start(back) + place.X);
        sheet.Remark("remarks.back_span", Place.Span(back));

        var table = sheet.Table("tables.level");
        List<Stiffness?> found = [];
        foreach (var which in LoadLevels.All)
        {
            var level = levels[which];
            var row = table.Row($"_b_{level.Name}", new Message($"levels.{level.Name}"));
            found.Add(stiffness.Record(row, back, -load.Sign, level, main, place.Tension, momentByFormula: null));
        }

        table.Worked = LoadLevels.Of(table.Rows).Total;
        return LoadLevels.Of(found);
    }

    /// <summary>
    /// The table of stiffness at each level. Returns null, and stops, at a level that cracks a face with no bars.
    /// </summary>
    private ByLoadLevel<LevelWorking>? RecordLevels(
        Sheet sheet,
        CrackedSection main,
        Face tension,
        ByLoadLevel<Stiffness?>? backSpan
    )
    {
        var table = sheet.Table("tables.level");
        List<LevelWorking> found = [];
        foreach (var which in LoadLevels.All)
        {
            var level = levels[which];
            var row = table.Row($"_{level.Name}", new Message($"levels.{level.Name}"));
            if (which == LoadLevel.Total)
            {
                table.Worked = row;
            }

            var w = book.IsDraft ? null : UniformLoad(which);
            var own = stiffness.Record(
                row,
                span,
                load.Sign,
                level,
                main,
                tension,
                w is null ? null : MomentOfUniformLoad(w)
            );
            var behind = backSpan?[which];
            if (own is null || (backSpan is not null && behind is null))
            {
                return null;
            }

            var formula = w is null ? RecordScaledBending(row, level, own) : DeflectionOfUniformLoad(own);
            if (behind is not null)
            {
                var fromRotation = row.Analysis("Delta_rot", level.Rotation, Unit.Mm);
                formula += fromRotation * behind.Ig / behind.Ie;
            }

            found.Add(new LevelWorking(own, formula));
        }

        return LoadLevels.Of(found);
    }

    /// <summary>The analysis's deflection of the gross section, scaled to the effective inertia.</summary>
    private static Expr RecordScaledBending(Sheet row, ServiceLevel level, Stiffness own)
    {
        var gross = row.Analysis("Delta_g", level.Bending, Unit.Mm);
        return gross * own.Ig / own.Ie;
    }

    private static Step RecordDeflection(Sheet sheet, ServiceLevel level, LevelWorking working) =>
        sheet.Step(level.Name, working.Deflection, Source.Elasticity, Unit.Mm, $"Delta_{level.Name}");

    /// <summary>The line load at a level, where a lone span's deflection has a hand formula; otherwise null.</summary>
    private Expr? UniformLoad(LoadLevel level)
    {
        var loads = demand.Analysis.Loads;
        var isLoneSpan = line.Spans.Count == 1 && line.IsDeterminate;
        var hasHandFormula =
            isLoneSpan && (demand.Analysis.Hand.IsSimpleSpan || line.Supports.All(support => support.Width.Value == 0));
        if (!hasHandFormula || load.Sign < 0 || !loads.IsUniform(0) || loads.On(0).Any(one => one.Magnitude.Value < 0))
        {
            return null;
        }

        var dead = loads.RecordUniformTotal(LoadCase.D, 0) ?? (Expr)0;
        var live = Sum(load.Live.Select(part => loads.RecordUniformTotal(part.Case, 0)!));
        var total = level switch
        {
            LoadLevel.Total => dead + live,
            LoadLevel.Sustained when !live.IsZero => dead + (limits.Sustained * live),
            _ => dead,
        };
        return total.IsZero ? null : total;
    }

    /// <summary>At the middle of a simple span, or at the root of a cantilever.</summary>
    private Expr MomentOfUniformLoad(Expr w) => w * Sq(Length) / (demand.Analysis.Hand.IsSimpleSpan ? 8 : 2);

    /// <summary>At the middle of a simple span, or at the tip of a cantilever.</summary>
    private Expr DeflectionOfUniformLoad(Stiffness own)
    {
        if (demand.Analysis.Hand.IsSimpleSpan)
        {
            return 5 * own.Ma * Sq(Length) / (48 * beam.Materials.Ec * own.Ie);
        }

        return own.Ma * Sq(Length) / (4 * beam.Materials.Ec * own.Ie);
    }

    /// <summary>The size of the span's greatest moment that puts a face in tension.</summary>
    private double GreatestMoment(ServiceLevel level, Face tension) =>
        level.Moments[span].Times(tension.Sign()).Greatest(0, line.Spans[span].Value).Value;

    /// <summary>The gross section's shape, scaled to the deflection of the cracked span.</summary>
    private static Diagram ShapeOf(ServiceLevel level, Step deflection) =>
        level.Deflection == 0 ? level.Shape : level.Shape.Times(deflection.Value / level.Deflection);

    /// <summary>
    /// Duan's method and the conjugate beam, which stand beside the code's method and enter no check.
    /// </summary>
    private void RecordOtherMethods(
        CrackedSection main,
        ByLoadLevel<LevelWorking> working,
        DeflectedSpan shape,
        bool hasBackSpan
    )
    {
        var underTotal = working.Total.Stiffness;
        if (line.Deflection.Method != DeflectionMethod.Code)
        {
            new DuanRigidity(book, beam, span).Record(main, levels, working.Dead.Stiffness.Ma, underTotal.Ma);
        }

        var sinks = load.Sign > 0 && shape.Immediate > NoDeflection;
        if (sinks && !hasBackSpan)
        {
            var isUniform = UniformLoad(LoadLevel.Total) is not null;
            var peakCurvature = isUniform ? underTotal.Ma / (beam.Materials.Ec * underTotal.Ie) : null;
            ConjugateBeam.Record(book, line, span, Length, shape.Total, load.X, peakCurvature);
        }
    }

    /// <summary>The span's stiffness at one level of load, and the formula for its deflection.</summary>
    private sealed record LevelWorking(Stiffness Stiffness, Expr Deflection);
}
