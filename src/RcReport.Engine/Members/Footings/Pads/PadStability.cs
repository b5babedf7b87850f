using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>Checks a pad against overturning, sliding and uplift under the service loads. Soil at its sides is not counted on.</summary>
internal sealed class PadStability(PreparedFooting footing, PadStatics statics)
{
    private readonly IReadOnlyList<FootingLoad> loads = footing.Loads.Service;

    public void Check()
    {
        CheckOverturning();
        CheckSliding();
        CheckUplift();
    }

    private static Step RecordFactor(Sheet sheet, FootingLoad load, Source source) =>
        sheet.Step("SF", SoilStandards.StabilityFactorWith(load.DeadFactor), source);

    private void CheckOverturning()
    {
        var (load, axis, side, ratio) = loads
            .SelectMany(one =>
                PadStatics.Edges.Select(edge =>
                    (one, edge.Axis, edge.Side, Ratio: statics.Overturning(one, edge.Axis, edge.Side))
                )
            )
            .MaxBy(one => Math.Round(one.Ratio, 9));
        if (ratio <= 0)
        {
            return;
        }

        var sheet = footing.Book.Open("overturning", FootingFamilies.Stability);
        var steps = footing.Forces.Governs(sheet, load, isFactored: false);
        var half = footing.Size[axis] / 2;
        var arm = side > 0 ? half - footing.Offset[axis] : half + footing.Offset[axis];
        var ofShear = steps.Shear[axis].Value == 0 ? 0 : steps.Shear[axis] * footing.Thickness;
        var ofMoment = steps.Moment[axis].Value == 0 ? 0 : steps.Moment[axis];
        var ofPull = steps.P.Value < 0 ? Abs(steps.P) * arm : 0;
        var mo = sheet.Step("Mo", FootingForces.Unsigned(ofMoment + ofShear) + ofPull, Source.Statics);
        var ofPush = steps.P.Value > 0 ? steps.P * arm : 0;
        var mr = sheet.Step("Mr", ofPush + (load.DeadFactor * footing.Weight * half), Source.Statics);
        var factor = RecordFactor(sheet, load, Source.Practice);
        sheet.Check("overturning", factor * mo, mr, Source.Practice, FootingRemedy.LargerPlan);
    }

    private void CheckSliding()
    {
        var load = loads.MaxBy(one => Math.Round(statics.NeededFriction(one), 9))!;
        if (load.Forces.Shear == 0)
        {
            return;
        }

        if (footing.Footing.IsTied)
        {
            if (footing.Book.Part is null)
            {
                footing.Book.Skip("skip.footing_tied");
            }

            return;
        }

        var sheet = footing.Book.Open("sliding", FootingFamilies.Stability);
        var (n, _) = footing.Forces.RecordAtBase(sheet, load, isFactored: false);
        var v = sheet.Step("V", FootingForces.SizeOf(footing.Forces.Of(load, isFactored: false).Shear), Source.Statics);
        var friction = ((Soil)footing.Footing.Ground).Friction is { } given
            ? footing.Geometry.Given("mu", given, Unit.None)
            : null;
        Sliding.Check(sheet, load, v, n, friction);
    }

    private void CheckUplift()
    {
        var load = loads.MaxBy(one => Math.Round(statics.Uplift(one), 9))!;
        if (load.Forces.P >= 0)
        {
            return;
        }

        var sheet = footing.Book.Open("uplift", FootingFamilies.Stability);
        var pull = Abs(footing.Forces.Governs(sheet, load, isFactored: false).P);
        var factor = RecordFactor(sheet, load, SoilStandards.Uplift);
        sheet.Check(
            "uplift",
            factor * pull,
            load.DeadFactor * footing.Weight,
            SoilStandards.Uplift,
            FootingRemedy.LargerPlan
        );
    }
}
