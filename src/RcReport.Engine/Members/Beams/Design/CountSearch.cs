using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Tries every count of top and bottom bars in each zone, for when adding bar by bar has led nowhere.</summary>
internal sealed class CountSearch(PreparedBeam beam, SteelPlan plan)
{
    /// <summary>A full face whose moment is this many times its estimated strength is not worth searching.</summary>
    private const double HopelessShortfall = 1.15;

    /// <summary>Leaves the plan with the first counts at which flexure holds. False where some zone has none.</summary>
    public bool Run()
    {
        foreach (var zone in beam.Demand.Zones)
        {
            var isFound = SearchZone(zone);
            if (!isFound)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes each count of a face in turn, from the fewest, until something holds. A given face has only its own.</summary>
    private static bool SearchFace(FacePlan? bars, Func<bool> holds)
    {
        if (bars is null)
        {
            return holds();
        }

        bars.ResetToFewest();
        var isFound = holds();
        while (!isFound && !bars.IsFull)
        {
            bars.Add();
            isFound = holds();
        }

        return isFound;
    }

    private bool SearchZone(Place zone)
    {
        var mainFace = Faces.Both.MaxBy(face => beam.Demand.Moment(zone, face));
        var main = plan.BarsAt(zone, mainFace);
        if (main is { Shortfall: > HopelessShortfall })
        {
            return false;
        }

        // For each count on the opposite face, every count on the main one.
        var opposite = plan.BarsAt(zone, mainFace.Opposite());
        return SearchFace(opposite, () => SearchFace(main, () => MainBarsHold(zone)));
    }

    private bool MainBarsHold(Place zone)
    {
        var book = new Worksheet(isDraft: true);
        _ = new CheckedZones(book, beam, new Dictionary<Place, Cage> { [zone] = plan.CageOf(zone) });
        return book.Checks.TrueForAll(check => check.Holds || !DependsOnCounts(check));
    }

    /// <summary>Ties and skin bars are mended afterwards, whatever the counts.</summary>
    private bool DependsOnCounts(Check check) =>
        check.Remedy.Kind != RemedyKind.CloserStirrups && plan.IsOpenTo(check.Remedy) && check.Group.Family != "skin";
}
