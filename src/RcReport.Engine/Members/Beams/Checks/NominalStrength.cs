using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The neutral axis, the net tensile strain, the yield strain and the nominal moment of a section.</summary>
internal sealed record Nominal(Step C, Step EpsT, Step EpsTy, Step Mn);

/// <summary>Records Mn: by the textbook's closed form where one holds, else layer by layer. The solver's c decides which.</summary>
internal sealed class NominalStrength(Sheet sheet, PreparedBeam beam, SteelSteps steel)
{
    private const double Crushing = SectionSolver.CrushingStrain;
    private const double Block = SectionSolver.BlockStress;

    private readonly MaterialSteps materials = beam.Materials;
    private readonly Profile profile = steel.Profile;
    private readonly Face compressed = steel.Tension.Opposite();
    private readonly Source block = beam.Code.Cite(FlexureRules.StressBlockClause);
    private readonly Source strains = beam.Code.Cite(FlexureRules.StrainCompatibilityClause);
    private readonly Source strength = beam.Code.Cite(FlexureRules.FlexuralStrengthClause);

    private Step? Width => beam.Section.WidthAt(compressed);

    /// <param name="tension">The axial tension at nominal strength, acting at the gross centroid; null for none.</param>
    /// <param name="name">The moment's name.</param>
    public Nominal Record(Step? tension = null, string name = "Mn")
    {
        var layers = steel.Rows.Select(row => row.Values).ToArray();
        var c = SectionSolver.NeutralAxis(
            profile,
            layers,
            materials.Fc.Value,
            materials.Beta1.Value,
            materials.Es.Value,
            tension?.Value ?? 0
        );
        var a = materials.Beta1.Value * c;
        if (sheet.Book.IsDraft)
        {
            return InNumbers(name, layers, c, a);
        }

        var allYield = steel.Rows.All(row =>
            row.Yield == steel.Fy && materials.Es.Value * Crushing * (row.Depth.Value - c) / c >= row.Yield.Value
        );
        var isSimple =
            tension is null
            && !steel.OppositeRows.Any()
            && (IsRectangular(a) || ReachesWeb(a))
            && (allYield || (steel.Rows.Count == 1 && a < steel.D.Value));
        var nominal = isSimple ? InClosedForm(name, ReachesWeb(a), allYield) : ByLayers(name, c, tension);
        var forces = steel.Rows.Select(row => new StrainedLayer(
            row.Depth.Value,
            SectionSolver.Force(row.Values, c, materials.Fc.Value, materials.Beta1.Value, materials.Es.Value)
        ));
        var concrete = profile.Above(a);
        sheet.Group.Strains = new(
            steel.Tension,
            c,
            a,
            nominal.EpsT.Value,
            Block * materials.Fc.Value * concrete.Area,
            concrete.Centroid,
            [.. forces]
        )
        {
            Axial = tension is null ? null : new(profile.Whole.Centroid, tension.Value),
        };
        return nominal;
    }

    /// <summary>The area of the concrete within a depth of the compression face, and a way to record its centroid.</summary>
    public (Expr Area, Func<Expr> Centroid) BlockOf(Step a, string suffix = "")
    {
        var own = sheet.For(suffix);
        if (IsRectangular(a.Value))
        {
            return (Width! * a, () => a / 2);
        }

        if (ReachesWeb(a.Value))
        {
            var (bw, hf) = (beam.Section.WebWidth!, beam.Section.FlangeAt(compressed)!.Thickness);
            var area = own.Step("Ac", ((Width! - bw) * hf) + (bw * a), Source.Geometry);
            return (area, () =>
                own.Step("yc", (((Width! - bw) * Sq(hf)) + (bw * Sq(a))) / (2 * area), Source.Geometry)
            );
        }

        var exact = profile.Above(a.Value);
        if (
            beam.Section.TaperAt(compressed) is { } near
            && steel.Cage.Layout.Concrete.Voids.Count == 0
            && a.Value <= profile.Height
        )
        {
            var far = own.Step(
                "ba",
                near + ((beam.Section.TaperAt(steel.Tension)! - near) * a / beam.Section.Height),
                Source.Geometry
            );
            return (own.Step("Ac", (near + far) * a / 2, Source.Geometry), () =>
                own.Step("yc", a * (near + (2 * far)) / (3 * (near + far)), Source.Geometry)
            );
        }

        return (own.Solved("Ac", exact.Area, Unit.Mm2, Source.Geometry, [a]), () =>
            own.Solved("yc", exact.Centroid, Unit.Mm, Source.Geometry, [a])
        );
    }

    private bool IsRectangular(double a) => Width is not null && a <= profile.UniformDepth + 1e-9;

    private bool ReachesWeb(double a) =>
        !IsRectangular(a)
        && beam.Section.FlangeAt(compressed) is { Thickness.Value: var hf }
        && Math.Abs(profile.UniformDepth - hf) < 1e-6
        && a <= profile.UniformFrom(hf) + 1e-9
        && Math.Abs(profile.NarrowestBetween(hf, a) - beam.Section.WebWidth!.Value) < 1e-6;

    /// <summary>A trial of design needs the strength without its working.</summary>
    private Nominal InNumbers(string name, SteelLayer[] layers, double solved, double a)
    {
        var c = sheet.Solved("c", solved, Unit.Mm, strains, []);
        var (epsT, epsTy) = RecordStrains(sheet.Solved("a", a, Unit.Mm, block, []), c);
        var moment = SectionSolver.MomentAbout(
            profile.Whole.Centroid,
            profile,
            layers,
            solved,
            materials.Fc.Value,
            materials.Beta1.Value,
            materials.Es.Value
        );
        return new(c, epsT, epsTy, sheet.Solved(name, moment, Unit.KNm, strength, []));
    }

    private Nominal InClosedForm(string name, bool isTee, bool yields)
    {
        var (fc, beta1, es, d) = (materials.Fc, materials.Beta1, materials.Es, steel.D);
        var (b, hf) = (isTee ? beam.Section.WebWidth! : Width!, beam.Section.FlangeAt(compressed)?.Thickness);
        if (isTee)
        {
            sheet.IsAtMost(
                "trial_in_flange",
                sheet.Step("a_flange", steel.As * steel.Fy / (Block * fc * Width!), block, symbol: "a_trial"),
                hf!,
                block
            );
        }

        var flange = isTee ? sheet.Step("Cf", Block * fc * (Width! - b) * hf!, block) : (Expr)0;
        Step a,
            c;
        if (yields)
        {
            a = sheet.Step("a", ((steel.As * steel.Fy) - flange) / (Block * fc * b), block);
            c = sheet.Step("c", a / beta1, block);
        }
        else
        {
            var trial = sheet.Step("c_trial", ((steel.As * steel.Fy) - flange) / (Block * fc * b * beta1), block);
            sheet.IsAtLeast(
                "trial_yields",
                sheet.Step("eps_trial", Crushing * (d - trial) / trial, strains),
                steel.Fy / es,
                strains
            );
            sheet.Remark("remarks.steel_elastic");
            var k1 = sheet.Step("k1", Block * fc * b * beta1, block, Unit.KNPerM);
            var k2 = sheet.Step("k2", Crushing * es * steel.As, strains);
            c = sheet.Step("c", (Sqrt(Sq(k2 + flange) + (4 * k1 * k2 * d)) - (k2 + flange)) / (2 * k1), strains);
            a = sheet.Step("a", beta1 * c, block);
        }

        var (epsT, epsTy) = RecordStrains(a, c);
        var force = steel.As * (yields ? steel.Fy : sheet.Step("fs", es * epsT, strains));
        var moment = isTee ? (flange * (d - (hf! / 2))) + ((force - flange) * (d - (a / 2))) : force * (d - (a / 2));
        return new(c, epsT, epsTy, sheet.Step(name, moment, strength));
    }

    private Nominal ByLayers(string name, double solved, Step? tension)
    {
        var (fc, es) = (materials.Fc, materials.Es);
        var c = sheet.Solved(
            "c",
            solved,
            Unit.Mm,
            strains,
            [.. steel.Rows.SelectMany(row => new[] { row.Area, row.Depth, row.Yield }), fc, materials.Beta1, es]
        );
        c.Solve = value =>
            SectionSolver.NeutralAxis(
                profile,
                [.. steel.Rows.Select(row => new SteelLayer(value(row.Depth), value(row.Area), value(row.Yield)))],
                value(fc),
                value(materials.Beta1),
                value(es),
                tension is null ? 0 : value(tension)
            );
        var a = sheet.Step("a", materials.Beta1 * c, block);
        var table = sheet.Table("tables.layer");
        var forces = steel
            .Rows.Select(row =>
            {
                var own = table.Row(row.Layer.Suffix, row.Layer.Caption);
                var strain = own.Step("eps_s", Crushing * (row.Depth - c) / c, strains);
                var stress = own.Step(
                    "fs",
                    strain.Value >= 0 ? Min(es * strain, row.Yield) : Max(es * strain, -row.Yield),
                    strains
                );
                var isInBlock = row.Depth.Value < a.Value * (1 - 1e-12);
                table.Worked = isInBlock || table.Worked is null ? own : table.Worked;
                return own.Step("Fs", row.Area * (isInBlock ? stress + (Block * fc) : stress), Source.Statics);
            })
            .ToList();

        if (steel.Rows.Any(row => row.Depth.Value < a.Value))
        {
            sheet.Remark("remarks.displaced_concrete");
        }

        if (steel.OppositeRows.Where(row => row.Depth.Value < c.Value).MinBy(row => row.Depth.Value) is { } pressed)
        {
            sheet.IsAtLeast("compression_yields", Crushing * (c - pressed.Depth) / c, pressed.Yield / es, strains);
        }

        var (area, centroid) = BlockOf(a);
        sheet.Step("Cc", Block * fc * area, block);
        sheet.Step("SigmaF", Sum(forces) - (tension ?? (Expr)0), Source.Statics);
        var yc = centroid();
        var moment = Sum(forces.Zip(steel.Rows, (force, row) => force * (row.Depth - yc)));
        if (tension is not null)
        {
            var yg = beam.Section.Main.Centroid;
            moment -= tension * ((compressed == Face.Top ? yg : beam.Section.Height - yg) - yc);
        }

        var (epsT, epsTy) = RecordStrains(a, c);
        return new(c, epsT, epsTy, sheet.Step(name, moment, strength));
    }

    private (Step EpsT, Step EpsTy) RecordStrains(Step a, Step c)
    {
        if (beam.Section.FlangeAt(compressed) is { } flange)
        {
            sheet.IsAtMost("block_in_flange", a, flange.Thickness, block);
        }

        var epsT = sheet.Step("eps_t", Crushing * (steel.Outermost.Depth - c) / c, strains);
        var epsTy = sheet.Step("eps_ty", steel.Outermost.Yield / materials.Es, strains);

        sheet.IsAtLeast("yields", epsT, epsTy, strains);
        return (epsT, epsTy);
    }
}
