using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Joints.Model;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Describes a frame's columns and joints, with their loads and the beams as they were designed.</summary>
/// <param name="frame">Its edition must have rules for columns.</param>
/// <param name="model">Its members.</param>
/// <param name="actions">What each load does to its columns.</param>
/// <param name="sway">The stability of its storeys.</param>
/// <param name="designs">The design of each type of beam, by its name.</param>
internal sealed class FrameSkeleton(
    Frame frame,
    FrameModel model,
    ColumnActions actions,
    StoreySway sway,
    IReadOnlyDictionary<string, BeamResult> designs
)
{
    private readonly Dictionary<(string Type, Place Zone, WebShape Section), JointBeam> ends = [];

    /// <summary>The designed slabs, whose bars add to the beams' strength; null where those bars are assumed.</summary>
    public FrameSlabs? Slabs { get; init; }

    public Skeleton Under(IReadOnlyList<Combination> combinations)
    {
        var columns = InParallel.Map([.. model.Columns.Index()], one => ColumnOf(one.Index, one.Item, combinations));
        var described = model.Columns.Zip(columns).ToDictionary();
        SkeletonJoint JointOn(FrameColumn column) =>
            new(
                described[column],
                Above(column) is { } above ? described[above] : null,
                ByAxis.Of(axis => EndsAt(column, axis))
            );

        var joints = model.Columns.Where(column => BeamsOn(column).Count > 0).Select(JointOn);
        return new Skeleton(frame.Basis, columns, [.. joints]) { IsAnalysed = true, SteelOfTypes = frame.ColumnTypes };
    }

    /// <summary>A column is designed for one storey's length, so something must hold its head in each direction.</summary>
    public void NoteUnheldColumns(Worksheet book)
    {
        bool IsHeld(FrameColumn column)
        {
            var held = model.Axes.Count(axis => model.BeamsOn(column, axis).Exists(beam => !beam.Span.IsCantilever));
            return held == model.Axes.Count() || (BeamsOn(column).Count > 0 && model.IsInSlab(column));
        }

        foreach (var storey in model.Columns.Where(column => !IsHeld(column)).GroupBy(column => column.Storey))
        {
            book.LeaveIncomplete(
                "skip.column_unheld",
                storey.Select(column => column.GridName).ToList(),
                storey.Key + 1
            );
        }
    }

    private List<FrameBeam> BeamsOn(FrameColumn column) =>
        [.. model.Axes.SelectMany(axis => model.BeamsOn(column, axis))];

    private FrameColumn? Above(FrameColumn column) => model.ColumnAt(column.I, column.J, column.Storey + 1);

    private FrameColumn? Below(FrameColumn column) => model.ColumnAt(column.I, column.J, column.Storey - 1);

    private SkeletonColumn ColumnOf(int index, FrameColumn column, IReadOnlyList<Combination> combinations)
    {
        var given = column.Given;
        var height = frame.Storeys[column.Storey].Value;
        var bracing = ByAxis.Of(axis => BracingOf(column, axis.Crossing()));
        return new SkeletonColumn
        {
            Stack = column.GridName,
            Storey = column.Storey,
            StoreyName = FormattableString.Invariant($"{column.Storey + 1}"),
            Shape = given.Shape,
            StoreyHeight = height,
            ClearHeight = ClearHeightOf(column),
            Loads = new ColumnLoads(frame, actions, index, column.Size, height, bracing).Under(combinations),
            Bars = given.Bars,
            EndTies = given.EndTies,
            MiddleTies = given.MiddleTies,
            IsTopmost = Above(column) is null,
        };
    }

    /// <summary>A floor's level is the top of its slab. A beam hangs below it, or if it is inverted stands on the slab.</summary>
    private Interval ClearHeightOf(FrameColumn column)
    {
        var slab = frame.Slab?.Thickness.Value ?? 0;
        var atHead = BeamsOn(column).Select(beam => beam.Type.Shape);
        var atFoot = Below(column) is { } below ? BeamsOn(below).Select(beam => beam.Type.Shape) : [];
        var hanging = atHead.Select(shape => shape.IsInverted ? slab : shape.Height.Value).DefaultIfEmpty().ToList();
        var standing = atFoot
            .Select(shape => shape.IsInverted ? shape.Height.Value - slab : 0)
            .DefaultIfEmpty()
            .ToList();

        var height = frame.Storeys[column.Storey].Value;
        return new Interval(height - hanging.Max() - standing.Max(), height - hanging.Min() - standing.Min());
    }

    private Bracing BracingOf(FrameColumn column, Axis direction)
    {
        var index = sway.IndexOf(direction, column.Storey);
        var braced = new Bracing { Sways = false, Q = index is { } q ? new Measure(q) : null };
        if (!sway.Sways(direction, column.Storey))
        {
            return braced;
        }

        var atBase = frame.Base == SupportKind.Fixed ? AlignmentChart.FixedBase : AlignmentChart.PinnedBase;
        var atFoot = Below(column) is { } below ? Restraint(below, direction) : atBase;
        return braced with { Sways = true, K = AlignmentChart.SwayLengthFactor(atFoot, Restraint(column, direction)) };
    }

    /// <summary>ψ at a column's head: Σ(EI/l) of the columns over that of the beams along a direction.</summary>
    private double Restraint(FrameColumn column, Axis direction)
    {
        var cracked = sway.Cracked;
        double OfColumn(FrameColumn one)
        {
            var rigidity = cracked.Space.Struts[one.Strut].Rigidity;
            return (direction == Axis.X ? rigidity.EIy : rigidity.EIz) / frame.Storeys[one.Storey].Value;
        }

        // A cantilever holds nothing, and a beam whose far end rests on another is half as stiff as the chart assumes.
        double OfBeam(FrameBeam beam)
        {
            var isBetweenColumns = beam.Span.Left.Kind == beam.Span.Right.Kind;
            return (isBetweenColumns ? 1 : 0.5) * beam.Fit.Rigidity.EIy / beam.Span.Length;
        }

        var ofColumns = OfColumn(column) + (Above(column) is { } above ? OfColumn(above) : 0);
        var ofBeams = cracked.BeamsOn(column, direction).Where(beam => !beam.Span.IsCantilever).Sum(OfBeam);
        return ofBeams > 0 ? ofColumns / ofBeams : AlignmentChart.PinnedBase;
    }

    private BeamPair EndsAt(FrameColumn column, Axis direction)
    {
        var (before, after) = model.BeamsAt(column, direction);
        return new BeamPair(EndOf(before, end: 1), EndOf(after, end: 0));
    }

    private JointBeam? EndOf(FrameBeam? beam, int end)
    {
        if (beam is null)
        {
            return null;
        }

        var flange = Slabs is null ? null : new JointFlange(frame, Slabs, beam, end);
        var section = flange?.Section ?? beam.Fit.Section;
        var key = (beam.Type.Name, beam.ZoneAt(end), section);
        if (!ends.TryGetValue(key, out var found))
        {
            var isOfType = beam.Type.Widest is null && section == beam.Fit.Section;
            found = JointBeam.Of(designs[beam.Type.Name], beam.ZoneAt(end), isOfType ? null : section) with
            {
                IsAnchorageChecked = true,
            };
            ends[key] = found;
        }

        return flange is null ? found : found with { SlabBars = flange.Bars };
    }
}
