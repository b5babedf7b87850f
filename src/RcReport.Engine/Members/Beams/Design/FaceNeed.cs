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

    /// <summary>The need of one face of a zone, inside a stirrup of this diameter.</summary>
    public FaceNeed Of(Place zone, Face face, double stirrupDiameter)
    {
        foreach (var need in known)
        {
            if (need.Zone == zone && need.Face == face && need.Empty.Cage.StirrupDiameter == stirrupDiameter)
            {
                return need;
            }
        }

        var calculated = FaceNeed.Calculate(beam, zone, face, stirrupDiameter);
        known.Add(calculated);
        return calculated;
    }
}

/// <summary>Quick bounds on the bars that one face of a zone needs. They only save rounds of design: the checks decide.</summary>
internal sealed class FaceNeed(PreparedBeam beam)
{
    /// <summary>The factor on an estimated strength that keeps it above the one that the checks will find.</summary>
    private const double Optimism = 1.04;

    /// <summary>The stress block is taken as no deeper than this share of d, for the same reason.</summary>
    private const double DeepestBlock = 0.25;

    /// <summary>A moment is slight below this share of what the minimum steel would carry.</summary>
    private const double SlightMoment = 0.1;

    /// <summary>Keeps a whole number of gaps from being rounded up to the next.</summary>
    private const double Rounding = 1e-9;

    private Limits? deformedLimits;
    private Limits? plainLimits;

    public required Place Zone { get; init; }

    public required Face Face { get; init; }

    /// <summary>The section with its stirrup and no bars.</summary>
    public required BarLayout Empty { get; init; }

    /// <summary>From the opposite face to the outer surface of the outer bars, mm.</summary>
    public double Reach { get; private init; }

    /// <summary>The largest moment that puts the face in tension, N·mm; 0 where none does.</summary>
    private double Moment { get; init; }

    /// <summary>A generous width for the stress block, mm.</summary>
    private double BlockWidth { get; init; }

    private bool IsMainFace { get; init; }

    /// <summary>From a face to the inside of the stirrup, mm.</summary>
    private double Inside { get; init; }

    /// <summary>Works out a face's need. A section with no room for a bar is an error of input.</summary>
    public static FaceNeed Calculate(PreparedBeam beam, Place zone, Face face, double stirrupDiameter)
    {
        var empty = beam.LayoutOf(zone, new Cage([], []) { StirrupDiameter = stirrupDiameter });
        var profile = empty.Concrete.From(face.Opposite());
        var inside = empty.Cover + stirrupDiameter;
        var reach = profile.Height - inside - beam.Beam.Crossing;
        var largestBar = beam.Beam.Zones[zone][face].Size ?? beam.Beam.Stock.Bars[^1];
        if (reach <= largestBar.Diameter)
        {
            var height = new Amount(profile.Height, Unit.Mm);
            throw new InputException(beam.Beam.Location, new("errors.too_shallow", height));
        }

        return new FaceNeed(beam)
        {
            Zone = zone,
            Face = face,
            Empty = empty,
            Reach = reach,
            Moment = beam.Demand.Moment(zone, face),
            BlockWidth = Math.Max(profile.FaceWidth, profile.Whole.Area / profile.Height),
            IsMainFace = face == beam.Demand.MainFace(zone),
            Inside = inside,
        };
    }

    /// <summary>From one layer of these bars to the next, at the least gap, mm.</summary>
    public double LayerPitch(BarSize size) => size.Diameter + beam.Code.Placing.MinimumLayerSpacing;

    /// <summary>The moment over a generous estimate of the strength of these bars at a depth d; 1 where that suffices.</summary>
    public double Shortfall(BarSize size, int count, double d)
    {
        var force = count * size.Area * beam.Materials.YieldOf(size).Value;
        var blockStress = beam.Code.Flexure.BlockStress * beam.Materials.Fc.Value;
        var a = Math.Min(force / (blockStress * BlockWidth), DeepestBlock * d);
        var leverArm = Math.Max(1, d - (a / 2));
        var strength = Optimism * beam.Code.Flexure.DuctilePhi * force * leverArm;
        return Math.Max(1, Moment / strength);
    }

    /// <summary>Whether these bars at a depth d are less than the minimum steel.</summary>
    public bool IsBelowMinimum(BarSize size, int count, double d)
    {
        var fy = beam.Materials.YieldOf(size).Value;
        var area = count * size.Area;
        var minimum = Moment > 0 ? LimitsOf(size).MinimumSteelPerDepth * d : 0;
        if (area >= minimum)
        {
            return false;
        }

        // Unless its moment is slight, a main face gets the full minimum, though the check would waive it.
        var getsFullMinimum = IsMainFace && Moment > SlightMoment * minimum * fy * d;
        return getsFullMinimum || area < beam.Code.Flexure.LeastSteelThatCanWaiveMinimum(Moment, fy, d);
    }

    /// <summary>The fewest bars across a plain web that keep its cracks fine; 0 where that is no concern.</summary>
    public int FewestAcross(BarSize size)
    {
        if (Moment <= 0 || beam.Section.WebWidth is not { } bw)
        {
            return 0;
        }

        var maximumSpacing = LimitsOf(size).MaximumSpacing;
        if (maximumSpacing <= 0)
        {
            return 0;
        }

        var betweenOuterBars = bw.Value - (2 * Inside) - size.Diameter;
        return 1 + (int)Math.Ceiling((betweenOuterBars / maximumSpacing) - Rounding);
    }

    /// <summary>The limits depend on the grade alone, so all deformed bars share them, and so do all plain ones.</summary>
    private Limits LimitsOf(BarSize size)
    {
        if (size.IsPlain)
        {
            return plainLimits ??= CalculateLimits(size);
        }

        return deformedLimits ??= CalculateLimits(size);
    }

    private Limits CalculateLimits(BarSize size)
    {
        var code = beam.Code;
        var fy = beam.Materials.YieldOf(size);
        var profile = Empty.Concrete.From(Face.Opposite());
        var bw = Mm(beam.Section.WebWidth?.Value ?? profile.NarrowestBetween(0, profile.Height));
        var tensionFlange = beam.Demand.IsDeterminate(Zone) == true ? beam.Section.FlangeAt(Face)?.Width : null;
        var steelPerDepth = code.Flexure.MinimumSteel(beam.Materials.Fc, fy, bw, Mm(1), tensionFlange).Value;

        var maximumSpacing = double.PositiveInfinity;
        var checkId = $"{Zone}.cracking_{Face.Key()}.spacing".TrimStart('.');
        var isAccepted = beam.Beam.Accepted?.ReasonFor(checkId, "spacing") is not null;
        if (code.Has(ServiceRules.CrackControlClause) && !isAccepted)
        {
            maximumSpacing = code.Service.MaximumBarSpacing(fy, Mm(Inside + beam.Beam.Crossing));
        }

        return new Limits(steelPerDepth, maximumSpacing);
    }

    /// <summary>As,min for each mm of d, and the largest spacing of bars that controls cracking.</summary>
    private sealed record Limits(double MinimumSteelPerDepth, double MaximumSpacing);
}
