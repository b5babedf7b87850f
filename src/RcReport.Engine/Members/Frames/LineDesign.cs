using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Design;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Designs the types of beam along a line together: one size a face, and the same bars through each column.</summary>
internal sealed class LineDesign(TypeLine line)
{
    /// <summary>Two or three rounds are usual. After the last, the bars are checked as they stand.</summary>
    private const int MaximumRounds = 8;

    private readonly ThroughBars throughBars = new(line);
    private readonly Dictionary<TypeZone, ZoneRequest> asked = LineRequests.ThroughColumns(line);

    /// <summary>Designs all of a frame's lines. What a line changes in given steel is a warning in the frame's book.</summary>
    /// <param name="lines">The lines, without bars.</param>
    /// <param name="beams">Each type as a beam, by its name.</param>
    /// <param name="frameBook">The frame's.</param>
    /// <param name="barsCross">The bars along Y lie inside those along X, so that they can pass each other.</param>
    public static List<FrameLine> OfAll(
        List<FrameLine> lines,
        IReadOnlyDictionary<string, Beam> beams,
        Worksheet frameBook,
        bool barsCross
    )
    {
        var outer = lines.FindAll(one => !barsCross || one.Places[0].Line.Along == Axis.X);
        var designs = DesignsOf(outer, beams, frameBook);

        var outerBars = designs.Values.SelectMany(design => design.Cages.Values).SelectMany(cage => cage.MainBars);
        var crossing = outerBars.Select(set => set.Size.Diameter).DefaultIfEmpty().Max();
        var inside = beams.ToDictionary(one => one.Key, one => one.Value with { Crossing = crossing });
        foreach (var (type, design) in DesignsOf([.. lines.Except(outer)], inside, frameBook))
        {
            designs[type] = design;
        }

        List<FrameLine> withBars = [];
        foreach (var next in lines)
        {
            withBars.Add(next.With(designs, marksTaken: withBars.Sum(earlier => earlier.Schedule?.Bars.Count ?? 0)));
        }

        return withBars;
    }

    /// <summary>The design of each type in some lines, by its name.</summary>
    private static Dictionary<string, BeamResult> DesignsOf(
        List<FrameLine> lines,
        IReadOnlyDictionary<string, Beam> beams,
        Worksheet frameBook
    )
    {
        var families = FrameLine.Families(lines).ConvertAll(family => new LineDesign(new TypeLine(family, beams)));
        var designed = InParallel.Map(families, family => family.Design());
        foreach (var (family, own) in families.Zip(designed))
        {
            family.Warn(frameBook, own.Steel);
        }

        return designed.SelectMany(family => family.Designs).ToDictionary();
    }

    private void Warn(Worksheet frameBook, LineSteel steel) =>
        new ThroughBarWarnings(frameBook, line, asked).Record(steel.Cages);

    /// <summary>Each type's calculation, by its name, and the steel of them all.</summary>
    private (Dictionary<string, BeamResult> Designs, LineSteel Steel) Design()
    {
        var (choices, steel) = Search();

        Dictionary<string, BeamResult> designs = [];
        foreach (var type in line.Types)
        {
            var cages = line.PartOf(type, steel.Cages);
            var chosen = choices[type] with { Cages = cages, Settled = cages };
            designs[type] = new BeamResult(line.BeamOf(type, asked, steel.Cages), type, chosen);
        }

        return (designs, steel);
    }

    private static IReadOnlyDictionary<Place, Cage> CagesOf(Choice choice) => choice.Settled ?? choice.Cages;

    private static int FailuresOf(Dictionary<string, Choice> choices) =>
        choices.Values.Sum(choice => choice.FailedIds.Count);

    /// <summary>The cheapest sizes; or, if the line fails with those, the first others with which it passes.</summary>
    private Outcome Search()
    {
        var alone = DesignEach(asked, cages: null);
        var ranking = new SizeRanking(line, asked, CagesOf(alone));
        if (ranking.Trials.Count == 1 && ranking.IsMetAlone)
        {
            return Converge(ranking.Trials[0], alone);
        }

        var trials = ranking.Trials.ToDictionary(sizes => sizes, DesignIn);
        var cheapest = ranking.Cheapest([
            .. trials.Select(one => new SizeTrial(
                one.Key,
                throughBars.Join(CagesOf(one.Value)),
                FailuresOf(one.Value)
            )),
        ]);
        var best = Converge(cheapest, trials.GetValueOrDefault(cheapest) ?? DesignIn(cheapest));
        foreach (var (sizes, choices) in trials)
        {
            if (best.Steel.Failures > 0 && sizes != cheapest && FailuresOf(choices) == 0)
            {
                var other = Converge(sizes, choices);
                best = other.Steel.Failures == 0 ? other : best;
            }
        }

        return best;
    }

    /// <summary>
    /// Bars that come through a column raise the beam's strength, and so its shear in an earthquake, and move its other
    /// bars across the section. So each type is designed again from them, until that changes nothing.
    /// </summary>
    private Outcome Converge(LineSizes sizes, Dictionary<string, Choice> choices)
    {
        var requests = LineRequests.InSizes(asked, sizes);
        LineSteel? before = null;
        for (var round = 1; ; round++)
        {
            var designed = CagesOf(choices);
            var steel = throughBars.Settle(requests, designed);
            var addsNothing = ThroughBars.AreSame(designed, steel.Cages);
            var standsStill = before is not null && ThroughBars.AreSame(before.Cages, steel.Cages);
            var isDone = addsNothing && (steel.Failures == 0 || standsStill);
            if (isDone || round == MaximumRounds)
            {
                return new Outcome(choices, steel);
            }

            foreach (var zone in line.Zones)
            {
                requests[zone] = LineRequests.Raised(requests[zone], designed[zone], steel.Cages[zone]);
            }

            choices = DesignEach(requests, steel.Cages);
            before = steel;
        }
    }

    private Dictionary<string, Choice> DesignIn(LineSizes sizes) =>
        DesignEach(LineRequests.InSizes(asked, sizes), cages: null);

    private Dictionary<string, Choice> DesignEach(
        IReadOnlyDictionary<TypeZone, ZoneRequest> requests,
        IReadOnlyDictionary<TypeZone, Cage>? cages
    )
    {
        Dictionary<string, Choice> choices = [];
        foreach (var type in line.Types)
        {
            var beam = line.BeamOf(type, requests, cages);
            var prepared = PreparedBeam.Record(new Worksheet(isDraft: true), beam, beam.Section!);
            choices[type] = Choice.Design(prepared, beam.Section!, looksForLarger: false);
        }

        return choices;
    }

    private Dictionary<TypeZone, Cage> CagesOf(Dictionary<string, Choice> choices) =>
        line.Zones.ToDictionary(zone => zone, zone => CagesOf(choices[zone.Type])[zone.Zone].Unplaced());

    /// <summary>What design last chose for each type, and the steel that the line ends with.</summary>
    private sealed record Outcome(Dictionary<string, Choice> Choices, LineSteel Steel);
}
