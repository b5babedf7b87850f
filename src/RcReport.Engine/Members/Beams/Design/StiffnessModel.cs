using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>
/// A quick estimate of how deflections change with the bars. It is scaled to the real checks, and only tells design
/// where to add bars: the checks decide.
/// </summary>
internal sealed class StiffnessModel(PreparedBeam beam)
{
    /// <summary>A factored moment over that of the service loads, roughly.</summary>
    private const double UsualLoadFactor = 1.35;

    /// <summary>The part of a long-term deflection that is creep, with no compression bars, roughly.</summary>
    private const double CreepShare = 0.75;

    /// <summary>A limit that is met so amply stays met with other bars.</summary>
    private const double AmpleRatio = 0.8;

    /// <summary>The name of the check that counts creep.</summary>
    public const string LongTermCheck = "long_term";

    private readonly List<Limit> limits = [];
    private readonly Dictionary<(Place, Face), Bars> givenBars = [];
    private readonly Dictionary<(Place Zone, Face Tension, Bars Pulled, Bars Pushed), Expr> inertias = [];

    /// <summary>Scales the estimates to an attempt's checks.</summary>
    /// <param name="attempt">A built attempt.</param>
    /// <param name="keepsWorse">An estimate that is already worse than the check stays as it is.</param>
    public void ScaleTo(Attempt attempt, bool keepsWorse)
    {
        List<Limit> earlier = keepsWorse ? [.. limits] : [];
        limits.Clear();
        NoteGivenBars(attempt.Cages);
        foreach (var check in attempt.Checks)
        {
            if (
                check.Remedy.Kind == RemedyKind.Stiffer
                && check.Ratio > AmpleRatio
                && attempt.Plan.IsOpenTo(check.Remedy)
            )
            {
                var limit = new Limit(check.Id, check.Remedy, EndsOf(check.Remedy), check.Name == LongTermCheck);
                var scale = check.Ratio / Flexibility(attempt.Plan, limit);
                var earlierScale = earlier.Find(other => other.Id == check.Id)?.Scale ?? 0;
                limits.Add(limit with { Scale = Math.Max(scale, earlierScale) });
            }
        }
    }

    /// <summary>The limit that a plan is furthest from meeting.</summary>
    public Limit Worst(SteelPlan plan) => limits.MaxBy(limit => Ratio(plan, limit))!;

    /// <summary>The estimated deflection over its limit.</summary>
    public double Ratio(SteelPlan plan, Limit limit) => limit.Scale * Flexibility(plan, limit);

    /// <summary>The supports whose hogging sections stiffen a span that sags.</summary>
    private List<Place> EndsOf(Remedy main)
    {
        if (main.Zone.Kind != PlaceKind.Span)
        {
            return [];
        }

        var ends = beam.Demand.Bays[main.Zone.Index].Ends;
        return [.. ends.Where(end => beam.Demand.Moment(end, Face.Top) > 0 && !CarriesOnlyOverhang(end))];
    }

    private bool CarriesOnlyOverhang(Place support) => beam.Demand.IsDeterminate(support) == true;

    private void NoteGivenBars(IReadOnlyDictionary<Place, Cage> cages)
    {
        foreach (var (zone, cage) in cages)
        {
            foreach (var face in Faces.Both.Where(face => beam.Beam.Zones[zone][face].Layers is not null))
            {
                var layout = beam.LayoutOf(zone, cage);
                var area = layout.On(face).Sum(layer => layer.Area);
                var moment = layout.On(face).Sum(layer => layer.Area * layout.DepthFrom(face.Opposite(), layer));
                givenBars[(zone, face)] = new Bars(area, area > 0 ? moment / area : beam.Section.Height.Value);
            }
        }
    }

    /// <summary>In proportion to the deflection.</summary>
    private double Flexibility(SteelPlan plan, Limit limit)
    {
        var main = limit.Main;
        var inertia = Inertia(plan, main.Zone, main.Face);
        if (limit.Ends.Count > 0)
        {
            var atEnds = limit.Ends.ConvertAll(end => Inertia(plan, end, Face.Top));
            inertia = beam.Code.Service.AveragedInertia(inertia, atEnds);
        }

        if (!limit.HasCreep)
        {
            return 1 / inertia.Value;
        }

        var compression = BarsAt(plan, main.Zone, main.Face.Opposite());
        var rhoPrime = compression.Area / (CompressedWidth(main.Face) * BarsAt(plan, main.Zone, main.Face).Depth);
        var creep = beam.Code.Service.LongTermMultiplier(CreepShare, rhoPrime).Value;
        return (creep + 1 - CreepShare) / inertia.Value;
    }

    private Expr Inertia(SteelPlan plan, Place zone, Face tension)
    {
        var pulled = BarsAt(plan, zone, tension);
        var pushed = BarsAt(plan, zone, tension.Opposite());
        if (!inertias.TryGetValue((zone, tension, pulled, pushed), out var inertia))
        {
            inertia = EffectiveInertia(zone, tension, CrackedInertia(tension, pulled, pushed));
            inertias[(zone, tension, pulled, pushed)] = inertia;
        }

        return inertia;
    }

    private Expr EffectiveInertia(Place zone, Face tension, double crackedInertia)
    {
        var gross = beam.Section.Main;
        var yt = tension == Face.Top ? gross.Centroid : beam.Section.Height - gross.Centroid;
        var mcr = beam.Code.Service.CrackingMoment(beam.Materials.Fr, gross.Inertia, yt);
        var ma = mcr * (beam.Demand.Moment(zone, tension) / UsualLoadFactor / mcr.Value);
        var icr = gross.Inertia * (crackedInertia / gross.Inertia.Value);
        return beam.Code.Service.EffectiveInertia(ma, mcr, gross.Inertia, icr);
    }

    /// <summary>Icr of a rectangle as wide as the compressed face, mm⁴.</summary>
    private double CrackedInertia(Face tension, Bars pulled, Bars pushed)
    {
        var n = beam.Materials.ModularRatio!.Value;
        var b = CompressedWidth(tension);
        var pulledArea = n * Math.Max(1, pulled.Area);
        var pushedArea = (n - 1) * pushed.Area;
        var d = pulled.Depth;
        var dPrime = beam.Section.Height.Value - pushed.Depth;

        var area = pulledArea + pushedArea;
        var moment = (pulledArea * d) + (pushedArea * dPrime);
        var x = (Math.Sqrt((area * area) + (2 * b * moment)) - area) / b;
        return (b * x * x * x / 3) + (pulledArea * (d - x) * (d - x)) + (pushedArea * (x - dPrime) * (x - dPrime));
    }

    private double CompressedWidth(Face tension) =>
        beam.Section.WidthAt(tension.Opposite())?.Value ?? beam.Section.Solid.From(tension.Opposite()).FaceWidth + 1;

    private Bars BarsAt(SteelPlan plan, Place zone, Face face) =>
        plan.BarsAt(zone, face) is { } bars ? new Bars(bars.Area, bars.Depth) : givenBars[(zone, face)];

    /// <summary>One check of deflection.</summary>
    /// <param name="Id">The check's id.</param>
    /// <param name="Main">The zone and the face in tension that decide it.</param>
    /// <param name="Ends">The supports that share in the span's stiffness.</param>
    /// <param name="HasCreep">Compression bars lessen it by restraining creep.</param>
    internal sealed record Limit(string Id, Remedy Main, List<Place> Ends, bool HasCreep)
    {
        /// <summary>The check's ratio over the estimated flexibility.</summary>
        public double Scale { get; init; }
    }

    /// <summary>The area of a face's bars, mm², and their depth from the opposite face, mm.</summary>
    private readonly record struct Bars(double Area, double Depth);
}
