using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Beams.Model;
using static RcReport.Documents.Formats.Schema.Form;

namespace RcReport.Documents.Formats.Schema;

/// <summary>The keys that several kinds of member share.</summary>
internal static class MemberKeys
{
    public static readonly Form Edition = Like([.. Project.Editions]);

    public static readonly Key[] Identity =
    [
        new("id", "A short name that no other member has, such as B1."),
        new("name", "A description for the heading."),
        new("code", "The member's own edition.", Edition),
        new("reference", "Values from elsewhere, by step id, shown beside ours: { flexure.phiMn: 436 kNm }.", Open),
        new("question", "The teacher's own wording of the problem."),
        new("ask", "What a problem asks for: step ids, or section, bars, stirrups or verdict.", Values),
        new("expect", "The verdict that every variant of an exercise must have.", OneOf("pass", "fail")),
    ];

    public static readonly Form Steel = Mapping(
            "steel",
            [
                new("fy", "The yield strength of deformed bars, or a grade such as BjTS 420B."),
                new("fyt", "The yield strength of stirrups."),
                new("fy_plain", "The yield strength of plain bars. By default the lesser of fy and 280 MPa."),
                new("Es", "The modulus of elasticity. By default 200000 MPa."),
            ]
        )
        .Or(Like("420 MPa", "BjTS 420B", "BjTS 280", "BjTP 280"));

    private static readonly Form Concrete = Mapping(
            "concrete",
            [
                new("fc", "The cylinder strength f'c, or a cube grade such as K-300."),
                new("test", "In place of fc, the id of a test of cylinders or cubes."),
                new("density", "Such as 2400 kg/m3."),
                new("unit_weight", "For self-weight. By default 24 kN/m3."),
                new("Ec", "The modulus of elasticity, in place of the code's."),
                new("fr", "The modulus of rupture, in place of the code's."),
                new("n", "The modular ratio, in place of Es/Ec."),
                new("aggregate", "The largest size of aggregate. By default 19 mm."),
                new("lambda", "The factor for lightweight concrete, from 0.5 to 1."),
            ]
        )
        .Or(Like("25 MPa", "30 MPa", "K-300"));

    private static readonly Form Void = Mapping(
        "void",
        [
            new("b", "Its width."),
            new("h", "Its height."),
            new("diameter", "For a round void, in place of b and h."),
            new("top", "From the top face to the void. By default it is centred."),
            new("left", "From the section's leftmost point to the void. By default it is centred."),
            new("from", "Where it starts, from the beam's left end."),
            new("to", "Where it stops."),
        ]
    );

    private static readonly Form Section = Mapping(
            "section",
            [
                new(
                    "type",
                    "The shape. By default a rectangle.",
                    OneOf("rectangle", "tee", "ell", "inverted-tee", "inverted-ell", "i", "trapezoid", "polygon")
                ),
                new("b", "A rectangle's width. Alone, it asks for the height to be found."),
                new("h", "The overall height."),
                new("bw", "The web's width."),
                new("bf", "The flange's width."),
                new("hf", "The flange's thickness."),
                new("spacing", "In place of bf, the beams' spacing, from which the code's width follows."),
                new("isolated", "The flange is no part of a slab.", Flag),
                new("bf_bottom", "The width of an I section's bottom flange."),
                new("hf_bottom", "The thickness of an I section's bottom flange."),
                new("b_top", "A trapezoid's top width; 0 for a triangle."),
                new("b_bottom", "A trapezoid's bottom width; 0 for a triangle."),
                new("points", "A polygon's corners in order, each [x, y], with y upward.", ListOf(ListOf(Value))),
                new("voids", "Holes along the beam.", Void.OrList()),
            ]
        )
        .Or(Like("300x600", "30/60"));

    private static readonly Form Layer = Mapping(
            "layer",
            [
                new("bars", "Such as 4D22, or [2D22, 2D19] for mixed sizes in one layer.", Values),
                new("area", "An area of steel in place of bars, such as 1200 mm2. It needs a depth."),
                new("depth", "From the top face to the layer's centre."),
            ]
        )
        .Or(Value)
        .OrList();

    private static readonly Key[] Faces =
    [
        new(
            "top",
            "One layer (2D16), layers from the face inward ([4D22, 2D22]), or a size whose count is designed (D22).",
            Layer
        ),
        new("bottom", "As top.", Layer),
        new("side", "The bars on both sides together, such as 4D13.", Values),
    ];

    private static readonly Key[] ZoneBars = Zones("The bars", Mapping("faces", Faces));
    private static readonly Key[] ZoneStirrups = Zones("The stirrups", Value);
    private static readonly Form Bars = Mapping("bars", [.. Faces, .. ZoneBars]).Or(Value);
    private static readonly Form Stirrups = Mapping("stirrups", ZoneStirrups).Or(Like("2D10-150", "D10", "none"));

    public static readonly Key[] Reinforcement =
    [
        new("bars", "Left out, all bars are designed. Given, a face that is not named has none.", Bars),
        new(
            "stirrups",
            "Legs, size and spacing (2D10-150), a size whose spacing is designed (D10), or none. Designed if left out.",
            Stirrups
        ),
    ];

    /// <summary>A floor's or a frame's steel may be keyed by type as well.</summary>
    public static readonly Key[] ReinforcementByType =
    [
        Reinforcement[0] with
        {
            Form = Mapping("bars_by_type", [.. Bars.Keys!, new(Types, "The bars of one type of rib or beam.", Bars)])
                .Or(Value),
        },
        Reinforcement[1] with
        {
            Form = Mapping(
                    "stirrups_by_type",
                    [
                        .. ZoneStirrups,
                        new(
                            Types,
                            "The stirrups of one type of rib or beam.",
                            Mapping(
                                    "type_stirrups",
                                    [.. ZoneStirrups, new("end_width", "A rib's width near its ends.")]
                                )
                                .Or(Value)
                        ),
                    ]
                )
                .Or(Value),
        },
    ];

    public static readonly Key SectionKey = new(
        "section",
        "300x600 (mm), 30/60 (cm), or a type with its sizes.",
        Section
    );

    public static readonly Key[] Materials =
    [
        new("concrete", "Its strength, or its properties.", Concrete),
        new("steel", "Its strength or grade, or its properties.", Steel),
        new("cover", "Clear cover to the stirrup. By default 40 mm."),
    ];

    public static readonly Key[] Design =
    [
        new("exposure", "It sets the least cover. By default interior.", OneOf<Exposure>()),
        new("combinations", "Your own, such as [1.4D, 1.2D + 1.6L]. W and E act with both signs.", Values),
        new(
            "design",
            "The sizes that design may choose from.",
            Mapping("design", new("bars", "Such as [D16, D19].", Values), new("stirrups", "Such as [D10].", Values))
        ),
    ];

    private static readonly Form SeismicForm = Mapping(
            "seismic",
            [
                new("system", "The class of moment frame.", OneOf(Enum.GetNames<SeismicSystem>())),
                new("SDS", "The design spectral acceleration, for the combinations of SNI 1726."),
                new("rho", "The redundancy factor. By default 1.3."),
            ]
        )
        .Or(OneOf(Enum.GetNames<SeismicSystem>()));

    public static readonly Key Seismic = new("seismic", "The rules for a beam of a moment frame.", SeismicForm);

    public static readonly Key[] Rules =
    [
        Seismic,
        new("shear", "The formula for the concrete's share. By default simple.", OneOf("simple", "detailed")),
        new(
            "torsion",
            "Compatibility torsion is reduced to the cracking torque. By default equilibrium.",
            OneOf("equilibrium", "compatibility")
        ),
        new(
            "curvature",
            "Adds a moment-curvature analysis.",
            Mapping("curvature", new Key("fibres", "The number of fibres.")).Or(Flag)
        ),
        new("determinate", "With given forces: whether the beam is statically determinate.", Flag),
    ];

    private static readonly Form DeflectionForm = Mapping(
            "deflection",
            [
                new(
                    "method",
                    "The code's effective inertia, or with Duan's method beside it.",
                    OneOf<DeflectionMethod>()
                ),
                new("sustained_live", "The share of live load that is sustained. By default 0.25."),
                new("months", "How long it is sustained. By default 60."),
                new("fragile", "The member carries what deflection would damage. By default true.", Flag),
                new("roof", "The member is part of a roof.", Flag),
            ]
        )
        .Or(OneOf<DeflectionMethod>());

    public static readonly Key Deflection = new("deflection", "How deflection is found and limited.", DeflectionForm);

    public static readonly Key OwnWeight = new("self_weight", "Adds the member's own weight. By default true.", Flag);

    private static readonly Form FloorLayer = Mapping(
        "floor_layer",
        [
            new("name", "Such as screed."),
            new("thickness", "With unit_weight."),
            new("unit_weight", "Such as 22 kN/m3."),
            new("area", "In place of both, a load such as 0.2 kN/m2."),
        ]
    );

    public static readonly Key[] AnyLoad =
    [
        new("case", "Dead, live, roof live, rain, wind or earthquake.", OneOf(Enum.GetNames<LoadCase>())),
        new("name", "What the load is."),
        new("uniform", "A line load, such as 10 kN/m. Downward is positive."),
        new("area", "A floor load, such as 2.5 kN/m2."),
        new("layers", "A floor's build-up.", FloorLayer.OrList()),
        new("occupancy", "The live load of SNI 1727 for a use.", OneOf([.. LoadStandards.LiveLoads.Keys])),
    ];

    private const string Types = "^(XY|[XY][0-9]*)$";

    private static Key[] Zones(string what, Form form) =>
        [
            new("support", $"{what} at every support.", form),
            new("span", $"{what} in every span.", form),
            new("^(support|span)[0-9]+$", $"{what} at one place, counted from the left.", form),
        ];
}
