using System.Globalization;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Joints.Checks;
using RcReport.Engine.Members.Joints.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>What the beams along one direction ask of the columns at a joint of a special frame, Nmm.</summary>
/// <param name="Probable">Their ΣMpr.</param>
/// <param name="OfColumns">The least ΣMnc.</param>
internal readonly record struct BeamDemand(double Probable, double OfColumns);

/// <summary>Joints with the same beams and the same columns. They are worked as one, for the whole range of their axial forces.</summary>
internal sealed class JointGroup(
    Skeleton skeleton,
    IReadOnlyList<SkeletonJoint> joints,
    ColumnGroup below,
    ColumnGroup? above
)
{
    public IReadOnlyList<SkeletonJoint> Joints => joints;

    public ColumnGroup Below => below;

    public ColumnGroup? Above => above;

    /// <summary>By direction of the beams; null where there are none, and outside a special frame.</summary>
    public ByAxis<BeamDemand?> Demands => demands ??= FindDemands();

    /// <summary>The least and the greatest Pu with the earthquake in the columns below.</summary>
    public Interval ForcesBelow => forcesBelow ??= RangeOf(joints.Select(joint => joint.Below));

    /// <summary>Likewise above, where there are columns.</summary>
    public Interval ForcesAbove => forcesAbove ??= RangeOf(joints.Select(joint => joint.Above!));

    private ByAxis<BeamDemand?>? demands;
    private Interval? forcesBelow;
    private Interval? forcesAbove;

    /// <summary>The beams of a joint, written out. A joint and its mirror image read the same, since every check takes both senses.</summary>
    public static string BeamsOf(SkeletonJoint joint, bool withSpans)
    {
        string Along(Axis direction) =>
            string.Join(
                '&',
                joint
                    .Beams[direction]
                    .All.Select(beam => Written(beam, withSpans || beam.IsStub))
                    .Order(StringComparer.Ordinal)
            );

        return $"{Along(Axis.X)}|{Along(Axis.Y)}";
    }

    /// <summary>The joint with some steel in the column below, and the designed steel above.</summary>
    public Joint With(Reinforcement? steel)
    {
        var upper = above is null ? null : ColumnOf(above, above.Choice?.Steel, ForcesAbove);
        var lower = ColumnOf(below, steel, ForcesBelow) with
        {
            GreatestPu = Math.Round(joints.Max(joint => joint.Below.Loads.Max(load => load.Forces.P.Value))),
        };
        return new Joint(below.Basis, lower, upper, joints[0].Beams)
        {
            Ties = steel is null ? new() : TieRequest.For(steel.End),
            AreMembersChecked = true,
            IsAnalysed = skeleton.IsAnalysed,
        };
    }

    /// <summary>The share of the beams' moments along a direction that the column below takes, by the stiffness of the two.</summary>
    public double ShareBelow(Axis direction)
    {
        double Stiffness(SkeletonColumn column) =>
            column.Shape.Outline.Area * Math.Pow(column.Shape.Size[direction].Value, 2) / column.StoreyHeight;

        return above is null ? 1 : Stiffness(below.First) / (Stiffness(below.First) + Stiffness(above.First));
    }

    private static string Written(JointBeam beam, bool withSpan)
    {
        var layout = beam.Layout;
        var layers = layout.Layers.Select(layer =>
            FormattableString.Invariant($"{layer.Face} {layer.Layer} {layer.Depth:0.#}")
        );
        var span = withSpan ? beam.ClearSpan?.Value : null;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{beam.Width.Value} {beam.Height} {layout.Concrete.From(Face.Top).Whole.Area:0} {string.Join(',', layers)} {layout.Cage.Side} "
                + $"{beam.SlabBars?.Value} {beam.SlabFace} {Math.Abs(beam.Offset.Value)} {beam.Fc?.Value} {beam.Fy?.Value} "
                + $"{beam.Compression:0} {beam.IsAnchorageChecked} {span}"
        );
    }

    /// <summary>To the nearest newton. Where no load of a column has the earthquake, all of them count.</summary>
    private static Interval RangeOf(IEnumerable<SkeletonColumn> columns)
    {
        var loads = columns.SelectMany(column => column.Loads).ToList();
        var withEarthquake = loads.FindAll(load => load.HasEarthquake != false);
        var forces = (withEarthquake.Count > 0 ? withEarthquake : loads).ConvertAll(load => load.Forces.P.Value);
        return new Interval(Math.Floor(forces.Min()), Math.Ceiling(forces.Max()));
    }

    /// <summary>Before a column is designed any bars will do, since only the beams are then asked about.</summary>
    private static JointColumn ColumnOf(ColumnGroup group, Reinforcement? steel, Interval forces)
    {
        const int AnyCount = 4;
        var bars = steel?.Bars ?? new BarRequest { Count = AnyCount, Size = group.Basis.Stock.Bars[0] };
        return new JointColumn(group.First.Shape, bars, [forces.From, forces.To])
        {
            Storey = group.First.StoreyHeight,
            Basis = group.Basis,
            HasSpiral = group.First.HasSpiral,
            TieDiameter = steel?.TieDiameter,
        };
    }

    private ByAxis<BeamDemand?> FindDemands()
    {
        var joint = With(steel: null);
        if (!joint.IsSpecial)
        {
            return default;
        }

        var book = new Worksheet(isDraft: true);
        var prepared = PreparedJoint.Record(book, joint, below.Basis.Stock.Stirrups[0]);
        BeamDemand DemandOf(Axis direction) =>
            new(
                Sway.Of(prepared.Beams[direction]).Max(sway => sway.Sum((beam, tension) => beam.Mpr(tension)).Value),
                new StrongColumn(book, prepared, direction).Needed()
            );

        return ByAxis.Of<BeamDemand?>(direction => joint.Directions.Contains(direction) ? DemandOf(direction) : null);
    }
}
