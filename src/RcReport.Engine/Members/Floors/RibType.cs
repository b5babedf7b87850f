using RcReport.Engine.Members.Beams;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>The ribs along one axis, or along both, that share a design.</summary>
internal sealed record RibType(IReadOnlyList<Axis> Axes, BeamResult Design);

/// <summary>The ribs along an axis have ends that are wider than their mean width, by this much in mm.</summary>
internal readonly record struct WidenedEnds(Axis Axis, double ExtraWidth)
{
    public static IEnumerable<WidenedEnds> Of(IEnumerable<RibType> types, RibSteps ribs)
    {
        foreach (var type in types)
        {
            if (type.Design.Beam.EndWidth is not { } endWidth)
            {
                continue;
            }

            foreach (var axis in type.Axes)
            {
                yield return new WidenedEnds(axis, endWidth - ribs.MeanWidth.Value);
            }
        }
    }
}
