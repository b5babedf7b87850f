using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>Checks the gross pressure under the service loads, and that the soil can balance every factored one.</summary>
internal sealed class SoilBearing(PreparedFooting footing, PadStatics statics)
{
    private readonly Soil soil = (Soil)footing.Footing.Ground;
    private readonly Source source = footing.Code.Cite(FootingRules.AreaClause);

    /// <summary>Returns the pressure that governs; null where the soil cannot balance its load.</summary>
    public SoilPressure? CheckService()
    {
        var sheet = footing.Book.Open("bearing", FootingFamilies.Bearing);
        var load = footing.Loads.Service.MaxBy(one => Math.Round(statics.Bearing(one), 9))!;
        var (n, moments) = footing.Forces.RecordAtBase(sheet, load, isFactored: false);
        var allowable = RecordAllowable(sheet, load);
        var pressure = statics.PressureUnder(load);
        if (pressure is null)
        {
            RecordUnbalanced(sheet, load, n, moments, isFactored: false);
            if (n.Value > 0)
            {
                var contact = sheet.Solved("A_c", 0, Unit.M2, Source.Statics, [n, moments.X, moments.Y]);
                sheet.Check("pressure", n, allowable * contact, source, FootingRemedy.LargerPlan);
            }

            return null;
        }

        var maximum = pressure.Lifts ? RecordLifted(sheet, pressure, n, moments) : RecordLinear(sheet, n, moments);
        sheet.Check("pressure", maximum, allowable, source, FootingRemedy.LargerPlan);
        WarnOfLastingLift();
        return pressure;
    }

    /// <summary>Says nothing while the whole base bears under every load.</summary>
    public void CheckFactored()
    {
        var load = footing.Loads.Factored.MaxBy(one => Math.Round(statics.Eccentricity(one), 12))!;
        if (statics.PressureUnder(load) is { Lifts: false })
        {
            return;
        }

        var sheet = footing.Book.Open("balance", FootingFamilies.Pressure);
        var (n, moments) = footing.Forces.RecordAtBase(sheet, load, isFactored: true);
        RecordUnbalanced(sheet, load, n, moments, isFactored: true);
    }

    private static Step RecordEccentricity(Sheet sheet, Axis axis, Step n, Expr moment) =>
        sheet.Step($"e{AxisPlace.NameOf(axis)}", FootingForces.Unsigned(moment) / n, Source.Statics, Unit.M);

    private Step RecordAllowable(Sheet sheet, FootingLoad load)
    {
        var given = footing.Geometry.Given("qa", soil.Allowable, Unit.KNPerM2);
        if (soil.Increase is not { } increase)
        {
            return given;
        }

        var factor = footing.Geometry.Given("k_a", increase, Unit.None);
        return load.IsTransient ? sheet.Step("qa_t", factor * given, Source.Input, Unit.KNPerM2) : given;
    }

    /// <summary>The conditions for any balance at all: a downward resultant, within the base.</summary>
    private void RecordUnbalanced(Sheet sheet, FootingLoad load, Step n, ByAxis<Expr> moments, bool isFactored)
    {
        if (n.Value <= 0)
        {
            var pull = Abs(footing.Forces.Of(load, isFactored).P);
            sheet.RequireBelow(
                "contact",
                pull,
                load.DeadFactor * footing.Weight,
                Source.Statics,
                FootingRemedy.LargerPlan
            );
            return;
        }

        var axis = ByAxis.Axes.MaxBy(one => Math.Abs(moments[one].Value) / footing.Size[one].Value);
        var e = RecordEccentricity(sheet, axis, n, moments[axis]);
        sheet.RequireBelow("resultant", e, footing.Size[axis] / 2, Source.Statics, FootingRemedy.LargerPlan);
    }

    private Step RecordLinear(Sheet sheet, Step n, ByAxis<Expr> moments)
    {
        var highest = n / footing.Area;
        var lowest = highest;
        foreach (var axis in ByAxis.Axes.Where(axis => moments[axis].Value != 0))
        {
            var bending = 6 * FootingForces.Unsigned(moments[axis]) / (footing.Area * footing.Size[axis]);
            highest += bending;
            lowest -= bending;
        }

        if (lowest != highest)
        {
            sheet.Step("q_min", lowest, Source.Statics, Unit.KNPerM2);
        }

        return sheet.Step("q_max", highest, Source.Statics, Unit.KNPerM2);
    }

    private Step RecordLifted(Sheet sheet, SoilPressure pressure, Step n, ByAxis<Expr> moments)
    {
        var acting = ByAxis.Axes.Where(axis => moments[axis].Value != 0).ToList();
        var e = acting.ConvertAll(axis => RecordEccentricity(sheet, axis, n, moments[axis]));
        var kern = Sum(acting.Select((axis, i) => 6 * e[i] / footing.Size[axis]));
        sheet.IsAtMost("full_contact", kern, 1, Source.Statics);
        if (acting is [var only])
        {
            var length = sheet.Step("L_c", 3 * ((footing.Size[only] / 2) - e[0]), Source.Statics, Unit.M);
            return sheet.Step("q_max", 2 * n / (footing.Size[only.Crossing()] * length), Source.Statics, Unit.KNPerM2);
        }

        sheet.Remark("remarks.footing_two_moments");
        var contact = sheet.Solved(
            "A_c",
            pressure.Contact,
            Unit.M2,
            Source.Statics,
            [.. e, footing.Size.X, footing.Size.Y]
        );
        return sheet.Solved("q_max", pressure.Maximum, Unit.KNPerM2, Source.Statics, [n, contact]);
    }

    private void WarnOfLastingLift()
    {
        var lifting = footing.Loads.Service.FirstOrDefault(load =>
            !load.IsTransient && statics.PressureUnder(load) is { Lifts: true }
        );
        if (lifting is not null)
        {
            footing.Forces.Of(lifting, isFactored: false);
            footing.Book.Warn("warnings.footing_lifts", lifting.Title);
        }
    }
}
