using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;
using static RcReport.Documents.Formats.Schema.Form;
using static RcReport.Documents.Formats.Schema.MemberKeys;

namespace RcReport.Documents.Formats.Schema;

/// <summary>The keys of floors and frames.</summary>
internal static class StructureKeys
{
    private static readonly Key[] Shared =
    [
        .. MemberKeys.Identity,
        .. Materials,
        .. Design,
        .. ReinforcementByType,
        MemberKeys.Deflection,
        OwnWeight,
    ];
    private static readonly Form Restraint = OneOf("fixed", "pin");

    private static readonly Form FloorLoad = Mapping(
        "floor_load",
        [
            .. AnyLoad,
            new("point", "A force, with at."),
            new("at", "[x, y], from the bottom left.", ListOf(Value)),
            new("from", "Where a line load starts: [x, y].", ListOf(Value)),
            new("to", "Where it stops.", ListOf(Value)),
        ]
    );

    private static readonly Form Rib = Mapping(
        "rib",
        [
            new("width", "At the soffit."),
            new("width_top", "Under the topping, for a taper."),
            new("depth", "With the topping."),
            new("spacing", "Centre to centre."),
        ]
    );

    private static readonly Form Edges = Mapping(
            "edges",
            [
                new("left", "At x = 0.", Restraint),
                new("right", "Opposite the left.", Restraint),
                new("bottom", "At y = 0.", Restraint),
                new("top", "Opposite the bottom.", Restraint),
            ]
        )
        .Or(Restraint);

    public static readonly Form Floor = Mapping(
        "floor",
        [
            .. Shared,
            new("type", "Ribs both ways, or one way.", OneOf("waffle", "one-way")),
            new("direction", "Of one-way ribs. By default the shorter way.", OneOf<Axis>()),
            new("size", "Along x and y, such as [6 m, 6 m].", ListOf(Value)),
            new("edges", "One word for all, or four.", Edges with { Item = Restraint }),
            new("rib", "The ribs' sizes.", Rib),
            new("topping", "Its thickness."),
            new(
                "fillers",
                "The weight of permanent blocks.",
                Mapping(
                        "fillers",
                        new("weight", "Per area of floor."),
                        new("structural", "They are as strong as the ribs.", Flag)
                    )
                    .Or(Value)
            ),
            new("stiffness", "The section that the analysis takes. By default tee.", OneOf("tee", "rectangle")),
            new("load_transfer", "How cells load the ribs. By default tributary.", OneOf("tributary", "equivalent")),
            new("loads", "The loads on the floor.", ListOf(FloorLoad)),
        ]
    );

    private static readonly Key[] Choice =
    [
        new("line", "Grid lines: A, B, … along x, and 1, 2, … along y.", Values),
        new("along", "In place of line, every line along an axis.", OneOf<Axis>()),
        new("storey", "Counted from 1.", Values),
    ];

    private static readonly Form FrameLoad = Mapping(
        "frame_load",
        [
            .. AnyLoad,
            .. Choice,
            new("force", "A force of case W or E on each storey, with direction."),
            new("direction", "Of a storey force.", OneOf<Axis>()),
        ]
    );

    private static readonly Form Beams = Mapping(
            "frame_beam",
            [
                .. Choice,
                .. Reinforcement,
                new("section", "Such as 300x600."),
                new("position", "Under the slab, or inverted above it.", OneOf("normal", "inverted")),
            ]
        )
        .Or(Value)
        .OrList();

    private static readonly Form Columns = Mapping(
            "columns",
            [
                new("section", "Such as 400x500: along x, then y."),
                new("bending", "Your own factor on inertia."),
                new("axial", "Your own factor on area."),
            ]
        )
        .Or(Value);

    private static readonly Form Slab = Mapping(
            "slab",
            [
                new("thickness", "Such as 130."),
                new("transfer", "By default two-way.", OneOf("two-way", "one-way")),
                new("direction", "Of a one-way slab. By default the shorter way.", OneOf<Axis>()),
            ]
        )
        .Or(Value);

    public static readonly Form Frame = Mapping(
        "frame",
        [
            .. Shared,
            MemberKeys.Seismic,
            new(
                "grid",
                "The bays.",
                Mapping("grid", new("x", "The bays along x.", Values), new("y", "The bays along y.", Values))
            ),
            new("storeys", "Heights, from the base.", Values),
            new("base", "The columns' feet.", Restraint),
            new("columns", "Their section.", Columns),
            new("beams", "The first holds for all beams, and each later one for those that it chooses.", Beams),
            new("slab", "Its thickness, and how it loads the beams.", Slab),
            new("stiffness", "By default cracked: the code's factors on flanged beams.", OneOf<StiffnessModel>()),
            new("loads", "The loads on the frame.", ListOf(FrameLoad)),
        ]
    );
}
