using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Floors;

/// <summary>The bars in a floor's topping, and their spacing (mm) each way.</summary>
internal readonly record struct ToppingMesh(BarSize Size, double Spacing);

/// <summary>What a topping must carry, factored: a moment and a shear per unit width, and the largest point load.</summary>
internal sealed record ToppingDemand(Step Moment, Expr Shear, Step? PointLoad);

/// <summary>Chooses the mesh of a topping of thickness <paramref name="t"/>, and checks the slab with it.</summary>
internal sealed class MeshDesign(Floor floor, Step t, MaterialSteps materials, ToppingDemand demand)
{
    /// <summary>The side (mm) of the square that a point load is assumed to stand on.</summary>
    private const double LoadedPatch = 100;

    // A mesh's spacing is a multiple of the module, and no closer than the minimum, in mm.
    private const double SpacingModule = 25;
    private const double MinimumSpacing = 100;

    private static readonly double[] Diameters = [6, 8, 10, 13];

    private readonly Edition code = floor.Basis.Code;

    public ToppingMesh Record(Sheet sheet)
    {
        var mesh = Choose();
        var steel = RecordSteel(sheet, mesh);
        CheckShrinkage(sheet, steel);
        CheckFlexure(sheet, steel);
        CheckShear(sheet, steel);
        CheckPunching(sheet, steel.D);
        CheckCover(sheet, steel.Db);
        return mesh;
    }

    /// <summary>The thinnest bars that will do, as far apart as they may be; failing that, the heaviest mesh.</summary>
    private ToppingMesh Choose()
    {
        var maximumSpacing = Math.Floor(code.Slabs.ShrinkageSpacing(t).Value / SpacingModule) * SpacingModule;
        foreach (var diameter in Diameters)
        {
            for (var spacing = maximumSpacing; spacing >= MinimumSpacing; spacing -= SpacingModule)
            {
                var trial = new ToppingMesh(new BarSize(diameter), spacing);
                if (IsEnough(trial))
                {
                    return trial;
                }
            }
        }

        return new ToppingMesh(new BarSize(Diameters[^1]), MinimumSpacing);
    }

    /// <summary>Shear is the concrete's alone, so it has no say in the mesh.</summary>
    private bool IsEnough(ToppingMesh trial)
    {
        var scratch = Worksheet.Scratch();
        var steel = RecordSteel(scratch, trial);
        var shrinkage = CheckShrinkage(scratch, steel);
        var strength = CheckFlexure(scratch, steel);
        return shrinkage.Holds && strength.Holds;
    }

    private MeshSteps RecordSteel(Sheet sheet, ToppingMesh mesh)
    {
        var db = sheet.Chosen("db", mesh.Size.Diameter, Unit.Mm);
        var s = sheet.Chosen("s", mesh.Spacing, Unit.Mm);

        // The mesh lies at mid-depth, or higher where it would lack cover below.
        var depth = Min(t / 2, t - code.Slabs.ToppingCover - (db / 2));
        var d = sheet.Step("d", Floored(depth, db / 2), Source.Geometry);
        var area = sheet.Step("As", Pi * Sq(db) / (4 * s), Source.Geometry, Unit.Mm2PerMm);
        return new MeshSteps(db, s, d, area);
    }

    /// <summary>Returns the check on the area of steel.</summary>
    private Check CheckShrinkage(Sheet sheet, MeshSteps steel)
    {
        var source = code.Cite(SlabRules.ShrinkageClause);
        var minimumArea = sheet.Step("As_min", code.Slabs.ShrinkageRatio(materials.Fy) * t, source, Unit.Mm2PerMm);
        var areaCheck = sheet.RequireAtLeast("shrinkage", steel.As, minimumArea, source);

        var maximumSpacing = sheet.Step("s_max", code.Slabs.ShrinkageSpacing(t), source);
        sheet.RequireAtMost("spacing", steel.Spacing, maximumSpacing, source);
        return areaCheck;
    }

    /// <summary>Returns the check on strength.</summary>
    private Check CheckFlexure(Sheet sheet, MeshSteps steel)
    {
        var fy = materials.Fy;
        var blockDepth = steel.As * fy / (code.Flexure.BlockStress * materials.Fc);
        var a = sheet.Step("block", blockDepth, code.Cite(FlexureRules.StressBlockClause), symbol: "a_c");

        var strain = code.Flexure.CrushingStrain * ((materials.Beta1 * steel.D) - a) / a;
        var epsT = sheet.Step("eps_t", strain, code.Cite(FlexureRules.StrainCompatibilityClause));
        var epsTy = fy / materials.Es;
        sheet.RequireAtLeast(
            "ductility",
            epsT,
            code.Flexure.LeastStrain(epsTy),
            code.Cite(FlexureRules.MaximumSteelClause)
        );

        var source = code.Cite(FlexureRules.DesignStrengthClause);
        var strength = code.Flexure.PhiFlexure(epsT, epsTy) * steel.As * fy * (steel.D - (a / 2));
        var phiMn = sheet.Step("phiMn", strength, source, Unit.KNmPerM);
        return sheet.Check("strength", demand.Moment, phiMn, source, remedy: null);
    }

    /// <summary>A strip one metre wide is taken as a beam without stirrups.</summary>
    private void CheckShear(Sheet sheet, MeshSteps steel)
    {
        var strip = Mm(1000);
        Expr SteelRatio() => steel.As / steel.D;
        var web = new Web(materials.Fc, materials.Lambda, strip, steel.D, HasMinimumStirrups: false, SteelRatio, sheet);
        var strength = code.Shear.PhiShear * code.Shear.ConcreteShear(web) / strip;
        var phiVc = sheet.Step("phiVc", strength, code.Cite(ShearRules.ConcreteShearClause));
        var vu = sheet.Step("Vu", demand.Shear, Source.Statics);
        sheet.Check("shear", vu, phiVc, code.Cite(FlexureRules.DesignStrengthClause), remedy: null);
    }

    private void CheckPunching(Sheet sheet, Step d)
    {
        if (demand.PointLoad is not { } pu)
        {
            return;
        }

        var patch = sheet.Assumed("patch", LoadedPatch, Unit.Mm, symbol: "c");
        var perimeter = 4 * (patch + d);
        var root = code.Materials.CappedRoot(materials.Fc);
        var stress = code.Shear.PhiShear * code.Slabs.PunchingCoefficient * materials.Lambda * root;
        var phiVp = sheet.Step("phiVp", stress * perimeter * d, Source.Practice);
        sheet.Check("punching", pu, phiVp, Source.Practice, remedy: null);
    }

    /// <summary>Indoors, the mesh has been placed to have its cover.</summary>
    private void CheckCover(Sheet sheet, Step db)
    {
        if (floor.Basis.Exposure is { } exposure and not Exposure.Interior)
        {
            var minimum = code.Placing.MinimumCover(exposure, db.Value);
            sheet.RequireAtLeast("mesh_cover", (t - db) / 2, minimum, code.Cite(PlacingRules.CoverClause));
        }
    }

    /// <summary>A mesh's bar diameter, spacing, effective depth and area per unit width.</summary>
    private sealed record MeshSteps(Step Db, Step Spacing, Step D, Step As);
}
