using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Columns.Design;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>What columns must have in common to be built alike, whatever their storey.</summary>
/// <param name="Family">As the caller sorts them.</param>
/// <param name="Outline">The section, written out.</param>
/// <param name="Materials">Concrete, steel, cover and stock.</param>
/// <param name="Steel">What is given of the bars and ties.</param>
/// <param name="Height">Of the storey, to the nearest mm.</param>
/// <param name="OuterSides">The directions in which only one beam meets its head: 0 inside, 1 at an edge and 2 at a corner.</param>
/// <param name="Ends">What lies above it and below it.</param>
internal sealed record ColumnSort(
    string? Family,
    string Outline,
    (ConcreteMaterial, SteelMaterial, Measure?, Stock) Materials,
    (BarRequest, TieRequest, TieRequest?, bool) Steel,
    double Height,
    int OuterSides,
    (bool IsTopmost, bool StandsOnColumn, FootingBelow? Footing) Ends
)
{
    /// <summary>What columns must have in common to take the same steel, whatever their height and their place.</summary>
    public ColumnSort OfSection() => this with { Height = 0, OuterSides = 0, Ends = default };

    public static ColumnSort Of(SkeletonColumn column, MemberBasis basis, SkeletonJoint? head, bool standsOnColumn)
    {
        var outline = column.Shape.Outline;
        var sizes = outline.Corners.SelectMany(corner => new[] { corner.X, corner.Y }).Append(outline.Radius);
        return new ColumnSort(
            column.Family,
            string.Join(' ', sizes.Select(size => (long)Math.Round(10 * size))),
            (basis.Concrete, basis.Steel, basis.Cover, basis.Stock),
            (column.Bars, column.EndTies, column.MiddleTies, column.HasSpiral),
            Math.Round(column.StoreyHeight),
            head is null ? 0 : ByAxis.Axes.Count(direction => head.Beams[direction].All.Count == 1),
            (column.IsTopmost, standsOnColumn, column.Footing)
        );
    }
}

/// <summary>Columns of one sort that get the same steel.</summary>
internal sealed class ColumnGroup(Skeleton skeleton, ColumnSort sort, IReadOnlyList<SkeletonColumn> columns)
{
    public ColumnSort Sort => sort;

    public IReadOnlyList<SkeletonColumn> Columns => columns;

    public SkeletonColumn First => columns[0];

    public MemberBasis Basis => First.Basis ?? skeleton.Basis;

    /// <summary>By axis of bending: the most that the beams can bring to any of them.</summary>
    public ByAxis<BeamMoments> BeamMoments { get; set; }

    /// <summary>Null until it is designed, and under an edition that has no rules for columns.</summary>
    public ColumnChoice? Choice { get; set; }

    /// <summary>One column with the loads of them all.</summary>
    public Column Column => (column ??= Assemble()) with { BeamMoments = BeamMoments };

    /// <summary>The same with the loads that design tries its bars on.</summary>
    public Column Trial =>
        Column with
        {
            Loads = trialLoads ??= skeleton.TriesEveryLoad ? Column.Loads : LoadScreen.Extremes(Column, IsSymmetric),
        };

    /// <summary>What the user gave this type, once it has a name.</summary>
    public TypeSteel? Given { get; init; }

    /// <summary>The type that it shares with other groups of a building; null where it is a type of its own.</summary>
    public string? TypeName { get; set; }

    /// <summary>Of the designed section.</summary>
    public SectionStrength Strength => field ??= FindStrength();

    private BarRequest Bars => Given?.Bars ?? First.Bars;

    private bool IsSymmetric => First is { Shape.Kind: ShapeKind.Rectangle, HasSpiral: false } && Bars.Listed is null;

    private Column? column;
    private IReadOnlyList<ColumnLoad>? trialLoads;

    /// <summary>Groups of several storeys that came out with the same steel, as one.</summary>
    public static ColumnGroup Joined(Skeleton skeleton, IReadOnlyList<ColumnGroup> groups)
    {
        BeamMoments Greatest(Axis axis) =>
            new(
                GreatestOf(groups.Select(group => group.BeamMoments[axis].Bottom?.Value)),
                GreatestOf(groups.Select(group => group.BeamMoments[axis].Top?.Value))
            );

        return new ColumnGroup(skeleton, groups[0].Sort, [.. groups.SelectMany(group => group.Columns)])
        {
            BeamMoments = ByAxis.Of(Greatest),
            Choice = groups[0].Choice,
        };
    }

    /// <summary>Of some limits on a moment, rounded up to a tenth of a kNm; null where any of them is no limit at all.</summary>
    public static Measure? GreatestOf(IEnumerable<double?> limits)
    {
        const double Step = 1e5;
        var all = limits.ToList();
        return all.Contains(null) ? null : new Measure(Math.Ceiling(all.Max()!.Value / Step) * Step);
    }

    /// <summary>A load as a symmetric section feels it, to the nearest 10 N and 10 Nm, so that mirrored columns' loads are equal.</summary>
    private static object Likeness(ColumnLoad load)
    {
        static double Force(double? force) => Math.Round(Math.Abs(force ?? -1) / 10);
        (double, double, double, double, double, double) About(Axis axis)
        {
            var moments = load.Forces.About(axis);
            var sway = load.SwayMoments?[axis] ?? moments;
            var isReversed = moments.Top.Value < 0;
            double Moment(Measure moment) => Math.Round((isReversed ? -moment.Value : moment.Value) / 1e4) + 0.0;

            return (
                Moment(moments.Bottom),
                Moment(moments.Top),
                Moment(sway.Bottom),
                Moment(sway.Top),
                Force(load.Forces.ShearWith(axis)?.Value),
                Force(load.OverstrengthShear?[axis])
            );
        }

        return (
            Math.Round(load.Forces.P.Value / 10),
            About(Axis.X),
            About(Axis.Y),
            load.Height,
            load.Bracing,
            load.HasEarthquake
        );
    }

    private Column Assemble()
    {
        var height = columns.Max(one => one.ClearHeight.To);
        var jointDepth = Math.Round(First.StoreyHeight - height, 1);
        return new Column(Basis, First.Shape, height)
        {
            Bars = Bars,
            EndTies = Given?.Ties?.End ?? First.EndTies,
            MiddleTies = Given?.Ties is { } ties ? ties.Middle : First.MiddleTies,
            HasSpiral = First.HasSpiral,
            Loads = AllLoads(),
            IsAnalysed = skeleton.IsAnalysed,
            AreJointsChecked = true,
            PrefersFewBars = skeleton.IsOfBuilding,
            JointDepth = jointDepth > 0 || First.IsTopmost ? new Measure(jointDepth) : null,
            IsTopmost = First.IsTopmost,
            StandsOnColumn = sort.Ends.StandsOnColumn,
            Footing = First.Footing,
        };
    }

    /// <summary>Slenderness goes by the longer clear height. One load is repeated with the shortest, which the shear of sway goes by.</summary>
    private List<ColumnLoad> AllLoads()
    {
        var loads = columns.SelectMany(one =>
            one.Loads.Select(load => load with { Place = one.Place, Height = one.ClearHeight.To })
        );
        List<ColumnLoad> all = [.. IsSymmetric ? loads.DistinctBy(Likeness) : loads];

        var shortest = columns.MinBy(one => one.ClearHeight.From)!;
        if (Basis.Seismic is not null && shortest.ClearHeight.From < columns.Min(one => one.ClearHeight.To))
        {
            all.Add(shortest.Loads[0] with { Place = shortest.Place, Height = shortest.ClearHeight.From });
        }

        return all;
    }

    private SectionStrength FindStrength()
    {
        var built = Trial.With(Choice!.Steel);
        var prepared = new PreparedColumn(new Worksheet(isDraft: true), built);
        var cage = ColumnCage.Of(built, Choice.Steel, prepared.Materials.Cover.Value);
        return new SectionStrength(prepared, cage.Bars, hasSpiral: false);
    }
}
