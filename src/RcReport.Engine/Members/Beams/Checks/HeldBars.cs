using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks that a stirrup's legs hold the bars that could buckle, and that each leg has bars to hook round.</summary>
internal static class HeldBars
{
    /// <summary>Every corner bar and every other bar of a face's outer layer is held, and none is far from a held one.</summary>
    public static Holding Check(
        Sheet sheet,
        PreparedBeam beam,
        CageSteps cage,
        Place zone,
        int legs,
        Face face,
        Source source
    )
    {
        var rules = beam.Code.Placing;
        var holding = LegLayout.Of(cage.Layout, legs).HoldingAt(face);
        var moreLegs = new Remedy(RemedyKind.MoreLegs, zone);
        var own = sheet.For($"_{face.Key()}", new Message($"captions.{face.Key()}"));
        var unheld = own.Solved("n_unheld", holding.LongestUnheldRun, Unit.None, Source.Geometry, [], "n_free");
        own.RequireAtMost("held_bars", unheld, rules.MaximumUnheldInARow, source, moreLegs);
        if (holding.LongestUnheldRun > 0)
        {
            var distance = own.Solved("s_unheld", holding.FarthestUnheld, Unit.Mm, Source.Geometry, [], "s_free");
            own.RequireAtMost("held_distance", distance, rules.MaximumDistanceToHeldBar, source, moreLegs);
        }

        return holding;
    }

    /// <summary>A crosstie anchors by hooking round a bar at each end. One that finds no bar there carries nothing.</summary>
    public static void CheckLegsHaveBars(Sheet sheet, PreparedBeam beam, CageSteps cage, Place zone, int legs)
    {
        var isPlainWeb = cage.Layout.Concrete is { IsTapered: false, Voids.Count: 0 };
        var source = beam.Code.Cite(PlacingRules.LegAnchorageClause);
        foreach (var face in Faces.Both)
        {
            if (cage.Outer(face) is not { } outer)
            {
                sheet.Book.Skip("skip.hanger_bars", new Message($"captions.{face.Key()}"), source);
            }
            else if (isPlainWeb && outer.HasSizes && (legs > ClosedStirrup.Legs || outer.Placed.IsInFlange))
            {
                // Bars lie in the stirrup's corners as a matter of course, unless they are spread across a flange.
                var placed = LegLayout.Of(cage.Layout, legs);
                var withoutBar = placed.WithoutBar(face, outer.Placed.IsInFlange ? placed.All(legs) : placed.Inner);
                var own = sheet.For($"_{face.Key()}", new Message($"captions.{face.Key()}"));
                var hooked = own.Solved(
                    "legs_hooked",
                    legs - withoutBar,
                    Unit.None,
                    Source.Geometry,
                    [outer.Count],
                    "n_hooked"
                );
                own.RequireAtLeast("leg_bars", hooked, legs, source, Remedy.MoreBars(zone, face));
            }
        }
    }
}
