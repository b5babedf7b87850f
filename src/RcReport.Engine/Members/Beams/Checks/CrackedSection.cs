using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// A section in service under one sign of moment. Where the face has no bars, its last three parts are null.
/// </summary>
/// <param name="Gross">The uncracked concrete.</param>
/// <param name="Mcr">The cracking moment.</param>
/// <param name="Steel">The bars.</param>
/// <param name="X">The depth of the cracked section's elastic neutral axis, from the compression face.</param>
/// <param name="Icr">The cracked section's moment of inertia, transformed to concrete.</param>
internal sealed record CrackedSection(GrossSection Gross, Step Mcr, SteelSteps? Steel, Step? X, Step? Icr)
{
    /// <summary>Records Mcr, and where there are bars, x and Icr.</summary>
    /// <param name="sheet">Takes the steps.</param>
    /// <param name="beam">The beam.</param>
    /// <param name="gross">The concrete.</param>
    /// <param name="tension">The face in tension.</param>
    /// <param name="steel">The bars under that sign of moment.</param>
    /// <param name="mark">Tells its symbols from those of another section in the same formula.</param>
    public static CrackedSection Record(
        Sheet sheet,
        PreparedBeam beam,
        GrossSection gross,
        Face tension,
        SteelSteps? steel,
        string mark
    )
    {
        var source = beam.Code.Cite(ServiceRules.EffectiveInertiaClause);
        var yt = tension == Face.Top ? gross.Centroid : beam.Section.Height - gross.Centroid;
        var crackingMoment = beam.Code.Service.CrackingMoment(beam.Materials.Fr, gross.Inertia, yt);
        var mcr = sheet.Step("Mcr", crackingMoment, source, symbol: "Mcr" + mark);
        if (steel is null)
        {
            return new CrackedSection(gross, mcr, null, null, null);
        }

        var transformed = new TransformedSection(sheet, beam, gross.Concrete, tension.Opposite(), steel);
        var (x, inertia) = transformed.Record();
        var icr = sheet.Step("Icr", inertia, Source.Elasticity, symbol: "Icr" + mark);
        return new CrackedSection(gross, mcr, steel, x, icr);
    }

    /// <summary>
    /// The effective inertia Ie under a service moment; null where the section cracks and has no bars.
    /// </summary>
    public Expr? Inertia(Edition code, Expr ma)
    {
        if (Icr is not null)
        {
            return code.Service.EffectiveInertia(ma, Mcr, Gross.Inertia, Icr);
        }

        return code.Service.IsWellBelowCracking(ma, Mcr) ? Gross.Inertia : null;
    }
}
