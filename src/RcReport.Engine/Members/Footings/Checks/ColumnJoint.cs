using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Passes the column's forces across the top of the footing: by bearing, by the dowels, and by friction.</summary>
internal sealed class ColumnJoint(PreparedFooting footing)
{
    private readonly FootingColumn column = footing.Footing.Column;
    private readonly BarSet dowels = footing.Footing.Column.Dowels!;
    private readonly FootingRules rules = footing.Rules;
    private readonly IReadOnlyList<FootingLoad> loads = footing.Loads.Factored;

    /// <summary>The dowels' diameter.</summary>
    public Step Diameter { get; private set; } = null!;

    /// <summary>f'c of the column.</summary>
    public Step ColumnStrength { get; private set; } = null!;

    /// <summary>The dowels carry compression: the joint needs them to, the column's own sheet counts on it, or they yield both ways in a moment frame.</summary>
    public bool NeedsCompression { get; private set; }

    private Step Fy => footing.Materials.YieldOf(dowels.Size);

    public void Check()
    {
        var sheet = footing.Book.Open("column", FootingFamilies.Joint);
        ColumnStrength = column.Strength is { } own ? sheet.Given("fc_c", own, Unit.MPa) : footing.Materials.Fc;
        var a1 = sheet.Step("A1", footing.ColumnSide.X * footing.ColumnSide.Y, Source.Geometry);
        var fc = RecordConcrete(sheet, a1);
        var area = RecordDowels(sheet, a1);
        NeedsCompression = column.HasOwnSheet || footing.Footing.Basis.Seismic is not null;
        CheckBearing(sheet, fc, a1, area);
        if (!column.HasOwnSheet)
        {
            CheckTension(sheet, area);
            CheckBending(sheet, fc, area);
        }

        CheckFriction(sheet, a1, area);
    }

    /// <summary>The footing's concrete counts for more where it is wider than the column. That matters only where it is the weaker.</summary>
    private Step RecordConcrete(Sheet sheet, Step a1)
    {
        var ofFooting = footing.Materials.Fc;
        if (ColumnStrength.Value <= ofFooting.Value)
        {
            return ColumnStrength;
        }

        double Growth(Axis axis)
        {
            var toEdge = FootingSection.Sides.Min(side => footing.Overhang(axis, side).Value);
            var spread = Math.Min(toEdge, rules.FrustumSlope * footing.Thickness.Value);
            return 1 + (2 * spread / footing.ColumnSide[axis].Value);
        }

        var source = rules.Cite(FootingRules.BearingClause);
        var growth = ByAxis.Axes.Min(Growth);
        var a2 = sheet.Solved(
            "A2",
            a1.Value * growth * growth,
            Unit.Mm2,
            Source.Geometry,
            [a1, footing.Size.X, footing.Size.Y]
        );
        return sheet.Step("fc_b", Min(ColumnStrength, rules.ConfinementFactor(a2, a1) * ofFooting), source);
    }

    private Step RecordDowels(Sheet sheet, Step a1)
    {
        var source = footing.Code.Cite(ColumnRules.DowelsClause);
        var minimum = sheet.Step("As_min", footing.Code.Columns!.MinimumDowels(a1), source);
        var isGiven = footing.Asked.Column.Dowels is not null;
        sheet.Remark(isGiven ? "remarks.footing_dowels_given" : "remarks.footing_dowels_chosen", dowels.ToString());
        var count = sheet.Provided("n", dowels.Count, Unit.None, isGiven);
        Diameter = sheet.Provided("db", dowels.Size.Diameter, Unit.Mm, isGiven, "db_s");
        var area = sheet.Step("As", count * Pi * Sq(Diameter) / 4, Source.Geometry);
        sheet.RequireAtLeast("dowels", area, minimum, source, FootingRemedy.OtherDowels);
        return area;
    }

    private void CheckBearing(Sheet sheet, Step fc, Step a1, Step area)
    {
        var heaviest = loads.MaxBy(load => load.Forces.P)!;
        if (heaviest.Forces.P <= 0)
        {
            return;
        }

        var strength = rules.BearingStrength(fc, a1);
        if (heaviest.Forces.P > strength.Value)
        {
            NeedsCompression = true;
            strength += rules.DowelBearing(fc, Fy, area);
        }

        var source = rules.Cite(FootingRules.BearingClause);
        var pu = footing.Forces.Of(heaviest, isFactored: true).P;
        sheet.Check("bearing", pu, sheet.Step("phiBn", strength, source), source, FootingRemedy.OtherDowels);
    }

    private void CheckTension(Sheet sheet, Step area)
    {
        var lightest = loads.MinBy(load => load.Forces.P)!;
        if (lightest.Forces.P < 0)
        {
            var source = footing.Code.Cite(ColumnRules.ForceTransferClause);
            var tu = Abs(footing.Forces.Of(lightest, isFactored: true).P);
            var strength = sheet.Step("phiTn", footing.Code.Columns!.TensionPhi * area * Fy, source);
            sheet.Check("tension", tu, strength, source, FootingRemedy.OtherDowels);
        }
    }

    private void CheckBending(Sheet sheet, Step fc, Step area)
    {
        var bending = loads.Where(load => double.Hypot(load.Forces.Mx, load.Forces.My) > 1).ToList();
        if (bending.Count == 0)
        {
            return;
        }

        var section = new JointSection(footing, DowelLayout.Of(footing.Footing, dowels), fc.Value);
        (FootingLoad Load, double Ratio) Worst() =>
            bending
                .Select(load => (Load: load, Ratio: section.Ratio(load, NeedsCompression)))
                .MaxBy(one => Math.Round(one.Ratio, 6));

        var worst = Worst();
        if (worst.Ratio > 1 && !NeedsCompression)
        {
            // The load that makes the dowels count is listed too, though another may then govern.
            footing.Forces.Of(worst.Load, isFactored: true);
            NeedsCompression = true;
            worst = Worst();
        }

        var source = footing.Code.Cite(ColumnRules.ForceTransferClause);
        var steps = footing.Forces.Of(worst.Load, isFactored: true);
        var ofLoad = sheet.For("", steps.Name);
        var mu = ofLoad.Step("Mu", FootingForces.SizeOf(steps.Moment), Source.Statics);
        var strength = sheet.Solved("phiMn", mu.Value / worst.Ratio, Unit.KNm, source, [steps.P, mu, area, fc, Fy]);
        sheet.Check("moment", mu, strength, source, FootingRemedy.OtherDowels);
    }

    /// <summary>The column's compression is not counted on, and its tension is.</summary>
    private void CheckFriction(Sheet sheet, Step a1, Step area)
    {
        var phi = footing.Code.Shear.PhiShear;
        var materials = footing.Materials;
        var fc = ColumnStrength.Value < materials.Fc.Value ? ColumnStrength : materials.Fc;
        Expr Strength(Expr tension) => phi * rules.FrictionStrength(materials.Lambda, area, Fy, tension, fc, a1);

        var whole = Strength(0).Value;
        double Ratio(FootingLoad load)
        {
            var p = load.Forces.P;
            var strength = p < 0 ? Strength(new Constant(-p / phi / Unit.KN.Scale, Unit.KN)).Value : whole;
            return load.Forces.Shear / Math.Max(strength, 1e-6);
        }

        if (loads.Where(load => load.Forces.Shear > 0).MaxBy(Ratio) is not { } worst)
        {
            return;
        }

        var source = rules.Cite(FootingRules.FrictionClause);
        var steps = footing.Forces.Of(worst, isFactored: true);
        var vu = sheet.For("", steps.Name).Step("Vu", FootingForces.SizeOf(steps.Shear), Source.Statics);
        var phiVn = sheet.Step("phiVn", Strength(steps.P.Value < 0 ? Abs(steps.P) / phi : 0), source);
        sheet.Check("friction", vu, phiVn, source, FootingRemedy.OtherDowels);
    }
}
