using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>A panel with all its bars, and every check of it. Given bars and designed ones go through the same checks.</summary>
internal sealed class CheckedSlab
{
    private readonly Worksheet book;

    private CheckedSlab(Worksheet book, PreparedSlab prepared, SlabSteel steel)
    {
        this.book = book;
        Prepared = prepared;
        Steel = steel;
    }

    public PreparedSlab Prepared { get; }

    public SlabSteel Steel { get; }

    /// <summary>The steps of each layer that it has.</summary>
    public Dictionary<SlabLayer, StripSection> Sections { get; } = [];

    /// <summary>Where the top bars end, for each axis that has some.</summary>
    public Dictionary<Axis, TopReach> Reaches { get; } = [];

    /// <summary>The moment on its most stressed layer is a neighbour's, and so is not worked on its own sheet.</summary>
    public bool IsGovernedByNeighbour
    {
        get
        {
            var bent = Sections.Keys.Where(layer => Sections[layer].Mu is not null).ToList();
            if (bent.Count == 0)
            {
                return false;
            }

            var worst = bent.MaxBy(layer => Sections[layer].Mu!.Value / Sections[layer].PhiMn!.Value);
            var largest = Prepared.Moments[worst.Along].OnTop.MaxBy(moment => moment.Value);
            return worst.IsSupport && largest is Step { Name: SlabMoments.FromNeighbour };
        }
    }

    private SolidSlab Slab => Prepared.Slab;

    public static CheckedSlab Record(Worksheet book, PreparedSlab prepared, SlabSteel steel)
    {
        var result = new CheckedSlab(book, prepared, steel);
        result.CheckLayers();
        result.CheckShear();
        result.CheckService();
        result.CheckAnchorage();
        new StripScope(book, prepared.Strip).Check([.. result.Sections.Values]);
        result.CheckFit();
        result.ListOmissions();
        return result;
    }

    private Sheet Open(Axis axis, string topic, string family, Message? caption = null)
    {
        var sheet = book.Open(new AxisPlace(axis), topic, family);
        sheet.Group.Caption = caption ?? new Message("slabs.along", AxisPlace.NameOf(axis));
        return sheet;
    }

    private void CheckLayers()
    {
        foreach (var layer in Prepared.Layers)
        {
            var sheet = Prepared.MomentOn(layer) is null
                ? Open(layer.Along, layer.Name, StripFamilies.Shrinkage)
                : Open(layer.Along, layer.Name, StripFamilies.Flexure, layer.Caption);
            var outer = Sections.TryGetValue(layer.Crossing, out var crossing) ? Mm(crossing.Db.Value) : null;
            Sections[layer] = Prepared.Check(sheet, layer, Steel[layer], outer);
        }
    }

    /// <summary>At the centre line of the support, with the shallower and lighter of the layers that may be in tension there.</summary>
    private void CheckShear()
    {
        var load = Prepared.Load;
        foreach (var axis in ByAxis.Axes.Where(axis => Prepared.Factors.Along[axis].Shear.Value > 0))
        {
            var sheet = Open(axis, "shear", StripFamilies.Shear);
            var factor = Prepared.Factors.Along[axis].Shear;
            var coefficient = factor.Exact
                ?? sheet.Solved("kv", factor.Value, Unit.None, SlabMoments.PlateTheory, [Prepared.Length]);
            var held = Slab.Edges[axis].Both.Where(edge => !edge.IsFree);
            var inTension = held.Select(edge => Sections[new(axis, IsSupport: edge.IsFixed)]).ToList();
            var shear = (coefficient * load.Pressure * Prepared.Length) + load.Tip + BroughtShear(sheet, axis);
            var weakest = inTension.MinBy(section => section.D!.Value)! with
            {
                As = inTension.Select(section => section.As).MinBy(area => area.Value)!,
            };
            Prepared.Strip.Shear(sheet, weakest, shear);
        }
    }

    /// <summary>What a neighbour's larger moment adds to the shear.</summary>
    private Expr BroughtShear(Sheet sheet, Axis axis)
    {
        var own = Prepared.Moments[axis].Support?.Value ?? 0;
        var excess = Slab.Edges[axis].Both.Max(edge => edge.Moment - (edge.IsFixed ? own : 0));
        var isBrought = excess > own * Comparison.Margin && Slab.Action != SlabAction.Cantilever;
        return isBrought
            ? sheet.Solved("M_excess", excess, Unit.KNmPerM, Source.Statics, [Prepared.Load.Pressure], "Me")
                / Prepared.Length
            : 0;
    }

    private void CheckService()
    {
        var main = Sections.Where(layer => layer.Key.Along == Prepared.MainAxis).ToList();
        foreach (var (layer, section) in main.Where(_ => Slab.Action != SlabAction.TwoWay))
        {
            var topic = layer.IsSupport ? "cracking_top" : "cracking_bottom";
            Prepared.Strip.Cracking(Open(layer.Along, topic, StripFamilies.Cracking, layer.Caption), section);
        }

        var strongest = main.Select(layer => layer.Value.Fy).MaxBy(fy => fy.Value)!;
        var isThickEnough = new SlabThickness(book, Prepared, strongest).Record();
        if (Slab.Deflection.IsCalculated && Prepared.Load.Pressure.Value > 0)
        {
            new SlabDeflection(book, Prepared, Sections).Check();
            return;
        }

        book.Skip("skip.deflection");
        if (!isThickEnough)
        {
            book.LeaveIncomplete("skip.slab_deflection_needed");
        }
    }

    private void CheckAnchorage()
    {
        foreach (var (layer, section) in Sections.Where(layer => layer.Key.IsSupport))
        {
            var sheet = Open(layer.Along, "anchorage", SlabFamilies.Anchorage);
            Reaches[layer.Along] = new SlabAnchorage(sheet, Prepared, layer.Along, section).Record();
        }
    }

    /// <summary>Every layer and both covers must lie within the thickness.</summary>
    private void CheckFit()
    {
        var top = Sections.Where(layer => layer.Key.IsSupport).Select(layer => layer.Value).ToList();
        var others = Sections.Values.Except(top).Sum(section => section.Db.Value);
        var ofTop = top.Select(section => section.Db.Value + (section.Layer.Outer?.Value ?? 0)).DefaultIfEmpty().Max();
        var bars = Mm(others + ofTop);
        book.Open("fit", SlabFamilies.Fit)
            .RequireAtMost("layers", (2 * Prepared.Materials.Cover) + bars, Prepared.Strip.Thickness, Source.Geometry);
    }

    private void ListOmissions()
    {
        if (Slab.Basis.Seismic is not null)
        {
            book.Skip("skip.slab_diaphragm");
        }

        if (Slab.Method == SlabMethod.PbiElastic && Slab.AllEdges.Any(edge => edge.IsFixed))
        {
            book.Warn("warnings.slab_elastic", Prepared.Code.Cite(FlexureRules.RedistributionClause));
        }

        if (!Slab.IsInFrame && Prepared.Loads.Live.Value <= 0 && Prepared.Loads.LiveAtTip.Value <= 0)
        {
            book.Warn("warnings.slab_no_live");
        }

        if (Sections.Values.Any(section => section.Bars.IsMesh))
        {
            book.Skip("skip.slab_mesh");
        }

        if (!Slab.IsInFrame && Slab.AllEdges.Any(edge => edge.IsFixed))
        {
            book.Skip("skip.slab_fixity");
        }
    }
}
