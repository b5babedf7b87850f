using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The deflection of a rib or a frame's beam: that of the analysis, scaled from its inertia to the averaged effective one.</summary>
internal static class AnalysedDeflection
{
    /// <summary>An end that takes less than this share of the span's moment is too weakly held to stiffen it.</summary>
    private const double WeakEnd = 0.5;

    public static void Check(CheckedZones zones, SpanService service)
    {
        var worst = service.Members is [var only]
            ? only
            : service.Members.MaxBy(member =>
            {
                var trial = new Worksheet(isDraft: true);
                Record(trial, zones, service, member);
                return trial.IsIncomplete ? double.MaxValue : Math.Round(trial.Checks.Max(check => check.Ratio), 9);
            })!;
        Record(zones.Book, zones, service, worst);
    }

    private static void Record(Worksheet book, CheckedZones zones, SpanService service, ServedMember member)
    {
        var (beam, span, total) = (zones.Beam, Place.Span(0), member.Levels[1]);
        var limits = new DeflectionLimits(book, beam, service.Options, service.Cases);
        var sheet = book.Open(span, "deflection");
        sheet.Group.Caption = new("captions.at", span);
        sheet.Remark("remarks.lowest_beam", member.Name);
        var l = sheet.Solved("l", service.Length, Unit.M, Source.Geometry, [], "L");
        var analysed = sheet.Analysis("I_model", service.Inertia, Unit.Mm4);
        var main = CrackedSection.Record(
            sheet,
            beam,
            beam.Section.Main,
            Face.Bottom,
            zones.Strength(span, Face.Bottom)?.Steel,
            ""
        );
        var ends = Enumerable
            .Range(0, 2)
            .Where(end => member.Levels[0].Ends[end] is not null)
            .Select(end =>
            {
                var own = book.Open(Place.Support(end), "deflection", "cracked");
                (own.Group.Tension, own.Group.Caption) = (Face.Top, Face.Top.Bending(Place.Support(end)));
                var steel = zones.Strength(Place.Support(end), Face.Top)?.Steel;
                return (
                    Index: end,
                    Section: CrackedSection.Record(
                        own,
                        beam,
                        beam.Section.Main,
                        Face.Top,
                        steel,
                        FormattableString.Invariant($"_{end + 1}")
                    )
                );
            })
            .ToList();

        if (total.Ends.Any(moment => moment < WeakEnd * total.Sagging))
        {
            sheet.Remark("remarks.weak_end");
        }

        var (table, source) = (sheet.Table("tables.level"), beam.Code.Cite(ServiceRules.EffectiveInertiaClause));
        List<Expr> formulas = [];
        foreach (var level in member.Levels)
        {
            var row = table.Row($"_{level.Name}", new($"levels.{level.Name}"));
            Step? Inertia(CrackedSection section, string moment, string name, double ma) =>
                section.Inertia(beam.Code, row.Analysis(moment, Math.Max(0, ma), Unit.KNm)) is { } inertia
                    ? row.Step(name, inertia, source)
                    : null;
            var middle = Inertia(main, "Ma", ends.Count == 0 ? "Ie" : "Ie_m", level.Sagging);
            var atEnds = ends.ConvertAll(end =>
                end.Index == 0
                    ? Inertia(end.Section, "Ma_left", "Ie_left", level.Ends[0]!.Value)
                    : Inertia(end.Section, "Ma_right", "Ie_right", level.Ends[1]!.Value)
            );
            if (middle is null || atEnds.Contains(null))
            {
                book.LeaveIncomplete("skip.deflection_without_bars", span);
                return;
            }

            var held = ends.Zip(atEnds, (end, inertia) =>
                total.Ends[end.Index] < WeakEnd * total.Sagging ? Capped(inertia!, middle) : inertia!
            );
            var ie =
                ends.Count == 0
                    ? middle
                    : row.Step(
                        "Ie",
                        (middle + (Sum(held) / ends.Count)) / 2,
                        beam.Code.Cite(ServiceRules.AveragedInertiaClause)
                    );
            formulas.Add(row.Analysis("Delta_model", Math.Max(0, level.Deflection), Unit.Mm) * analysed / ie);
        }

        table.Worked = table.Rows[1];
        var deflections = member
            .Levels.Zip(formulas, (level, formula) =>
                sheet.Step(level.Name, formula, Source.Elasticity, symbol: $"Delta_{level.Name}")
            )
            .ToList();
        limits.Check(sheet, l, main, deflections, new Remedy(RemedyKind.Stiffer, span, Face.Bottom));
    }
}
