using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>A line designed in one pair of sizes, with its bars joined at the columns, and how many checks design left failing.</summary>
internal sealed record SizeTrial(LineSizes Sizes, IReadOnlyDictionary<TypeZone, Cage> Cages, int Failures);

/// <summary>Picks the one size of bar that each face of a line takes.</summary>
/// <param name="line">The line.</param>
/// <param name="requests">What the user asked for, through the columns.</param>
/// <param name="alone">The steel that each type would take by itself.</param>
internal sealed class SizeRanking(
    TypeLine line,
    IReadOnlyDictionary<TypeZone, ZoneRequest> requests,
    IReadOnlyDictionary<TypeZone, Cage> alone
)
{
    /// <summary>What cutting, bending and tying one more bar is worth, in mm² of steel.</summary>
    private const double BarLabour = 50;

    /// <summary>The pairs to try. The faces hardly affect each other, so each size is tried in one pair only.</summary>
    public List<LineSizes> Trials => field ??= PairUp(Candidates(Face.Top), Candidates(Face.Bottom));

    /// <summary>The types took the first pair by themselves.</summary>
    public bool IsMetAlone => Faces.Both.All(face => ChosenAlone(face).TrueForAll(size => size == Trials[0][face]));

    /// <summary>At each face, the size with the fewest failures, then the fewest layers, and then the least cost.</summary>
    public LineSizes Cheapest(IReadOnlyList<SizeTrial> trials)
    {
        BarSize BestAt(Face face) =>
            trials.MinBy(trial => (trial.Failures, Layers(trial, face), Math.Round(Cost(trial, face))))!.Sizes[face];

        return new LineSizes(BestAt(Face.Top), BestAt(Face.Bottom));
    }

    private static List<LineSizes> PairUp(List<BarSize> tops, List<BarSize> bottoms)
    {
        List<LineSizes> pairs = [];
        for (var i = 0; i < Math.Max(tops.Count, bottoms.Count); i++)
        {
            pairs.Add(new LineSizes(tops[Math.Min(i, tops.Count - 1)], bottoms[Math.Min(i, bottoms.Count - 1)]));
        }

        return pairs;
    }

    private static int Layers(SizeTrial trial, Face face) => trial.Cages.Values.Max(cage => cage[face].Count);

    /// <summary>The volume of a face's bars along the whole line, with their labour, mm³.</summary>
    private double Cost(SizeTrial trial, Face face) =>
        trial.Cages.Sum(zone =>
            line.LengthOf(zone.Key) * zone.Value.Bars(face).Sum(set => set.Area + (set.Count * BarLabour))
        );

    /// <summary>The sizes given at the columns; or else those that the types took alone, and any in stock between them.</summary>
    private List<BarSize> Candidates(Face face)
    {
        var chosen = ChosenAlone(face);
        if (chosen.Count == 0)
        {
            return [line.Stock.Bars[0]];
        }

        var given = GivenAtColumns(face);
        if (given.Count > 0 && line.Types.Count > 1)
        {
            return given;
        }

        var thinnest = chosen.Min(size => size.Diameter);
        var thickest = chosen.Max(size => size.Diameter);
        var between = line.Stock.Bars.Where(size => size.Diameter > thinnest && size.Diameter < thickest);
        return [.. chosen.Union(between).OrderBy(size => size.Diameter)];
    }

    private List<BarSize> ChosenAlone(Face face)
    {
        var open = line.Zones.Where(zone => requests[zone][face] is { Layers: null, Size: null });
        return [.. open.SelectMany(zone => alone[zone].Bars(face)).Select(set => set.Size).Distinct()];
    }

    private List<BarSize> GivenAtColumns(Face face)
    {
        var ends = line.Joints.SelectMany(joint => joint);
        var given = ends.Where(end => requests[end][face] is not { Layers: null, Size: null });
        return [.. given.SelectMany(end => alone[end].Bars(face).Take(1)).Select(set => set.Size).Distinct()];
    }
}
