using RcReport.Engine.Codes.StrutAndTie;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Finds the overhangs that are too short for plane sections to stay plane, and has each checked as one strut and one
/// tie. The checks of its sections stand as well.
/// </summary>
internal static class ShortOverhang
{
    /// <summary>Whether a span is a short cantilever, of which enough is known to place the resultant of its loads.</summary>
    public static bool IsShort(PreparedBeam beam, Bay bay)
    {
        if (bay is not { IsCantilever: true, ClearSpan: { } ln } || !HasResultant(beam))
        {
            return false;
        }

        var maximum = beam.Code.Flexure.ShortOverhangLength(beam.Section.Height);
        return ln.Value <= maximum.Value + Negligible.Length;
    }

    /// <summary>
    /// Whether a short cantilever has a point load and no span behind it. Such a corbel must also hold a horizontal
    /// force, and has details of its own, so the strut and tie alone cannot pass it. Given forces do not say, unless
    /// they are a frame's.
    /// </summary>
    public static bool IsCorbel(PreparedBeam beam, Bay bay)
    {
        if (beam.Demand is not LineDemand demand)
        {
            return beam.Beam.Forces is { Carried.Count: > 0, Joints: [{ IsOuter: true }] };
        }

        var hasPointLoad = demand.Analysis.Loads.On(bay.Span.Index).OfType<ConcentratedLoad>().Any();
        return hasPointLoad && demand.Bays.All(other => other.IsCantilever);
    }

    /// <summary>Checks each short overhang, for each face that its loads put in tension.</summary>
    public static void Check(
        CheckedZones zones,
        IReadOnlyDictionary<ShearSite, ShearResult> shears,
        Anchorage anchorage
    )
    {
        var beam = zones.Beam;
        foreach (var root in beam.Demand.Sites.Where(site => site.Stretch != Stretch.Middle))
        {
            var bay = beam.Demand.BayOf(root);
            if (!IsShort(beam, bay) || !shears.TryGetValue(root, out var shear))
            {
                continue;
            }

            if (beam.Demand is GivenDemand { Outlines: null })
            {
                zones.Book.Skip("skip.corbel");
            }

            if (!beam.Code.Has(StrutAndTieRules.TieClause))
            {
                var borrowed = beam.Code.StrutAndTie.Cite(StrutAndTieRules.TieClause);
                zones.Book.Warn("warnings.borrowed_struts", beam.Code.Name, borrowed);
            }

            foreach (var tension in Faces.Both)
            {
                var forces = OverhangForces.Of(beam, root, tension);

                // A face with no bars has failed in bending already.
                if (forces.NeedsStrut && zones.Strength(root.Zone, tension) is { } strength)
                {
                    var truss = OverhangTruss.Record(zones, forces, strength.Steel, shear);
                    new OverhangChecks(zones, truss).Check();
                    new TieAnchorage(zones, truss, shear).Check(anchorage.Largest(root.Zone, tension));
                }
            }
        }
    }

    /// <summary>Given forces place the resultant only where the root has both a moment and a shear.</summary>
    private static bool HasResultant(PreparedBeam beam) =>
        beam.Demand is LineDemand
        || Faces.Both.Any(face => new GivenOverhang(beam, beam.Demand.Sites[0], face).NeedsStrut);
}
