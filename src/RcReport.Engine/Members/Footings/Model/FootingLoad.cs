using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Model;

/// <summary>What a column puts on the top of its footing, in N and Nmm about the column's centre.</summary>
/// <param name="P">Positive in compression.</param>
/// <param name="Mx">About x. A positive one compresses the +y side.</param>
/// <param name="My">About y. A positive one compresses the +x side.</param>
/// <param name="Vx">Towards +x, so that a positive one adds to a positive My.</param>
/// <param name="Vy">Towards +y, so that a positive one adds to a positive Mx.</param>
internal readonly record struct BaseForces(double P, double Mx = 0, double My = 0, double Vx = 0, double Vy = 0)
{
    /// <summary>The size of the two shears together.</summary>
    public double Shear => double.Hypot(Vx, Vy);

    public static BaseForces operator +(BaseForces a, BaseForces b) =>
        new(a.P + b.P, a.Mx + b.Mx, a.My + b.My, a.Vx + b.Vx, a.Vy + b.Vy);

    public static BaseForces operator *(double factor, BaseForces a) =>
        new(factor * a.P, factor * a.Mx, factor * a.My, factor * a.Vx, factor * a.Vy);

    /// <summary>The moment that compresses the positive side of an axis: My for x, and Mx for y.</summary>
    public double MomentAlong(Axis axis) => axis == Axis.X ? My : Mx;

    public double ShearAlong(Axis axis) => axis == Axis.X ? Vx : Vy;
}

/// <summary>Unfactored forces by case that act together, on one column and under one earthquake.</summary>
/// <param name="Forces">Each case at most once.</param>
/// <param name="Place">Which column and which earthquake, where a footing has several sets.</param>
internal sealed record CaseSet(IReadOnlyList<(LoadCase Case, BaseForces Forces)> Forces, Message? Place = null)
{
    /// <summary>The place of a combination with wind, with earthquake, and (under D) with neither, where these differ.</summary>
    public IReadOnlyDictionary<LoadCase, Message?>? Places { get; init; }

    /// <summary>Its place, with no word of a wind or an earthquake that a combination leaves out.</summary>
    public Message? PlaceUnder(Combination factors)
    {
        var lateral = factors.Terms.Select(term => term.Case).Where(Combination.IsReversible).ToList();
        return Places is null || lateral.Count > 1
            ? Place
            : Places.GetValueOrDefault(lateral.FirstOrDefault(LoadCase.D), Place);
    }
}

/// <summary>One combination on a footing, for allowable stresses or factored, with its signs settled.</summary>
/// <param name="Name">What the sheet calls it.</param>
/// <param name="Forces">Its simultaneous forces.</param>
/// <param name="DeadFactor">Its factor on dead load, which the weight of the footing and its soil takes too.</param>
internal sealed record FootingLoad(Message Name, BaseForces Forces, double DeadFactor)
{
    /// <summary>Which of a type's columns it acts on.</summary>
    public Message? Place { get; init; }

    public bool HasEarthquake { get; init; }

    public bool HasWind { get; init; }

    /// <summary>The signed factors on the cases that give it; null where it is given combined.</summary>
    public Combination? Factors { get; init; }

    /// <summary>The cases that those factors are on.</summary>
    public CaseSet? Set { get; init; }

    /// <summary>It lasts a short time, so that the ground may be allowed more.</summary>
    public bool IsTransient => HasEarthquake || HasWind;

    /// <summary>Its name, with its place where it has one.</summary>
    public Message Title => Place is null ? Name : new("captions.case_at", Name, Place);
}
