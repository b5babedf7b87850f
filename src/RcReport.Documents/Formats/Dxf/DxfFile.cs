using System.Globalization;
using System.Text;
using RcReport.Documents.Cad;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Formats.Dxf;

/// <summary>Writes a sketch as DXF of Release 12, which needs no handles and which every CAD program reads.</summary>
internal sealed class DxfFile(Phrasebook words)
{
    private const string StyleName = "RCREPORT";
    private const double Tick = Sketch.Letter / 3;
    private const double Gap = Sketch.Letter / 2;

    /// <summary>Each setting of dimensions, by its name in the header and its code in the style.</summary>
    private static readonly (string Name, int Code, double Value)[] DimensionSizes =
    [
        ("$DIMSCALE", 40, 1),
        ("$DIMASZ", 41, Tick),
        ("$DIMEXO", 42, Gap),
        ("$DIMEXE", 44, Gap),
        ("$DIMTXT", 140, Sketch.Letter),
        ("$DIMTSZ", 142, Tick),
        ("$DIMLFAC", 144, 1),
        ("$DIMGAP", 147, Gap),
    ];

    private static readonly (string Name, int Code, int Value)[] DimensionFlags =
    [
        ("$DIMTIH", 73, 0),
        ("$DIMTOH", 74, 0),
        ("$DIMTAD", 77, 1),
        ("$DIMZIN", 78, 8),
    ];

    private static readonly (string Name, double[] Dashes)[] LineTypes =
    [
        ("CONTINUOUS", []),
        ("HIDDEN", [60, -30]),
        ("CENTER", [150, -30, 30, -30]),
    ];

    private readonly StringBuilder blocks = new();
    private int blockCount;

    public byte[] Write(Sketch sketch)
    {
        StringBuilder file = new(),
            entities = new();
        Write(entities, new Inset(default, sketch.Entities), default);
        foreach (
            var (name, content) in new[]
            {
                ("HEADER", Header(sketch)),
                ("TABLES", Tables(sketch)),
                ("BLOCKS", blocks),
                ("ENTITIES", entities),
            }
        )
        {
            Put(file, (0, "SECTION"), (2, name));
            Put(file.Append(content), (0, "ENDSEC"));
        }

        Put(file, (0, "EOF"));
        return CadText.CodePage.GetBytes(file.ToString());
    }

    private static StringBuilder Header(Sketch sketch)
    {
        const int Millimetres = 4;
        var header = new StringBuilder();
        Put(
            header,
            (9, "$ACADVER"),
            (1, "AC1009"),
            (9, "$DWGCODEPAGE"),
            (3, "ANSI_1252"),
            (9, "$INSUNITS"),
            (70, Millimetres),
            (9, "$TEXTSTYLE"),
            (7, StyleName),
            (9, "$DIMSTYLE"),
            (2, StyleName)
        );
        Put(
            header,
            [
                (9, "$EXTMIN"),
                .. At(10, new(sketch.Left, sketch.Bottom)),
                (9, "$EXTMAX"),
                .. At(10, new(sketch.Right, sketch.Top)),
            ]
        );
        Put(
            header,
            DimensionSizes
                .SelectMany(size => new Tag[] { (9, size.Name), (40, size.Value) })
                .Concat(DimensionFlags.SelectMany(flag => new Tag[] { (9, flag.Name), (70, flag.Value) }))
        );
        return header;
    }

    private static StringBuilder Tables(Sketch sketch)
    {
        const double Aspect = 1.6;
        var tables = new StringBuilder();
        void Table(string kind, params IEnumerable<(string Name, Tag[] Tags)> records) =>
            Put(
                tables,
                [
                    (0, "TABLE"),
                    (2, kind),
                    (70, records.Count()),
                    .. records.SelectMany(record => (Tag[])[(0, kind), (2, record.Name), (70, 0), .. record.Tags]),
                    (0, "ENDTAB"),
                ]
            );

        // The file opens with the whole drawing in view.
        Table(
            "VPORT",
            (
                "*ACTIVE",
                [
                    (10, 0),
                    (20, 0),
                    (11, 1),
                    (21, 1),
                    (12, (sketch.Left + sketch.Right) / 2),
                    (22, -(sketch.Top + sketch.Bottom) / 2),
                    (13, 0),
                    (23, 0),
                    (14, 10),
                    (24, 10),
                    (15, 100),
                    (25, 100),
                    (16, 0),
                    (26, 0),
                    (36, 1),
                    (17, 0),
                    (27, 0),
                    (37, 0),
                    (40, 1.1 * Math.Max(sketch.Height, sketch.Width / Aspect)),
                    (41, Aspect),
                    (42, 50),
                    (43, 0),
                    (44, 0),
                    (50, 0),
                    (51, 0),
                    (71, 0),
                    (72, 1000),
                    (73, 1),
                    (74, 3),
                    (75, 0),
                    (76, 0),
                    (77, 0),
                    (78, 0),
                ]
            )
        );
        Table(
            "LTYPE",
            LineTypes.Select(kind =>
                (
                    kind.Name,
                    (Tag[])
                        [
                            (3, kind.Name),
                            (72, 65),
                            (73, kind.Dashes.Length),
                            (40, kind.Dashes.Sum(Math.Abs)),
                            .. kind.Dashes.Select(dash => (Tag)(49, dash)),
                        ]
                )
            )
        );
        Table(
            "LAYER",
            Enum.GetValues<CadLayer>()
                .Select(layer =>
                    (
                        NameOf(layer),
                        (Tag[])[(62, ColourOf(layer)), (6, layer == CadLayer.Grid ? "CENTER" : "CONTINUOUS")]
                    )
                )
                .Prepend(("0", [(62, 7), (6, "CONTINUOUS")]))
        );
        Table(
            "STYLE",
            new[] { "STANDARD", StyleName }.Select(name =>
                (name, (Tag[])[(40, 0), (41, 1), (50, 0), (71, 0), (42, Sketch.Letter), (3, "arial.ttf"), (4, "")])
            )
        );
        Table(
            "DIMSTYLE",
            (
                StyleName,
                [
                    .. DimensionSizes.Select(size => (Tag)(size.Code, size.Value)),
                    .. DimensionFlags.Select(flag => (Tag)(flag.Code, flag.Value)),
                ]
            )
        );
        return tables;
    }

    private static string NameOf(CadLayer layer) => layer.ToString().ToUpperInvariant();

    /// <summary>AutoCAD's colour numbers, chosen to show on black and on white.</summary>
    private static int ColourOf(CadLayer layer) =>
        layer switch
        {
            CadLayer.Bars => 1,
            CadLayer.Stirrups => 94,
            CadLayer.Dimensions => 150,
            CadLayer.Table or CadLayer.Grid => 8,
            _ => 7,
        };

    /// <summary>In a DXF file, y runs upward.</summary>
    private static Tag[] At(int code, Point point) => [(code, point.X), (code + 10, -point.Y), (code + 20, 0)];

    private static void Put(StringBuilder to, params IEnumerable<Tag> tags)
    {
        foreach (var tag in tags)
        {
            to.Append(CultureInfo.InvariantCulture, $"{tag.Code, 3}\r\n{tag.Value}\r\n");
        }
    }

    private void Write(StringBuilder to, Entity entity, Point offset)
    {
        Point Moved(Point point) => new(point.X + offset.X, point.Y + offset.Y);
        Tag layer = (8, NameOf(entity.Layer));
        switch (entity)
        {
            case Inset inset:
                inset.Entities.ToList().ForEach(inner => Write(to, inner, Moved(inset.Offset)));
                break;
            case Chain { Points: [var start, var end], Width: 0, IsHidden: false }:
                Put(to, [(0, "LINE"), layer, .. At(10, Moved(start)), .. At(11, Moved(end))]);
                break;
            case Chain chain:
                var isClosed = chain.Points[0] == chain.Points[^1];
                Put(
                    to,
                    [
                        (0, "POLYLINE"),
                        layer,
                        .. chain.IsHidden ? [(6, "HIDDEN")] : Array.Empty<Tag>(),
                        (66, 1),
                        .. At(10, default),
                        (70, isClosed ? 1 : 0),
                        (40, chain.Width),
                        (41, chain.Width),
                    ]
                );
                Put(
                    to,
                    [
                        .. chain
                            .Points.SkipLast(isClosed ? 1 : 0)
                            .SelectMany(point => (Tag[])[(0, "VERTEX"), layer, .. At(10, Moved(point))]),
                        (0, "SEQEND"),
                        layer,
                    ]
                );
                break;
            case Circle circle:
                Put(to, [(0, "CIRCLE"), layer, .. At(10, Moved(circle.Centre)), (40, circle.Diameter / 2)]);
                break;
            case Caption text:
                Put(
                    to,
                    [
                        (0, "TEXT"),
                        layer,
                        .. At(10, Moved(text.At)),
                        (40, text.Height),
                        (1, CadText.Encoded(text.Words)),
                        (50, text.IsTurned ? 90 : 0),
                        (7, StyleName),
                        (72, (int)text.Align),
                        .. At(11, Moved(text.At)),
                    ]
                );
                break;
            case Dimensioning size:
                Write(
                    to,
                    new Dimensioning(
                        Moved(size.From),
                        Moved(size.To),
                        size.Level + (size.IsVertical ? offset.X : offset.Y),
                        size.IsVertical
                    )
                );
                break;
        }
    }

    /// <summary>A dimension that a CAD program can edit, with the block that shows it until then.</summary>
    private void Write(StringBuilder to, Dimensioning size)
    {
        Point OnLine(Point point, double beyond = 0) =>
            size.IsVertical ? new(size.Level + beyond, point.Y) : new(point.X, size.Level + beyond);
        var (name, start, end) = (FormattableString.Invariant($"*D{++blockCount}"), OnLine(size.From), OnLine(size.To));
        var (middle, reach) = (
            new Point((start.X + end.X) / 2, (start.Y + end.Y) / 2),
            size.Level - (size.IsVertical ? size.From.X : size.From.Y)
        );
        var length = words.Numbers.In(double.Hypot(end.X - start.X, end.Y - start.Y), Unit.Mm).ToString();
        List<Entity> shown =
        [
            new Chain(size.Layer, [start, end]),
            new Caption(size.Layer, OnLine(middle, -Gap), length, Sketch.Letter, Align.Centre, size.IsVertical),
        ];
        foreach (var point in new[] { start, end })
        {
            shown.Add(
                new Chain(
                    size.Layer,
                    [OnLine(point, (Math.Sign(reach) * Gap) - reach), OnLine(point, Math.Sign(reach) * Gap)]
                )
            );
            shown.Add(
                new Chain(size.Layer, [new(point.X - Tick, point.Y + Tick), new(point.X + Tick, point.Y - Tick)])
            );
        }

        Put(blocks, [(0, "BLOCK"), (8, "0"), (2, name), (70, 1), .. At(10, default), (3, name)]);
        Write(blocks, new Inset(default, shown), default);
        Put(blocks, (0, "ENDBLK"), (8, "0"));
        Put(
            to,
            [
                (0, "DIMENSION"),
                (8, NameOf(size.Layer)),
                (2, name),
                (3, StyleName),
                .. At(10, end),
                .. At(11, OnLine(middle, -Gap - (Sketch.Letter / 2))),
                (70, 0),
                .. At(13, size.From),
                .. At(14, size.To),
                (50, size.IsVertical ? 90 : 0),
            ]
        );
    }

    /// <summary>A group code and its value.</summary>
    private readonly record struct Tag(int Code, string Value)
    {
        public static implicit operator Tag((int Code, string Value) tag) => new(tag.Code, tag.Value);

        public static implicit operator Tag((int Code, double Value) tag) =>
            new(tag.Code, (Math.Round(tag.Value, 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture));
    }
}
