using RcReport.Engine.Basis;
using RcReport.Engine.Sections;

namespace RcReport.Engine.Design;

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

    public FacePlan(PreparedBeam beam, Place zone, Face face, BarSize size, double stirrup)
    {
        Size = size;
        var empty = beam.LayoutOf(zone, new([], []) { StirrupDiameter = stirrup });
        var layers = Math.Clamp((int)(empty.Concrete.Height / 4 / (size.Diameter + BarLayout.LeastGap)), UsualLayers, MostLayers);
        capacities = [.. empty.Capacities(face, size, layers).TakeWhile(count => count > 0).DefaultIfEmpty(1)];
        Count = Math.Min(2, Across);
        FirstGuess(beam, zone, face, beam.Materials.Cover.Value + stirrup + (size.Diameter / 2));
    }

    public BarSize Size { get; }

    public int Count { get; private set; }

    /// <summary>How many fit in the outer layer.</summary>
    public int Across => capacities[0];

    /// <summary>Above 1 where even a full face would be too weak.</summary>
    public double Shortfall { get; private set; } = 1;

    public double Cost => (Count * (Size.Area + BarCost)) + ((Counts().Count - 1) * LayerCost);

    public IReadOnlyList<Layer> Layers => [.. Counts().Select(count => new Layer([new(count, Size)]))];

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
        }
        while (Add());
    }

    public void AddUpTo(int count)
    {
        while (Count < count && Add())
        {
        }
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

    /// <summary>Starts a little short of the need, since the checks can only add bars.</summary>
    private void FirstGuess(PreparedBeam beam, Place zone, Face face, double offset)
    {
        const double Optimism = 1.04;
        const double Slight = 0.1;
        var (moment, materials, profile) = (beam.Demand.Moment(zone, face), beam.Materials, beam.ConcreteOf(zone).From(face.Opposite()));
        var (fy, fc) = (materials.YieldOf(Size), materials.Fc);
        var bw = beam.Section.WebWidth?.Value ?? profile.NarrowestBetween(0, profile.Height);
        while (moment > 0)
        {
            var area = Count * Size.Area;
            var d = profile.Height - offset - (Counts().Select((count, layer) => count * layer).Sum() * (Size.Diameter + BarLayout.LeastGap) / Count);
            var a = Math.Min(area * fy.Value / (SectionSolver.BlockStress * fc.Value * Math.Max(profile.FaceWidth, profile.Whole.Area / profile.Height)), 0.25 * d);
            Shortfall = Math.Max(1, moment / (Optimism * beam.Code.DuctilePhi * area * fy.Value * Math.Max(1, d - (a / 2))));

            // Unless the moment is slight, design gives the full minimum, though the check allows a third more than the need instead.
            var least = beam.Code.MinimumSteel(fc, fy, Mm(bw), Mm(d), beam.Demand.IsDeterminate(zone) == true ? beam.Section.FlangeAt(face)?.Width : null).Value;
            var isScant = face == beam.Demand.MainFace(zone) && area < least && moment > Slight * least * fy.Value * d;
            if ((Shortfall == 1 && !isScant) || !Add())
            {
                return;
            }
        }
    }
}
