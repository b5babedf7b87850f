using RcReport.Engine.Codes;
using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Strips;

namespace RcReport.Engine.Members.Stairs.Model;

/// <summary>One end of a stair.</summary>
/// <param name="Landing">From the nearest riser to the support's centre line, mm; null where the flight rests on the support.</param>
/// <param name="IsFixed">The support holds the end against turning.</param>
internal sealed record StairEnd(Measure? Landing, bool IsFixed);

/// <summary>A stair's three layers of bars, as they are asked for or as they are built.</summary>
internal sealed record StairLayers<T>(T Bottom, T Top, T Distribution)
{
    public IReadOnlyList<T> All => [Bottom, Top, Distribution];
}

/// <summary>A flight with its landings, which spans from its foot to its head. Lengths are in mm.</summary>
internal sealed record Stair(
    MemberBasis Basis,
    Measure Width,
    Measure Riser,
    Measure Going,
    int Risers,
    StairEnd Foot,
    StairEnd Head
) : IMember
{
    /// <summary>The width of a support that is not given, mm.</summary>
    public const double UsualSupportWidth = 250;

    /// <summary>Of the waist and the landings; null where it is to be found.</summary>
    public Measure? Thickness { get; init; }

    public Measure? SupportWidth { get; init; }

    /// <summary>Area loads on plan, over the flight and the landings.</summary>
    public IReadOnlyList<Load> Loads { get; init; } = [];

    public StairLayers<SpacedRequest> Bars { get; init; } =
        new(SpacedRequest.Open, SpacedRequest.Open, SpacedRequest.Open);

    /// <summary>The sizes that design may choose from.</summary>
    public IReadOnlyList<BarSize> Stock { get; init; } = StripDesigner.UsualSizes;

    public DeflectionOptions Deflection { get; init; } = DeflectionOptions.Usual;

    public Identity Identity => Basis;

    public Edition Code => Basis.Code;

    public bool HasFixedEnd => Foot.IsFixed || Head.IsFixed;

    /// <summary>The clear cover, mm.</summary>
    public double Cover => Basis.Cover?.Value ?? Code.Placing.AssumedCover(isJoist: true);

    /// <summary>Which values of its materials it needs.</summary>
    public MaterialUse Use =>
        new()
        {
            IsWeighed = true,
            IsJoist = true,
            NeedsModularRatio = Deflection.IsCalculated,
            HasPlainBars = Bars.All.Any(bars => bars.Size?.IsPlain ?? Stock.Any(size => size.IsPlain)),
        };

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}
