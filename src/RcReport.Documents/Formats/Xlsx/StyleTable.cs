using DocumentFormat.OpenXml;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Numbers the styles that cells use. Each <see cref="Look"/> has its own font, fill and border.</summary>
internal sealed class StyleTable
{
    /// <summary>Lower numbers are a spreadsheet's own formats, and the first two fills are its own too.</summary>
    private const uint FirstFormat = 164;
    private const uint FirstFill = 2;

    private static readonly Colour InputInk = new(0x00, 0x00, 0xC8);
    private static readonly Colour InputTint = new(0xFF, 0xF9, 0xD6);
    private static readonly Colour DoubtInk = new(0x6B, 0x3D, 0x00);
    private static readonly Colour DoubtTint = new(0xFF, 0xD5, 0x8A);

    private readonly OrderedDictionary<CellStyle, uint> styles = new()
    {
        [new(Look.Plain, Align.Left, Wraps: false)] = 0,
    };

    public uint IndexOf(CellStyle style) =>
        styles.TryGetValue(style, out var index) ? index : styles[style] = (uint)styles.Count;

    public X.Stylesheet Build()
    {
        var (looks, formats) = (
            Enum.GetValues<Look>(),
            styles
                .Keys.Select(style => style.Format)
                .Where(format => format != "General")
                .Append("0")
                .Distinct()
                .ToList()
        );
        X.CellFormat Format(CellStyle style) =>
            new(
                new X.Alignment
                {
                    Horizontal = Horizontal(style.Align),
                    Vertical = X.VerticalAlignmentValues.Center,
                    WrapText = style.Wraps,
                }
            )
            {
                NumberFormatId = formats.IndexOf(style.Format) is >= 0 and var index ? FirstFormat + (uint)index : 0,
                FontId = (uint)style.Look,
                FillId = TintOf(style.Look) is null ? 0 : FirstFill + (uint)style.Look,
                BorderId =
                    style.Look == Look.Input ? 1u
                    : style.Wraps && style.Look is not (Look.Title or Look.Alarm) ? 2u
                    : 0,
                FormatId = 0,
                QuotePrefix = style.IsQuoted,
                ApplyNumberFormat = true,
                ApplyFont = true,
                ApplyFill = true,
                ApplyBorder = true,
                ApplyAlignment = true,
            };
        return new(
            new X.NumberingFormats(
                formats.Select(
                    (format, i) => new X.NumberingFormat { NumberFormatId = FirstFormat + (uint)i, FormatCode = format }
                )
            ),
            new X.Fonts(looks.Select(FontOf)),
            new X.Fills(
                new[] { X.PatternValues.None, X.PatternValues.Gray125 }
                    .Select(pattern => new X.Fill(new X.PatternFill { PatternType = pattern }))
                    .Concat(looks.Select(look => Solid(TintOf(look) ?? Colour.Paper)))
            ),
            new X.Borders(
                new X.Border(),
                new X.Border(Edge<X.LeftBorder>(), Edge<X.RightBorder>(), Edge<X.TopBorder>(), Edge<X.BottomBorder>()),
                new X.Border(Edge<X.BottomBorder>())
            ),
            new X.CellStyleFormats(
                new X.CellFormat
                {
                    NumberFormatId = 0,
                    FontId = 0,
                    FillId = 0,
                    BorderId = 0,
                }
            ),
            new X.CellFormats(styles.Keys.Select(Format)),
            new X.CellStyles(
                new X.CellStyle
                {
                    Name = "Normal",
                    FormatId = 0,
                    BuiltinId = 0,
                }
            ),
            new X.DifferentialFormats(Enum.GetValues<Tone>().Select(FormatOf))
        );
    }

    private static X.HorizontalAlignmentValues Horizontal(Align align) =>
        align switch
        {
            Align.Left => X.HorizontalAlignmentValues.Left,
            Align.Centre => X.HorizontalAlignmentValues.Center,
            _ => X.HorizontalAlignmentValues.Right,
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

    private static X.Font FontOf(Look look) =>
        new()
        {
            Bold = look is Look.Bold or Look.Title or Look.Header or Look.Band or Look.Alarm ? new() : null,
            FontSize = new()
            {
                Val = look switch
                {
                    Look.Title => 14,
                    Look.Quiet => 9,
                    _ => 10,
                },
            },
            Color = new()
            {
                Rgb = Hex(
                    look switch
                    {
                        Look.Quiet => Colour.Quiet,
                        Look.Title or Look.Band => Colour.Accent,
                        Look.Header => Colour.Paper,
                        Look.Input => InputInk,
                        Look.Alarm => Colour.Bad,
                        _ => Colour.Ink,
                    }
                ),
            },
            FontName = new() { Val = "Arial" },
        };

    private static X.DifferentialFormat FormatOf(Tone tone)
    {
        var (ink, tint) = tone switch
        {
            Tone.Good => (Colour.Good, Colour.Good.Toward(Colour.Paper, 0.88)),
            Tone.Doubtful => (DoubtInk, DoubtTint),
            _ => (Colour.Paper, Colour.Bad),
        };
        return new(new X.Font { Color = new() { Rgb = Hex(ink) } }, Solid(tint));
    }

    private static X.Fill Solid(Colour colour) =>
        new(
            new X.PatternFill(new X.ForegroundColor { Rgb = Hex(colour) }, new X.BackgroundColor { Rgb = Hex(colour) })
            {
                PatternType = X.PatternValues.Solid,
            }
        );

    private static T Edge<T>()
        where T : X.BorderPropertiesType, new() =>
        new()
        {
            Style = X.BorderStyleValues.Thin,
            Color = new() { Rgb = Hex(Colour.Rule) },
        };

    private static HexBinaryValue Hex(Colour colour) =>
        Convert.ToHexString([0xFF, colour.Red, colour.Green, colour.Blue]);
}
