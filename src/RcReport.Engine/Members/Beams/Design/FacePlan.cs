using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>A number of bars of one size at one face of a zone, stacked in layers that fit.</summary>
internal sealed class FacePlan
{
    /// <summary>A deep or tapered section takes more layers than usual, within a quarter of its height.</summary>
    private const int UsualLayers = 3;
    private const int MostLayers = 6;

    /// <summary>What handling one more bar, and one more layer, is worth in mm² of steel.</summary>
    private const double BarCost = 40;
    private const double LayerCost = 100;

    private readonly int[] capacities;
    private readonly FaceNeed need;

    public FacePlan(FaceNeed need, BarSize size)
    {
        (this.need, Size) = (need, size);
        var layers = Math.Clamp(
            (int)(need.Empty.Concrete.Height / 4 / (size.Diameter + BarLayout.LeastGap)),
            UsualLayers,
            MostLayers
        );
        capacities = need.Empty.Capacities(need.Face, size, layers);
        capacities = Array.IndexOf(capacities, 0) switch
        {
            < 0 => capacities,
            0 => [1],
            var full => capacities[..full],
        };
        Count = Math.Min(2, Across);

        // It starts at the need or a little short of it, since the checks can only add bars.
        AddUpTo(Math.Min(Across, need.LeastAcross(size)));
        while ((Shortfall > 1 || need.IsScant(size, Count, Depth)) && Add()) { }
    }

    public Place Zone => need.Zone;

    public BarSize Size { get; }

    public int Count { get; private set; }

    /// <summary>How many fit in the outer layer.</summary>
    public int Across => capacities[0];

    /// <summary>Above 1 where even a full face would be too weak.</summary>
    public double Shortfall => need.Shortfall(Size, Count, Depth);

    /// <summary>From the opposite face to the bars' centroid, were they stacked at the least gaps.</summary>
    public double Depth
    {
        get
        {
            var (counts, rows) = (Counts(), 0);
            for (var layer = 1; layer < counts.Count; layer++)
            {
                rows += counts[layer] * layer;
            }

            return need.Reach - (Size.Diameter / 2) - (rows * (Size.Diameter + BarLayout.LeastGap) / Count);
        }
    }

    public double Cost => (Count * (Size.Area + BarCost)) + ((Counts().Count - 1) * LayerCost);

    public IReadOnlyList<Layer> Layers => Counts().ConvertAll(count => new Layer([new(count, Size)]));

    /// <summary>False where the face is full.</summary>
    public bool Add()
    {
        if (Count == capacities.Sum())
        {
            return false;
        }

        Count++;

        // A lone bar in an inner layer has nothing to be tied to.
        Count += Counts() is [_, .., 1] counts && capacities[counts.Count - 1] > 1 ? 1 : 0;
        return true;
    }

    /// <summary>Takes each number of bars that the face can hold in turn, from the fewest.</summary>
    public IEnumerable<int> EachCount()
    {
        Count = Math.Min(2, Across);
        do
        {
            yield return Count;
        } while (Add());
    }

    public void AddUpTo(int count)
    {
        while (Count < count && Add()) { }
    }

    private List<int> Counts()
    {
        List<int> counts = [];
        for (var left = Count; left > 0; left -= counts[^1])
        {
            counts.Add(Math.Min(left, capacities[counts.Count]));
        }

        if (counts is [.., > 2, 1] && capacities[counts.Count - 1] > 1)
        {
            (counts[^2], counts[^1]) = (counts[^2] - 1, 2);
        }

        return counts;
    }
}
