using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings.Figures;

/// <summary>The lines of a cap's piles in mm, measured as <see cref="FootingOutlines"/> are.</summary>
internal sealed class PileOutlines(CapSupport support)
{
    private readonly Piles piles = support.Demand.Piles;
    private readonly FootingPiece bars = support.HeadBars;

    public IReadOnlyList<Point> Centres => support.Demand.Group.Centres;

    public double Size => piles.Size.Value;

    public bool IsSquare => piles.IsSquare;

    /// <summary>The level at which a section breaks the piles off, just under their heads' bars.</summary>
    public double Foot => Math.Min(bars.Level, 0) - (2 * FootingSchedule.LeanThickness);

    /// <summary>Null for a pad.</summary>
    public static PileOutlines? Of(CheckedFooting footing) =>
        footing.Support is CapSupport support ? new(support) : null;

    /// <summary>One pile in plan, closed.</summary>
    public IEnumerable<Point> InPlan(Point centre)
    {
        const int RoundCorners = 32;
        var corners = IsSquare ? 4 : RoundCorners;
        var radius = IsSquare ? Size / Math.Sqrt(2) : Size / 2;
        return Enumerable
            .Range(0, corners + 1)
            .Select(corner => double.SinCosPi(((2.0 * corner) + 1) / corners))
            .Select(turn => new Point(centre.X + (radius * turn.CosPi), centre.Y + (radius * turn.SinPi)));
    }

    /// <summary>The coordinates at which piles stand along an axis.</summary>
    public List<double> Lines(Axis axis) =>
        [.. Centres.Select(centre => Math.Round(centre.On(axis), 1)).Distinct().Order()];

    /// <summary>The sides and the head of each pile in a section along an axis, open at the foot.</summary>
    public IEnumerable<Point[]> InSection(Axis axis)
    {
        var head = CapSupport.EmbedmentOf(piles);
        Point[] Outline(Interval pile) =>
            [new(pile.From, Foot), new(pile.From, head), new(pile.To, head), new(pile.To, Foot)];
        return Lines(axis).Select(line => Outline(Interval.Around(line, Size)));
    }

    /// <summary>The outer two bars of each head in that section. Their hooks turn away from the nearer edge.</summary>
    public IEnumerable<Point[]> BarsInSection(Axis axis)
    {
        var radius = bars.Centres[0].DistanceTo(Centres[0]);
        var top = bars.Level + bars.Straight;
        Point[] Bar(double line, int side)
        {
            var x = line + (side * radius);
            var towards = line > 0 ? -1 : 1;

            // Hooks that pass each other are drawn one above the other.
            var head = top - (bars.Size.Diameter * (side == towards ? 2.5 : 0.5));
            return [new(x, bars.Level), new(x, head), new(x + (towards * bars.Hook), head)];
        }

        return Lines(axis).SelectMany(line => FootingSection.Sides.Select(side => Bar(line, side)));
    }
}
