using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Common;

/// <summary>The shapes that `section` may name.</summary>
internal enum SectionShape
{
    Rectangle,
    Tee,
    Ell,
    InvertedTee,
    InvertedEll,
    I,
    Trapezoid,
    Polygon,
}

/// <summary>A section, or in its place the width, mm, of a rectangle whose height is to be found.</summary>
internal sealed record GivenSection(Shape? Shape, Measure? WidthAlone = null);

/// <summary>The key `section`, and the keys inside it.</summary>
internal static class SectionKeys
{
    private static readonly Form<Measure?> Size = Form.Quantity(NumberRange.Size);
    private static readonly Form<Measure?> SizeOrZero = Form.Quantity(NumberRange.SizeOrZero);
    private static readonly Form<Measure?> Thickness = Form.Quantity(NumberRange.Detail);

    public static readonly Key<SectionShape?> Type = new(
        "type",
        Form.Word<SectionShape?>(
            ("rectangle", SectionShape.Rectangle),
            ("tee", SectionShape.Tee),
            ("ell", SectionShape.Ell),
            ("inverted-tee", SectionShape.InvertedTee),
            ("inverted-ell", SectionShape.InvertedEll),
            ("i", SectionShape.I),
            ("trapezoid", SectionShape.Trapezoid),
            ("polygon", SectionShape.Polygon)
        ),
        "The shape.",
        "Bentuk penampang."
    )
    {
        Assumed = new("a rectangle", "persegi panjang"),
    };

    public static readonly Key<Measure?> Width = new(
        "b",
        Size,
        "A rectangle's width. Alone, it asks for the height to be found.",
        "Lebar penampang persegi panjang. Jika hanya ini yang diisi, tingginya dicari."
    );

    public static readonly Key<Measure?> Height = new("h", Size, "The overall height.", "Tinggi total.");

    public static readonly Key<Measure?> WebWidth = new("bw", Size, "The web's width.", "Lebar badan.");

    public static readonly Key<Measure?> FlangeWidth = new("bf", Size, "The flange's width.", "Lebar sayap.");

    public static readonly Key<Measure?> FlangeThickness = new(
        "hf",
        Thickness,
        "The flange's thickness.",
        "Tebal sayap."
    );

    public static readonly Key<Measure?> Spacing = new(
        "spacing",
        Form.Quantity(NumberRange.Size with { Maximum = 30_000 }),
        "In place of bf, the beams' spacing, from which the code's width follows.",
        "Sebagai ganti bf, jarak antarbalok, untuk menghitung lebar efektif sayap."
    );

    public static readonly Key<bool> Isolated = new(
        "isolated",
        Form.Flag,
        "The flange is no part of a slab.",
        "Sayap bukan bagian dari pelat."
    );

    public static readonly Key<Measure?> BottomFlangeWidth = new(
        "bf_bottom",
        Size,
        "The width of an I section's bottom flange.",
        "Lebar sayap bawah penampang I."
    );

    public static readonly Key<Measure?> BottomFlangeThickness = new(
        "hf_bottom",
        Thickness,
        "The thickness of an I section's bottom flange.",
        "Tebal sayap bawah penampang I."
    );

    public static readonly Key<Measure?> TopWidth = new(
        "b_top",
        SizeOrZero,
        "A trapezoid's top width; 0 for a triangle.",
        "Lebar atas trapesium; 0 untuk segitiga."
    );

    public static readonly Key<Measure?> BottomWidth = new(
        "b_bottom",
        SizeOrZero,
        "A trapezoid's bottom width; 0 for a triangle.",
        "Lebar bawah trapesium; 0 untuk segitiga."
    );

    public static readonly Key<List<Point>> Points = new(
        "points",
        OutlineReader.Corners,
        "A polygon's corners in order, each [x, y], with y upward.",
        "Titik sudut poligon secara berurutan, masing-masing [x, y], dengan y ke atas."
    );

    public static readonly Key Voids = new(
        "voids",
        Form.Mapping(VoidKeys.All).OrList(),
        "Holes along the beam.",
        "Rongga sepanjang balok."
    );

    public static readonly KeySet All = new(
        "section",
        [
            Type,
            Width,
            Height,
            WebWidth,
            FlangeWidth,
            FlangeThickness,
            Spacing,
            Isolated,
            BottomFlangeWidth,
            BottomFlangeThickness,
            TopWidth,
            BottomWidth,
            Points,
            Voids,
        ]
    );

    public static readonly Key Section = new(
        "section",
        Form.Mapping(All).Or(Form.Like("300x600", "30/60")),
        "300x600 (mm), 30/60 (cm), or a type with its sizes.",
        "Penampang: 300x600 (mm), 30/60 (cm), atau suatu bentuk beserta ukurannya."
    );

    /// <summary>For a member whose size is never found by design.</summary>
    public static readonly Key RequiredSection = Section with { IsRequired = true };
}

/// <summary>Reads a cross-section.</summary>
internal static class SectionReader
{
    /// <param name="reading">Takes the problems.</param>
    /// <param name="node">The value of `section`.</param>
    /// <param name="length">The beam's length, mm; null for given forces, where a void cannot start or stop.</param>
    public static GivenSection Read(Reading reading, Node node, double? length)
    {
        if (node is Scalar)
        {
            return new GivenSection(RectangleNotation.Read(reading, node));
        }

        var fields = Fields.Open(reading, node, SectionKeys.All);
        if (fields.Has(SectionKeys.Width) && node is Mapping { Entries.Count: 1 })
        {
            return new GivenSection(null, fields.Read(SectionKeys.Width));
        }

        var shape = ReadShape(fields);
        var voids = fields.Read(SectionKeys.Voids, list => VoidReader.ReadAll(reading, list, length)) ?? [];
        return new GivenSection(fields.Close() ? shape! with { Voids = voids } : null);
    }

    /// <summary>The section of a member that must give all its sizes; null if it is missing or refused.</summary>
    public static Shape? ReadRequired(Fields member, double? length) => member.Read(SectionKeys.RequiredSection, node =>
        {
            var section = Read(member.Reading, node, length);
            return section.WidthAlone is null
                ? section.Shape
                : throw node.Error("errors.missing_key", SectionKeys.Height.Name);
        });

    private static Shape? ReadShape(Fields fields)
    {
        var shape = fields.Has(SectionKeys.Type) ? fields.Read(SectionKeys.Type) : SectionShape.Rectangle;
        return shape switch
        {
            SectionShape.Rectangle => new WebShape(
                fields.Required(SectionKeys.Width),
                fields.Required(SectionKeys.Height)
            ),
            SectionShape.Tee => ReadFlanged(fields, Face.Top, isOneSided: false),
            SectionShape.Ell => ReadFlanged(fields, Face.Top, isOneSided: true),
            SectionShape.InvertedTee => ReadFlanged(fields, Face.Bottom, isOneSided: false),
            SectionShape.InvertedEll => ReadFlanged(fields, Face.Bottom, isOneSided: true),
            SectionShape.I => ReadISection(fields),
            SectionShape.Trapezoid => ReadTrapezoid(fields),
            SectionShape.Polygon => OutlineReader.Read(fields, SectionKeys.Points),
            _ => null,
        };
    }

    private static WebShape ReadFlanged(Fields fields, Face face, bool isOneSided)
    {
        var bw = fields.Required(SectionKeys.WebWidth);
        var h = fields.Required(SectionKeys.Height);
        var hf = fields.Required(SectionKeys.FlangeThickness);
        var widthKey = fields.OneOf(SectionKeys.FlangeWidth, SectionKeys.Spacing);
        var flange = new Flange(hf, fields.Read(SectionKeys.FlangeWidth), fields.Read(SectionKeys.Spacing));
        var isIsolated = widthKey == SectionKeys.FlangeWidth && fields.Read(SectionKeys.Isolated);
        CheckFlange(fields, widthKey, flange.Width ?? flange.Spacing, bw, h.Value - hf.Value);

        var top = face == Face.Top ? flange : null;
        var bottom = face == Face.Bottom ? flange : null;
        return new WebShape(bw, h, top, bottom) { IsOneSided = isOneSided, IsIsolated = isIsolated };
    }

    private static WebShape ReadISection(Fields fields)
    {
        var bw = fields.Required(SectionKeys.WebWidth);
        var h = fields.Required(SectionKeys.Height);
        var top = new Flange(fields.Required(SectionKeys.FlangeThickness), fields.Required(SectionKeys.FlangeWidth));
        var bottom = new Flange(
            fields.Required(SectionKeys.BottomFlangeThickness),
            fields.Required(SectionKeys.BottomFlangeWidth)
        );
        var webHeight = h.Value - top.Thickness.Value - bottom.Thickness.Value;
        CheckFlange(fields, SectionKeys.FlangeWidth, top.Width, bw, webHeight);
        CheckFlange(fields, SectionKeys.BottomFlangeWidth, bottom.Width, bw, webHeight);
        return new WebShape(bw, h, top, bottom);
    }

    /// <summary>A flange is at least as wide as the web, and leaves the web some height.</summary>
    private static void CheckFlange(Fields fields, Key? widthKey, Measure? width, Measure bw, double webHeight)
    {
        if (fields.IsSound && width?.Value < bw.Value)
        {
            fields.Refuse(widthKey!, "errors.flange_narrow", widthKey!.Name);
        }
        else if (fields.IsSound && webHeight <= 0)
        {
            fields.Refuse(SectionKeys.FlangeThickness, "errors.flange_thick");
        }
    }

    private static Shape ReadTrapezoid(Fields fields)
    {
        var topWidth = fields.Required(SectionKeys.TopWidth);
        var bottomWidth = fields.Required(SectionKeys.BottomWidth);
        var height = fields.Required(SectionKeys.Height);
        if (fields.IsSound && topWidth.Value + bottomWidth.Value == 0)
        {
            fields.Refuse(SectionKeys.BottomWidth, "errors.no_area");
        }

        return topWidth.Value == bottomWidth.Value
            ? new WebShape(topWidth, height)
            : new TaperedShape(topWidth, bottomWidth, height);
    }
}
