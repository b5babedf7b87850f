using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The keys and columns of tests that give a curve of stress against strain.</summary>
internal static class CurveTestKeys
{
    public static readonly Key<Measure?> Strength = new(
        "fc",
        Form.Quantity(NumberRange.ConcreteStrength),
        "The peak of the curve.",
        "Tegangan puncak kurva."
    );

    public static readonly Key<Measure?> Modulus = new(
        "Ec",
        Form.Quantity(NumberRange.ConcreteModulus),
        "The curve's initial modulus.",
        "Modulus elastisitas awal kurva."
    );

    public static readonly Key<Measure?> PeakStrain = new(
        "eps0",
        Form.Number(0.001, 0.005),
        "The strain at its peak.",
        "Regangan pada tegangan puncak."
    );

    public static readonly Key<ConcreteModel?> Model = new(
        "model",
        Form.Word<ConcreteModel?>(
            ("hognestad", ConcreteModel.Hognestad),
            ("collins-mitchell", ConcreteModel.CollinsMitchell)
        ),
        "The curve's formula.",
        "Model kurva tegangan-regangan."
    );

    public static readonly Key<SteelMaterial> Steel = SteelKeys.Steel with
    {
        Help = new("The steel whose curve is drawn.", "Baja tulangan yang kurvanya digambar."),
        IsRequired = false,
    };

    public static readonly IReadOnlyList<Key> All = [Strength, Modulus, PeakStrain, Model, Steel];

    public static readonly Key<Measure?> Strain = new(
        "strain",
        Form.Number(0, 0.5),
        "With stress.",
        "Regangan, disertai stress."
    )
    {
        Headings = ["regangan"],
    };

    public static readonly Key<Measure?> Stress = new(
        "stress",
        Form.Quantity(new NumberRange(Unit.MPa, 0, 2000, MayBeBare: true)),
        "With strain.",
        "Tegangan, disertai strain."
    )
    {
        Headings = ["tegangan"],
    };

    public static readonly Key[] Columns = [Strain, Stress];
}

/// <summary>Reads tests that give a curve of stress against strain.</summary>
internal static class CurveTestReader
{
    public static ModulusTest ReadModulus(Fields fields, Identity identity) =>
        new(identity, fields.Read(CurveTestKeys.Strength), ReadCurve(fields));

    public static ConcreteCurveTest ReadConcrete(Fields fields, Identity identity) =>
        new(
            identity,
            fields.Required(CurveTestKeys.Strength),
            fields.Read(CurveTestKeys.Modulus),
            fields.Read(CurveTestKeys.PeakStrain),
            fields.Read(CurveTestKeys.Model),
            ReadCurve(fields)
        );

    public static SteelCurveTest ReadSteel(Fields fields, Identity identity)
    {
        fields.Require(CurveTestKeys.Steel);
        return new SteelCurveTest(identity, fields.Read(CurveTestKeys.Steel)!, ReadCurve(fields));
    }

    /// <summary>Each point has the strain as X, and the stress in MPa as Y.</summary>
    private static List<Point> ReadCurve(Fields fields) => Readings.OfPoints(fields, CurveTestKeys.Columns, ReadPoint);

    private static Point ReadPoint(Fields row) =>
        new(row.Required(CurveTestKeys.Strain).Value, row.Required(CurveTestKeys.Stress).Value);
}
