using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>The steel of a line in which every bar that reaches a column runs through it.</summary>
/// <param name="Cages">The steel of each zone.</param>
/// <param name="Failures">How many checks of its types fail.</param>
internal sealed record LineSteel(IReadOnlyDictionary<TypeZone, Cage> Cages, int Failures);

/// <summary>Gives the beams on either side of each column of a line the same bars there. It only ever adds steel.</summary>
internal sealed class ThroughBars(TypeLine line)
{
    /// <summary>Each round carries bars at least one span further, so far fewer are ever needed.</summary>
    private const int MaximumRounds = 200;

    /// <summary>Of several sets of layers, that with the most steel; of equal ones, that with the fewest layers.</summary>
    public static IReadOnlyList<Layer>? Heaviest(IEnumerable<IReadOnlyList<Layer>> faces) =>
        faces.MaxBy(layers => (Math.Round(AreaOf(layers), 3), -layers.Count));

    /// <summary>In mm².</summary>
    public static double AreaOf(IReadOnlyList<Layer> layers) =>
        layers.Sum(layer => layer.GivenArea?.Value ?? layer.Bars.Sum(set => set.Area));

    /// <summary>Whether two sets of cages have the same bars and stirrups in every zone.</summary>
    public static bool AreSame(IReadOnlyDictionary<TypeZone, Cage> these, IReadOnlyDictionary<TypeZone, Cage> those) =>
        these.All(zone => zone.Value.HasSameSteelAs(those[zone.Key]));

    /// <summary>Joins the bars at the columns, runs on those that cannot stop in their span, and so on until none is added.</summary>
    public LineSteel Settle(
        IReadOnlyDictionary<TypeZone, ZoneRequest> requests,
        IReadOnlyDictionary<TypeZone, Cage> cages
    )
    {
        for (var round = 0; round < MaximumRounds; round++)
        {
            var joined = Join(cages);
            var built = line.Types.ToDictionary(type => type, type => Build(type, requests, joined));
            cages = line.Zones.ToDictionary(zone => zone, zone => built[zone.Type].Cages[zone.Zone].Unplaced());
            if (AreSame(cages, joined))
            {
                return new LineSteel(cages, built.Values.Sum(beam => beam.Book.Checks.Count(check => !check.Holds)));
            }
        }

        throw new InvalidOperationException("The bars of a line of the frame do not settle.");
    }

    /// <summary>The cages with the heavier bars at each column, and one set of side bars.</summary>
    public Dictionary<TypeZone, Cage> Join(IReadOnlyDictionary<TypeZone, Cage> cages)
    {
        var joined = cages.ToDictionary();
        foreach (var joint in line.Joints)
        {
            var top = Heaviest(joint.Select(end => cages[end].Top))!;
            var bottom = Heaviest(joint.Select(end => cages[end].Bottom))!;
            foreach (var end in joint)
            {
                joined[end] = cages[end] with { Top = top, Bottom = bottom };
            }
        }

        ShareSideBars(joined);
        ShareStirrupSize(joined);
        return joined;
    }

    private static Stirrups? Thickest(IEnumerable<Cage> cages) =>
        cages.Select(cage => cage.Stirrups).OfType<Stirrups>().MaxBy(stirrups => stirrups.Size.Diameter);

    /// <summary>A zone with no stirrups takes the others as they are.</summary>
    private static Cage WithStirrupsAsThickAs(Cage cage, Stirrups? thickest)
    {
        if (thickest is null || cage.StirrupDiameter >= thickest.Size.Diameter)
        {
            return cage;
        }

        var stirrups = (cage.Stirrups ?? thickest) with { Size = thickest.Size };
        return cage with { Stirrups = stirrups, StirrupDiameter = thickest.Size.Diameter };
    }

    private BuiltBeam Build(
        string type,
        IReadOnlyDictionary<TypeZone, ZoneRequest> requests,
        IReadOnlyDictionary<TypeZone, Cage> cages
    )
    {
        var beam = line.BeamOf(type, requests, cages);
        var prepared = PreparedBeam.Record(new Worksheet(isDraft: true), beam, beam.Section!);
        return BuiltBeam.Settle(prepared, line.PartOf(type, cages));
    }

    /// <summary>Side bars are never cut off, so the most and the largest run the whole line.</summary>
    private void ShareSideBars(Dictionary<TypeZone, Cage> cages)
    {
        var sides = cages.Values.Select(cage => cage.Side).OfType<BarSet>().ToList();
        if (sides.Count == 0)
        {
            return;
        }

        var side = new BarSet(sides.Max(set => set.Count), sides.MaxBy(set => set.Size.Diameter)!.Size);
        foreach (var zone in line.Zones)
        {
            cages[zone] = cages[zone] with { Side = side };
        }
    }

    /// <summary>
    /// Designed stirrups have one size along the line. And a straight bar lies inside the thickest stirrup that it
    /// passes, so the ends at a column take that size, and each type counts the bar at its true depth.
    /// </summary>
    private void ShareStirrupSize(Dictionary<TypeZone, Cage> cages)
    {
        var designed = line.Zones.Where(zone => line.Asked(zone).Stirrups is { Size: null, IsNone: false }).ToList();
        var thickestDesigned = Thickest(designed.Select(zone => cages[zone]));
        foreach (var zone in designed)
        {
            cages[zone] = WithStirrupsAsThickAs(cages[zone], thickestDesigned);
        }

        var ends = line.Joints.SelectMany(joint => joint).ToList();
        var passed = line.Types.Count > 1 ? line.Zones : ends;
        var thickest = Thickest(passed.Select(zone => cages[zone]));
        foreach (var end in ends)
        {
            cages[end] = WithStirrupsAsThickAs(cages[end], thickest);
        }
    }
}
