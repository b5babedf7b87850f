using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Input;

/// <summary>The keys of a footing's `forces`.</summary>
internal static class FootingForceKeys
{
    public static readonly Key<Measure?> P = ColumnForceKeys.OfCase.P;

    public static readonly Key<Measure?> Mx = new(
        "Mx",
        Form.Quantity(NumberRange.Moment),
        "About x; positive presses the +y side down.",
        "Momen terhadap sumbu x; positif menekan sisi +y."
    );

    public static readonly Key<Measure?> My = new(
        "My",
        Form.Quantity(NumberRange.Moment),
        "About y; positive presses the +x side down.",
        "Momen terhadap sumbu y; positif menekan sisi +x."
    );

    public static readonly Key<Measure?> Vx = new(
        "Vx",
        Form.Quantity(NumberRange.Force),
        "Towards +x, so that a positive one adds to a positive My.",
        "Gaya horizontal ke arah +x, sehingga nilai positif menambah My positif."
    );

    public static readonly Key<Measure?> Vy = new(
        "Vy",
        Form.Quantity(NumberRange.Force),
        "Towards +y, so that a positive one adds to a positive Mx.",
        "Gaya horizontal ke arah +y, sehingga nilai positif menambah Mx positif."
    );

    public static readonly KeySet OfCase = new("footing_case", [P, Mx, My, Vx, Vy]);

    private static readonly Form<BaseForces?> CaseForm = Form.Mapping(OfCase).ReadFields(FootingForcesReader.ReadCase);

    public static readonly IReadOnlyDictionary<LoadCase, Key<List<BaseForces?>>> Cases =
        LoadCases.Unfactored.ToDictionary(
            loadCase => loadCase,
            loadCase =>
                Combination.IsReversible(loadCase)
                    ? new Key<List<BaseForces?>>(
                        loadCase.ToString(),
                        Form.OneOrMore(CaseForm, Limits.Parts),
                        "The unfactored forces, which act with both signs. A list holds directions that act one at a time.",
                        "Gaya tak terfaktor, yang bekerja bolak-balik. Daftar berisi arah-arah yang bekerja bergantian."
                    )
                    : new Key<List<BaseForces?>>(
                        loadCase.ToString(),
                        CaseForm.ReadBy<List<BaseForces?>>((reading, node) => [CaseForm.Read(reading, node)]),
                        "The unfactored forces of this load case.",
                        "Gaya tak terfaktor akibat jenis beban ini."
                    )
        );

    public static readonly Key<List<CaseSet>> Forces = new(
        "forces",
        Form.Mapping(new KeySet("footing_forces", [.. Cases.Values])).ReadFields(FootingForcesReader.Read),
        "The column's unfactored forces on the top of the footing, by load case, as D: { P, Mx, My, Vx, Vy }.",
        "Gaya tak terfaktor dari kolom di sisi atas fondasi, per jenis beban, misalnya D: { P, Mx, My, Vx, Vy }."
    )
    {
        IsRequired = true,
    };
}

/// <summary>Reads a footing's forces.</summary>
internal static class FootingForcesReader
{
    /// <summary>One set for each direction of the wind or the earthquake. No combination has both, so they may share a set.</summary>
    public static List<CaseSet>? Read(Fields fields)
    {
        fields.Require(FootingForceKeys.Cases[LoadCase.D]);
        var given = FootingForceKeys
            .Cases.Select(pair =>
                (Case: pair.Key, Forces: fields.Read(pair.Value)?.OfType<BaseForces>().ToList() ?? [])
            )
            .Where(one => one.Forces.Count > 0)
            .ToList();
        if (!fields.Close())
        {
            return null;
        }

        var count = given.Max(one => one.Forces.Count);
        CaseSet SetOf(int index) =>
            new(
                given.ConvertAll(one => (one.Case, one.Forces[Math.Min(index, one.Forces.Count - 1)])),
                count == 1 ? null : new Message("captions.footing_direction", index + 1)
            )
            {
                Places = new Dictionary<LoadCase, Message?> { [LoadCase.D] = null },
            };

        return [.. Enumerable.Range(0, count).Select(SetOf)];
    }

    public static BaseForces? ReadCase(Fields fields)
    {
        var keys = FootingForceKeys.OfCase.Keys;
        if (fields.IsSound && !keys.Any(fields.Has))
        {
            fields.Refuse(fields.Node, "errors.missing_one_of", KeySet.Listed(keys));
        }

        double Part(Key<Measure?> key) => fields.Read(key)?.Value ?? 0;

        var forces = new BaseForces(
            Part(FootingForceKeys.P),
            Part(FootingForceKeys.Mx),
            Part(FootingForceKeys.My),
            Part(FootingForceKeys.Vx),
            Part(FootingForceKeys.Vy)
        );
        return fields.Close() ? forces : null;
    }
}
