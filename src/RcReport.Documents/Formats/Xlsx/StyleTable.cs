using DocumentFormat.OpenXml;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Numbers the styles that cells use. Each <see cref="Look"/> has its own font, fill and border.</summary>
internal sealed class StyleTable
{
    /// <summary>Lower numbers are a spreadsheet's own formats, and the first two fills are its own too.</summary>
    private const uint FirstFormat = 164;
    private const uint FirstFill = 2;

    // In the order of Borders().
    private const uint NoBorder = 0;
    private const uint Boxed = 1;
    private const uint RuledBeneath = 2;

    private static readonly Colour InputInk = new(0x00, 0x00, 0xC8);
    private static readonly Colour InputTint = new(0xFF, 0xF9, 0xD6);
    private static readonly Colour DoubtInk = new(0x6B, 0x3D, 0x00);
    private static readonly Colour DoubtTint = new(0xFF, 0xD5, 0x8A);

    /// <summary>The first style is that of every cell that is not written.</summary>
    private readonly OrderedDictionary<CellStyle, uint> styles = new()
    {
        [new(Look.Plain, Align.Left, Wraps: false)] = 0,
    };

    /// <summary>A style's number, which it is given when it is first used.</summary>
    public uint IndexOf(CellStyle style)
    {
        styles.TryAdd(style, (uint)styles.Count);
        return styles[style];
    }

    /// <summary>The workbook's part for the styles used so far.</summary>
    public X.Stylesheet Build()
    {
        // The list of formats may not be empty.
        var used = styles.Keys.Select(style => style.Format).Where(format => format != CellStyle.General);
        var formats = used.Append("0").Distinct().ToList();
        var plain = new X.CellFormat
        {
            NumberFormatId = 0,
            FontId = 0,
            FillId = 0,
            BorderId = 0,
        };
        var normal = new X.CellStyle
        {
            Name = "Normal",
            FormatId = 0,
            BuiltinId = 0,
        };
        return new(
            new X.NumberingFormats(formats.Select(NumberingFormatOf)),
            new X.Fonts(Enum.GetValues<Look>().Select(FontOf)),
            Fills(),
            Borders(),
            new X.CellStyleFormats(plain),
            new X.CellFormats(styles.Keys.Select(style => CellFormatOf(style, formats))),
            new X.CellStyles(normal),
            new X.DifferentialFormats(Enum.GetValues<Tone>().Select(FormatOf))
        );
    }

    private static X.NumberingFormat NumberingFormatOf(string format, int index) =>
        new() { NumberFormatId = FirstFormat + (uint)index, FormatCode = format };

    private static X.CellFormat CellFormatOf(CellStyle style, List<string> formats)
    {
        var alignment = new X.Alignment
        {
            Horizontal = Horizontal(style.Align),
            Vertical = X.VerticalAlignmentValues.Center,
            WrapText = style.Wraps,
        };
        return new(alignment)
        {
            NumberFormatId = style.Format == CellStyle.General ? 0 : FirstFormat + (uint)formats.IndexOf(style.Format),
            FontId = (uint)style.Look,
            FillId = TintOf(style.Look) is null ? 0 : FirstFill + (uint)style.Look,
            BorderId = BorderOf(style),
            FormatId = 0,
            QuotePrefix = style.IsQuoted,
            ApplyNumberFormat = true,
            ApplyFont = true,
            ApplyFill = true,
            ApplyBorder = true,
            ApplyAlignment = true,
        };
    }

    private static X.HorizontalAlignmentValues Horizontal(Align align) =>
        align switch
        {
            Align.Left => X.HorizontalAlignmentValues.Left,
            Align.Centre => X.HorizontalAlignmentValues.Center,
            _ => X.HorizontalAlignmentValues.Right,
        };

    private static uint BorderOf(CellStyle style) =>
        style.Look switch
        {
            Look.Input => Boxed,
            Look.Title or Look.Alarm => NoBorder,
            _ => style.Wraps ? RuledBeneath : NoBorder,
        };

    private static Colour? TintOf(Look look) =>
        look switch
        {
            Look.Header => Colour.Accent,
            Look.Band => Colour.AccentTint,
            Look.Input => InputTint,
            Look.Fixed => Colour.Concrete,
            _ => null,
        };

    private static Colour InkOf(Look look) =>
        look switch
        {
            Look.Quiet => Colour.Quiet,
            Look.Title or Look.Band => Colour.Accent,
            Look.Header => Colour.Paper,
            Look.Input => InputInk,
            Look.Alarm => Colour.Bad,
            _ => Colour.Ink,
        };

    private static X.Font FontOf(Look look)
    {
        var isBold = look is Look.Bold or Look.Title or Look.Header or Look.Band or Look.Alarm;
        var points = look switch
        {
            Look.Title => 14,
            Look.Quiet => 9,
            _ => 10,
        };
        return new()
        {
            Bold = isBold ? new() : null,
            FontSize = new() { Val = points },
            Color = new() { Rgb = Hex(InkOf(look)) },
            FontName = new() { Val = "Arial" },
        };
    }

    private static X.Fills Fills()
    {
        var none = new X.Fill(new X.PatternFill { PatternType = X.PatternValues.None });
        var grey = new X.Fill(new X.PatternFill { PatternType = X.PatternValues.Gray125 });
        var tints = Enum.GetValues<Look>().Select(look => Solid(TintOf(look) ?? Colour.Paper));
        return new(new[] { none, grey }.Concat(tints));
    }

    private static X.Borders Borders() =>
        new(
            new X.Border(),
            new X.Border(Edge<X.LeftBorder>(), Edge<X.RightBorder>(), Edge<X.TopBorder>(), Edge<X.BottomBorder>()),
            new X.Border(Edge<X.BottomBorder>())
        );

    private static X.DifferentialFormat FormatOf(Tone tone) =>
        tone switch
        {
            Tone.Good => Coloured(Colour.Good, tint: Colour.Good.Toward(Colour.Paper, 0.88)),
            Tone.Doubtful => Coloured(DoubtInk, DoubtTint),
            _ => Coloured(Colour.Paper, tint: Colour.Bad),
        };

    private static X.DifferentialFormat Coloured(Colour ink, Colour tint) =>
        new(new X.Font { Color = new() { Rgb = Hex(ink) } }, Solid(tint));

    private static X.Fill Solid(Colour colour)
    {
        var foreground = new X.ForegroundColor { Rgb = Hex(colour) };
        var background = new X.BackgroundColor { Rgb = Hex(colour) };
        return new(new X.PatternFill(foreground, background) { PatternType = X.PatternValues.Solid });
    }

    private static T Edge<T>()
        where T : X.BorderPropertiesType, new() =>
        new()
        {
            Style = X.BorderStyleValues.Thin,
            Color = new() { Rgb = Hex(Colour.Rule) },
        };

    /// <summary>An opaque colour, as a workbook spells it.</summary>
    private static HexBinaryValue Hex(Colour colour) =>
        Convert.ToHexString([0xFF, colour.Red, colour.Green, colour.Blue]);
}
