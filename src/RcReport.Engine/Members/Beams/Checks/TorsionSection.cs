using RcReport.Engine.Codes.Torsion;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Records the properties of a section that a torsion method asks for, each once.</summary>
internal sealed class TorsionSection(Sheet sheet, PreparedBeam beam, CageSteps cage, Step? tension) : ITorsionSection
{
    private readonly SectionSteps section = beam.Section;
    private readonly CrossSection concrete = cage.Layout.Concrete;
    private TorsionOutline? outline;
    private StirrupLine? stirrup;
    private Step? wall;
    private Step? rectangleWidth;
    private Step? rectangleSum;

    public Expr Fc => beam.Materials.Fc;

    public Expr Lambda => beam.Materials.Lambda;

    public Expr? Tension => tension;

    public Expr GrossArea => section.Main.Area;

    public bool IsHollow => concrete.Voids.Count > 0;

    /// <summary>The centre line of the stirrup; null where no closed stirrup can go round the section.</summary>
    public Polygon? CentreLine => concrete.WebWithin(beam.Materials.Cover.Value + (cage.Ds.Value / 2));

    /// <summary>The number of sides of the web from which a flange stands out.</summary>
    private Expr Sides => section.Shape is WebShape { IsOneSided: true } ? 1 : 2;

    private Source ThresholdSource => beam.Code.Cite(TorsionRules.TorsionThresholdClause);

    public Expr? ShortSide()
    {
        var bw = RectangleWidth();
        return bw is not null && bw.Value > section.Height.Value ? section.Height : bw;
    }

    public TorsionOutline Outline(int overhangInThicknesses) => outline ??= RecordOutline(overhangInThicknesses);

    public Expr? RectangleSum(SkewBending method) => rectangleSum ??= RecordRectangleSum(method);

    public StirrupLine Stirrup() => stirrup ??= RecordStirrup();

    public Expr Wall() =>
        wall ??= sheet.Solved("t_wall", concrete.ThinnestWall, Unit.Mm, Source.Geometry, [section.Height]);

    /// <summary>x²y of one rectangle, whose shorter side is x.</summary>
    private static Expr ShortSquaredTimesLong(Expr a, Expr b) => a.Value <= b.Value ? Sq(a) * b : Sq(b) * a;

    /// <summary>The width of a rectangle that stands for the web: a tapered rib counts only that of its soffit.</summary>
    private Step? RectangleWidth()
    {
        rectangleWidth ??= section.WebWidth;
        if (rectangleWidth is null && section.Shape is PolygonShape { Web: not null })
        {
            var soffit = section.Solid.From(Face.Bottom).FaceWidth;
            rectangleWidth = sheet.Solved("b_web", soffit, Unit.Mm, Source.Geometry, [section.Height], "bw");
        }

        return rectangleWidth;
    }

    /// <summary>The flanges that are wider than the web.</summary>
    private List<FlangeSteps> Flanges()
    {
        List<FlangeSteps> flanges = [];
        foreach (var face in Faces.Both)
        {
            if (section.FlangeAt(face) is { } flange && flange.Width.Value > section.WebWidth!.Value)
            {
                flanges.Add(flange);
            }
        }

        return flanges;
    }

    private Step? RecordRectangleSum(SkewBending method)
    {
        var bw = RectangleWidth();
        if (bw is null)
        {
            return null;
        }

        Expr ofFlanges = 0;
        foreach (var flange in Flanges())
        {
            var overhang = Min((flange.Width - bw) / Sides, method.MaximumOverhang(flange.Thickness));
            ofFlanges += Sides * ShortSquaredTimesLong(flange.Thickness, overhang);
        }

        var sum = ShortSquaredTimesLong(bw, section.Height) + ofFlanges;
        if (IsHollow)
        {
            var x = ShortSide()!;
            var thickness = Wall();
            if (method.IsWallTooThin(thickness, x))
            {
                return null;
            }

            sum *= method.HollowFactor(thickness, x);
        }

        return sheet.Step("Sigmax2y", sum, ThresholdSource);
    }

    private TorsionOutline RecordOutline(int overhangInThicknesses)
    {
        var solid = section.WebWidth is { } bw ? RecordWebOutline(bw, overhangInThicknesses) : RecordPolygonOutline();
        if (!IsHollow)
        {
            return solid;
        }

        var lost = section.Solid.From(Face.Top).Whole.Area - concrete.From(Face.Top).Whole.Area;
        var voids = sheet.Solved("A_voids", lost, Unit.Mm2, Source.Geometry, [section.Height]);
        var ag = sheet.Step("Ag", solid.Acp - voids, Source.Geometry);
        return solid with { Ag = ag };
    }

    private TorsionOutline RecordPolygonOutline()
    {
        var outer = concrete.Web ?? concrete.Outline;
        var acp = sheet.Solved("Acp", outer.Area, Unit.Mm2, Source.Geometry, [section.Height]);
        var pcp = sheet.Solved("pcp", outer.Perimeter, Unit.Mm, Source.Geometry, [section.Height]);
        return new TorsionOutline(acp, pcp, Ag: null);
    }

    private TorsionOutline RecordWebOutline(Step bw, int overhangInThicknesses)
    {
        var flanges = Flanges();
        if (!FlangesHelp(flanges, bw, overhangInThicknesses))
        {
            flanges.Clear();
        }

        Expr flangeArea = 0;
        Expr overhangs = 0;
        for (var i = 0; i < flanges.Count; i++)
        {
            var flangeSheet = flanges.Count == 1 ? sheet : sheet.For(i + 1);
            var reach = Overhang(flanges[i], bw, overhangInThicknesses);
            var overhang = flangeSheet.Step("b_overhang", reach, ThresholdSource, symbol: "b_o");
            flangeArea += Sides * overhang * flanges[i].Thickness;
            overhangs += Sides * overhang;
        }

        var acp = sheet.Step("Acp", (bw * section.Height) + flangeArea, Source.Geometry);
        var pcp = sheet.Step("pcp", 2 * (bw + section.Height + overhangs), Source.Geometry);
        return new TorsionOutline(acp, pcp, Ag: null);
    }

    /// <summary>Flanges count only where they raise Acp²/pcp.</summary>
    private bool FlangesHelp(List<FlangeSteps> flanges, Step bw, int overhangInThicknesses)
    {
        Expr flangeArea = 0;
        Expr flangePerimeter = 0;
        foreach (var flange in flanges)
        {
            var overhang = Overhang(flange, bw, overhangInThicknesses);
            flangeArea += Sides * overhang * flange.Thickness;
            flangePerimeter += 2 * Sides * overhang;
        }

        var webArea = bw * section.Height;
        var webPerimeter = 2 * (bw + section.Height);
        var withFlanges = Sq(webArea + flangeArea) / (webPerimeter + flangePerimeter);
        var webAlone = Sq(webArea) / webPerimeter;
        return withFlanges.Value > webAlone.Value;
    }

    /// <summary>9.2.4.4: a flange counts as far as the web projects from it, within so many of its thicknesses.</summary>
    private Expr Overhang(FlangeSteps flange, Step bw, int overhangInThicknesses) =>
        Min((flange.Width - bw) / Sides, section.Height - flange.Thickness, overhangInThicknesses * flange.Thickness);

    private StirrupLine RecordStirrup()
    {
        // Σx²y takes a tapered rib as a rectangle, and then its stirrup is one too.
        var isRectangle = section.WebWidth is not null || rectangleSum is not null;
        if (!isRectangle)
        {
            var line = CentreLine!;
            var area = sheet.Solved("Aoh", line.Area, Unit.Mm2, Source.Geometry, [cage.Inside]);
            var perimeter = sheet.Solved("ph", line.Perimeter, Unit.Mm, Source.Geometry, [cage.Inside]);
            return new StirrupLine(area, perimeter);
        }

        var x = sheet.Step("xo", RectangleWidth()! - (2 * beam.Materials.Cover) - cage.Ds, Source.Geometry);
        var y = sheet.Step("yo", section.Height - (2 * beam.Materials.Cover) - cage.Ds, Source.Geometry);
        var aoh = sheet.Step("Aoh", x * y, Source.Geometry);
        var ph = sheet.Step("ph", 2 * (x + y), Source.Geometry);
        return x.Value <= y.Value ? new StirrupLine(aoh, ph, x, y) : new StirrupLine(aoh, ph, y, x);
    }
}
