using static RcReport.Documents.Formats.Schema.Form;
using static RcReport.Documents.Formats.Schema.MemberKeys;

namespace RcReport.Documents.Formats.Schema;

/// <summary>The keys of material tests and test beams.</summary>
internal static class LaboratoryKeys
{
    private static readonly Form Reading = Mapping(
            "reading",
            [
                new("name", "Of the piece."),
                new("load", "At failure."),
                new("strength", "In place of load."),
                new("age", "In days."),
                new("test", "Pieces with the same word make one test."),
                new("strain", "With stress."),
                new("stress", "With strain."),
                new("sieve", "Its opening, or pan."),
                new("retained", "The mass on the sieve."),
                new("dry", "The oven-dry mass."),
                new("ssd", "The saturated surface-dry mass."),
                new("submerged", "The mass under water."),
                new("flask", "The mass of the flask with water."),
                new("flask_sample", "The mass of the flask with sample and water."),
                new("yield", "The load at yield."),
                new("max", "The greatest load."),
                new("gauge", "The gauge length before the test."),
                new("final", "The gauge length after it."),
                new("neck", "The diameter at the break."),
            ]
        )
        .Or(Value);

    public static readonly Form Test = Mapping(
        "test",
        [
            .. MemberKeys.Identity,
            new(
                "type",
                "The kind of test.",
                OneOf(
                    "cylinder",
                    "cube",
                    "split-cylinder",
                    "rupture",
                    "modulus",
                    "sieve",
                    "specific-gravity",
                    "tension",
                    "concrete-curve",
                    "steel-curve"
                )
            ),
            new("readings", "A list of rows, or the name of a CSV file.", Value with { Item = Reading }),
            new("size", "Of the pieces, such as 150x300, or 150 for a cube."),
            new("factor", "From an unusual size to the standard cylinder."),
            new("specified", "The strength to judge the concrete against."),
            new("age", "The age to assess, in days. By default 28."),
            new("span", "Of a rupture test."),
            new("loading", "Of a rupture test.", OneOf("one-point", "two-point")),
            new("fc", "The peak of the curve."),
            new("Ec", "The curve's initial modulus."),
            new("eps0", "The strain at its peak."),
            new("model", "The curve's formula.", OneOf("hognestad", "collins-mitchell")),
            new("steel", "The steel whose curve is drawn.", MemberKeys.Steel),
            new("bar", "The bar in a tension test, such as D16."),
            new("grade", "The grade of SNI 2052 to judge it against."),
        ]
    );

    private static readonly Form Loading = Mapping(
            "loading",
            [
                new("type", "One load at midspan, or two.", OneOf("one-point", "two-point")),
                new("shear_span", "From a support to the nearer of two loads."),
            ]
        )
        .Or(OneOf("one-point"));

    private static readonly Form BeamReading = Mapping(
        "beam_reading",
        [new("load", "The sum of both points."), new("deflection", "One for each gauge.", Values)]
    );

    public static readonly Form Specimen = Mapping(
        "specimen",
        [
            .. MemberKeys.Identity,
            .. Materials,
            .. Reinforcement,
            SectionKey,
            OwnWeight,
            new("span", "Between the supports."),
            new("length", "Overall. By default the span."),
            new("loading", "How it is loaded.", Loading),
            new("mass", "As weighed. It gives the density."),
            new("group", "Specimens that were made alike."),
            new("gauges", "Their positions from the left support.", Values),
            new("readings", "A list of rows, or the name of a CSV file.", Value with { Item = BeamReading }),
            new(
                "measured",
                "The loads that were observed.",
                Mapping("measured", new("Pcr", "At first cracking."), new("Py", "At yield."), new("Pn", "At failure."))
            ),
        ]
    );
}
