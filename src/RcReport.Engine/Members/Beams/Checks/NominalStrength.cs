using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The neutral axis, the net tensile strain, the yield strain and the nominal moment of a section.</summary>
internal sealed record NominalState(Step C, Step EpsT, Step EpsTy, Step Mn);

/// <summary>
/// Records the nominal moment Mn: by the textbook's closed form where one holds, else layer by layer.
/// The solver's neutral axis decides which. Strains and forces in bars are positive in tension.
/// </summary>
internal sealed class NominalStrength(Sheet sheet, PreparedBeam beam, SteelSteps steel)
{
    /// <summary>The name of the step for the neutral axis's depth.</summary>
    public const string AxisStep = "c";

    /// <summary>The name of the step for the stress block's depth.</summary>
    public const string BlockDepthStep = "a";

    /// <summary>A layer within this share of the block's edge displaces no concrete from it.</summary>
    public const double EdgeTolerance = 1e-12;

    private readonly SectionMaterials materials = TrialSection.MaterialsOf(beam);
    private readonly CompressionBlock block = new(beam.Section, steel);
    private readonly Profile profile = steel.Profile;
    private readonly Source blockClause = beam.Code.Cite(FlexureRules.StressBlockClause);
    private readonly Source strainClause = beam.Code.Cite(FlexureRules.StrainCompatibilityClause);
    private readonly Source strengthClause = beam.Code.Cite(FlexureRules.FlexuralStrengthClause);

    /// <summary>εcu.</summary>
    private double EpsCu => materials.CrushingStrain;

    /// <summary>The stress in the block, as the formulas print it.</summary>
    private Expr ConcreteStress => materials.BlockStress * beam.Materials.Fc;

    private Step Beta1 => beam.Materials.Beta1;

    private Step Es => beam.Materials.Es;

    /// <summary>Records the working, and gives the group its figure of strains.</summary>
    /// <param name="tension">
    /// The axial tension at nominal strength, acting at the gross centroid; null for none.
    /// </param>
    /// <param name="name">The moment's name.</param>
    public NominalState Record(Step? tension = null, string name = "Mn") =>
        RecordUnder(tension is null ? null : new AxialForce(tension, IsTension: true), name);

    /// <summary>As <see cref="Record"/>, under an axial compression at the gross centroid.</summary>
    public NominalState RecordUnderCompression(Step compression, string name) =>
        RecordUnder(new AxialForce(compression, IsTension: false), name);

    private NominalState RecordUnder(AxialForce? axial, string name)
    {
        var layers = steel.Layers();
        var c = SectionSolver.NeutralAxis(profile, layers, materials, axialForce: -(axial?.Tension ?? 0));
        var a = materials.Beta1 * c;
        if (sheet.Book.IsDraft)
        {
            return RecordNumbers(name, layers, c, a);
        }

        var allYield = steel.Rows.All(row => YieldsAtFy(row, c));
        var isSinglyReinforced = axial is null && !steel.OppositeRows.Any();
        var hasSimpleBlock = isSinglyReinforced && (block.IsRectangle(a) || block.IsTee(a));
        var hasOneStress = allYield || (steel.Rows.Count == 1 && a < steel.D.Value);

        NominalState nominal;
        if (hasSimpleBlock && hasOneStress)
        {
            nominal = RecordClosedForm(name, block.IsTee(a), allYield);
        }
        else
        {
            nominal = RecordByLayers(name, c, axial);
        }

        sheet.Group.Strains = StrainsOf(layers, c, nominal.EpsT.Value, axial);
        return nominal;
    }

    private bool YieldsAtFy(SteelRow row, double c) =>
        row.Yield == steel.Fy && materials.ElasticStressAt(row.Depth.Value, c) >= row.Yield.Value;

    /// <summary>A trial of design needs the strength without its working.</summary>
    private NominalState RecordNumbers(string name, SteelLayer[] layers, double solvedC, double solvedA)
    {
        var c = sheet.Solved(AxisStep, solvedC, Unit.Mm, strainClause, []);
        var a = sheet.Solved(BlockDepthStep, solvedA, Unit.Mm, blockClause, []);
        var (epsT, epsTy) = RecordStrains(a, c);

        var moment = SectionSolver.MomentAbout(profile.Whole.Centroid, profile, layers, materials, solvedC);
        var mn = sheet.Solved(name, moment, Unit.KNm, strengthClause, []);
        return new NominalState(c, epsT, epsTy, mn);
    }

    /// <summary>
    /// A rectangle or a T with tension steel alone. In a T, the flange's overhangs carry a force Cf of their own.
    /// </summary>
    private NominalState RecordClosedForm(string name, bool isTee, bool yields)
    {
        var d = steel.D;
        var b = isTee ? beam.Section.WebWidth! : block.FaceWidth!;
        Expr cf = 0;
        if (isTee)
        {
            cf = RecordFlangeForce(b);
        }

        var (a, c) = yields ? RecordAxisOfYieldedSteel(b, cf) : RecordAxisOfElasticSteel(b, cf);
        var (epsT, epsTy) = RecordStrains(a, c);

        var stress = steel.Fy;
        if (!yields)
        {
            stress = sheet.Step("fs", Es * epsT, strainClause);
        }

        var force = steel.As * stress;
        var moment = isTee
            ? (cf * (d - (block.Flange!.Thickness / 2))) + ((force - cf) * (d - (a / 2)))
            : force * (d - (a / 2));
        var mn = sheet.Step(name, moment, strengthClause);
        return new NominalState(c, epsT, epsTy, mn);
    }

    /// <summary>Shows that a block as wide as the flange would not fit in it, and records Cf.</summary>
    private Step RecordFlangeForce(Step bw)
    {
        var bf = block.FaceWidth!;
        var hf = block.Flange!.Thickness;
        var trial = sheet.Step("a_flange", steel.As * steel.Fy / (ConcreteStress * bf), blockClause, symbol: "a_trial");
        sheet.IsAtMost("trial_in_flange", trial, hf, blockClause);
        return sheet.Step("Cf", ConcreteStress * (bf - bw) * hf, blockClause);
    }

    private (Step A, Step C) RecordAxisOfYieldedSteel(Step b, Expr cf)
    {
        var a = sheet.Step(BlockDepthStep, ((steel.As * steel.Fy) - cf) / (ConcreteStress * b), blockClause);
        var c = sheet.Step(AxisStep, a / Beta1, blockClause);
        return (a, c);
    }

    /// <summary>Shows that the steel cannot yield, and solves the equilibrium k1·c² + (k2 + Cf)·c − k2·d = 0.</summary>
    private (Step A, Step C) RecordAxisOfElasticSteel(Step b, Expr cf)
    {
        var d = steel.D;
        var trialC = sheet.Step("c_trial", ((steel.As * steel.Fy) - cf) / (ConcreteStress * b * Beta1), blockClause);
        var trialStrain = sheet.Step("eps_trial", EpsCu * (d - trialC) / trialC, strainClause);
        sheet.IsAtLeast("trial_yields", trialStrain, steel.Fy / Es, strainClause);
        sheet.Remark("remarks.steel_elastic");

        var k1 = sheet.Step("k1", ConcreteStress * b * Beta1, blockClause, Unit.KNPerM);
        var k2 = sheet.Step("k2", EpsCu * Es * steel.As, strainClause);
        var c = sheet.Step(AxisStep, (Sqrt(Sq(k2 + cf) + (4 * k1 * k2 * d)) - (k2 + cf)) / (2 * k1), strainClause);
        var a = sheet.Step(BlockDepthStep, Beta1 * c, blockClause);
        return (a, c);
    }

    /// <summary>
    /// Any section: the solver's c, each layer's force, their balance, and their moment about the block's centroid.
    /// </summary>
    private NominalState RecordByLayers(string name, double solvedC, AxialForce? axial)
    {
        var c = RecordSolvedAxis(solvedC, axial);
        var a = sheet.Step(BlockDepthStep, Beta1 * c, blockClause);
        var forces = RecordLayerForces(a, c);
        DescribeCompressionBars(a, c);

        var concrete = block.Record(sheet, a);
        sheet.Step("Cc", ConcreteStress * concrete.Area, blockClause);
        sheet.Step("SigmaF", axial?.TakeFrom(Sum(forces)) ?? Sum(forces), Source.Statics);

        var yc = concrete.RecordCentroid();
        var moment = Sum(forces.Zip(steel.Rows, (force, row) => force * (row.Depth - yc)));
        if (axial is not null)
        {
            var belowTop = beam.Section.Main.Centroid;
            var centroidDepth = steel.Tension == Face.Bottom ? belowTop : beam.Section.Height - belowTop;
            moment = axial.TakeMomentFrom(moment, arm: centroidDepth - yc);
        }

        var (epsT, epsTy) = RecordStrains(a, c);
        var mn = sheet.Step(name, moment, strengthClause);
        return new NominalState(c, epsT, epsTy, mn);
    }

    /// <summary>Records c, with a way to solve it again from other values of the steps that it rests on.</summary>
    private Step RecordSolvedAxis(double solvedC, AxialForce? axial)
    {
        var fc = beam.Materials.Fc;
        double SolveAgain(Func<Expr, double> valueOf)
        {
            var layers = steel
                .Rows.Select(row => new SteelLayer(valueOf(row.Depth), valueOf(row.Area), valueOf(row.Yield)))
                .ToArray();
            var changed = materials with { Fc = valueOf(fc), Beta1 = valueOf(Beta1), Es = valueOf(Es) };
            var axialForce = axial is null ? 0 : -axial.Sign * valueOf(axial.Size);
            return SectionSolver.NeutralAxis(profile, layers, changed, axialForce);
        }

        var ofLayers = steel.Rows.SelectMany(row => new[] { row.Area, row.Depth, row.Yield });
        var c = sheet.Solved(AxisStep, solvedC, Unit.Mm, strainClause, [.. ofLayers, fc, Beta1, Es]);
        c.Solve = SolveAgain;
        return c;
    }

    /// <summary>
    /// A table of strain, stress and force. The last layer inside the block is worked in full, or else the first.
    /// </summary>
    private List<Step> RecordLayerForces(Step a, Step c)
    {
        var table = sheet.Table("tables.layer");
        List<Step> forces = [];
        foreach (var row in steel.Rows)
        {
            var line = table.Row(row.Layer.Suffix, row.Layer.Caption);
            var strain = line.Step("eps_s", EpsCu * (row.Depth - c) / c, strainClause);
            var upToYield = strain.Value >= 0 ? Min(Es * strain, row.Yield) : Max(Es * strain, -row.Yield);
            var stress = line.Step("fs", upToYield, strainClause);

            var isInBlock = row.Depth.Value < a.Value * (1 - EdgeTolerance);
            var netStress = isInBlock ? stress + ConcreteStress : stress;
            forces.Add(line.Step("Fs", row.Area * netStress, Source.Statics));
            if (isInBlock || table.Worked is null)
            {
                table.Worked = line;
            }
        }

        return forces;
    }

    /// <summary>
    /// Says whether bars displace concrete from the block, and whether the most compressed of them yield.
    /// </summary>
    private void DescribeCompressionBars(Step a, Step c)
    {
        if (steel.Rows.Any(row => row.Depth.Value < a.Value))
        {
            sheet.Remark("remarks.displaced_concrete");
        }

        var outermost = steel.OppositeRows.Where(row => row.Depth.Value < c.Value).MinBy(row => row.Depth.Value);
        if (outermost is not null)
        {
            var strain = EpsCu * (c - outermost.Depth) / c;
            sheet.IsAtLeast("compression_yields", strain, outermost.Yield / Es, strainClause);
        }
    }

    /// <summary>Says whether the block stays in the flange, and whether the outermost bars yield.</summary>
    private (Step EpsT, Step EpsTy) RecordStrains(Step a, Step c)
    {
        if (block.Flange is { } flange)
        {
            sheet.IsAtMost("block_in_flange", a, flange.Thickness, blockClause);
        }

        var epsT = sheet.Step("eps_t", EpsCu * (steel.Outermost.Depth - c) / c, strainClause);
        var epsTy = sheet.Step("eps_ty", steel.Outermost.Yield / Es, strainClause);
        sheet.IsAtLeast("yields", epsT, epsTy, strainClause);
        return (epsT, epsTy);
    }

    private StrainView StrainsOf(SteelLayer[] layers, double c, double epsT, AxialForce? axial)
    {
        var a = materials.Beta1 * c;
        var blockForce = SectionSolver.BlockForce(profile, materials, c);
        var forces = Array.ConvertAll(layers, layer => new StrainedLayer(
            layer.Depth,
            SectionSolver.Force(layer, materials, c)
        ));
        return new StrainView(steel.Tension, c, a, epsT, blockForce, profile.Above(a).Centroid, forces)
        {
            CrushingStrain = beam.Code.Flexure.CrushingStrain,
            BlockStress = beam.Code.Flexure.BlockStress,
            Axial = axial is null ? null : new StrainedLayer(profile.Whole.Centroid, axial.Tension),
        };
    }
}
