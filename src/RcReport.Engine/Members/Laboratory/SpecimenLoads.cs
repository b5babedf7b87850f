using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The loads (N) predicted for a specimen: the one at which its elastic range ends, and the ultimate one.</summary>
internal readonly record struct PredictedLoads(double Elastic, double Ultimate);

/// <summary>Predicts the loads at which a specimen cracks, yields and fails, beside those that were measured.</summary>
internal sealed class SpecimenLoads(Sheet sheet, Specimen specimen, PreparedBeam beam, TestRig rig, Expr ownMoment)
{
    /// <summary>Records the load that reaches each moment. <paramref name="my"/> is null where the bars never yield.</summary>
    public PredictedLoads Record(Step mcr, Step? my, Step mn, SteelSteps steel, Stirrups? stirrups)
    {
        RecordLoad("Pcr", mcr);
        var yielding = my is null ? null : RecordLoad("Py", my);
        var ultimate = RecordLoad("Pn", mn);
        if (yielding is null)
        {
            sheet.Remark("remarks.no_ductility");
        }

        if (mcr.Value > mn.Value)
        {
            sheet.Remark("remarks.fails_at_cracking");
        }

        var areStirrupsKnown = stirrups is not null || specimen.Basis.Zones[Place.Member].Stirrups.IsNone;
        if (areStirrupsKnown)
        {
            CompareWithShear(ultimate, steel, stirrups);
        }
        else
        {
            sheet.Book.Skip("skip.specimen_shear");
        }

        var elastic = Math.Min(yielding?.Value ?? double.PositiveInfinity, ultimate.Value);
        return new PredictedLoads(elastic, ultimate.Value);
    }

    /// <summary>The load that brings midspan to a moment, of which the specimen's own weight already gives some.</summary>
    private Step RecordLoad(string name, Step moment)
    {
        var predicted = sheet.Step(name, Floored(rig.LoadFor(moment - ownMoment), 0), Source.Statics, Unit.KN);
        if (predicted.Value > 0 && specimen.Measured.TryGetValue(name, out var reading))
        {
            var subscript = name[1..];
            var own = sheet.For($"_{name}", new($"captions.{name}"), subscript);
            var measured = own.Given("measured", reading, Unit.KN, "P_test_");
            own.Step("ratio", measured / predicted, Source.Definition, symbol: "r");
        }

        return predicted;
    }

    /// <summary>Shows whether the specimen fails in flexure before it fails in shear. Each support takes half the load.</summary>
    private void CompareWithShear(Step ultimate, SteelSteps steel, Stirrups? stirrups)
    {
        var code = beam.Code;
        var bw = WebWidths.Record(sheet, beam, steel, lessVoids: true);
        var vs = stirrups is null ? (Expr)0 : RecordStirrupShear(steel, stirrups);

        Expr SteelRatio() => steel.As / (bw * steel.D);
        var web = new Web(
            beam.Materials.Fc,
            beam.Materials.Lambda,
            bw,
            steel.D,
            stirrups is not null,
            SteelRatio,
            sheet
        );
        var vc = sheet.Step("Vc", code.Shear.ConcreteShear(web), code.Cite(ShearRules.ConcreteShearClause), Unit.KN);
        var pv = sheet.Step("Pv", 2 * (vc + vs), Source.Statics);
        sheet.IsAtLeast("flexure_first", pv, ultimate, Source.Statics);
    }

    private Step RecordStirrupShear(SteelSteps steel, Stirrups stirrups)
    {
        var legs = sheet.Given("legs", stirrups.Legs, Unit.None, "n_legs");
        var av = sheet.Step("Av", legs * Pi * Sq(steel.Cage.Ds) / 4, Source.Geometry);
        var s = sheet.Given("s", stirrups.Spacing, Unit.Mm);
        var fyt = beam.Materials.StirrupYieldOf(stirrups.Size);
        return sheet.Step("Vs", av * fyt * steel.D / s, beam.Code.Cite(ShearRules.StirrupShearClause));
    }
}
