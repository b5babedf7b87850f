using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The columns of tests of aggregate.</summary>
internal static class AggregateTestKeys
{
    private static readonly NumberRange MassRange = new(Unit.Gram, 0.01, 1e6);
    private static readonly Form<Measure?> Mass = Form.Quantity(MassRange);

    public static readonly Key<Measure?> Opening = new(
        "sieve",
        Form.Quantity(new NumberRange(Unit.Mm, 0, 150, MayBeBare: true)),
        "Its opening, or pan.",
        "Ukuran lubang saringan, atau pan."
    )
    {
        Headings = ["saringan", "ayakan"],
    };

    public static readonly Key<Measure?> Retained = new(
        "retained",
        Form.Quantity(MassRange with { Minimum = 0 }),
        "The mass on the sieve.",
        "Massa yang tertahan."
    )
    {
        Headings = ["tertahan", "berat tertahan", "massa tertahan"],
    };

    public static readonly Key[] SieveColumns = [Opening, Retained];

    public static readonly Key<Measure?> Dry = new("dry", Mass, "The oven-dry mass.", "Massa kering oven.")
    {
        Headings = ["kering", "berat kering"],
    };

    public static readonly Key<Measure?> Saturated = new(
        "ssd",
        Mass,
        "The saturated surface-dry mass.",
        "Massa jenuh kering permukaan."
    )
    {
        Headings = ["jenuh", "berat ssd"],
    };

    public static readonly Key<Measure?> Submerged = new(
        "submerged",
        Mass,
        "The mass under water.",
        "Massa di dalam air."
    )
    {
        Headings = ["dalam air", "berat dalam air"],
    };

    public static readonly Key<Measure?> FlaskWithSample = new(
        "flask_sample",
        Mass,
        "The mass of the flask with sample and water.",
        "Massa piknometer berisi sampel dan air."
    )
    {
        Headings = ["piknometer sampel"],
    };

    public static readonly Key<Measure?> Flask = new(
        "flask",
        Mass,
        "The mass of the flask with water.",
        "Massa piknometer berisi air."
    )
    {
        Headings = ["piknometer"],
    };

    public static readonly Key[] GravityColumns = [Dry, Saturated, Submerged, FlaskWithSample, Flask];
}

/// <summary>Reads tests of aggregate.</summary>
internal static class AggregateTestReader
{
    /// <summary>The sieves are kept from the coarsest down.</summary>
    public static SieveTest ReadSieves(Fields fields, Identity identity)
    {
        HashSet<double> openings = [];
        var sieves = Readings.OfPoints(fields, AggregateTestKeys.SieveColumns, row => ReadSieve(row, openings));
        return new SieveTest(identity, [.. sieves.OrderByDescending(sieve => sieve.Size)]);
    }

    public static GravityTest ReadGravity(Fields fields, Identity identity) =>
        new(identity, Readings.OfPieces(fields, AggregateTestKeys.GravityColumns, ReadWeighing));

    /// <summary>Adds the sieve's opening, mm, to those of the rows before it. The pan's is 0.</summary>
    private static Sieve ReadSieve(Fields row, HashSet<double> openings)
    {
        row.Require(AggregateTestKeys.Opening);
        var opening = row.Read(AggregateTestKeys.Opening, node =>
        {
            var isPan = node.Text.Equals("pan", StringComparison.OrdinalIgnoreCase);
            var size = isPan ? 0 : AggregateTestKeys.Opening.Read(row.Reading, node)!.Value.Value;
            var isNew = openings.Add(size);
            return isNew ? size : throw node.Error("errors.repeated_sieve");
        });
        return new Sieve(opening, row.Required(AggregateTestKeys.Retained));
    }

    private static Weighing ReadWeighing(Fields row, string name)
    {
        var usesFlask =
            row.OneOf(AggregateTestKeys.Submerged, AggregateTestKeys.FlaskWithSample)
            == AggregateTestKeys.FlaskWithSample;
        var dry = row.Required(AggregateTestKeys.Dry);
        var saturated = row.Required(AggregateTestKeys.Saturated);
        var inWater = row.Read(usesFlask ? AggregateTestKeys.FlaskWithSample : AggregateTestKeys.Submerged) ?? default;
        Measure? flask = usesFlask ? row.Required(AggregateTestKeys.Flask) : null;

        var losesMassWhenWet = saturated.Value < dry.Value;
        var displacesNoWater = inWater.Value - (flask?.Value ?? 0) >= dry.Value;
        var floats = inWater.Value <= flask?.Value;
        if (row.IsSound && (losesMassWhenWet || displacesNoWater || floats))
        {
            throw row.Node.Error("errors.weighings");
        }

        return new Weighing(name, dry, saturated, inWater, flask);
    }
}
