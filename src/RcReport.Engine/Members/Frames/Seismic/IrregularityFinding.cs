using RcReport.Engine.Codes.Earthquake;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>What became of the search for one irregularity.</summary>
internal enum FindingOutcome
{
    Absent,
    Found,

    /// <summary>The user says that the building has it.</summary>
    Stated,

    /// <summary>It needs a slab, a second storey or a category that the frame does not have.</summary>
    NotApplicable,

    /// <summary>The model cannot tell.</summary>
    Engineer,
}

/// <summary>One line of the table of irregularities.</summary>
/// <param name="Type">Of a type that has two grades, the one that the building has, or else the milder.</param>
/// <param name="Criterion">Names the words for what is compared.</param>
/// <param name="Outcome">Whether the building has it.</param>
internal sealed record IrregularityFinding(Irregularity Type, string Criterion, FindingOutcome Outcome)
{
    /// <summary>The value nearest to its limit, or furthest past it; null where nothing is measured.</summary>
    public Step? Worst { get; init; }

    public double? Limit { get; init; }

    /// <summary>The value differs between the two directions.</summary>
    public bool HasDirection { get; init; }

    /// <summary>In the order of the standard. The earthquake must have its forces.</summary>
    public static List<IrregularityFinding> AllOf(FrameEarthquake earthquake)
    {
        var has = earthquake.Irregularities.ToHashSet();
        var stated = earthquake.Parts[0].Basis.Irregularities ?? [];
        var steps = earthquake.Steps.ToLookup(step => step.Name);
        Irregularity Grade(Irregularity mild, Irregularity extreme) => has.Contains(extreme) ? extreme : mild;

        IrregularityFinding Judged(Irregularity type, string criterion, FindingOutcome otherwise)
        {
            var present = stated.Contains(type) ? FindingOutcome.Stated : FindingOutcome.Found;
            return new(type, criterion, has.Contains(type) ? present : otherwise);
        }

        // The criterion has the name of the steps that measure it.
        IrregularityFinding Measured(Irregularity type, string name, double limit, bool isLeast = false)
        {
            var worst = steps[name].MaxBy(step => Math.Round(isLeast ? -step.Value : step.Value, 6));
            var otherwise = worst is null ? FindingOutcome.NotApplicable : FindingOutcome.Absent;
            return Judged(type, name, otherwise) with { Worst = worst, Limit = limit };
        }

        var torsional = Grade(Irregularity.Plan1a, Irregularity.Plan1b);
        var soft = Grade(Irregularity.Vertical1a, Irregularity.Vertical1b);
        var twistLimit =
            torsional == Irregularity.Plan1a ? IrregularityRules.TorsionalFrom : IrregularityRules.ExtremeTorsionalFrom;
        var softLimits = IrregularityRules.SoftnessLimits(soft);
        List<IrregularityFinding> findings =
        [
            Measured(torsional, EarthquakeDirection.EdgeRatio, twistLimit) with
            {
                HasDirection = true,
            },
            Measured(Irregularity.Plan2, ShapeSteps.CornerRatio, IrregularityRules.ReentrantFrom),
            Measured(Irregularity.Plan3, ShapeSteps.OpeningRatio, IrregularityRules.OpeningsFrom),
            Judged(Irregularity.Plan4, "in_line", FindingOutcome.Absent),
            Judged(Irregularity.Plan5, "square_grid", FindingOutcome.Absent),
            Measured(soft, "r_K", softLimits.OverNext, isLeast: true) with
            {
                HasDirection = true,
            },
            Measured(soft, "r_K3", softLimits.OverThree, isLeast: true) with
            {
                HasDirection = true,
            },
            Measured(Irregularity.Vertical2, "r_w", IrregularityRules.HeavyFrom),
            Measured(Irregularity.Vertical3, ShapeSteps.WidthRatio, IrregularityRules.SetbackFrom),
            Judged(Irregularity.Vertical4, "in_line", FindingOutcome.Absent),
            Judged(Grade(Irregularity.Vertical5a, Irregularity.Vertical5b), "strength", FindingOutcome.Engineer),
        ];

        // A low building has no three storeys above another.
        findings.RemoveAll(finding => finding is { Criterion: "r_K3", Worst: null });
        return findings;
    }
}
