using System.Collections.ObjectModel;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Every check of a beam with known bars. Given bars and designed ones both come through here.</summary>
internal sealed class BeamChecks
{
    private readonly IReadOnlyDictionary<ShearSite, CapacityShear> earthquake;
    private readonly SupportBars ends;

    /// <summary>Records the checks in the book. Each may build on those before it.</summary>
    public BeamChecks(
        Worksheet book,
        PreparedBeam beam,
        IReadOnlyDictionary<Place, Cage> cages,
        bool withDeflection = true
    )
    {
        Scope.Check(book, beam, cages);
        Zones = new CheckedZones(book, beam, Arrangement.Of(beam, cages));
        earthquake = RecordSeismicShear(Zones);
        Shears = CheckedShear.Check(Zones, earthquake);
        new StirrupDetails(Zones).Check();
        Hangers = new Hangers(Zones, Shears).Check();
        new GravityBeam(Zones).Check();
        CheckSeismicFrame(Zones, earthquake);
        new HighStrengthBars(Zones).Check();
        beam.Materials.WarnOfWeakerPlainBars(book, cages.Values);
        Deflections = withDeflection ? CheckDeflection(Zones) : [];
        Anchorage = new Anchorage(Zones, Shears);
        ShortOverhang.Check(Zones, Shears, Anchorage);
        ends = new SupportBars(Zones, Anchorage);
        ends.Check();
    }

    /// <summary>The bars of each zone, and their strength in bending.</summary>
    public CheckedZones Zones { get; }

    /// <summary>The strength in shear at each place where it is checked.</summary>
    public IReadOnlyDictionary<ShearSite, ShearResult> Shears { get; }

    /// <summary>The closer stirrups beside the beams that it carries.</summary>
    public IReadOnlyList<HangerStirrups> Hangers { get; }

    /// <summary>The deflected shape of each span; empty where the forces are given.</summary>
    public IReadOnlyList<DeflectedSpan> Deflections { get; }

    /// <summary>The lengths that the bars need to develop their strength.</summary>
    public Anchorage Anchorage { get; }

    /// <summary>How far the bars reach into each support that the beam stops in.</summary>
    public IReadOnlyDictionary<Place, EndAnchor> Anchors => ends.Anchors;

    /// <summary>The close ties that hooks need at the tip of a cantilever, by span.</summary>
    public IReadOnlyDictionary<Place, TipTies> TipTies => ends.TipTies;

    /// <summary>Whether a stretch is reinforced for torsion.</summary>
    public bool IsTwisted(ShearSite site) => Zones.IsTwisted(site);

    /// <summary>How far from a support's face hoops must reach in a moment frame, mm.</summary>
    public double HoopReach(ShearSite site)
    {
        var hingeLength = Zones.Beam.Code.Seismic.HingeLength(Zones.Beam.Section.Height.Value);
        return Math.Max(hingeLength, earthquake.GetValueOrDefault(site)?.HoopReach ?? 0);
    }

    /// <summary>Whether an earthquake makes a hinge in the middle part of a span.</summary>
    public bool YieldsWithin(Place span) => earthquake.Any(site => site.Key.Span == span && site.Value.YieldsInSpan);

    /// <summary>In a special or an intermediate moment frame, the shear follows from the strength in bending.</summary>
    private static IReadOnlyDictionary<ShearSite, CapacityShear> RecordSeismicShear(CheckedZones zones)
    {
        var system = zones.Beam.Beam.Seismic?.System;
        if (system is not (SeismicSystem.SRPMK or SeismicSystem.SRPMM))
        {
            return ReadOnlyDictionary<ShearSite, CapacityShear>.Empty;
        }

        if (zones.Beam.Beam.GivesCapacity)
        {
            zones.Book.Skip("skip.sway_without_span");
            return ReadOnlyDictionary<ShearSite, CapacityShear>.Empty;
        }

        var isSpecial = system == SeismicSystem.SRPMK;
        return new SeismicShear(zones, isSpecial).Record();
    }

    private static void CheckSeismicFrame(CheckedZones zones, IReadOnlyDictionary<ShearSite, CapacityShear> shears)
    {
        if (zones.Beam.Beam.Seismic?.System is { } system)
        {
            new SeismicFrame(zones, system, shears).Check();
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
        else
        {
            MinimumDepth.WarnOfCantilever(zones.Book, zones.Beam);
        }

        return shapes;
    }
}
