using RcReport.Engine.Members.Slabs.Design;
using RcReport.Engine.Members.Slabs.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>Sorts a frame's panels into a few types, which no bars that the user gives can change.</summary>
internal sealed class SlabSorter(PanelModels models)
{
    /// <summary>A second type is worth its place on the drawings if it saves this share of the steel.</summary>
    private const double WorthwhileSaving = 0.05;

    /// <summary>Those that span two ways come first, and the cantilevers last. Of two types that span alike, the heavier leads.</summary>
    public List<List<SlabPanel>> Sort(IReadOnlyDictionary<SlabPanel, SolidSlab> slabs)
    {
        var alike = slabs.GroupBy(pair => pair.Value, pair => pair.Key).Select(same => Needs(same.Key, [.. same]));
        var classes = alike.GroupBy(one => (one.Slab.Twists, one.Slab.Action)).OrderBy(same => same.Key);
        return [.. classes.SelectMany(same => Split([.. same.OrderByDescending(one => one.Areas.Sum())]))];
    }

    /// <summary>At most two types: the cut that needs the least steel, if it saves enough.</summary>
    private static List<List<SlabPanel>> Split(List<Need> heaviestFirst)
    {
        static List<SlabPanel> PanelsOf(IEnumerable<Need> needs) => [.. needs.SelectMany(need => need.Panels)];
        double SteelWithCut(int cut) => SteelOf(heaviestFirst[..cut]) + SteelOf(heaviestFirst[cut..]);

        var best = Enumerable.Range(0, heaviestFirst.Count).MinBy(SteelWithCut);
        var isWorthwhile = SteelWithCut(best) < (1 - WorthwhileSaving) * SteelWithCut(0);
        return isWorthwhile
            ? [PanelsOf(heaviestFirst[..best]), PanelsOf(heaviestFirst[best..])]
            : [PanelsOf(heaviestFirst)];
    }

    /// <summary>A measure of the steel in some panels that all get the heaviest bars among them.</summary>
    private static double SteelOf(List<Need> needs)
    {
        if (needs.Count == 0)
        {
            return 0;
        }

        var heaviest = Enumerable.Range(0, needs[0].Areas.Length).Sum(layer => needs.Max(need => need.Areas[layer]));
        return heaviest * needs.Sum(need => need.Panels.Sum(panel => panel.Area));
    }

    private Need Needs(SolidSlab slab, List<SlabPanel> panels)
    {
        var prepared = models.Prepared(slab);
        var steel = SlabDesigner.Design([prepared])[0];
        return new(
            slab,
            panels,
            [.. prepared.PossibleLayers.Select(layer => steel.GetValueOrDefault(layer)?.AreaPerWidth ?? 0)]
        );
    }

    /// <summary>Panels that are alike, and the steel of each layer that they would have by themselves, mm²/mm.</summary>
    private sealed record Need(SolidSlab Slab, List<SlabPanel> Panels, double[] Areas);
}
