using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Skeletons;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>The columns of one design between the top of their footing and the ground.</summary>
/// <param name="Column">The design above, whose section, bars and end ties go on down.</param>
/// <param name="Bases">Those that it stands for.</param>
/// <param name="Cage">The column's bars, and any that the stub needs besides. Those end in a hook at ground level.</param>
/// <param name="Worst">The load that works its section hardest.</param>
internal sealed record Stub(ColumnResult Column, IReadOnlyList<ColumnBase> Bases, ColumnCage Cage, StubLoad Worst)
{
    public int ExtraBars => Cage.Bars.Count - Column.Checked!.Cage.Bars.Count;
}

/// <summary>Factored forces at one end of a stub, and the section's strength along their ray.</summary>
internal sealed record StubLoad(Message Name, BiaxialForces Forces, RayStrength Strength);

/// <summary>Checks a stub's section at both its ends, and adds bars where the column's own are too few.</summary>
/// <param name="design">The column above.</param>
/// <param name="height">Of the stub, mm.</param>
internal sealed class StubDesigner(ColumnResult design, double height)
{
    /// <summary>Bars are added up to this share of the section.</summary>
    private const double MaximumSteelRatio = 0.06;

    /// <summary>A round stub gains so many bars at a time.</summary>
    private const int RoundStep = 2;

    private readonly CheckedColumn above = design.Checked!;

    private PreparedColumn Prepared => above.Prepared;

    /// <param name="bases">Those under the column's design.</param>
    /// <param name="loads">Their factored loads at the top of the footing.</param>
    public Stub Design(IReadOnlyList<ColumnBase> bases, IEnumerable<FootingLoad> loads)
    {
        var extremes = LoadScreen.Extremes(
            Prepared.Column with
            {
                Loads = [.. loads.Select(OverHeight)],
            },
            Prepared.IsSymmetric
        );
        var stub = new Stub(design, bases, above.Cage, WorstOn(above.Cage, extremes));
        while (stub.Worst.Strength.Ratio > 1 && WithMoreBars(stub.Cage) is { } cage)
        {
            stub = stub with { Cage = cage, Worst = WorstOn(cage, extremes) };
        }

        return stub;
    }

    private ColumnLoad OverHeight(FootingLoad load)
    {
        var foot = load.Forces;
        var head = TypeFooting.Lowered(foot, -height);
        return new(
            load.Title,
            new ColumnForces(foot.P, new(foot.Mx, head.Mx), new(foot.My, head.My)) { Vx = 0, Vy = 0 }
        );
    }

    private StubLoad WorstOn(ColumnCage cage, IReadOnlyList<ColumnLoad> loads)
    {
        var strength = new SectionStrength(Prepared, cage.Bars, hasSpiral: false);
        IEnumerable<StubLoad> AtEnds(ColumnLoad load)
        {
            var forces = load.Forces;
            BiaxialForces[] ends =
            [
                new(forces.P.Value, forces.Mx.Bottom.Value, forces.My.Bottom.Value),
                new(forces.P.Value, forces.Mx.Top.Value, forces.My.Top.Value),
            ];
            return ends.Select(end => new StubLoad(load.Name, end, strength.Along(end)));
        }

        return loads.SelectMany(AtEnds).MaxBy(load => Math.Round(load.Strength.Ratio, 9))!;
    }

    /// <summary>One more bar on each face; null where they would not fit, be held by the ties, or be anchored in the stub.</summary>
    private ColumnCage? WithMoreBars(ColumnCage cage)
    {
        var bars = cage.Steel.Bars;
        if (bars.Listed is not null || height < HookLength(cage.Thickest))
        {
            return null;
        }

        var column = Prepared.Column;
        var step = column.IsRound ? RoundStep : 2 * RoundStep;
        var more = bars.PerFace is { } perFace
            ? bars with
            {
                PerFace = new(perFace.X + 1, perFace.Y + 1),
                Count = null,
            }
            : bars with
            {
                Count = cage.Bars.Count + step,
            };
        var grown = ColumnCage.Of(column, cage.Steel with { Bars = more }, Prepared.Materials.Cover.Value);
        var gap = Prepared.Rules.MinimumClearSpacing(Mm(cage.Thickest.Diameter), Prepared.Materials.Aggregate).Value;
        var isHeld = 2 * grown.End.Held.Count(held => held) >= grown.Bars.Count;
        var fits = grown.ClearSpacing >= gap && grown.Area <= MaximumSteelRatio * Prepared.Section.Area.Value;
        return fits && isHeld && grown.Bars.Count > cage.Bars.Count ? grown : null;
    }

    private double HookLength(BarSize size)
    {
        var rules = Prepared.Code.Anchorage;
        var materials = Prepared.Materials;
        var bar = new AnchoredBar(
            Mm(size.Diameter),
            materials.YieldOf(size),
            materials.Fc,
            rules.LightweightFactor(materials.Lambda),
            IsTopCast: false,
            IsWellSpaced: true
        );
        return size.IsPlain ? double.PositiveInfinity : rules.HookLength(bar).Value;
    }
}
