using RcReport.Engine.Codes;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>What no bar changes: a panel's materials, its sizes, its loads and its moments.</summary>
internal sealed class PreparedSlab
{
    /// <summary>Takes the steps in <paramref name="book"/>.</summary>
    public PreparedSlab(Worksheet book, SolidSlab slab)
    {
        Slab = slab;
        var materials = new MaterialSteps(book, slab.Basis, UseOf(slab));
        var sheet = book.Open("panel", SlabFamilies.Panel);
        Size = ByAxis.Of(axis => sheet.Given($"l{AxisPlace.NameOf(axis)}", slab.Size[axis], Unit.M));
        var h = sheet.Given("h", slab.Thickness, Unit.Mm);
        Strip = new SlabStrip(slab.Basis, materials, h, SlabStrip.RecordWidth(sheet))
        {
            IsTwoWay = slab.Action == SlabAction.TwoWay,
        };
        Loads = new SlabLoads(book, slab);
        Loads.Record(h, materials.UnitWeight);
        Combinations = new LoadCombinations(book, slab.Basis with { Seismic = null }, slab.Cases);
        Factors = PanelFactors.Of(slab);
        Load = FactoredSlabLoad.Record(book, slab, Loads, Combinations, mayTurn: Released is not null);
        Moments = new SlabMoments(book, slab, Length, Load).Record(Factors, Released);
    }

    public SolidSlab Slab { get; }

    public Edition Code => Slab.Code;

    public SlabStrip Strip { get; }

    public MaterialSteps Materials => Strip.Materials;

    public ByAxis<Step> Size { get; }

    /// <summary>What the coefficients go with: a strip's span, or a plate's shorter side.</summary>
    public Step Length => Size[Slab.StripAxis ?? Slab.ShortAxis];

    public SlabLoads Loads { get; }

    public LoadCombinations Combinations { get; }

    public PanelFactors Factors { get; }

    /// <summary>The coefficients with its fixed edges pinned; null where that cannot be.</summary>
    public PanelFactors? Released => field ??= PanelFactors.OfReleased(Slab);

    public FactoredSlabLoad Load { get; }

    public ByAxis<DirectionMoments> Moments { get; }

    /// <summary>The direction whose bars lie outermost: the span, or with a free edge the direction that bends most.</summary>
    public Axis MainAxis =>
        Slab.Twists
            ? ByAxis.Axes.MaxBy(axis => Math.Max(Factors.Along[axis].Span.Value, Factors.Along[axis].Support.Value))
            : Slab.StripAxis ?? Slab.ShortAxis;

    /// <summary>The main direction's bars for the span and over the supports, and then the cross direction's.</summary>
    public IReadOnlyList<SlabLayer> PossibleLayers =>
        [
            new(MainAxis, IsSupport: false),
            new(MainAxis, IsSupport: true),
            new(MainAxis.Crossing(), IsSupport: false),
            new(MainAxis.Crossing(), IsSupport: true),
        ];

    /// <summary>Those of them that it has. Across a strip, the span's bars are for shrinkage.</summary>
    public IReadOnlyList<SlabLayer> Layers => field ??= [.. PossibleLayers.Where(Has)];

    /// <summary>Which values of its materials a panel needs.</summary>
    public static MaterialUse UseOf(SolidSlab slab)
    {
        var requests = ByAxis.Axes.SelectMany(axis => new[] { slab.Bars[axis].Span, slab.Bars[axis].Support });
        return new MaterialUse
        {
            IsWeighed = slab.HasSelfWeight,
            IsJoist = true,
            NeedsModularRatio = slab.Deflection.IsCalculated,
            HasPlainBars = requests
                .SelectMany(request => request.Size is { } size ? [size] : slab.Stock)
                .Any(size => size.IsPlain),
        };
    }

    /// <summary>The moment that a layer is designed for; null where it is for shrinkage alone.</summary>
    public Expr? MomentOn(SlabLayer layer)
    {
        var moments = layer.IsSupport ? Moments[layer.Along].OnTop : Moments[layer.Along].OnBottom;
        return moments.Count == 0 ? null : Max([.. moments]);
    }

    /// <summary>Records a layer's checks. <paramref name="outer"/> is the diameter of the crossing bars at its face, if it has any.</summary>
    public StripSection Check(Sheet sheet, SlabLayer layer, SpacedBars bars, Expr? outer)
    {
        var placed = new StripLayer(bars, Slab.RequestFor(layer)) { Outer = OuterOf(layer, outer) };
        return MomentOn(layer) is { } moment ? Strip.Flexure(sheet, placed, moment) : Strip.Shrinkage(sheet, placed);
    }

    private Expr? OuterOf(SlabLayer layer, Expr? crossing)
    {
        if (layer.IsSupport && Slab.Top is { } top)
        {
            return layer.Along == top.Outermost || top.Diameter == 0 ? null : Mm(top.Diameter);
        }

        return layer.Along == MainAxis ? null : crossing;
    }

    private bool Has(SlabLayer layer) => MomentOn(layer) is not null || (!layer.IsSupport && layer.Along != MainAxis);
}
