using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>How a bar ends.</summary>
internal enum EndShape
{
    Straight,
    Hook90,
    Hook180,
    Coupler,

    /// <summary>It does not end, but runs on through a support. No finished list has such an end.</summary>
    RunsOn,
}

/// <summary>One end of a bar, and how the bar's force builds up from it. Positions are along the beam, mm.</summary>
/// <param name="Shape">How it ends.</param>
/// <param name="X">Where it ends; for a hook, the outside of the bend.</param>
internal sealed record BarEnd(EndShape Shape, double X)
{
    /// <summary>The length next to the end that counts for nothing: the extension of a bar that is cut off, or a lap.</summary>
    public double Idle { get; init; }

    /// <summary>The length, after that, over which it comes to yield in tension; 0 where it does so at once.</summary>
    public double InTension { get; init; }

    /// <summary>The same in compression, where a hook does not help.</summary>
    public double InCompression { get; init; }

    /// <summary>The share of its yield force that a smaller bar, lapped to it, carries on in any case.</summary>
    public double CarriedOn { get; init; }

    public bool IsHook => Shape is EndShape.Hook90 or EndShape.Hook180;

    /// <summary>The distances from this end at which the bar's share steps or turns.</summary>
    public double[] Turns(bool isInTension)
    {
        var length = isInTension ? InTension : InCompression;
        return [0, Idle + (CarriedOn * length), Idle + length];
    }

    /// <summary>The share of its yield force that the bar can have at a distance from this end.</summary>
    public double ShareAt(double distance, bool isInTension)
    {
        var length = isInTension ? InTension : InCompression;
        var bonded = distance - Idle;
        if (length == 0)
        {
            return bonded >= -1e-6 ? 1 : 0;
        }

        return distance < 0 ? 0 : Math.Clamp(bonded / length, CarriedOn, 1);
    }
}

/// <summary>One physical bar along the beam.</summary>
/// <param name="Role">Top, bottom or side.</param>
/// <param name="Layer">Its layer, counted from 0 at its face; for a side bar, its pair from the top.</param>
/// <param name="Lane">Its size, and its place across the layer.</param>
/// <param name="Centre">Its centre in the section: from the web's centre line, and down from the top face, mm.</param>
/// <param name="Bond">The lengths over which it is anchored and lapped.</param>
/// <param name="Left">Its left end.</param>
/// <param name="Right">Its right end.</param>
internal sealed record LongBar(BarRole Role, int Layer, Lane Lane, Point Centre, Bond Bond, BarEnd Left, BarEnd Right)
{
    public BarSize Size => Lane.Size;

    /// <summary>The share of its yield force that it can have at a position, which the nearer end limits.</summary>
    public double ShareAt(double x, bool isInTension) =>
        Math.Min(Left.ShareAt(x - Left.X, isInTension), Right.ShareAt(Right.X - x, isInTension));

    /// <summary>Whether another bar is this one's continuation beyond a support.</summary>
    public bool RunsInto(LongBar next) =>
        Right.Shape == EndShape.RunsOn
        && next.Left.Shape == EndShape.RunsOn
        && Math.Abs(Right.X - next.Left.X) < 1e-3
        && Role == next.Role
        && Layer == next.Layer
        && Size == next.Size
        && Lanes.AreSame(Lane.Share, next.Lane.Share);

    /// <summary>One bar from this one's left end to another's right end. A straight bar lies where it has room in both.</summary>
    public LongBar JoinedTo(LongBar next) =>
        this with
        {
            Centre = Inmost(Role, Centre, next.Centre),
            Right = next.Right,
        };

    /// <summary>Of two places for a bar, the one further from the faces of the concrete.</summary>
    public static Point Inmost(BarRole role, Point one, Point other)
    {
        var across = Math.Abs(one.X) <= Math.Abs(other.X) ? one.X : other.X;
        var depth = role == BarRole.Bottom ? Math.Min(one.Y, other.Y) : Math.Max(one.Y, other.Y);
        return new Point(across, depth);
    }
}
