using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>All that bears on the ground under one load, in N and Nmm about the centre of the footing's underside.</summary>
/// <param name="N">Positive downward, with the weight of the footing and its soil.</param>
/// <param name="Moment">Along each axis: a positive one presses the positive side.</param>
internal readonly record struct Resultant(double N, ByAxis<double> Moment)
{
    /// <summary>The footing's size and thickness must be known. The weight is unfactored.</summary>
    public static Resultant Of(Footing footing, FootingLoad load, double weight)
    {
        var forces = load.Forces;
        var centre = footing.ColumnCentre;
        var thickness = footing.Thickness!.Value.Value;
        var alongX = forces.My + (forces.Vx * thickness) + (forces.P * centre.X);
        var alongY = forces.Mx + (forces.Vy * thickness) + (forces.P * centre.Y);
        return new(forces.P + (load.DeadFactor * weight), new(alongX, alongY));
    }
}

/// <summary>The weight of a footing and of the soil over its whole plan.</summary>
internal static class FootingWeight
{
    /// <summary>Of soil whose weight is not given, N/mm³.</summary>
    public const double UsualSoil = 18e-6;

    /// <summary>N. The size and the thickness must be known.</summary>
    public static double Of(Footing footing) => PerArea(footing) * footing.Plan.Area;

    /// <summary>MPa. The thickness must be known.</summary>
    public static double PerArea(Footing footing)
    {
        var sheet = Worksheet.Scratch();
        var materials = new MaterialSteps(sheet.Book, footing.Basis, new MaterialUse { IsWeighed = true });
        return Record(sheet, footing, materials, sheet.Given("h", footing.Thickness!.Value, Unit.Mm)).Value;
    }

    /// <summary>Records the weight per area.</summary>
    public static Step Record(Sheet sheet, Footing footing, MaterialSteps materials, Step thickness)
    {
        var weight = materials.UnitWeight! * thickness;
        if (footing.Depth is { } given)
        {
            var depth = sheet.Given("Df", given, Unit.M, "D_f");
            var soil = sheet.GivenOr("gamma_t", footing.Ground.UnitWeight, UsualSoil, Unit.KNPerM3);
            weight += soil * Floored(depth - thickness, 0);
        }

        return sheet.Step("q_o", weight, Source.Statics, Unit.KNPerM2);
    }
}
