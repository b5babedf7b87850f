using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Bars of one size in layers at a face.</summary>
/// <param name="Counts">How many there are in each layer, from the face inward.</param>
/// <param name="Count">How many there are in all.</param>
/// <param name="Depth">From the opposite face to their centroid, were they stacked at the least gaps, mm.</param>
internal sealed record BarStack(int[] Counts, int Count, double Depth);

/// <summary>Every stack of one size of bar that a site would build at one face of a zone, from the fewest bars up.</summary>
internal sealed class BarStacks(FaceNeed need, BarSize size, int[] capacities)
{
    /// <summary>A face starts with a bar in each corner of the stirrup, where two fit.</summary>
    public const int CornerBars = 2;

    /// <summary>Those that have been asked for so far.</summary>
    private readonly List<BarStack> known = [];

    public FaceNeed Need => need;

    public BarSize Size => size;

    /// <summary>How many bars fit in the outer layer.</summary>
    public int Across => capacities[0];

    /// <summary>The stacks of a size at a face.</summary>
    public static BarStacks For(FaceNeed need, BarSize size)
    {
        var capacities = Capacities(need, size, need.Allowance.Layers);
        for (var layers = need.Allowance.Layers + 1; layers <= Stock.MaximumLayers; layers++)
        {
            // A least count that a frame asks for is met, however many layers it takes.
            if (capacities.Sum() < need.LeastCount)
            {
                capacities = Capacities(need, size, layers);
            }
        }

        return new BarStacks(need, size, capacities);
    }

    /// <summary>The stack at a place in the order, from 0; null past the last.</summary>
    public BarStack? At(int index)
    {
        while (known.Count <= index)
        {
            var next = known.Count == 0 ? StackOf([Math.Min(CornerBars, Across)]) : After(known[^1]);
            if (next is null)
            {
                return null;
            }

            known.Add(next);
        }

        return known[index];
    }

    /// <summary>How many fit in each layer that holds any. Where none fits, one is put in for the checks to reject.</summary>
    private static int[] Capacities(FaceNeed need, BarSize size, int layers)
    {
        var capacities = need.Empty.Capacities(need.Face, size, layers);
        if (capacities[0] == 0)
        {
            return [1];
        }

        // Only above the lone bar in an apex may a layer hold more than the one outside it.
        for (var layer = 1; layer < layers; layer++)
        {
            if (capacities[layer - 1] >= CornerBars)
            {
                capacities[layer] = Math.Min(capacities[layer], capacities[layer - 1]);
            }
        }

        return [.. capacities.TakeWhile(capacity => capacity > 0)];
    }

    private BarStack? After(BarStack stack)
    {
        var maximumCount = capacities.Sum();
        for (var count = stack.Count + 1; count <= maximumCount; count++)
        {
            if (count * size.Area > need.MaximumArea && stack.Count >= need.LeastCount)
            {
                return null;
            }

            var counts = Spread(count);
            if (IsBuildable(counts))
            {
                return StackOf([.. counts]);
            }
        }

        return null;
    }

    /// <summary>Fills each layer before the next is begun.</summary>
    private List<int> Spread(int count)
    {
        List<int> counts = [];
        for (var left = count; left > 0; left -= counts[^1])
        {
            counts.Add(Math.Min(left, capacities[counts.Count]));
        }

        // A lone bar takes a partner from the layer before it, if that has one to spare.
        if (counts.Count > 1 && counts[^1] == 1 && capacities[counts.Count - 1] > 1 && counts[^2] > CornerBars)
        {
            counts[^2]--;
            counts[^1]++;
        }

        return counts;
    }

    /// <summary>An inner bar lies directly over an outer one, and has a partner that it can be tied to.</summary>
    private bool IsBuildable(List<int> counts)
    {
        for (var layer = 1; layer < counts.Count; layer++)
        {
            var isLone = counts[layer] == 1 && capacities[layer] > 1;
            if (isLone || !RunningBars.IsSymmetricChoice(counts[layer], counts[layer - 1]))
            {
                return false;
            }
        }

        return true;
    }

    private BarStack StackOf(int[] counts)
    {
        var count = 0;
        var pitchesInward = 0;
        for (var layer = 0; layer < counts.Length; layer++)
        {
            count += counts[layer];
            pitchesInward += counts[layer] * layer;
        }

        var outerLayer = need.Reach - (size.Diameter / 2);
        return new BarStack(counts, count, outerLayer - (pitchesInward * need.LayerPitch(size) / count));
    }
}
