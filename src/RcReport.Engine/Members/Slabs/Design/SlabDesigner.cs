using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Design;

/// <summary>Chooses the bars that are left open, for one panel or for several that are to share them.</summary>
internal static class SlabDesigner
{
    /// <summary>The bars of each panel. They are the same in all, by main direction and cross direction.</summary>
    public static List<SlabSteel> Design(IReadOnlyList<PreparedSlab> panels)
    {
        var steels = panels.Select(_ => new SlabSteel()).ToList();
        foreach (var isMain in new[] { true, false })
        {
            ChooseLayer(panels, steels, isMain, isSupport: false);
            ChooseLayer(panels, steels, isMain, isSupport: true);
        }

        return steels;
    }

    private static void ChooseLayer(
        IReadOnlyList<PreparedSlab> panels,
        List<SlabSteel> steels,
        bool isMain,
        bool isSupport
    )
    {
        SlabLayer LayerOf(PreparedSlab panel) => new(isMain ? panel.MainAxis : panel.MainAxis.Crossing(), isSupport);
        var having = panels.Zip(steels).Where(pair => pair.First.Layers.Contains(LayerOf(pair.First))).ToList();
        if (having.Count == 0)
        {
            return;
        }

        void CheckAll(Sheet draft, SpacedBars trial)
        {
            foreach (var (panel, steel) in having)
            {
                var layer = LayerOf(panel);
                var outer = steel.TryGetValue(layer.Crossing, out var crossing) ? Mm(crossing.Size.Diameter) : null;
                var section = panel.Check(draft, layer, trial, outer);
                if (isMain && panel.Slab.Action != SlabAction.TwoWay)
                {
                    panel.Strip.Cracking(draft, section);
                }
            }
        }

        var first = having[0].First;
        var bars = StripDesigner.Choose(first.Slab.RequestFor(LayerOf(first)), first.Slab.Stock, CheckAll);
        foreach (var (panel, steel) in having)
        {
            steel[LayerOf(panel)] = bars;
        }
    }
}
