using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>Checks the piles under service loads against the soil report, and that they stand in their cap. In N and mm.</summary>
internal sealed class PileChecks(PreparedFooting cap, PileDemand demand, GroupSteps group)
{
    /// <summary>In practice, piles nearer than this many of their sizes weaken each other.</summary>
    private const double CloseSpacing = 2.5;

    /// <summary>In practice, an upright pile takes a shear up to this, and up to this share of its allowable load, without proof.</summary>
    private const double TokenShear = 10e3;
    private const double TokenShare = 0.05;

    /// <summary>A third of the strength of the best spun piles, MPa. An allowable load that asks more is likely a slip.</summary>
    private const double HighestStress = 25;

    private readonly Piles piles = demand.Piles;

    private Source Clause => cap.Code.Cite(FootingRules.PileLoadClause);

    public void Record()
    {
        var sheet = cap.Book.Open("piles", CapFamilies.Piles);
        var increase = piles.Increase is { } given ? sheet.Given("increase", given, Unit.None, "k_E") : null;
        Expr Allowed(Step capacity, SharedLoad load) =>
            increase is not null && load.Load.IsTransient ? increase * capacity : capacity;

        CheckCompression(sheet, Allowed);
        CheckTension(Allowed);
        CheckLateral(Allowed);
        foreach (var axis in ByAxis.Axes)
        {
            CheckCouple(axis);
        }

        CheckPlaces();
    }

    private void CheckCompression(Sheet sheet, Func<Step, SharedLoad, Expr> allowed)
    {
        var allowable = sheet.Given("P_allow", piles.Allowable, Unit.KN);
        var stress = piles.Allowable.Value / piles.Area;
        if (stress > HighestStress)
        {
            cap.Book.Warn("warnings.piles_overstressed", new Amount(Math.Round(stress), Unit.MPa));
        }

        if (demand.Pressed is not { } worst)
        {
            return;
        }

        var pile = Array.IndexOf(worst.Piles, worst.Piles.Max());
        var load = RecordLoadOn(sheet, "P_max", worst, pile);
        sheet.Check("compression", load, allowed(allowable, worst), Clause, FootingRemedy.LargerPlan);
    }

    private void CheckTension(Func<Step, SharedLoad, Expr> allowed)
    {
        if (demand.Pulled is not { } worst)
        {
            return;
        }

        var sheet = cap.Book.Open("uplift", CapFamilies.Piles);
        var allowable = piles.Uplift is { } given ? sheet.Given("T_allow", given, Unit.KN) : null;
        var pile = Array.IndexOf(worst.Piles, worst.Piles.Min());
        var least = RecordLoadOn(sheet, "P_min", worst, pile);
        if (allowable is null)
        {
            sheet.Remark("remarks.piles_no_uplift");
            cap.Book.Warn("remarks.piles_no_uplift");
        }

        sheet.Check(
            "tension",
            -least,
            allowable is null ? 0 : allowed(allowable, worst),
            Clause,
            FootingRemedy.LargerPlan
        );
    }

    private void CheckLateral(Func<Step, SharedLoad, Expr> allowed)
    {
        if (demand.Pushed is not { } worst)
        {
            return;
        }

        var sheet = cap.Book.Open("lateral", CapFamilies.Piles);
        var shear = cap.Forces.Governs(sheet, worst.Load, isFactored: false).Shear;
        var onOne = sheet.Step("H", FootingForces.SizeOf(shear) / group.Count, Source.Statics);
        if (piles.Lateral is not { } given)
        {
            ListLateral(onOne.Value);
            return;
        }

        sheet.Check(
            "lateral",
            onOne,
            allowed(sheet.Given("H_allow", given, Unit.KN), worst),
            Clause,
            FootingRemedy.LargerPlan
        );
    }

    private void ListLateral(double onOne)
    {
        var shown = new Amount(onOne, Unit.KN);
        if (onOne > Math.Min(TokenShear, TokenShare * piles.Allowable.Value))
        {
            cap.Book.LeaveIncomplete("skip.piles_lateral", shown);
        }
        else
        {
            cap.Book.Skip("skip.piles_lateral", shown);
        }
    }

    /// <summary>Heads are taken as pinned, so one pile has no moment to give, and one row none across itself.</summary>
    private void CheckCouple(Axis axis)
    {
        if (demand.Toppling(axis) is not { } worst)
        {
            return;
        }

        var sheet = cap.Book.Open(new AxisPlace(axis), "piles", CapFamilies.Piles);
        var load = cap.Forces.Governs(sheet, worst.Load, isFactored: demand.Factored.Contains(worst));
        var moment = group.Unresisted(load.P + (worst.Load.DeadFactor * cap.Weight), load.AtBase, axis);
        var left = sheet.Step("M_left", FootingForces.Unsigned(moment), Source.Statics, symbol: "M_p");
        sheet.Remark("remarks.piles_no_couple", AxisPlace.NameOf(axis));
        cap.Book.Warn("remarks.piles_no_couple", AxisPlace.NameOf(axis));
        sheet.Check("moment", left, 0, Source.Statics, FootingRemedy.LargerPlan);
    }

    private void CheckPlaces()
    {
        var sheet = cap.Book.Open("rim", CapFamilies.Rim);
        var axis = ByAxis.Axes.MinBy(one => demand.Group.Centres.Min(centre => demand.EdgeOf(centre, one)));
        var pile = Enumerable.Range(0, demand.Count).MinBy(one => demand.EdgeOf(demand.Group.Centres[one], axis));
        var row = sheet.For("", group.NameOf([pile]));
        var fromCentre = group.FromCentre(pile, axis);
        var reach = fromCentre is Negation ? -fromCentre : FootingForces.Unsigned(fromCentre);
        var rim = row.Step("rim", (cap.Size[axis] / 2) - reach - (group.Size / 2), Source.Geometry, symbol: "e_p");
        row.RequireAtLeast("rim", rim, Mm(PileDemand.MinimumRim), Source.Practice, FootingRemedy.LargerPlan);

        if (demand.Group.LeastSpacing < (CloseSpacing * piles.Size.Value) - PileGroup.Tolerance)
        {
            cap.Book.Warn("warnings.piles_close", CloseSpacing);
        }

        cap.Book.Skip("skip.piles_own");
    }

    private Step RecordLoadOn(Sheet sheet, string name, SharedLoad load, int pile)
    {
        var (force, moment) = cap.Forces.RecordAtBase(sheet, load.Load, isFactored: false);
        return sheet.For("", group.NameOf([pile])).Step(name, group.LoadOn([pile], force, moment), Source.Statics);
    }
}
