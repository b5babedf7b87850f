using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The bars that a consultant runs on between a span and its supports, beyond what the checks ask for.</summary>
internal static class RunningBars
{
    /// <summary>Whether so many bars can be picked symmetrically from a layer: an odd number needs a middle bar.</summary>
    public static bool IsSymmetricChoice(int fewer, int more) => int.IsEvenInteger(fewer) || int.IsOddInteger(more);

    /// <summary>One pass along a face. What it adds at one support may call for more at another.</summary>
    public static void Add(PreparedBeam beam, FaceLine line)
    {
        var bays = beam.Demand.Bays;
        for (var i = 0; i < bays.Count; i++)
        {
            var bay = bays[i];
            AddAtEnd(beam, line, bay, bay.Left);
            AddAtEnd(beam, line, bay, bay.Right);
        }
    }

    private static void AddAtEnd(PreparedBeam beam, FaceLine line, Bay bay, Place? end)
    {
        if (end is not { } support || line.At(support) is not { } atSupport || line.At(bay.Span) is not { } inSpan)
        {
            return;
        }

        if (atSupport == inSpan || atSupport.Size != inSpan.Size)
        {
            return;
        }

        if (line.Face == Face.Top && bay.IsCantilever)
        {
            inSpan.AddUpTo(atSupport.Count);
        }
        else if (line.Face == Face.Bottom && !bay.IsCantilever && IsContinuous(beam, support))
        {
            var half = (inSpan.Count + 1) / 2;
            atSupport.AddToOuter(Math.Min(half, inSpan.Outer));
        }
        else
        {
            atSupport.AddToOuter(inSpan.Outer);
        }

        KeepSymmetric(atSupport, inSpan);
        KeepSymmetric(inSpan, atSupport);
    }

    /// <summary>With given forces, a support is continuous if it has a hogging moment.</summary>
    private static bool IsContinuous(PreparedBeam beam, Place support) =>
        beam.Beam.Line is { } line ? line.IsContinuousAt(support.Index) : beam.Demand.Moment(support, Face.Top) > 0;

    /// <summary>In each layer, the bars that run on are a symmetric choice of the neighbour's.</summary>
    private static void KeepSymmetric(FacePlan plan, FacePlan neighbour)
    {
        // A zone that needs more bars than its neighbour does not stop one of the neighbour's outer bars.
        if (plan.Count > neighbour.Count)
        {
            plan.AddToOuter(neighbour.Outer);
        }

        for (var layer = 0; layer < plan.LayerCount; layer++)
        {
            var own = plan.CountIn(layer);
            var others = neighbour.CountIn(layer);
            if (own < others && !IsSymmetricChoice(own, others) && !plan.IsFull)
            {
                plan.Add();
                return;
            }
        }
    }
}
