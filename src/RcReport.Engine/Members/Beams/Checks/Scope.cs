using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks what holds for the beam as a whole: its materials, and that it is a beam at all.</summary>
internal static class Scope
{
    public static void Check(Worksheet book, PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        var (code, materials) = (beam.Code, beam.Materials);
        var sheet = book.Open("materials");
        if (code.Applies(MaterialRules.MinimumConcreteClause, book))
        {
            sheet.RequireAtLeast(
                "concrete",
                materials.Fc,
                code.Materials.MinimumConcrete,
                code.Cite(MaterialRules.MinimumConcreteClause)
            );
        }

        sheet.RequireAtMost(
            "steel",
            materials.StrongestYield(cages.Values),
            code.Materials.MaximumYield,
            code.Cite(MaterialRules.MaximumYieldClause)
        );
        if (
            code.Has(MaterialRules.DeformedBarsClause)
            && cages.Values.Any(cage =>
                cage.Stirrups is { Size.IsPlain: true } || cage.MainBars.Any(set => set.Size.IsPlain)
            )
        )
        {
            book.Warn("warnings.plain_bars", code.Cite(MaterialRules.DeformedBarsClause));
        }

        CheckDepth(book, beam);
        CheckAxial(book, beam);
        if (beam.Demand is LineDemand line)
        {
            WarnOfPointLoads(book, beam, line);
            CheckLateralSupport(book, beam, line);
        }
        else
        {
            book.Skip(beam.Beam.Forces!.Service is null ? "skip.given_forces" : "skip.cut_offs");
        }
    }

    private static void CheckDepth(Worksheet book, PreparedBeam beam)
    {
        foreach (var bay in beam.Demand.Bays)
        {
            if (bay.ClearSpan is not { } ln)
            {
                book.Skip("skip.deep_beam");
                continue;
            }

            var sheet = book.Open(bay.Span, "scope");
            sheet.Group.Caption = new("captions.at", bay.Span);
            if (
                !sheet
                    .RequireAbove(
                        "deep_beam",
                        bay.IsCantilever ? 2 * ln : ln,
                        4 * beam.Section.Height,
                        beam.Code.Cite(FlexureRules.DeepBeamClause)
                    )
                    .Holds
            )
            {
                book.Warn("warnings.deep_beam", bay.Span);
            }
        }
    }

    private static void CheckAxial(Worksheet book, PreparedBeam beam)
    {
        var zone = beam.Demand.Zones.MaxBy(one => beam.Demand.Axial(one).Most);
        if (beam.Demand.Axial(zone).Most <= 0)
        {
            return;
        }

        var (sheet, source) = (book.Open("scope", "axial"), beam.Code.Cite(FlexureRules.AxialLimitClause));
        var pu = beam.Demand.RecordAxial(sheet, zone, isTension: false)!;
        if (
            sheet
                .RequireBelow(
                    "axial",
                    pu,
                    sheet.Step("P_max", 0.1 * beam.Materials.Fc * beam.Section.Main.Area, source),
                    source,
                    Remedy.LargerSection
                )
                .Holds
        )
        {
            sheet.Remark("remarks.compression_ignored");
        }
        else
        {
            book.Warn("warnings.column");
        }
    }

    private static void WarnOfPointLoads(Worksheet book, PreparedBeam beam, LineDemand demand)
    {
        foreach (var site in demand.Sites.Where(site => site.Stretch != Stretch.Middle))
        {
            var (face, inward) = site.Stretch == Stretch.Left ? (site.From, 1) : (site.To, -1);
            if (
                demand
                    .Analysis.Loads.On(site.Span.Index)
                    .OfType<ConcentratedLoad>()
                    .Any(load =>
                        (load.At.Value - face) * inward is > 1e-6 and var gap && gap <= 2 * beam.Section.Height.Value
                    )
            )
            {
                book.Warn(
                    "warnings.point_load_near",
                    site.Span,
                    site.Zone,
                    beam.Code.Cite(FlexureRules.DeepBeamClause)
                );
            }
        }
    }

    private static void CheckLateralSupport(Worksheet book, PreparedBeam beam, LineDemand demand)
    {
        var (section, source) = (beam.Section, beam.Code.Cite(FlexureRules.LateralSupportClause));
        var sheet = book.Open("lateral");
        var braced = demand.Line.BracedAt is { } given ? sheet.Given("lb", given, Unit.M) : null;
        Expr Width(Face face) =>
            section.WidthAt(face)
            ?? (Expr)Mm(
                Math.Round(section.Solid.From(face).Above(section.Height.Value / 2).Area / (section.Height.Value / 2))
            );

        // The compression face is the top of a span and the bottom of a cantilever.
        var (length, width) = demand
            .Bays.Select(bay =>
                (
                    Length: braced is not null && braced.Value < bay.ClearSpan!.Value ? braced : bay.ClearSpan!,
                    Width: Width(bay.IsCantilever ? Face.Bottom : Face.Top)
                )
            )
            .MaxBy(one => one.Length.Value / one.Width.Value);
        sheet.RequireAtMost(
            "support",
            length,
            sheet.Step("lb_max", 50 * width, source, Unit.M),
            source,
            Remedy.LargerSection
        );
    }
}
