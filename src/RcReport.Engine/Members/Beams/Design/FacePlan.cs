using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>A number of bars of one size at one face of a zone, stacked in layers that fit.</summary>
internal sealed class FacePlan
{
    /// <summary>A face starts with a bar in each corner of the stirrup, where two fit.</summary>
    public const int CornerBars = 2;

    private const int UsualLayers = 3;
    private const int MaximumLayers = 6;

    /// <summary>A deep or tapered section takes more layers than usual, within this share of its height.</summary>
    private const double ShareOfHeight = 0.25;

    /// <summary>What handling one more bar, and one more layer, is worth in mm² of steel.</summary>
    private const double BarCost = 40;
    private const double LayerCost = 100;

    private readonly FaceNeed need;

    /// <summary>How many bars fit in each layer, from the face inward.</summary>
    private readonly int[] capacities;

    private FacePlan(FaceNeed need, BarSize size, int[] capacities)
    {
        this.need = need;
        this.capacities = capacities;
        Size = size;
    }

    public Place Zone => need.Zone;

    public BarSize Size { get; }

    public int Count { get; private set; }

    /// <summary>How many fit in the outer layer.</summary>
    public int Across => capacities[0];

    public bool IsFull => Count == capacities.Sum();

    /// <summary>The moment over the estimated strength. A plan starts above 1 only where even a full face is too weak.</summary>
    public double Shortfall => need.Shortfall(Size, Count, Depth);

    /// <summary>From the opposite face to the bars' centroid, were they stacked at the least gaps, mm.</summary>
    public double Depth
    {
        get
        {
            var counts = CountsByLayer();
            var pitchesInward = 0;
            for (var layer = 1; layer < counts.Count; layer++)
            {
                pitchesInward += counts[layer] * layer;
            }

            var outerLayer = need.Reach - (Size.Diameter / 2);
            return outerLayer - (pitchesInward * need.LayerPitch(Size) / Count);
        }
    }

    /// <summary>The area of the bars, with the allowances for handling, mm².</summary>
    public double Cost => (Count * (Size.Area + BarCost)) + ((CountsByLayer().Count - 1) * LayerCost);

    /// <summary>The bars, from the face inward.</summary>
    public IReadOnlyList<Layer> Layers => CountsByLayer().ConvertAll(count => new Layer([new BarSet(count, Size)]));

    /// <summary>A plan at the need or a little short of it, since the checks can only add bars.</summary>
    public static FacePlan Start(FaceNeed need, BarSize size)
    {
        var plan = new FacePlan(need, size, CapacitiesFor(need, size));
        plan.ResetToFewest();
        plan.AddUpTo(Math.Min(plan.Across, need.FewestAcross(size)));
        while (!plan.IsFull && (plan.Shortfall > 1 || need.IsBelowMinimum(size, plan.Count, plan.Depth)))
        {
            plan.Add();
        }

        return plan;
    }

    public void ResetToFewest() => Count = Math.Min(CornerBars, Across);

    /// <summary>Adds a bar to a face that is not full.</summary>
    public void Add()
    {
        Count++;

        // A lone bar in an inner layer has nothing to be tied to.
        if (EndsInLoneBar(CountsByLayer()))
        {
            Count++;
        }
    }

    /// <summary>Adds bars until there are at least so many, or the face is full.</summary>
    public void AddUpTo(int count)
    {
        while (Count < count && !IsFull)
        {
            Add();
        }
    }

    /// <summary>The layers up to the first that holds no bar. Where none fits, one is put in for the checks to reject.</summary>
    private static int[] CapacitiesFor(FaceNeed need, BarSize size)
    {
        var room = need.Empty.Concrete.Height * ShareOfHeight;
        var layers = Math.Clamp((int)(room / need.LayerPitch(size)), UsualLayers, MaximumLayers);
        var capacities = need.Empty.Capacities(need.Face, size, layers);
        var firstEmpty = Array.IndexOf(capacities, 0);
        return firstEmpty switch
        {
            < 0 => capacities,
            0 => [1],
            _ => capacities[..firstEmpty],
        };
    }

    /// <summary>Fills each layer before the next is begun.</summary>
    private List<int> CountsByLayer()
    {
        List<int> counts = [];
        for (var left = Count; left > 0; left -= counts[^1])
        {
            counts.Add(Math.Min(left, capacities[counts.Count]));
        }

        // A lone bar takes a partner from the layer before it, if that has one to spare.
        if (EndsInLoneBar(counts) && counts[^2] > CornerBars)
        {
            counts[^2]--;
            counts[^1]++;
        }

        return counts;
    }

    /// <summary>The last layer is an inner one, and has one bar where more would fit.</summary>
    private bool EndsInLoneBar(List<int> counts) =>
        counts.Count > 1 && counts[^1] == 1 && capacities[counts.Count - 1] > 1;
}
