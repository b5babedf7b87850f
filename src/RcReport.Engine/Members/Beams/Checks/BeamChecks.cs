using System.Collections.ObjectModel;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Every check of a beam with known bars. Given bars and designed ones both come through here.</summary>
internal sealed class BeamChecks
{
    /// <summary>Records the checks in the book. Each may build on those before it.</summary>
    public BeamChecks(Worksheet book, PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        Scope.Check(book, beam, cages);
        Zones = new CheckedZones(book, beam, cages);
        Shears = CheckShear(Zones);
        new StirrupDetails(Zones).Check();
        CheckSeismicFrame(Zones);
        Deflections = CheckDeflection(Zones);
        Anchorage = new Anchorage(Zones, Shears);
        ShortOverhang.Check(Zones, Shears, Anchorage);
        new SupportBars(Zones, Anchorage).Check();
    }

    /// <summary>The bars of each zone, and their strength in bending.</summary>
    public CheckedZones Zones { get; }

    /// <summary>The strength in shear at each place where it is checked.</summary>
    public IReadOnlyDictionary<ShearSite, ShearResult> Shears { get; }

    /// <summary>The deflected shape of each span; empty where the forces are given.</summary>
    public IReadOnlyList<DeflectedSpan> Deflections { get; }

    /// <summary>The lengths that the bars need to develop their strength.</summary>
    public Anchorage Anchorage { get; }

    /// <summary>In a special or an intermediate moment frame, the shear follows from the strength in bending.</summary>
    private static IReadOnlyDictionary<ShearSite, ShearResult> CheckShear(CheckedZones zones)
    {
        var system = zones.Beam.Beam.Seismic?.System;
        if (system is not (SeismicSystem.SRPMK or SeismicSystem.SRPMM))
        {
            return CheckedShear.Check(zones, ReadOnlyDictionary<ShearSite, CapacityShear>.Empty);
        }

        var isSpecial = system == SeismicSystem.SRPMK;
        var seismicShears = new SeismicShear(zones, isSpecial).Record();
        return CheckedShear.Check(zones, seismicShears);
    }

    private static void CheckSeismicFrame(CheckedZones zones)
    {
        if (zones.Beam.Beam.Seismic?.System is { } system)
        {
            new SeismicFrame(zones, system).Check();
        }
    }

    /// <summary>
    /// Deflection needs an analysis: the beam's own, or that of the floor or frame that it is part of.
    /// </summary>
    private static List<DeflectedSpan> CheckDeflection(CheckedZones zones)
    {
        List<DeflectedSpan> shapes = [];
        if (zones.Beam.Demand is LineDemand line)
        {
            shapes = Deflection.Check(zones, line);
        }

        if (zones.Beam.Beam.Forces?.Service is { } service)
        {
            AnalysedDeflection.Check(zones, service);
        }

        return shapes;
    }
}
