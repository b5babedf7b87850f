using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks immediate and long-term deflection, span by span. Each level of load has its own stiffness.</summary>
internal sealed class Deflection
{
    private readonly CheckedZones zones;
    private readonly PreparedBeam beam;
    private readonly LineDemand demand;
    private readonly BeamLine line;
    private readonly DeflectionLimits limits;

    public Deflection(CheckedZones zones, LineDemand demand)
    {
        (this.zones, this.demand, beam, line) = (zones, demand, zones.Beam, demand.Line);
        limits = new(zones.Book, beam, line.Deflection, beam.Beam.Cases);
    }

    /// <summary>Returns the deflected shape of each span that could be calculated.</summary>
    public List<DeflectedSpan> Check()
    {
        List<DeflectedSpan> shapes = [];
        var stiffness = new SpanStiffness(zones.Book, zones, demand);
        for (var span = 0; span < line.Spans.Count; span++)
        {
            var cases = demand.Analysis.Service.Of(span);
            var worst =
                cases.Count == 1
                    ? cases[0]
                    : cases.MaxBy(one =>
                    {
                        var trial = new Worksheet(isDraft: true);
                        return Record(trial, new(trial, zones, demand), one) is null
                            ? double.MaxValue
                            : trial.Checks.Max(check => check.Ratio);
                    })!;
            if (Record(zones.Book, stiffness, worst) is { } shape)
            {
                shapes.Add(shape);
            }
            else
            {
                zones.Book.LeaveIncomplete("skip.deflection_without_bars", Place.Span(span));
            }
        }

        return shapes;
    }

    private DeflectedSpan? Record(Worksheet book, SpanStiffness stiffness, ServiceCase load)
    {
        var (span, sheet) = (load.Span, book.Open(Place.Span(load.Span), "deflection"));
        sheet.Group.Caption = new("captions.at", Place.Span(span));
        RecordMinimumDepth(sheet, span);
        DescribeLoad(sheet, load);
        var (zone, tension, x) = stiffness.MainSection(span, load.Total, load.Sign);
        var main = stiffness.Section(
            zone,
            tension,
            line.Start(span) + Math.Min(x, line.Spans[span].Value - 1e-2),
            sheet
        );
        var back = RecordBackSpan(sheet, stiffness, load);
        if (
            load.Levels.Any(level =>
                level.Moments[span].Times(tension.Sign()).Greatest(0, line.Spans[span].Value).Value <= main.Mcr.Value
            )
        )
        {
            sheet.Remark("remarks.uncracked");
        }

        var table = sheet.Table("tables.level");
        List<(ServiceLevel Level, Stiffness Own, Expr Formula)> levels = [];
        foreach (var (i, level) in load.Levels.Index())
        {
            var row = table.Row($"_{level.Name}", new($"levels.{level.Name}"));
            table.Worked = level == load.Total ? row : table.Worked;
            var uniform = book.IsDraft ? null : UniformLoad(load, level);
            var (l, isSimple) = (demand.Analysis.Spans.Lengths[span], demand.Analysis.Hand.IsSimpleSpan);
            if (
                stiffness.Record(
                    row,
                    span,
                    level,
                    main,
                    tension,
                    uniform is null ? null : uniform * Sq(l) / (isSimple ? 8 : 2)
                )
                    is not { } own
                || back?[i] is null != back is null
            )
            {
                return null;
            }

            var formula = uniform is null
                ? row.Analysis("Delta_g", level.Bending, Unit.Mm) * own.Ig / own.Ie
                : (isSimple ? 5 * own.Ma : own.Ma) * Sq(l) / ((isSimple ? 48 : 4) * beam.Materials.Ec * own.Ie);
            levels.Add(
                (
                    level,
                    own,
                    back?[i] is { } behind
                        ? formula + (row.Analysis("Delta_rot", level.Rotation, Unit.Mm) * behind.Ig / behind.Ie)
                        : formula
                )
            );
        }

        var deflections = levels
            .Select(one =>
                sheet.Step(one.Level.Name, one.Formula, Source.Elasticity, Unit.Mm, $"Delta_{one.Level.Name}")
            )
            .ToList();
        limits.Check(
            sheet,
            demand.Analysis.Spans.Lengths[span],
            main,
            deflections,
            new Remedy(RemedyKind.Stiffer, zone, tension)
        );
        if (line.Deflection.Method != DeflectionMethod.Code && !book.IsDraft)
        {
            new DuanRigidity(book, beam, span).Record(main, [.. levels.Take(2).Select(one => (one.Level, one.Own.Ma))]);
        }

        Diagram Scaled(int level) =>
            levels[level].Level is { Deflection: not 0 } gross
                ? gross.Shape.Times(deflections[level].Value / gross.Deflection)
                : levels[level].Level.Shape;
        if (!book.IsDraft && back is null && load.Sign > 0 && deflections[1].Value > 1e-6)
        {
            var uniform = UniformLoad(load, load.Total) is null
                ? null
                : levels[1].Own.Ma / (beam.Materials.Ec * levels[1].Own.Ie);
            ConjugateBeam.Record(book, line, span, demand.Analysis.Spans.Lengths[span], Scaled(1), load.X, uniform);
        }

        return new(span, load.X, load.Sign * deflections[1].Value, Scaled(0), Scaled(1));
    }

    private void RecordMinimumDepth(Sheet sheet, int span)
    {
        var source = beam.Code.Cite(ServiceRules.MinimumDepthClause);
        var least = beam.Code.Service.MinimumDepth(
            demand.Analysis.Spans.Lengths[span],
            line.DepthDivisor(span),
            beam.Materials.Fy,
            beam.Materials.Density
        );
        sheet.IsAtLeast("depth", beam.Section.Height, sheet.Step("h_min", least, source), source);
    }

    private void DescribeLoad(Sheet sheet, ServiceCase load)
    {
        if (load.Sign < 0)
        {
            sheet.Remark("remarks.upward");
        }

        var loaded = load
            .Live.Select(part => part.LoadedSpan + 1)
            .OfType<int>()
            .Distinct()
            .Order()
            .Cast<object>()
            .ToList();
        if (line.Spans.Count > 1 && loaded.Count > 0)
        {
            sheet.Remark("remarks.pattern", loaded, beam.Code.Cite(LoadRules.LivePatternClause));
        }
    }

    /// <summary>The stiffness, at each level, of the span that turns a cantilever's support; null where there is none.</summary>
    private List<Stiffness?>? RecordBackSpan(Sheet sheet, SpanStiffness stiffness, ServiceCase load)
    {
        if (demand.Analysis.Service.BackSpanOf(load.Span) is not { } back)
        {
            return null;
        }

        var (zone, tension, x) = stiffness.MainSection(back, load.Total, -load.Sign);
        var main = stiffness.Section(zone, tension, line.Start(back) + x);
        sheet.Remark("remarks.back_span", Place.Span(back));
        var table = sheet.Table("tables.level");
        List<Stiffness?> levels =
        [
            .. load.Levels.Select(level =>
                stiffness.Record(
                    table.Row($"_b_{level.Name}", new($"levels.{level.Name}")),
                    back,
                    level,
                    main,
                    tension,
                    null
                )
            ),
        ];
        table.Worked = table.Rows[1];
        return levels;
    }

    /// <summary>The line load at a level, where a lone span's deflection has a hand formula.</summary>
    private Expr? UniformLoad(ServiceCase load, ServiceLevel level)
    {
        var loads = demand.Analysis.Loads;
        var isLone =
            line.Spans.Count == 1
            && line.IsDeterminate
            && (demand.Analysis.Hand.IsSimpleSpan || line.Supports.All(support => support.Width.Value == 0));
        if (!isLone || load.Sign < 0 || !loads.IsUniform(0) || loads.On(0).Any(one => one.Magnitude.Value < 0))
        {
            return null;
        }

        var live = Sum(load.Live.Select(part => loads.UniformTotal(part.Case, 0)!));
        var total =
            (loads.UniformTotal(LoadCase.D, 0) ?? (Expr)0)
            + (
                level.Name == "D" || live.IsZero ? 0
                : level.Name == "DL" ? live
                : limits.Sustained * live
            );
        return total.IsZero ? null : total;
    }
}
