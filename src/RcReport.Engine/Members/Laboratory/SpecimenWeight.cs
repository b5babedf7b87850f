using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>What follows from a specimen's volume and mass.</summary>
/// <param name="Density">Mass over outer volume; null where the mass is not given.</param>
/// <param name="Moment">At midspan, from its own weight; a bare zero where that is left out.</param>
internal sealed record SpecimenWeight(double? Density, Expr Moment)
{
    private const double KilonewtonsPerKilogram = Unit.Gravity / 1000;

    // The densities (kg/m³) that a concrete beam can have.
    private const double MinimumDensity = 400;
    private const double MaximumDensity = 5000;

    public static SpecimenWeight Record(Sheet sheet, Specimen specimen, PreparedBeam beam, TestRig rig)
    {
        var volume = sheet.Step("volume", OuterArea(beam) * rig.Length, Source.Geometry, Unit.M3, "V");
        var voids = RecordVoids(sheet, beam, rig.Length, volume);

        Step? mass = null;
        Step? density = null;
        if (specimen.Mass is { } weighed)
        {
            mass = sheet.Given("mass", weighed, Unit.Kg, "m");
            density = sheet.Step("density", mass / volume, Source.Definition, symbol: "rho");
            PieceSteps.RefuseImplausible(density, MinimumDensity, MaximumDensity, specimen.Basis.Location);
        }

        if (!specimen.HasSelfWeight)
        {
            sheet.Remark("remarks.no_self_weight");
            return new SpecimenWeight(density?.Value, Moment: 0);
        }

        var weight = mass is null
            ? beam.Materials.UnitWeight! * (volume - voids)
            : Empirical(KilonewtonsPerKilogram * NumberOf(mass, Unit.Kg), Unit.KN);
        var w = sheet.Step("w", weight / rig.Length, Source.Statics);
        var moment = sheet.Step("Mg", rig.MomentOfWeight(w), Source.Statics);
        return new SpecimenWeight(density?.Value, moment);
    }

    /// <summary>The area within the outline. The area that is cast lacks the voids that run the whole length.</summary>
    private static Expr OuterArea(PreparedBeam beam)
    {
        var section = beam.Section;
        var area = section.CastArea();
        foreach (var hollow in section.Shape.Voids.Where(section.IsFullLength))
        {
            area += section.AreaOf(hollow);
        }

        return area;
    }

    /// <summary>Records the volume of the voids and the share that they save, and returns it; a bare zero for none.</summary>
    private static Expr RecordVoids(Sheet sheet, PreparedBeam beam, Step length, Step outerVolume)
    {
        var section = beam.Section;
        Expr sum = 0;
        foreach (var hollow in section.Shape.Voids)
        {
            var area = section.AreaOf(hollow);
            var extent = section.IsFullLength(hollow)
                ? length
                : section.EndOf(hollow, hollow.To) - section.EndOf(hollow, hollow.From);
            sum += area * extent;
        }

        if (sum.IsZero)
        {
            return 0;
        }

        var voids = sheet.Step("void_volume", sum, Source.Geometry, Unit.M3, "Vv");
        sheet.Step("saved", voids / outerVolume, Source.Geometry, Unit.Percent, "r");
        return voids;
    }
}
