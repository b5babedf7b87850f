using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The axis that a section bends about: a level one as a rule, and an inclined one where it is free to turn.</summary>
internal sealed partial class Flexure
{
    private Bending BendLevel(SteelSteps steel, TrialSection trial, Step? mu, Step? nn)
    {
        var required = mu is null ? null : RecordRequiredSteel(steel, trial, mu, nn);
        var nominal = new NominalStrength(sheet, beam, steel).Record(nn);
        var phiMn = CheckStrength(nominal, mu);
        return new Bending(nominal, nominal, phiMn, mu, required, InclinedShare: 1);
    }

    /// <summary>The required steel is that of a level section, under a moment raised by what the turn costs.</summary>
    private Bending BendFreely(SteelSteps steel, TrialSection trial, Step? mu, Step? nn)
    {
        var level = new NominalStrength(sheet, beam, steel).Record(nn);
        var inclined = new InclinedStrength(sheet, beam, steel).Record(level, nn);
        var phiMn = CheckStrength(inclined, mu);

        // The figure of strains would show the level axis, which is not the one that is checked.
        sheet.Group.Strains = null;
        if (phiMn.Value <= 0 || level.Mn.Value <= 0)
        {
            return new Bending(level, inclined, phiMn, mu, Required: null, InclinedShare: 0);
        }

        var levelPhi = rules.PhiFlexure(level.EpsT, level.EpsTy);
        var share = sheet.Step("k_i", phiMn / (levelPhi * level.Mn), Source.Definition);
        if (mu is null)
        {
            return new Bending(level, inclined, phiMn, LevelMoment: null, Required: null, share.Value);
        }

        var levelMoment = sheet.Step("Mu_eq", mu / share, Source.Definition);
        var required = RecordRequiredSteel(steel, trial, levelMoment, nn);
        return new Bending(level, inclined, phiMn, levelMoment, required, share.Value);
    }

    /// <summary>A section's strength under one sign of moment.</summary>
    /// <param name="Level">About a level axis.</param>
    /// <param name="Actual">About the axis that it bends about.</param>
    /// <param name="PhiMn">The design strength about that axis.</param>
    /// <param name="LevelMoment">The moment that asks as much of a level section; null where none acts.</param>
    /// <param name="Required">As,req; null where no moment acts or no area would do.</param>
    /// <param name="InclinedShare">That design strength over the one about a level axis.</param>
    private sealed record Bending(
        NominalState Level,
        NominalState Actual,
        Step PhiMn,
        Step? LevelMoment,
        Step? Required,
        double InclinedShare
    );
}
