using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The gross section at one position: its concrete, area, centroid below the top face, and inertia.</summary>
internal sealed record GrossSection(CrossSection Concrete, Step Area, Step Centroid, Step Inertia);

/// <summary>
/// A beam's cross-section: its dimensions, and its properties with each set of voids that occurs along it.
/// </summary>
internal sealed class SectionSteps
{
    /// <summary>The family of the groups that describe the section.</summary>
    public const string Family = "section";

    /// <summary>A void that stops within this distance (mm) of an end of the beam reaches that end.</summary>
    private const double EndTolerance = 1e-6;

    // A section is looked for this far (mm) to the right of a position, and at least this far inside the right end.
    private const double JustRight = 1e-4;
    private const double JustInside = 1e-3;

    private readonly List<SectionPart> solidParts = [];
    private readonly Dictionary<Hollow, VoidSteps> voidSteps = [];
    private readonly Dictionary<Face, FlangeSteps> flanges = [];
    private readonly Dictionary<Face, Step> taperWidths = [];
    private readonly Sheet sheet;

    // The section with each set of voids, by the set's key.
    private readonly Dictionary<string, GrossSection> gross = [];
    private readonly Dictionary<string, CrossSection> outlines = [];

    /// <param name="book">Takes the steps.</param>
    /// <param name="beam">The beam.</param>
    /// <param name="shape">Its section, as given or as design chose it.</param>
    /// <param name="span">The span, between centre lines and clear, that limits a flange; null if unknown.</param>
    public SectionSteps(Worksheet book, Beam beam, Shape shape, (Expr L, Expr Ln)? span)
    {
        sheet = book.Open(Family);
        Length = beam.Line?.Length ?? 1;
        if (shape is WebShape web)
        {
            WebWidth = RecordSize(beam, web.IsRectangle ? "b" : "bw", web.Width);
        }

        Height = RecordSize(beam, "h", shape.Height);
        Shape = shape is WebShape flanged ? RecordFlanges(beam, flanged, span) : shape;
        Solid = CrossSection.Of(Shape);
        if (WebWidth is null)
        {
            solidParts.Add(RecordShapeWithoutWeb());
        }

        RecordVoids();
        Main = RecordProperties(sheet, [.. shape.Voids.Where(IsFullLength)]);
        Changes = FindChanges();
        RecordOtherSections(book);
    }

    /// <summary>The section as it counts for strength: each flange has its effective width.</summary>
    public Shape Shape { get; }

    /// <summary>The concrete without any void.</summary>
    public CrossSection Solid { get; }

    /// <summary>The section with the voids that run the whole length.</summary>
    public GrossSection Main { get; }

    public Step Height { get; }

    /// <summary>The web's width; null for a taper or a polygon.</summary>
    public Step? WebWidth { get; }

    /// <summary>Where voids start or stop, from the left end of the beam.</summary>
    public IReadOnlyList<double> Changes { get; }

    /// <summary>The slab is at the bottom, so its load hangs from the web.</summary>
    public bool IsInverted => Shape is WebShape { IsInverted: true };

    /// <summary>The beam's length, mm. Given forces have none, and any will do.</summary>
    private double Length { get; }

    public FlangeSteps? FlangeAt(Face face) => flanges.GetValueOrDefault(face);

    /// <summary>The width of a face; null for a taper or a polygon.</summary>
    public Step? WidthAt(Face face) => FlangeAt(face)?.Width ?? WebWidth;

    /// <summary>The width of a taper's face; null for any other shape.</summary>
    public Step? TaperAt(Face face) => taperWidths.GetValueOrDefault(face);

    public Expr AreaOf(Hollow hollow) => voidSteps[hollow].Part.Area;

    /// <summary>The step for the end, at <paramref name="x"/>, of a void that runs over part of the length.</summary>
    public Step EndOf(Hollow hollow, double x) => x == hollow.From ? voidSteps[hollow].From! : voidSteps[hollow].To!;

    /// <summary>A void's number on the sheet, from 1.</summary>
    public int NumberOf(Hollow hollow) => Shape.Voids.ToList().IndexOf(hollow) + 1;

    /// <summary>The section just to the right of a position on the beam.</summary>
    public GrossSection At(double x)
    {
        if (Shape.Voids.Count == 0)
        {
            return Main;
        }

        var voids = VoidsAt(Math.Min(x, Length - JustInside));
        return gross[KeyOf(voids)];
    }

    /// <summary>Of the sections in a stretch of the beam, the one with the least inertia.</summary>
    public GrossSection Softest(double from, double to) =>
        Changes.Where(x => x > from && x < to).Prepend(from).Select(At).MinBy(section => section.Inertia.Value)!;

    /// <summary>The section with every void that occurs anywhere in a stretch of the beam.</summary>
    public CrossSection Weakest(double from, double to) =>
        Shape.Voids.Count == 0 ? Solid : OutlineWith([.. Shape.Voids.Where(hollow => hollow.Overlaps(from, to))]);

    /// <summary>
    /// The area that is cast, less the voids that run the whole length, and if so asked the slab's thickness.
    /// </summary>
    public Expr CastArea(bool withoutSlab = false)
    {
        if (!withoutSlab && flanges.Values.All(flange => flange.Width == flange.CastWidth))
        {
            return Main.Area;
        }

        var area = SolidCastArea(withoutSlab);
        foreach (var hollow in Shape.Voids.Where(IsFullLength))
        {
            area -= AreaOf(hollow);
        }

        return area;
    }

    /// <summary>The void runs from one end of the beam to the other.</summary>
    public bool IsFullLength(Hollow hollow) => hollow.From <= EndTolerance && hollow.To >= Length - EndTolerance;

    /// <summary>
    /// Names a set of voids. Voids that differ only in where they lie along the beam give one section.
    /// </summary>
    private static string KeyOf(List<Hollow> voids)
    {
        var shapes = voids.Select(one =>
            (one.Width.Value, one.Height.Value, one.IsRound, one.Top?.Value, one.Left?.Value)
        );
        return string.Join(',', shapes.Distinct());
    }

    private Expr SolidCastArea(bool withoutSlab)
    {
        if (WebWidth is not { } bw)
        {
            return solidParts[0].Area;
        }

        if (withoutSlab)
        {
            var slab = flanges.Values.FirstOrDefault();
            return slab is null ? bw * Height : bw * (Height - slab.Thickness);
        }

        var overhangs = flanges.Values.Select(flange => (flange.CastWidth - bw) * flange.Thickness);
        return (bw * Height) + Sum(overhangs);
    }

    private List<Hollow> VoidsAt(double x) => [.. Shape.Voids.Where(hollow => hollow.Overlaps(x, x + JustRight))];

    private double[] FindChanges()
    {
        var ends = Shape.Voids.SelectMany(hollow => new[] { hollow.From, hollow.To });
        return [.. ends.Where(x => x > EndTolerance && x < Length - EndTolerance).Distinct().Order()];
    }

    private CrossSection OutlineWith(List<Hollow> voids)
    {
        if (voids.Count == 0)
        {
            return Solid;
        }

        var key = KeyOf(voids);
        if (!outlines.TryGetValue(key, out var outline))
        {
            outline = Solid.With(voids);
            outlines[key] = outline;
        }

        return outline;
    }

    private Step RecordSize(Beam beam, string name, Measure size) =>
        beam.Section is null ? sheet.Chosen(name, size.Value, Unit.Mm) : sheet.Given(name, size, Unit.Mm);

    /// <summary>Records the flanges of a web, and returns the shape with their effective widths.</summary>
    private WebShape RecordFlanges(Beam beam, WebShape shape, (Expr L, Expr Ln)? span)
    {
        var bw = WebWidth!;
        var h = Height;
        solidParts.Add(SectionPart.Rectangle(bw, h, h / 2));

        Flange? RecordFlange(Face face)
        {
            if (shape[face] is not { } flange)
            {
                return null;
            }

            var isSecond = face == Face.Bottom && shape.Top is not null;
            var own = isSecond ? sheet.For("_bottom", new("captions.bottom")) : sheet;
            var steps = FlangeSteps.Record(own, beam.Code, shape, flange, bw, span);
            var hf = steps.Thickness;
            var centroid = face == Face.Top ? hf / 2 : h - (hf / 2);
            flanges[face] = steps;
            solidParts.Add(SectionPart.Rectangle(steps.Width - bw, hf, centroid));
            return flange with { Width = steps.Width.Value };
        }

        var top = RecordFlange(Face.Top);
        var bottom = RecordFlange(Face.Bottom);
        return shape with { Top = top, Bottom = bottom };
    }

    private SectionPart RecordShapeWithoutWeb() =>
        Shape is TaperedShape taper ? RecordTaper(taper) : PolygonSteps.Record(sheet, Shape, Solid, Height);

    private SectionPart RecordTaper(TaperedShape shape)
    {
        taperWidths[Face.Top] = sheet.Given("b_top", shape.TopWidth, Unit.Mm);
        taperWidths[Face.Bottom] = sheet.Given("b_bottom", shape.BottomWidth, Unit.Mm);
        return SectionPart.Trapezoid(taperWidths[Face.Top], taperWidths[Face.Bottom], Height);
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

            var alongside = voidSteps.Keys.Where(other => other.Overlaps(hollow.From, hollow.To));
            if (alongside.Any(other => Solid.OutlineOf(other).Overlaps(outline)))
            {
                throw new InputException(hollow.Location, new("errors.voids_overlap"));
            }

            var own = sheet.For(NumberOf(hollow), new("captions.void", NumberOf(hollow)));
            voidSteps[hollow] = VoidSteps.Record(own, hollow, Height, IsFullLength(hollow));
        }
    }

    /// <summary>
    /// Records, each in a group of its own, the sections with voids that run only part of the length.
    /// </summary>
    private void RecordOtherSections(Worksheet book)
    {
        foreach (var x in Changes.Prepend(0))
        {
            var voids = VoidsAt(x);
            if (gross.ContainsKey(KeyOf(voids)))
            {
                continue;
            }

            var number = gross.Count + 1;
            var own = book.Open(FormattableString.Invariant($"section{number}"), Family);
            own.Group.Caption = new("captions.with_voids", voids.ConvertAll(hollow => (object)NumberOf(hollow)));
            RecordProperties(own.For("", symbolSuffix: FormattableString.Invariant($"_{number}")), voids);
        }
    }

    /// <summary>Records A, yg and Ig of the solid parts less some voids.</summary>
    private GrossSection RecordProperties(Sheet into, List<Hollow> voids)
    {
        Expr Net(Func<SectionPart, Expr> property)
        {
            var total = Sum(solidParts.Select(property));
            foreach (var hollow in voids)
            {
                total -= property(voidSteps[hollow].Part);
            }

            return total;
        }

        var area = into.Step("A", Net(part => part.Area), Source.Geometry);
        var isOnePart = solidParts.Count + voids.Count == 1;
        var centroid = isOnePart ? solidParts[0].Centroid : Net(part => part.Area * part.Centroid) / area;
        var yg = into.Step("yg", centroid, Source.Geometry);
        var inertia = into.Step("Ig", Net(part => part.InertiaAbout(yg)), Source.Geometry);

        var section = new GrossSection(OutlineWith(voids), area, yg, inertia);
        gross[KeyOf(voids)] = section;
        return section;
    }
}
