using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>A number of bars of one size at one face of a zone, stacked in layers that fit.</summary>
internal sealed class FacePlan(BarStacks stacks)
{
    /// <summary>What cutting, bending and tying one more bar, and one more layer, is worth in mm² of steel.</summary>
    private const double BarLabour = 40;
    private const double LayerLabour = 100;

    /// <summary>Bars are harder to fix and to cast round the closer they are: each beyond the usual count costs more than the last.</summary>
    private const double CrowdingLabour = 40;

    public Place Zone => stacks.Need.Zone;

    public BarSize Size => stacks.Size;

    /// <summary>Which of the face's stacks it has, from 0 for the fewest bars.</summary>
    public int Step { get; set; }

    public int Count => Stack.Count;

    /// <summary>The area of the bars, mm².</summary>
    public double Area => Count * Size.Area;

    /// <summary>How many bars there are in the outer layer.</summary>
    public int Outer => Stack.Counts[0];

    /// <summary>How many fit in the outer layer.</summary>
    public int Across => stacks.Across;

    public int LayerCount => Stack.Counts.Length;

    public bool IsFull => stacks.At(Step + 1) is null;

    /// <summary>From the opposite face to the bars' centroid, mm.</summary>
    public double Depth => Stack.Depth;

    /// <summary>What is needed over what these bars give, by a generous estimate. A plan starts above 1 only if it is full.</summary>
    public double Shortfall => stacks.Need.Shortfall(Size, Count, Depth);

    /// <summary>The area of the bars, with the allowances for labour, mm².</summary>
    public double Cost
    {
        get
        {
            var surplus = Math.Max(0, Outer - stacks.Need.UsualCount);
            return (Count * (Size.Area + BarLabour))
                + ((LayerCount - 1) * LayerLabour)
                + (surplus * surplus * CrowdingLabour);
        }
    }

    /// <summary>The bars, from the face inward.</summary>
    public IReadOnlyList<Layer> Layers => Array.ConvertAll(Stack.Counts, count => new Layer([new BarSet(count, Size)]));

    private BarStack Stack => stacks.At(Step)!;

    /// <summary>A plan at the need or a little short of it, since the checks can only add bars.</summary>
    public static FacePlan Start(FaceNeed need, BarSize size)
    {
        var plan = new FacePlan(need.StacksOf(size));
        plan.AddUpTo(need.LeastCount);
        plan.AddToOuter(need.FewestAcross(size));
        while ((plan.Shortfall > 1 || need.IsBelowMinimum(size, plan.Count, plan.Depth)) && !plan.IsFull)
        {
            plan.Add();
        }

        return plan;
    }

    public FacePlan Copy() => new(stacks) { Step = Step };

    /// <summary>How many bars there are in a layer, counted from 0 at the face; 0 past the last.</summary>
    public int CountIn(int layer) => layer < LayerCount ? Stack.Counts[layer] : 0;

    /// <summary>Takes the next stack of a face that is not full. It has one more bar, or two.</summary>
    public void Add() => Step++;

    /// <summary>Adds bars until there are at least so many, or the face is full.</summary>
    public void AddUpTo(int count)
    {
        while (Count < count && !IsFull)
        {
            Add();
        }
    }

    /// <summary>Adds bars until the outer layer has so many, or all that fit.</summary>
    public void AddToOuter(int count)
    {
        while (Outer < Math.Min(count, Across) && !IsFull)
        {
            Add();
        }
    }
}
