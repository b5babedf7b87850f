using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Input;

internal static class BeamReader
{
    /// <summary>The keys that `defaults` may hold as well.</summary>
    public static readonly string[] Keys =
    [
        "section",
        "sizing",
        "concrete",
        "steel",
        "cover",
        "exposure",
        "spans",
        "supports",
        "self_weight",
        "loads",
        "combinations",
        "analysis",
        "redistribution",
        "deflection",
        "braced_at",
        "perimeter",
        "forces",
        "determinate",
        "bars",
        "stirrups",
        "design",
        "shear",
        "torsion",
        "seismic",
        "curvature",
        .. IdentityReader.Keys,
    ];

    /// <param name="reading">Takes the problems.</param>
    /// <param name="node">The beam, with its defaults merged in.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    public static Beam? Read(Reading reading, Node node, Edition? code)
    {
        reading.MemberWarnings.Clear();
        var fields = new Fields(reading, node, ["id", .. Keys]);
        var basis = new Beam(BasisReader.Read(fields, code, takesCombinations: false));

        // A beam's own spans or forces win over the other kind in `defaults`.
        var source =
            fields.Owns("spans") != fields.Owns("forces")
                ? (fields.Owns("spans") ? "spans" : "forces")
                : fields.OneOf("spans", "forces");
        var line = source == "spans" ? LineReader.Read(fields) : null;
        var forces =
            source == "forces"
                ? fields.Optional("forces", value => ForcesReader.Read(reading, value, fields.Has("seismic")))
                : null;
        var (shape, width) = fields.Value("section", value =>
            SectionReader.Read(reading, value, source == "spans" ? line?.Length ?? 1e9 : null)
        ) ?? default;
        var beam = WithRules(fields, basis) with
        {
            Section = shape,
            Sizing = shape is null ? Sizing(fields, width) : null,
            Line = line,
            Forces = forces,
            Combinations = forces?.Stations[0].Factored is null ? BasisReader.Combinations(fields) : null,
            Zones = new ReinforcementReader(reading, line?.Zones ?? forces?.Zones ?? StandInZones(fields)).Read(fields),
            IsDeterminate = source == "forces" ? fields.Flag("determinate") : null,
        };
        if (fields.IsSound)
        {
            CheckTogether(fields, beam);
        }

        return fields.Close() ? beam with { Warnings = [.. reading.MemberWarnings] } : null;
    }

    /// <summary>Adds the keys that choose the rules for a beam, wherever its forces come from.</summary>
    public static Beam WithRules(Fields fields, Beam basis) =>
        basis with
        {
            Seismic = fields.Optional("seismic", value => BasisReader.Seismic(fields.Reading, value)),
            Fibres = fields.Value("curvature", value => Fibres(fields.Reading, value)) is > 0 and var fibres
                ? fibres
                : null,
            UsesDetailedShear = fields.Value("shear", word =>
                Keywords.Choose(word, ("simple", false), ("detailed", true))
            ) ?? false,
            HasCompatibilityTorsion = fields.Value("torsion", word =>
                Keywords.Choose(word, ("equilibrium", false), ("compatibility", true))
            ) ?? false,
        };

    /// <summary>A load that no combination takes would vanish from the design.</summary>
    public static void CheckCases(Fields fields, MemberBasis beam, IReadOnlyList<LoadCase> cases)
    {
        if (cases.Count == 0 && beam is not Beam { Forces: not null })
        {
            fields.Refuse(fields.At("self_weight"), "errors.no_loads");
        }

        foreach (
            var loadCase in cases.Where(loadCase =>
                beam.Combinations?.All(combination => combination[loadCase] == 0) == true
            )
        )
        {
            fields.Refuse(fields.At("combinations"), "errors.case_not_combined", loadCase.ToString());
        }
    }

    private static void CheckTogether(Fields fields, Beam beam)
    {
        if (beam.Forces is { HungLoad: not null } && beam.Section is not WebShape { IsInverted: true })
        {
            fields.Refuse(fields.At("forces"), "errors.hung_load");
        }

        if (
            beam.Section is null
            && beam.Zones.Values.Any(zone =>
                (zone.Top.Layers ?? []).Concat(zone.Bottom.Layers ?? []).Any(layer => layer.Depth is not null)
            )
        )
        {
            fields.Refuse(fields.At("bars"), "errors.depth_without_section");
        }

        WarnOfIdleKeys(fields, beam);
        CheckCases(fields, beam, beam.Cases);
    }

    private static void WarnOfIdleKeys(Fields fields, Beam beam)
    {
        var hasTorque = beam.Line?.Loads.Any(load => load is TorqueLoad)
            ?? beam.Forces!.Stations.Any(station =>
                station.ByCase.Values.Append(station.Factored).Any(forces => forces?.Torsion is not null)
            );
        (string Key, string Name, bool IsIdle)[] keys =
        [
            ("seismic", "SDS", beam.Seismic?.Sds is not null && beam.Forces?.Stations[0].Factored is not null),
            (
                "seismic",
                "rho",
                beam.Seismic?.Redundancy is not null
                    && (beam.Combinations is not null || !beam.Cases.Contains(LoadCase.E))
            ),
            ("redistribution", "redistribution", fields.Owns("redistribution") && beam.Line is { IsDeterminate: true }),
            ("torsion", "torsion", fields.Owns("torsion") && !hasTorque),
            (
                "self_weight",
                "self_weight: web",
                fields.Owns("self_weight")
                    && beam.Line is { SelfWeight: SelfWeight.Web }
                    && beam.Section is not WebShape { IsRectangle: false }
            ),
        ];
        foreach (var (key, name, _) in keys.Where(one => one.IsIdle))
        {
            fields.Reading.Warn(fields.At(key).Location, new("warnings.no_effect", name));
        }
    }

    // Where the spans could not be read, the places that the bars name are taken on trust.
    private static List<Place> StandInZones(Fields fields)
    {
        var spans = fields.At("spans") is Sequence list ? list.Nodes.Count : 1;
        return
        [
            .. Enumerable.Range(0, spans + 1).Select(Place.Support),
            .. Enumerable.Range(0, spans).Select(Place.Span),
        ];
    }

    private static SizingRequest Sizing(Fields beam, Measure? width) => beam.Optional("sizing", node =>
        {
            var fields = new Fields(beam.Reading, node, "rho", "rho_balanced", "b_over_d");
            var request = new SizingRequest(
                width,
                width is null ? fields.Measure("b_over_d", NumberRange.Number(0.2, 3)) : null,
                fields.Measure("rho", NumberRange.Number(0.002, 0.04)),
                fields.Has("rho") ? null : fields.Measure("rho_balanced", NumberRange.Number(0.1, 0.75))
            );
            return fields.Close() ? request : null;
        }) ?? new(width, null, null, null);

    /// <summary>0 for `false`.</summary>
    private static int Fibres(Reading reading, Node node) =>
        node is Scalar
            ? Keywords.Flag(node)
                ? Beam.UsualFibres
                : 0
            : (int?)new Fields(reading, node, "fibres").Measure("fibres", NumberRange.Number(10, 5000))?.Value
                ?? Beam.UsualFibres;
}
