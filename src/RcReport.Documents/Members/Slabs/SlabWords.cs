using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Slabs;

/// <summary>A panel and its bars in words.</summary>
internal sealed class SlabWords(Phrasebook words, SlabResult result)
{
    private readonly SolidSlab slab = result.Slab;

    /// <summary>Such as "two-way slab, 120 thick".</summary>
    public Text Section => words[$"slabs.{slab.Action}", slab.Thickness.Value];

    /// <summary>How it is held, edge by edge.</summary>
    public Text Edges
    {
        get
        {
            var kinds = slab.AllEdges.Select(edge => words[$"slabs.{edge.Kind}"]).ToList();
            var areAlike = slab.AllEdges.DistinctBy(edge => edge.Kind).Count() == 1;
            return areAlike
                ? words["slabs.all_edges", kinds[0]]
                : words["slabs.each_edge", kinds[0], kinds[1], kinds[2], kinds[3]];
        }
    }

    /// <summary>Where its moments come from.</summary>
    public Text Method
    {
        get
        {
            if (slab.StripAxis is { } axis)
            {
                return words["slabs.by_strip", AxisPlace.NameOf(axis)];
            }

            var method = words[$"slabs.by_{slab.Method}", AxisPlace.NameOf(slab.ShortAxis), Ratio];
            return slab.Twists ? method + " " + words["slabs.by_twist"] : method;
        }
    }

    private Text Ratio =>
        words.Numbers.Fixed(slab.Size[slab.ShortAxis.Crossing()].Value / slab.Size[slab.ShortAxis].Value, 2);

    /// <summary>The bars for the span or over the supports: once where both directions have the same, and else by direction.</summary>
    public Text Bars(bool isSupport)
    {
        var layers = result
            .Checked!.Steel.Where(layer => layer.Key.IsSupport == isSupport)
            .OrderBy(layer => layer.Key.Along)
            .ToList();
        if (layers is [var x, var y] && x.Value == y.Value)
        {
            return words.Of(x.Value.ToString());
        }

        return Text.Join(
            "\n",
            layers.Select(layer => (Text)$"{AxisPlace.NameOf(layer.Key.Along)}: " + Of(layer.Value))
        );
    }

    public Text Of(SpacedBars bars) => words.Numbers.InText(bars.ToString());

    /// <summary>What a layer is, such as "Bottom, along x".</summary>
    public Text NameOf(SlabLayer layer)
    {
        var isForShrinkage = result.Checked!.Sections[layer].Mu is null;
        return isForShrinkage
            ? words["slabs.shrinkage_along", AxisPlace.NameOf(layer.Along)].Capitalised()
            : words.Of(layer.Caption).Capitalised();
    }

    /// <summary>What stands beside its drawing: each layer, the cover, and the quantities.</summary>
    public Text Schedule()
    {
        Text Item(Text name, Text value) => name.With(Emphasis.Quiet) + "\n" + value.With(Emphasis.Bold);
        var panel = result.Checked!;
        List<Text> items = [.. panel.Steel.Select(layer => Item(NameOf(layer.Key), Of(layer.Value)))];
        items.Add(Item(words["schedule.cover"], words.Of(new Amount(panel.Prepared.Materials.Cover.Value, Unit.Mm))));
        if (OrderedMaterial.AreMeasuredIn(result))
        {
            items.Add(Item(words["sheet.quantities"], Text.Join("\n", OrderedMaterial.All.Select(Quantity))));
        }

        return Text.Join("\n\u00A0\n", items).First;
    }

    /// <summary>A lesson states the sizes, the edges and the bars that are given, and nothing that was chosen.</summary>
    public LessonGivens Givens()
    {
        string[] families = [MaterialSteps.ConcreteFamily, MaterialSteps.SteelFamily, SlabFamilies.Panel, "service"];
        List<Text> notes = [Edges];
        if (slab.Method != SlabMethod.Plate)
        {
            notes.Add(Method);
        }

        var beams = slab
            .AllEdges.Select(edge =>
                edge.Beam is { } beam ? words["shapes.rectangle", beam.Width.Value, beam.Depth.Value] : "–"
            )
            .ToList();
        if (slab.AllEdges.Any(edge => edge.Beam is not null))
        {
            notes.Add(words["slabs.given_beams", Text.Join(", ", beams)]);
        }

        foreach (
            var (layer, section) in result.Checked?.Sections.Where(one => one.Value.Layer.Asked.Size is not null) ?? []
        )
        {
            notes.Add(
                NameOf(layer) + ": " + (section.Layer.Asked.IsComplete ? Of(section.Bars) : section.Bars.SizeName)
            );
        }

        return new(
            [.. families.SelectMany(result.Book.Family)],
            notes,
            [.. result.Book.Family("loads"), .. result.Book.Family("service")]
        );
    }

    private Text Quantity(OrderedMaterial material)
    {
        var step = material.StepIn(result)!;
        return words[$"schedule.{material.Name}", words.Numbers.Fixed(step.Value / step.Unit.Scale, material.Decimals)];
    }
}
