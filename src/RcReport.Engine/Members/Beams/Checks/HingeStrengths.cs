using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The moments at which the ends of a frame's beams yield: Mpr in a special frame, and Mn in an intermediate one.</summary>
/// <param name="zones">The checked bars.</param>
/// <param name="isSpecial">The frame is special.</param>
/// <param name="source">The clause on the frame's design shear.</param>
internal sealed class HingeStrengths(CheckedZones zones, bool isSpecial, Source source)
{
    public const string Family = "hinge";
    public const string ProbableMomentStep = "Mpr";

    private readonly Dictionary<(CageSteps, Face), Step> recorded = [];

    /// <summary>The name of a hinge's moment on the sheet.</summary>
    public string Name => isSpecial ? ProbableMomentStep : "Mn";

    /// <summary>The strength of a hinge, recorded once for each cage. Axial tension is left out, since it would lower the shear.</summary>
    public Step Record(Place zone, Face tension)
    {
        var strength = zones.Strength(zone, tension)!;
        if (!isSpecial && zones.Beam.Demand.Axial(zone).Least >= 0)
        {
            return strength.Mn;
        }

        if (recorded.TryGetValue((strength.Steel.Cage, tension), out var known))
        {
            return known;
        }

        var sheet = zones.Book.Open(zone, tension == Face.Top ? "hinge_neg" : "hinge_pos", Family);
        sheet.Group.Tension = tension;
        sheet.Group.Caption = tension.Bending(zone);
        var steel = isSpecial ? RecordProbableSteel(sheet, strength.Steel) : strength.Steel;
        var moment = new NominalStrength(sheet, zones.Beam, steel).Record(name: Name).Mn;
        recorded[(steel.Cage, tension)] = moment;
        return moment;
    }

    /// <summary>The same bars, with each grade at its probable yield stress.</summary>
    private SteelSteps RecordProbableSteel(Sheet sheet, SteelSteps steel)
    {
        Dictionary<Expr, Step> probable = [];
        foreach (var row in steel.Rows)
        {
            if (!probable.ContainsKey(row.Yield))
            {
                var gradeSheet = probable.Count == 0 ? sheet : sheet.For(probable.Count + 1);
                probable[row.Yield] = gradeSheet.Step("fpr", zones.Beam.Code.Seismic.ProbableYield(row.Yield), source);
            }
        }

        return steel with
        {
            Rows = [.. steel.Rows.Select(row => row with { Yield = probable[row.Yield] })],
        };
    }
}
