using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>Checks that friction holds a pad, or all the pads that tie beams join.</summary>
internal static class Sliding
{
    /// <summary>What needs more friction than this cannot pass until the soil's is given. Even soft clay seldom has less.</summary>
    private const double NegligibleFriction = 0.25;

    /// <param name="sheet">Takes the lines.</param>
    /// <param name="load">The service load that needs most friction.</param>
    /// <param name="v">Its shear.</param>
    /// <param name="n">All that presses on the soil under it.</param>
    /// <param name="friction">The soil's coefficient; null where it is not known, and the one that is needed is listed.</param>
    /// <param name="omission">The wording that lists it.</param>
    public static void Check(
        Sheet sheet,
        FootingLoad load,
        Step v,
        Step n,
        Step? friction,
        string omission = "skip.footing_friction"
    )
    {
        var factor = sheet.Step("SF", SoilStandards.SlidingFactor(load.HasEarthquake), SoilStandards.Sliding);
        if (friction is not null)
        {
            sheet.Check("sliding", factor * v, friction * n, SoilStandards.Sliding, FootingRemedy.LargerPlan);
        }
        else if (n.Value > 0)
        {
            ListFriction(sheet.Book, omission, sheet.Step("mu_req", factor * v / n, SoilStandards.Sliding).Value);
        }
    }

    private static void ListFriction(Worksheet book, string omission, double needed)
    {
        var shown = Math.Ceiling(needed * 100) / 100;
        if (needed > NegligibleFriction)
        {
            book.LeaveIncomplete(omission, shown);
        }
        else
        {
            book.Skip(omission, shown);
        }
    }
}
