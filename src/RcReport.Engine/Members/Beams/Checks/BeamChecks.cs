using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Every check of a beam with known bars. Given bars and designed ones both come through here.</summary>
internal sealed class BeamChecks
{
    public BeamChecks(Worksheet book, PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        Scope.Check(book, beam, cages);
        Zones = new(book, beam, cages);
        var system = beam.Beam.Seismic?.System;
        Shears = CheckedShear.Check(
            Zones,
            system is SeismicSystem.SRPMK or SeismicSystem.SRPMM
                ? new SeismicShear(Zones, system == SeismicSystem.SRPMK).Record()
                : []
        );
        if (system is { } frame)
        {
            new SeismicFrame(Zones, frame).Check();
        }

        Deflections = beam.Demand is LineDemand line ? new Deflection(Zones, line).Check() : [];
        if (beam.Beam.Forces?.Service is { } service)
        {
            AnalysedDeflection.Check(Zones, service);
        }

        Anchorage = new(Zones, Shears);
        new SupportBars(Zones, Anchorage).Check();
    }

    public CheckedZones Zones { get; }

    public IReadOnlyDictionary<ShearSite, ShearResult> Shears { get; }

    public IReadOnlyList<DeflectedSpan> Deflections { get; }

    public Anchorage Anchorage { get; }
}
