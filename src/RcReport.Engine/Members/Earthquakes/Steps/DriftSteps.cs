using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>A storey's recorded drift.</summary>
/// <param name="Elastic">At the centre of mass, under the storey forces.</param>
/// <param name="Delta">The design drift there.</param>
/// <param name="Theta">The stability coefficient.</param>
/// <param name="Amplifier">What P-delta multiplies the storey's forces by; 1 where it may be ignored.</param>
internal sealed record StoreyDrift(Step Elastic, Step Delta, Step Theta, double Amplifier);

/// <summary>Checks the drift and the stability of each storey.</summary>
internal sealed class DriftSteps(Worksheet book, SeismicDesign design, Step allowedRatio, Step maximumTheta)
{
    private readonly Step ie = design.Hazard.Ie;

    /// <summary>Records the limits that every storey shares.</summary>
    public static DriftSteps Begin(Worksheet book, SeismicDesign design, int storeys)
    {
        var basis = design.Basis;
        var sheet = book.Open("limits", EarthquakeFamilies.DriftLimits);
        var isLowEnough = storeys <= DriftRules.MostStoreysWithFlexiblePartitions;
        var isFlexible = basis.HasFlexiblePartitions && isLowEnough;
        if (isFlexible)
        {
            sheet.Remark("remarks.flexible_partitions");
        }
        else if (basis.HasFlexiblePartitions)
        {
            book.Warn("warnings.flexible_partitions", DriftRules.MostStoreysWithFlexiblePartitions);
        }

        var ratio = sheet.Step("r_Delta", DriftRules.AllowedRatio(basis.Risk, isFlexible), DriftRules.LimitTable);
        var maximumTheta = sheet.Step("theta_max", DriftRules.MaximumTheta(design.Cd), DriftRules.Stability);
        return new DriftSteps(book, design, ratio, maximumTheta);
    }

    /// <summary>Says what a storey's members lack, where they are designed for forces that leave P-delta out.</summary>
    public static void WarnOfPDelta(StoreyDrift drift)
    {
        var group = drift.Theta.Group;
        if (drift.Amplifier > 1)
        {
            group.Book.Warn(
                "warnings.p_delta",
                group.Caption ?? (object)group.At!,
                new Amount(drift.Amplifier, Unit.None)
            );
        }
    }

    /// <summary>Works every storey from its floor's displacement. All three lists start at the base.</summary>
    public List<StoreyDrift> Record(IReadOnlyList<StoreyForce> forces, IReadOnlyList<StoreyMotion> motions)
    {
        var displacements = forces.Zip(motions, RecordDisplacement).ToList();
        List<StoreyDrift> drifts = [];
        Expr loadAbove = 0;
        for (var i = forces.Count - 1; i >= 0; i--)
        {
            var level = forces[i].Level;
            var place = level.Place;
            var load = motions[i].Gravity?.Record(level.Sheet, "g", Unit.KN, Source.Statics, place.Symbol("G"));
            var sheet = book.Open(place, "drift", EarthquakeFamilies.Drift);
            var difference = i == 0 ? displacements[0] : displacements[i] - displacements[i - 1];
            var size = difference.Value < 0 ? Abs(difference) : difference;
            var elastic = sheet.Step("Delta_e", size, DriftRules.Drift, symbol: place.Symbol("Delta_e"));
            var p = sheet.Step("P", loadAbove + (load ?? forces[i].W), DriftRules.Stability, symbol: place.Symbol("P"));
            drifts.Insert(0, Check(sheet, level, elastic, p, forces[i].V, motions[i].EdgeDrift));
            loadAbove = p;
        }

        return drifts;
    }

    /// <summary>Checks one storey, from its elastic drift and the shear that goes with it.</summary>
    public StoreyDrift Check(Sheet sheet, Level level, Step elastic, Step p, Step shear, Supplied? atEdge)
    {
        var place = level.Place;
        var delta = RecordDesignDrift(sheet, place, elastic);
        var formula = DriftRules.Theta(p, delta, ie, shear, level.Hs, design.Cd);
        var theta = sheet.Step("theta", formula, DriftRules.Stability, symbol: place.Symbol("theta"));
        var isStable = sheet.RequireAtMost("stability", theta, maximumTheta, DriftRules.Stability).Holds;

        var limited = delta;
        if (atEdge is not null)
        {
            var edge = atEdge.Record(sheet, "Delta_e_edge", Unit.Mm, DriftRules.Drift);
            limited = sheet.Step("Delta_edge", DriftRules.DesignDrift(edge, design.Cd, ie), DriftRules.Drift);
        }

        var amplifier = 1.0;
        if (isStable && theta.Value > DriftRules.NegligibleTheta)
        {
            var factor = sheet.Step("a_theta", DriftRules.Amplifier(theta), DriftRules.Stability, symbol: "a_d");
            limited = sheet.Step("Delta_PD", factor * limited, DriftRules.Stability, symbol: "Delta_total");
            amplifier = factor.Value;
        }

        CheckLimit(sheet, level, limited);
        return new StoreyDrift(elastic, delta, theta, amplifier);
    }

    public Step RecordDesignDrift(Sheet sheet, StoreyPlace place, Expr elastic) =>
        sheet.Step(
            "Delta",
            DriftRules.DesignDrift(elastic, design.Cd, ie),
            DriftRules.Drift,
            symbol: place.Symbol("Delta")
        );

    public void CheckLimit(Sheet sheet, Level level, Step drift)
    {
        var isReduced = DriftRules.IsReducedByRedundancy(design.Basis.System, design.Hazard.Category);
        var allowed = isReduced
            ? sheet.Step("Delta_a", allowedRatio * level.Hs / design.Rho, DriftRules.FrameLimit)
            : sheet.Step("Delta_a", allowedRatio * level.Hs, DriftRules.Limit);
        sheet.Check("limit", drift, allowed, DriftRules.Limit, remedy: null);
    }

    private static Step RecordDisplacement(StoreyForce force, StoreyMotion motion) =>
        motion.Displacement.Record(
            force.Level.Sheet,
            "delta_e",
            Unit.Mm,
            DriftRules.Drift,
            force.Level.Place.Symbol("delta_e")
        );
}
