using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The needs of a beam's faces, each worked out once for all the sizes that are tried.</summary>
internal sealed class FaceNeeds(PreparedBeam beam, Allowance allowance)
{
    private readonly List<FaceNeed> known = [];

    /// <summary>The sizes of main bar to choose from, the thinnest first.</summary>
    public List<BarSize> BarSizes => field ??= MainBarSizes.Of(beam);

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

        var calculated = FaceNeed.Calculate(beam, zone, face, stirrupDiameter, allowance);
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

    /// <summary>No edition lets the neutral axis lie deeper than this share of d.</summary>
    private const double DeepestAxis = 0.45;

    /// <summary>Compression bars start at no more than this share of the steel that a face may have.</summary>
    private const double CompressionShare = 0.5;

    /// <summary>A layer commonly has a bar for so much of the web's width, and one more, mm.</summary>
    private const double UsualPitch = 100;

    private readonly List<BarStacks> stacks = [];
    private Limits? deformedLimits;
    private Limits? plainLimits;

    public required Place Zone { get; init; }

    public required Face Face { get; init; }

    /// <summary>The section with its stirrup and no bars.</summary>
    public required BarLayout Empty { get; init; }

    public required Allowance Allowance { get; init; }

    /// <summary>The fewest bars that the face is asked to have.</summary>
    public int LeastCount { get; private init; }

    /// <summary>How many bars a layer as wide as the web commonly has, at the most.</summary>
    public int UsualCount { get; private init; }

    /// <summary>The most steel that the allowance gives the face, mm².</summary>
    public double MaximumArea { get; private init; }

    /// <summary>The force that the face's bars must carry while the opposite face is in tension, N.</summary>
    private double Compression { get; init; }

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
    public static FaceNeed Calculate(
        PreparedBeam beam,
        Place zone,
        Face face,
        double stirrupDiameter,
        Allowance allowance
    )
    {
        var empty = beam.LayoutOf(zone, new Cage([], []) { StirrupDiameter = stirrupDiameter });
        var profile = empty.Concrete.From(face.Opposite());
        var inside = empty.Cover + stirrupDiameter;
        var reach = profile.Height - inside - beam.Beam.Crossing;
        var request = beam.Beam.Zones[zone][face];
        var smallestBar = request.Size ?? beam.Beam.Stock.Bars[0];
        if (reach <= smallestBar.Diameter)
        {
            var height = new Amount(profile.Height, Unit.Mm);
            throw new InputException(beam.Beam.Location, new("errors.too_shallow", height));
        }

        var bw = MainBarSizes.WebWidth(beam);
        return new FaceNeed(beam)
        {
            Zone = zone,
            Face = face,
            Empty = empty,
            Allowance = allowance,
            LeastCount = request.LeastCount,
            UsualCount = 1 + (int)Math.Ceiling(bw / UsualPitch),
            MaximumArea = allowance.SteelRatio * bw * reach,
            Compression = CompressionOn(beam, zone, face, empty, reach),
            Reach = reach,
            Moment = beam.Demand.Moment(zone, face),
            BlockWidth = BlockWidthOf(profile),
            IsMainFace = face == beam.Demand.MainFace(zone),
            Inside = inside,
        };
    }

    /// <summary>The ways to stack bars of a size at the face.</summary>
    public BarStacks StacksOf(BarSize size)
    {
        var found = stacks.Find(one => one.Size == size);
        if (found is null)
        {
            found = BarStacks.For(this, size);
            stacks.Add(found);
        }

        return found;
    }

    /// <summary>From one layer of these bars to the next, at the least gap, mm.</summary>
    public double LayerPitch(BarSize size) => size.Diameter + beam.Code.Placing.MinimumLayerSpacing;

    /// <summary>What is needed over a generous estimate of what these bars give at a depth d, in tension or in compression.</summary>
    public double Shortfall(BarSize size, int count, double d)
    {
        var fy = beam.Materials.YieldOf(size).Value;
        var force = count * size.Area * fy;
        var blockStress = beam.Code.Flexure.BlockStress * beam.Materials.Fc.Value;
        var a = Math.Min(force / (blockStress * BlockWidth), DeepestBlock * d);
        var leverArm = Math.Max(1, d - (a / 2));
        var strength = Optimism * beam.Code.Flexure.DuctilePhi * force * leverArm;
        var compression = Math.Min(Compression, CompressionShare * MaximumArea * fy);
        return Math.Max(Moment / strength, compression / force);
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

    private static double BlockWidthOf(Profile profile) =>
        Math.Max(profile.FaceWidth, profile.Whole.Area / profile.Height);

    /// <summary>The moment that the deepest stress block cannot carry, over a generous lever arm.</summary>
    private static double CompressionOn(PreparedBeam beam, Place zone, Face face, BarLayout empty, double d)
    {
        var rules = beam.Code.Flexure;
        var a = DeepestAxis * beam.Materials.Beta1.Value * d;
        var block = rules.BlockStress * beam.Materials.Fc.Value * empty.Concrete.From(face).Above(a).Area;
        var moment = beam.Demand.Moment(zone, face.Opposite()) / (Optimism * rules.DuctilePhi);
        var betweenFaces = Math.Max(1, d - (empty.Concrete.Height - d));
        return Math.Max(0, moment - (block * (d - (a / 2)))) / betweenFaces;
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
