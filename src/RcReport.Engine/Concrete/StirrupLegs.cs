using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>Finds places in a web for the inner legs of a stirrup. Lengths are in mm.</summary>
internal static class StirrupLegs
{
    /// <summary>The closest that two legs can be fixed, centre to centre. It is practice, not a clause.</summary>
    private const double MinimumPitch = 40;

    /// <summary>The concrete kept between a leg and a void.</summary>
    private const double VoidCover = 20;

    /// <summary>A cut this far inside the top or the bottom of the hoop misses its corners.</summary>
    private const double JustInside = 1e-6;

    /// <summary>
    /// The x of each leg but the two outer ones, or of a single leg; null where so many find no room.
    /// </summary>
    public static List<double>? Inner(CrossSection concrete, double cover, double diameter, int legs)
    {
        var count = legs == 1 ? 1 : legs - 2;
        var radius = diameter / 2;
        if (count == 0 || concrete.WebWithin(cover + radius) is not { } hoop)
        {
            return [];
        }

        // A leg runs the whole height, so in a taper it keeps to the narrow end.
        var top = hoop.At(hoop.Top + JustInside)[0];
        var bottom = hoop.At(hoop.Bottom - JustInside)[0];
        var room = new Interval(Math.Max(top.From, bottom.From), Math.Min(top.To, bottom.To));

        var evenlySpaced = Enumerable
            .Range(1, count)
            .Select(leg => room.From + (room.Width * leg / (count + 1)))
            .ToList();
        var margin = VoidCover + radius;
        if (evenlySpaced.Exists(x => MeetsVoid(concrete, x, margin)))
        {
            return count == 2 ? InWalls(concrete, room, margin) : null;
        }

        var haveRoom = count == 1 || room.Width / (count + 1) >= MinimumPitch;
        return haveRoom ? evenlySpaced : null;
    }

    private static bool MeetsVoid(CrossSection concrete, double x, double margin) =>
        concrete.Voids.Any(hollow => x > hollow.Across.From - margin && x < hollow.Across.To + margin);

    /// <summary>In a box, a second leg may stand in each wall.</summary>
    private static List<double>? InWalls(CrossSection concrete, Interval room, double margin)
    {
        var left = concrete.Voids.Min(hollow => hollow.Across.From) - margin;
        var right = concrete.Voids.Max(hollow => hollow.Across.To) + margin;
        var haveRoom = left - room.From >= MinimumPitch && room.To - right >= MinimumPitch;
        return haveRoom ? [left, right] : null;
    }
}
