using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>A load's force at a section, N or Nmm.</summary>
internal readonly record struct CutForce(IReaction Reaction, Cut Cut, double Value);

/// <summary>A footing's concrete with its bars in place, and the reactions that it is checked for.</summary>
internal sealed class FootingSection
{
    /// <summary>What is left of a depth where the cover and the bars take it all, mm. The least depth then fails.</summary>
    private const double NoDepth = 1;

    private readonly Dictionary<MatPlace, Step> diameters = [];

    public FootingSection(PreparedFooting footing, ISupport support)
    {
        Prepared = footing;
        UnderBars = support.UnderBars;
        Layout = new MatLayout(footing.Footing, footing.Materials.Cover.Value, UnderBars.Value);
        Reactions = [.. footing.Loads.Factored.Select(support.ReactionTo).OfType<IReaction>()];

        var sheet = footing.Book.Open("depth", FootingFamilies.Depth);
        RecordDiameters(sheet, isTop: false);
        var x = diameters[new(false, Axis.X)];
        var y = diameters[new(false, Axis.Y)];
        var mean = footing.Thickness - UnderBars - (x == y ? x : (x + y) / 2);
        Depth = sheet.Step("d", Floored(mean, Mm(NoDepth)), Source.Geometry);
        var (minimum, source) = support.MinimumDepth;
        sheet.RequireAtLeast("least_depth", Depth, minimum, source, FootingRemedy.Thicker);
        if (footing.Footing.Top is not null)
        {
            RecordDiameters(sheet, isTop: true);
        }
    }

    /// <summary>The two sides of the column along an axis.</summary>
    public static IReadOnlyList<int> Sides { get; } = [1, -1];

    public PreparedFooting Prepared { get; }

    public MatLayout Layout { get; }

    /// <summary>From the underside to the lowest bars.</summary>
    public Expr UnderBars { get; }

    /// <summary>d, the mean of the two bottom layers, for shear.</summary>
    public Step Depth { get; }

    /// <summary>To each factored load that the ground can answer.</summary>
    public IReadOnlyList<IReaction> Reactions { get; }

    /// <summary>The layers that it has.</summary>
    public IEnumerable<MatPlace> Places => MatPlace.All.Where(diameters.ContainsKey);

    public Step Diameter(MatPlace place) => diameters[place];

    public MatBars BarsAt(MatPlace place) => place.On(Prepared.Footing)!.Value;

    public Step YieldAt(MatPlace place) => Prepared.Materials.YieldOf(BarsAt(place).Size!.Value);

    /// <summary>The area of a layer over the whole width, mm².</summary>
    public double AreaAt(MatPlace place)
    {
        var bars = BarsAt(place);
        var width = Prepared.Size[place.Axis.Crossing()].Value;
        return MatLayout.CountIn(width, Prepared.Materials.Cover.Value, bars) * bars.Size!.Value.Area;
    }

    /// <summary>The formula of one layer's own effective depth.</summary>
    public Expr DepthOf(MatPlace place)
    {
        var isOuter = place.Axis == Layout.Outer && !Layout.IsEitherWay;
        var own = diameters[place];
        var crossing = diameters[place with { Axis = place.Axis.Crossing() }];
        var ofInner = crossing == own ? 1.5 * own : crossing + (own / 2);
        var cover = place.IsTop ? Prepared.Materials.Cover : UnderBars;
        return Floored(Prepared.Thickness - cover - (isOuter ? own / 2 : ofInner), Mm(NoDepth));
    }

    /// <summary>The greatest of a force over the loads, at the sections that lie within the plan; null where none does.</summary>
    public CutForce? Greatest(IEnumerable<Cut> cuts, Func<IReaction, Cut, CutForce> forceAt)
    {
        CutForce? greatest = null;
        foreach (var cut in cuts.Where(one => one.Overhang(Prepared.Footing.Plan) > 1e-6))
        {
            foreach (var reaction in Reactions)
            {
                var force = forceAt(reaction, cut);
                if (greatest is null || force.Value > greatest.Value.Value + 1e-3)
                {
                    greatest = force;
                }
            }
        }

        return greatest;
    }

    /// <summary>Records the length of the part beyond a cut, by its formula where the cut is at a known place.</summary>
    public Step RecordOverhang(Sheet sheet, Cut cut, Expr formula)
    {
        var length = cut.Overhang(Prepared.Footing.Plan);
        return Math.Abs(length - formula.Value) < 1e-6
            ? sheet.Step("a", formula, Source.Geometry, Unit.M, "l_k")
            : sheet.Solved("a_peak", length, Unit.M, Source.Statics, [formula], "l_k");
    }

    /// <summary>Checks the cover, and the gaps between the bars and between the two mats.</summary>
    public void CheckFit()
    {
        var code = Prepared.Code;
        var sheet = Prepared.Book.Open("bars");
        var thickest = Places.Select(Diameter).MaxBy(db => db.Value)!;

        // A footing is never indoors, whatever the defaults say of the other members.
        var exposure = Prepared.Footing.Basis.Exposure == Exposure.Weather ? Exposure.Weather : Exposure.Soil;
        var cover = code.Placing.MinimumCover(exposure, thickest.Value);
        sheet.RequireAtLeast("cover", Prepared.Materials.Cover, cover, code.Cite(PlacingRules.CoverClause));
        if (Prepared.Footing.Top is not null)
        {
            var taken = Sum(Places.Select(Diameter)) + UnderBars + Prepared.Materials.Cover;
            var gap = sheet.Step("gap_mats", Prepared.Thickness - taken, Source.Geometry, symbol: "s_v");
            var source = code.Cite(PlacingRules.LayerSpacingClause);
            sheet.RequireAtLeast("mats", gap, Mm(code.Placing.MinimumLayerSpacing), source, FootingRemedy.Thicker);
        }
    }

    private void RecordDiameters(Sheet sheet, bool isTop)
    {
        var isOneSize = BarsAt(new(isTop, Axis.X)).Size == BarsAt(new(isTop, Axis.Y)).Size;
        foreach (var axis in ByAxis.Axes)
        {
            var place = new MatPlace(isTop, axis);
            if (isOneSize && axis == Axis.Y)
            {
                diameters[place] = diameters[place with { Axis = Axis.X }];
                continue;
            }

            var name = "db" + (isOneSize ? "" : AxisPlace.NameOf(axis)) + (isTop ? "_top" : "");
            var isGiven = place.On(Prepared.Asked)?.Size is not null;
            diameters[place] = sheet.Provided(name, BarsAt(place).Size!.Value.Diameter, Unit.Mm, isGiven);
        }
    }
}
