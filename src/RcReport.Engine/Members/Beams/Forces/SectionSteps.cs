using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The gross section at one position: its concrete, area, centroid below the top face, and inertia.</summary>
internal sealed record GrossSection(CrossSection Concrete, Step Area, Step Centroid, Step Inertia);

/// <summary>A part of a section, for the parallel-axis theorem.</summary>
internal sealed record SectionPart(Expr Area, Expr Centroid, Expr Inertia);

/// <summary>A beam's cross-section: its dimensions, and its properties with each set of voids that occurs along it.</summary>
internal sealed class SectionSteps
{
    private readonly List<SectionPart> solidParts = [];
    private readonly Dictionary<Hollow, SectionPart> voidParts = [];
    private readonly Dictionary<Hollow, (Step From, Step To)> voidEnds = [];
    private readonly Dictionary<string, GrossSection> gross = [];
    private readonly Dictionary<string, CrossSection> outlines = [];
    private readonly Dictionary<Face, FlangeSteps> flanges = [];
    private readonly Dictionary<Face, Step> taper = [];
    private readonly Sheet sheet;

    public SectionSteps(Worksheet book, Beam beam, Shape shape, (Expr L, Expr Ln)? span)
    {
        sheet = book.Open("section");
        Step Size(string name, Measure size) =>
            beam.Section is null ? sheet.Chosen(name, size.Value, Unit.Mm) : sheet.Given(name, size, Unit.Mm);
        WebWidth = shape is WebShape web ? Size(web.IsRectangle ? "b" : "bw", web.Width) : null;
        Height = Size("h", shape.Height);
        Shape = shape is WebShape flanged ? RecordFlanges(beam, flanged, span) : shape;
        Solid = CrossSection.Of(Shape);
        if (WebWidth is null)
        {
            solidParts.Add(shape is TaperedShape tapered ? Taper(tapered) : Outline());
        }

        Length = beam.Line?.Length ?? 1;
        RecordVoids();
        Main = Record(sheet, [.. shape.Voids.Where(IsFullLength)]);
        Changes =
        [
            .. shape
                .Voids.SelectMany(hollow => new[] { hollow.From, hollow.To })
                .Where(x => x > 1e-6 && x < Length - 1e-6)
                .Distinct()
                .Order(),
        ];
        foreach (var x in Changes.Prepend(0).Where(x => !gross.ContainsKey(KeyOf(VoidsAt(x)))))
        {
            var other = book.Open(FormattableString.Invariant($"section{gross.Count + 1}"), "section");
            other.Group.Caption = new(
                "captions.with_voids",
                VoidsAt(x).Select(hollow => (object)NumberOf(hollow)).ToList()
            );
            Record(other.For("", symbolSuffix: FormattableString.Invariant($"_{gross.Count + 1}")), VoidsAt(x));
        }
    }

    /// <summary>The section as it counts for strength: each flange has its effective width.</summary>
    public Shape Shape { get; }

    public CrossSection Solid { get; }

    /// <summary>With the voids that run the whole length.</summary>
    public GrossSection Main { get; }

    public Step Height { get; }

    /// <summary>Null for a taper or a polygon.</summary>
    public Step? WebWidth { get; }

    /// <summary>Where voids start or stop, from the left end of the beam.</summary>
    public IReadOnlyList<double> Changes { get; }

    public bool IsInverted => Shape is WebShape { IsInverted: true };

    private double Length { get; }

    public FlangeSteps? FlangeAt(Face face) => flanges.GetValueOrDefault(face);

    /// <summary>The width of a face; null for a taper or a polygon.</summary>
    public Step? WidthAt(Face face) => FlangeAt(face)?.Width ?? WebWidth;

    /// <summary>The width of a taper's face; null for any other shape.</summary>
    public Step? TaperAt(Face face) => taper.GetValueOrDefault(face);

    public Expr AreaOf(Hollow hollow) => voidParts[hollow].Area;

    /// <summary>The step for the end, at <paramref name="x"/>, of a void that runs over part of the length.</summary>
    public Step EndOf(Hollow hollow, double x) => x == hollow.From ? voidEnds[hollow].From : voidEnds[hollow].To;

    public int NumberOf(Hollow hollow) => Shape.Voids.ToList().IndexOf(hollow) + 1;

    /// <summary>The section just to the right of a position on the beam.</summary>
    public GrossSection At(double x) => gross[Shape.Voids.Count == 0 ? "" : KeyOf(VoidsAt(Math.Min(x, Length - 1e-3)))];

    /// <summary>Of the sections in a stretch of the beam, the one with the least inertia.</summary>
    public GrossSection Softest(double from, double to) =>
        Changes.Where(x => x > from && x < to).Prepend(from).Select(At).MinBy(section => section.Inertia.Value)!;

    /// <summary>The section with every void that occurs anywhere in a stretch of the beam.</summary>
    public CrossSection Weakest(double from, double to) =>
        Shape.Voids.Count == 0 ? Solid : With([.. Shape.Voids.Where(hollow => hollow.Overlaps(from, to))]);

    /// <summary>The area that is cast, less the voids that run the whole length; without the slab's thickness if so asked.</summary>
    public Expr CastArea(bool withoutSlab = false)
    {
        if (!withoutSlab && flanges.Values.All(flange => flange.Width == flange.CastWidth))
        {
            return Main.Area;
        }

        var solid =
            WebWidth is not { } bw ? solidParts[0].Area
            : withoutSlab ? bw * (Height - Sum(flanges.Values.Take(1).Select(flange => flange.Thickness)))
            : (bw * Height) + Sum(flanges.Values.Select(flange => (flange.CastWidth - bw) * flange.Thickness));
        return Shape.Voids.Where(IsFullLength).Aggregate(solid, (area, hollow) => area - AreaOf(hollow));
    }

    public bool IsFullLength(Hollow hollow) => hollow.From <= 1e-6 && hollow.To >= Length - 1e-6;

    private List<Hollow> VoidsAt(double x) => [.. Shape.Voids.Where(hollow => hollow.Overlaps(x, x + 1e-4))];

    // Voids that differ only in where they lie along the beam give one section.
    private static string KeyOf(List<Hollow> voids) =>
        voids.Count == 0
            ? ""
            : string.Join(
                ',',
                voids
                    .Select(hollow =>
                        (hollow.Width.Value, hollow.Height.Value, hollow.IsRound, hollow.Top?.Value, hollow.Left?.Value)
                    )
                    .Distinct()
            );

    private CrossSection With(List<Hollow> voids)
    {
        var key = KeyOf(voids);
        return voids.Count == 0 ? Solid : outlines.GetValueOrDefault(key) ?? (outlines[key] = Solid.With(voids));
    }

    private WebShape RecordFlanges(Beam beam, WebShape shape, (Expr L, Expr Ln)? span)
    {
        var (bw, h) = (WebWidth!, Height);
        solidParts.Add(new(bw * h, h / 2, bw * Pow(h, 3) / 12));
        foreach (var face in Faces.Both.Where(face => shape[face] is not null))
        {
            var own =
                face == Face.Bottom && shape.Top is not null ? sheet.For("_bottom", new("captions.bottom")) : sheet;
            var (hf, bf, _) = flanges[face] = FlangeSteps.Record(own, beam.Code, shape, shape[face]!, bw, span);
            solidParts.Add(new((bf - bw) * hf, face == Face.Top ? hf / 2 : h - (hf / 2), (bf - bw) * Pow(hf, 3) / 12));
        }

        Flange? Effective(Face face) =>
            shape[face] is { } flange ? flange with { Width = flanges[face].Width.Value } : null;
        return shape with { Top = Effective(Face.Top), Bottom = Effective(Face.Bottom) };
    }

    private SectionPart Taper(TaperedShape shape)
    {
        var (top, bottom, h) = (
            sheet.Given("b_top", shape.TopWidth, Unit.Mm),
            sheet.Given("b_bottom", shape.BottomWidth, Unit.Mm),
            Height
        );
        (taper[Face.Top], taper[Face.Bottom]) = (top, bottom);
        return new(
            (top + bottom) * h / 2,
            h * (top + (2 * bottom)) / (3 * (top + bottom)),
            Pow(h, 3) * (Sq(top) + (4 * top * bottom) + Sq(bottom)) / (36 * (top + bottom))
        );
    }

    private SectionPart Outline()
    {
        if (!Solid.Outline.IsConvex && Shape is not PolygonShape { Web: not null })
        {
            sheet.Book.Skip("skip.polygon_flange");
        }

        sheet.Remark(
            "remarks.corners",
            Solid.Outline.Points.Select(point => new Message("format.point", point.X, Height.Value - point.Y)).ToList()
        );
        var whole = Solid.From(Face.Top).Whole;
        return new(
            sheet.Solved("A_poly", whole.Area, Unit.Mm2, Source.Geometry, [Height]),
            sheet.Solved("y_poly", whole.Centroid, Unit.Mm, Source.Geometry, [Height]),
            sheet.Solved("I_poly", whole.InertiaAbout(whole.Centroid), Unit.Mm4, Source.Geometry, [Height])
        );
    }

    private void RecordVoids()
    {
        foreach (var hollow in Shape.Voids)
        {
            var outline = Solid.OutlineOf(hollow);
            if (!Solid.Outline.Encloses(outline))
            {
                throw new InputException(hollow.Location, new("errors.void_outside"));
            }

            if (
                voidParts.Keys.Any(other =>
                    other.Overlaps(hollow.From, hollow.To) && Solid.OutlineOf(other).Overlaps(outline)
                )
            )
            {
                throw new InputException(hollow.Location, new("errors.voids_overlap"));
            }

            var own = sheet.For(NumberOf(hollow), new("captions.void", NumberOf(hollow)));
            if (!IsFullLength(hollow))
            {
                voidEnds[hollow] = (
                    own.Given("void_from", hollow.From, Unit.M, "av"),
                    own.Given("void_to", hollow.To, Unit.M, "ev")
                );
            }

            var width = own.Given(hollow.IsRound ? "Dv" : "bv", hollow.Width, Unit.Mm);
            var height = hollow.IsRound ? width : own.Given("hv", hollow.Height, Unit.Mm);
            var centre = hollow.Top is { } top ? own.Given("tv", top, Unit.Mm) + (height / 2) : Height / 2;
            voidParts[hollow] = hollow.IsRound
                ? new(Pi * Sq(width) / 4, centre, Pi * Pow(width, 4) / 64)
                : new(width * height, centre, width * Pow(height, 3) / 12);
        }
    }

    private GrossSection Record(Sheet into, List<Hollow> voids)
    {
        Expr Total(Func<SectionPart, Expr> term) =>
            voids.Aggregate(Sum(solidParts.Select(term)), (sum, hollow) => sum - term(voidParts[hollow]));
        var isOnePart = solidParts.Count + voids.Count == 1;
        var area = into.Step("A", Total(part => part.Area), Source.Geometry);
        var y = into.Step(
            "yg",
            isOnePart ? solidParts[0].Centroid : Total(part => part.Area * part.Centroid) / area,
            Source.Geometry
        );
        Expr AboutCentroid(SectionPart part) =>
            Math.Abs(part.Centroid.Value - y.Value) < 1e-9
                ? part.Inertia
                : part.Inertia + (part.Area * Sq(part.Centroid - y));
        return gross[KeyOf(voids)] = new(With(voids), area, y, into.Step("Ig", Total(AboutCentroid), Source.Geometry));
    }
}
