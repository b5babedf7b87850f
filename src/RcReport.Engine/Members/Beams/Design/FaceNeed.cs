using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The needs of a beam's faces, each worked out once for all the sizes that are tried.</summary>
internal sealed class FaceNeeds(PreparedBeam beam)
{
    private readonly List<FaceNeed> known = [];

    public FaceNeed Of(Place zone, Face face, double stirrup)
    {
        var need = known.Find(one => one.Zone == zone && one.Face == face && one.Empty.Cage.StirrupDiameter == stirrup);
        if (need is null)
        {
            known.Add(need = new(beam, zone, face, stirrup));
        }

        return need;
    }
}

/// <summary>Quick bounds on the bars that one face of a zone needs. They only save rounds of design: the checks decide.</summary>
internal sealed class FaceNeed
{
    private const double Optimism = 1.04;
    private const double Slight = 0.1;

    private readonly PreparedBeam beam;
    private readonly double moment;
    private readonly double blockWidth;
    private readonly bool isMain;
    private readonly Limits?[] limits = new Limits?[2];

    public FaceNeed(PreparedBeam beam, Place zone, Face face, double stirrup)
    {
        (this.beam, Zone, Face, Empty) = (
            beam,
            zone,
            face,
            beam.LayoutOf(zone, new([], []) { StirrupDiameter = stirrup })
        );
        var profile = Empty.Concrete.From(face.Opposite());
        (moment, isMain) = (beam.Demand.Moment(zone, face), face == beam.Demand.MainFace(zone));
        (blockWidth, Reach) = (
            Math.Max(profile.FaceWidth, profile.Whole.Area / profile.Height),
            profile.Height - Inside - beam.Beam.Crossing
        );
        if (Reach <= (beam.Beam.Zones[zone][face].Size ?? beam.Beam.Stock.Bars[^1]).Diameter)
        {
            throw new InputException(
                beam.Beam.Location,
                new("errors.too_shallow", new Amount(profile.Height, Unit.Mm))
            );
        }
    }

    public Place Zone { get; }

    public Face Face { get; }

    /// <summary>The section with its stirrup and no bars.</summary>
    public BarLayout Empty { get; }

    /// <summary>From the opposite face to the outer surface of the outer bars.</summary>
    public double Reach { get; }

    private double Inside => Empty.Cover + Empty.Cage.StirrupDiameter;

    /// <summary>The moment over a generous estimate of the strength; 1 where that suffices.</summary>
    public double Shortfall(BarSize size, int count, double d)
    {
        var force = count * size.Area * beam.Materials.YieldOf(size).Value;
        var a = Math.Min(force / (SectionSolver.BlockStress * beam.Materials.Fc.Value * blockWidth), 0.25 * d);
        return Math.Max(1, moment / (Optimism * beam.Code.Flexure.DuctilePhi * force * Math.Max(1, d - (a / 2))));
    }

    /// <summary>Unless its moment is slight, a main face gets the full minimum, though the check allows a third more than the need instead.</summary>
    public bool IsScant(BarSize size, int count, double d)
    {
        var (fy, least, area) = (
            beam.Materials.YieldOf(size).Value,
            moment > 0 ? LimitsOf(size).SteelPerDepth * d : 0,
            count * size.Area
        );
        return area < least
            && (
                (isMain && moment > Slight * least * fy * d)
                || area < 4 * moment / (3 * beam.Code.Flexure.DuctilePhi * fy * d)
            );
    }

    /// <summary>The fewest bars across a plain web that keep its cracks fine.</summary>
    public int LeastAcross(BarSize size) =>
        moment > 0 && beam.Section.WebWidth is { } bw && LimitsOf(size).Spacing is > 0 and var widest
            ? 1 + (int)Math.Ceiling(((bw.Value - (2 * Inside) - size.Diameter) / widest) - 1e-9)
            : 0;

    private Limits LimitsOf(BarSize size)
    {
        var (fy, profile) = (beam.Materials.YieldOf(size), Empty.Concrete.From(Face.Opposite()));
        return limits[size.IsPlain ? 1 : 0] ??= new(
            beam.Code.Flexure.MinimumSteel(
                beam.Materials.Fc,
                fy,
                Mm(beam.Section.WebWidth?.Value ?? profile.NarrowestBetween(0, profile.Height)),
                Mm(1),
                beam.Demand.IsDeterminate(Zone) == true ? beam.Section.FlangeAt(Face)?.Width : null
            ).Value,
            beam.Code.Has(ServiceRules.CrackControlClause)
                ? beam.Code.Service.WidestBarSpacing(fy, Mm(Inside + beam.Beam.Crossing))
                : double.PositiveInfinity
        );
    }

    private sealed record Limits(double SteelPerDepth, double Spacing);
}
