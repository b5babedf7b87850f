using RcReport.Engine.Analysis;
using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Floors;

/// <summary>The slab between the ribs: a plate clamped on its clear span, with one mesh at about mid-depth.</summary>
internal sealed class Topping(Worksheet book, Floor floor, RibSteps ribs, MaterialSteps materials)
{
    private const double SlabCover = 20;
    private const double LoadedPatch = 100;
    private const double Module = 25;
    private const double ClosestMesh = 100;

    private static readonly double[] MeshSizes = [6, 8, 10, 13];

    private readonly Edition code = floor.Basis.Code;
    private readonly Sheet sheet = book.Open("topping");

    /// <summary>Returns the mesh, each way. The <paramref name="local"/> loads are the point and line loads that stand between ribs.</summary>
    public (BarSize Size, double Spacing) Check(
        FloorLoads loads,
        LoadCombinations combinations,
        List<(PlanLoad Load, Step Value)> local
    )
    {
        var (t, a) = (ribs.Topping, ribs.ToppingSpan);
        var joists = code.Cite(SlabRules.JoistSlabClause);
        sheet.RequireAtLeast(
            "thickness",
            t,
            sheet.Step("t_min", Max(a / 12, Mm(floor.Fillers is { IsStructural: true } ? 40 : 50)), joists),
            joists
        );

        var factored = combinations
            .All.Select(one =>
                Sum(
                    one.Terms.Where(term => !loads.Pressure(term.Case).IsZero)
                        .Select(term => term.Factor * Magnitude(loads.Pressure(term.Case)))
                )
            )
            .MaxBy(q => q.Value)!;
        var qu = sheet.Step("qu", factored, combinations.Source, Unit.KNPerM2);
        var (_, moment, deflection, _) = Plates.For(floor.Direction is null ? 1 : double.PositiveInfinity);
        var mu = sheet.Step("Mu", moment * qu * Sq(a), Plates.Method, Unit.KNmPerM);
        if (code.Slabs.PlainMoment(materials.Fc, t) is { } plain)
        {
            sheet.IsAtMost(
                "plain_concrete",
                mu,
                sheet.Step("M_plain", plain, Source.Practice, Unit.KNmPerM),
                Source.Practice
            );
        }

        // Loads close enough to share one stretch of topping add up.
        Step? Local(string name, bool isLine, Unit unit) =>
            local.FindAll(one => one.Load.To is not null == isLine) is { Count: > 0 } found
                ? sheet.Step(
                    name,
                    found
                        .SelectMany(centre =>
                            combinations.All.Select(one =>
                                Sum(
                                    found
                                        .Where(other =>
                                            one[other.Load.Case] != 0 && Gap(centre.Load, other.Load) < a.Value / 2
                                        )
                                        .Select(other => one[other.Load.Case] * Magnitude(other.Value))
                                )
                            )
                        )
                        .MaxBy(load => load.Value)!,
                    combinations.Source,
                    unit
                )
                : null;
        var (pu, wu) = (Local("P_local", isLine: false, Unit.KN), Local("w_local", isLine: true, Unit.KNPerM));
        if (pu is not null || wu is not null)
        {
            sheet.Remark("remarks.local_loads");
            mu = sheet.Step(
                "M_local",
                mu + (pu is null ? 0 : pu / (4 * Pi)) + (wu is null ? 0 : wu * a / 8),
                Source.YieldLines,
                Unit.KNmPerM,
                "Mu_total"
            );
        }

        var demand = new Demand(mu, (qu * a / 2) + (wu ?? (Expr)0), pu);
        var mesh = MeshSizes.SelectMany(Meshes).FirstOrDefault(Holds, (new(MeshSizes[^1]), ClosestMesh));
        CheckMesh(sheet, mesh, demand);
        var service =
            loads.Pressure(LoadCase.D)
            + loads.Pressure(LoadCase.L)
            + new[] { loads.Pressure(LoadCase.Lr), loads.Pressure(LoadCase.R) }.MaxBy(q => q.Value)!;
        var rigidity = sheet.Step("D_plate", Plates.Rigidity(materials.Ec, t), Plates.Method, symbol: "D");
        var sag = sheet.Step(
            "deflection",
            deflection * sheet.Step("q_service", service, Source.Statics, Unit.KNPerM2, "q") * Pow(a, 4) / rigidity,
            Plates.Method,
            symbol: "Delta"
        );
        sheet.Check("deflection", sag, a / 360, code.Cite(ServiceRules.DeflectionLimitsClause), default);
        return mesh;

        bool Holds((BarSize, double) trial) => Worksheet.Scratch() is var scratch && CheckMesh(scratch, trial, demand);
    }

    private static double Gap(PlanLoad one, PlanLoad other) =>
        double.Hypot(
            one.From.X + (one.To ?? one.From).X - other.From.X - (other.To ?? other.From).X,
            one.From.Y + (one.To ?? one.From).Y - other.From.Y - (other.To ?? other.From).Y
        ) / 2;

    private static Expr Magnitude(Expr pressure) => pressure.Value < 0 ? Abs(pressure) : pressure;

    private IEnumerable<(BarSize Size, double Spacing)> Meshes(double diameter)
    {
        for (
            var s = Math.Floor(code.Slabs.ShrinkageSpacing(ribs.Topping).Value / Module) * Module;
            s >= ClosestMesh;
            s -= Module
        )
        {
            yield return (new(diameter), s);
        }
    }

    /// <summary>Returns whether the mesh is enough. Shear is the concrete's alone, and no mesh changes it.</summary>
    private bool CheckMesh(Sheet own, (BarSize Size, double Spacing) mesh, Demand demand)
    {
        var (t, fc, fy, shrinkage) = (ribs.Topping, materials.Fc, materials.Fy, code.Cite(SlabRules.ShrinkageClause));
        var (db, s) = (own.Chosen("db", mesh.Size.Diameter, Unit.Mm), own.Chosen("s", mesh.Spacing, Unit.Mm));
        var d = own.Step("d", Floored(Min(t / 2, t - Mm(SlabCover) - (db / 2)), db / 2), Source.Geometry);
        var area = own.Step("As", Pi * Sq(db) / (4 * s), Source.Geometry, Unit.Mm2PerMm);
        var enough = own.RequireAtLeast(
            "shrinkage",
            area,
            own.Step("As_min", code.Slabs.ShrinkageRatio(fy) * t, shrinkage, Unit.Mm2PerMm),
            shrinkage
        ).Holds;
        own.RequireAtMost("spacing", s, own.Step("s_max", code.Slabs.ShrinkageSpacing(t), shrinkage), shrinkage);

        var a = own.Step(
            "block",
            area * fy / (SectionSolver.BlockStress * fc),
            code.Cite(FlexureRules.StressBlockClause),
            symbol: "a_c"
        );
        var epsT = own.Step(
            "eps_t",
            SectionSolver.CrushingStrain * ((materials.Beta1 * d) - a) / a,
            code.Cite(FlexureRules.StrainCompatibilityClause)
        );
        var epsTy = fy / materials.Es;
        own.RequireAtLeast(
            "ductility",
            epsT,
            code.Flexure.LeastTensileStrain(epsTy)
                ?? ((SectionSolver.CrushingStrain + epsTy) / code.Flexure.BalancedShare) - SectionSolver.CrushingStrain,
            code.Cite(FlexureRules.MaximumSteelClause)
        );
        var strength = own.Step(
            "phiMn",
            code.Flexure.PhiFlexure(epsT, epsTy) * area * fy * (d - (a / 2)),
            code.Cite(FlexureRules.DesignStrengthClause),
            Unit.KNmPerM
        );
        enough &= own.Check(
            "strength",
            demand.Mu,
            strength,
            code.Cite(FlexureRules.DesignStrengthClause),
            default
        ).Holds;

        var strip = Mm(1000);
        var web = new Web(fc, materials.Lambda, strip, d, HasMinimumStirrups: false, () => area / d, own);
        var phiVc = own.Step(
            "phiVc",
            code.Shear.PhiShear * code.Shear.ConcreteShear(web) / strip,
            code.Cite(ShearRules.ConcreteShearClause)
        );
        own.Check(
            "shear",
            own.Step("Vu", demand.Shear, Source.Statics),
            phiVc,
            code.Cite(FlexureRules.DesignStrengthClause),
            default
        );
        if (demand.Pu is { } pu)
        {
            var perimeter = 4 * (own.Assumed("patch", LoadedPatch, Unit.Mm, symbol: "c") + d);
            own.Check(
                "punching",
                pu,
                own.Step(
                    "phiVp",
                    code.Shear.PhiShear * 0.33 * materials.Lambda * code.Materials.CappedRoot(fc) * perimeter * d,
                    Source.Practice
                ),
                Source.Practice,
                default
            );
        }

        if (floor.Basis.Exposure is { } exposure and not Exposure.Interior)
        {
            own.RequireAtLeast(
                "mesh_cover",
                (t - db) / 2,
                code.Placing.MinimumCover(exposure, db.Value),
                code.Cite(PlacingRules.CoverClause)
            );
        }

        return enough;
    }

    /// <summary>The moment and the shear per unit width, and the largest point load.</summary>
    private sealed record Demand(Step Mu, Expr Shear, Step? Pu);
}
