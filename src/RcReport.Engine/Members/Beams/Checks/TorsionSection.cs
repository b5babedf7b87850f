using RcReport.Engine.Codes.Torsion;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Records the properties of a section that a torsion method asks for, each once.</summary>
internal sealed class TorsionSection(Sheet sheet, PreparedBeam beam, CageSteps cage, Step? tension) : ITorsionSection
{
    private readonly SectionSteps section = beam.Section;
    private readonly CrossSection concrete = cage.Layout.Concrete;
    private (Expr, Expr, Expr?)? outline;
    private (Expr, Expr, Expr?, Expr?)? stirrup;
    private Step? wall;
    private Step? rectangles;

    public Expr Fc => beam.Materials.Fc;

    public Expr Lambda => beam.Materials.Lambda;

    public Expr? Tension => tension;

    public Expr GrossArea => section.Main.Area;

    public bool IsHollow => concrete.Voids.Count > 0;

    public Expr? ShortSide => Rectangle is { } bw && bw.Value > section.Height.Value ? section.Height : Rectangle;

    /// <summary>Null where no closed stirrup can go round the section.</summary>
    public Polygon? CentreLine => concrete.WebWithin(beam.Materials.Cover.Value + (cage.Ds.Value / 2));

    /// <summary>The width of a rectangle that stands for the web: a tapered rib counts only that of its soffit.</summary>
    private Step? Rectangle =>
        field ??= section.WebWidth
            ?? (
                section.Shape is PolygonShape { Web: not null }
                    ? sheet.Solved(
                        "b_web",
                        section.Solid.From(Face.Bottom).FaceWidth,
                        Unit.Mm,
                        Source.Geometry,
                        [section.Height],
                        "bw"
                    )
                    : null
            );

    private Expr Sides => section.Shape is WebShape { IsOneSided: true } ? 1 : 2;

    private IEnumerable<FlangeSteps> Flanges =>
        Faces
            .Both.Select(section.FlangeAt)
            .OfType<FlangeSteps>()
            .Where(flange => flange.Width.Value > section.WebWidth!.Value);

    public (Expr Acp, Expr Pcp, Expr? Ag) Outline(int overhangInThicknesses) =>
        outline ??= RecordOutline(overhangInThicknesses);

    public Expr? RectangleSum()
    {
        if (rectangles is not null || Rectangle is not { } bw)
        {
            return rectangles;
        }

        static Expr Term(Expr a, Expr b) => a.Value <= b.Value ? Sq(a) * b : Sq(b) * a;
        var (source, h) = (beam.Code.Cite(TorsionRules.TorsionThresholdClause), section.Height);
        var sum =
            Term(bw, h)
            + Sum(
                Flanges
                    .Select(flange =>
                        Sides * Term(flange.Thickness, Min((flange.Width - bw) / Sides, 3 * flange.Thickness))
                    )
                    .ToList()
            );
        if (IsHollow)
        {
            var (x, thickness) = (ShortSide!, Wall());
            if (thickness.Value < x.Value / 10)
            {
                return null;
            }

            sum *= Min(4 * thickness / x, 1);
        }

        return rectangles = sheet.Step("Sigmax2y", sum, source);
    }

    public (Expr Aoh, Expr Ph, Expr? Short, Expr? Long) Stirrup() => stirrup ??= RecordStirrup();

    public Expr Wall() =>
        wall ??= sheet.Solved("t_wall", concrete.ThinnestWall, Unit.Mm, Source.Geometry, [section.Height]);

    private (Expr, Expr, Expr?) RecordOutline(int overhangInThicknesses)
    {
        var (source, h) = (beam.Code.Cite(TorsionRules.TorsionThresholdClause), section.Height);
        Step area,
            perimeter;
        if (section.WebWidth is { } bw)
        {
            Expr Reach(FlangeSteps flange) =>
                Min((flange.Width - bw) / Sides, h - flange.Thickness, overhangInThicknesses * flange.Thickness);
            var (web, round) = (bw * h, 2 * (bw + h));
            var flanges = Flanges.ToList();

            // Flanges count only where they raise Acp²/pcp.
            var with =
                Sq(web + Sum(flanges.Select(flange => Sides * Reach(flange) * flange.Thickness)))
                / (round + Sum(flanges.Select(flange => 2 * Sides * Reach(flange))));
            var reaches =
                with.Value <= (Sq(web) / round).Value
                    ? []
                    : flanges
                        .Select(
                            (flange, i) =>
                                (
                                    flange.Thickness,
                                    Reach: (flanges.Count == 1 ? sheet : sheet.For(i + 1)).Step(
                                        "b_overhang",
                                        Reach(flange),
                                        source,
                                        symbol: "b_o"
                                    )
                                )
                        )
                        .ToList();
            area = sheet.Step(
                "Acp",
                web + Sum(reaches.Select(one => Sides * one.Reach * one.Thickness)),
                Source.Geometry
            );
            perimeter = sheet.Step(
                "pcp",
                2 * (bw + h + Sum(reaches.Select(one => Sides * one.Reach))),
                Source.Geometry
            );
        }
        else
        {
            var outer = concrete.Web ?? concrete.Outline;
            area = sheet.Solved("Acp", outer.Area, Unit.Mm2, Source.Geometry, [h]);
            perimeter = sheet.Solved("pcp", outer.Perimeter, Unit.Mm, Source.Geometry, [h]);
        }

        var lost = section.Solid.From(Face.Top).Whole.Area - concrete.From(Face.Top).Whole.Area;
        return (
            area,
            perimeter,
            IsHollow
                ? sheet.Step(
                    "Ag",
                    area - sheet.Solved("A_voids", lost, Unit.Mm2, Source.Geometry, [h]),
                    Source.Geometry
                )
                : null
        );
    }

    private (Expr, Expr, Expr?, Expr?) RecordStirrup()
    {
        if (section.WebWidth is null && rectangles is null)
        {
            return (
                sheet.Solved("Aoh", CentreLine!.Area, Unit.Mm2, Source.Geometry, [cage.Inside]),
                sheet.Solved("ph", CentreLine.Perimeter, Unit.Mm, Source.Geometry, [cage.Inside]),
                null,
                null
            );
        }

        var x = sheet.Step("xo", Rectangle! - (2 * beam.Materials.Cover) - cage.Ds, Source.Geometry);
        var y = sheet.Step("yo", section.Height - (2 * beam.Materials.Cover) - cage.Ds, Source.Geometry);
        var (area, perimeter) = (
            sheet.Step("Aoh", x * y, Source.Geometry),
            sheet.Step("ph", 2 * (x + y), Source.Geometry)
        );
        return x.Value <= y.Value ? (area, perimeter, x, y) : (area, perimeter, y, x);
    }
}
