using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using static RcReport.Documents.Formats.Schema.Form;
using static RcReport.Documents.Formats.Schema.MemberKeys;

namespace RcReport.Documents.Formats.Schema;

/// <summary>The keys of a beam, and of an import.</summary>
internal static class BeamKeys
{
    private static readonly Form SpanLoad = Mapping(
        "load",
        [
            .. AnyLoad,
            new("span", "The span or spans that it acts on, counted from 1. By default all.", Values),
            new("trapezoid", "The line load at its start and its end, such as [0 kN/m, 12 kN/m].", ListOf(Value)),
            new("point", "A force, with at."),
            new("moment", "A moment, anticlockwise positive, with at."),
            new("torque", "A torque with at, or one per length such as 2 kNm/m."),
            new("settlement", "How far a support sinks, with support."),
            new("support", "The support that settles, counted from 1."),
            new("at", "From the span's left support."),
            new("from", "Where a partial load starts."),
            new("to", "Where it stops."),
            new("width", "The width of floor that the beam carries."),
            new("panels", "In place of width, the widths of one or two two-way panels beside the beam.", Values),
            new("transfer", "How panels load the beam. By default tributary.", OneOf("tributary", "equivalent")),
        ]
    );

    private static readonly Form Support = Mapping(
            "support",
            [
                new("type", "By default pin.", OneOf<SupportKind>()),
                new("width", "Along the beam. Design forces are taken at its faces."),
                new("on", "What carries the beam there.", OneOf("column", "wall", "girder")),
            ]
        )
        .Or(OneOf<SupportKind>());

    private static readonly Form CaseForces = Mapping(
        "case_forces",
        new("M", "Moment; sagging is positive."),
        new("V", "Shear."),
        new("T", "Torque."),
        new("N", "Axial force; compression is positive.")
    );

    private static readonly Key[] Station =
    [
        new("Mu", "The factored moment, sagging positive, or both ends of an envelope.", Values),
        new("Vu", "The factored shear."),
        new("Tu", "The factored torque."),
        new("Nu", "The factored axial force, compression positive."),
        new("Vg", "At a support of a moment frame, the factored gravity shear that goes with the earthquake."),
        .. Enum.GetNames<LoadCase>()
            .Select(name => new Key(name, $"The unfactored forces of case {name}.", CaseForces)),
    ];

    private static readonly Key[] Setting =
    [
        new("clear_span", "Between the faces of the supports."),
        new("wu", "The factored load that an inverted beam hangs."),
        new("wg", "In place of Vg, that gravity load per length."),
        new("column", "Such as 500x600: across the beam, then along it."),
    ];

    private static readonly Form Forces = Mapping(
        "forces",
        [
            .. Station,
            .. Setting,
            new("left", "The forces at the left support's face.", Mapping("station", Station)),
            new("span", "The largest forces in the middle half.", Mapping("station", Station)),
            new("right", "The forces at the right support's face.", Mapping("station", Station)),
        ]
    );

    private static readonly Form Sizing = Mapping(
        "sizing",
        [
            new("rho", "The ratio of steel. By default 0.01."),
            new("rho_balanced", "In place of rho, a share of the balanced ratio."),
            new("b_over_d", "By default 0.5."),
        ]
    );

    public static readonly Form Beam = Mapping(
        "beam",
        [
            .. MemberKeys.Identity,
            .. Materials,
            .. Design,
            .. Reinforcement,
            .. Rules,
            SectionKey,
            MemberKeys.Deflection,
            new("sizing", "With no section, how its size is found.", Sizing),
            new("spans", "Lengths between centre lines, such as [6 m, 7.5 m].", Values),
            new("supports", "One more than the spans. By default all are pins.", ListOf(Support)),
            new(
                "self_weight",
                "Adds the beam's own weight; web leaves out the slab's thickness. By default true.",
                OneOf("true", "false", "web")
            ),
            new("loads", "The loads on the spans.", ListOf(SpanLoad)),
            new("analysis", "By default elastic.", OneOf("elastic", "coefficients")),
            new("redistribution", "The share taken off hogging moments, such as 15%."),
            new("braced_at", "The spacing of lateral supports. By default the span."),
            new("perimeter", "Adds the integrity steel of a perimeter beam.", Flag),
            new("forces", "In place of spans, forces from your own analysis.", Forces),
        ]
    );

    private static readonly Key[] Cases =
    [
        new(
            "cases",
            "The table's combinations to take, or its load cases by kind: { D: Dead, L: Live }.",
            Mapping(
                    "cases",
                    [
                        .. Enum.GetNames<LoadCase>()
                            .Select(name => new Key(name, $"The table's cases of kind {name}.", Values)),
                    ]
                )
                .Or(Value) with
            {
                Item = Value,
            }
        ),
        new("gravity", "For a moment frame, the combination whose shear goes with the earthquake."),
    ];

    public static readonly Form Group = Mapping(
        "group",
        [
            .. MemberKeys.Identity,
            .. Materials,
            .. Design,
            .. Reinforcement,
            .. Rules,
            .. Setting,
            .. Cases,
            SectionKey,
            new("frames", "The labels or unique names of the frames that share this design.", Values),
            new("stories", "By default all.", Values),
        ]
    );

    public static readonly Form Import = Mapping(
        "import",
        [
            new("file", "An xlsx or CSV table, relative to the project file."),
            new("sheet", "By default the first sheet that fits."),
            new("units", "For a table that gives none, such as [kN, m].", ListOf(Value)),
            new("groups", "Each is a member. With none, the file is a table of beams.", Group.OrList()),
            .. Cases,
        ]
    );
}
