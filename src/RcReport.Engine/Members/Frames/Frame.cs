using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A grid line, counted from 0: lettered ones run along X, and numbered ones along Y.</summary>
internal readonly record struct GridLine(Axis Along, int Index)
{
    public override string ToString() =>
        Along == Axis.X ? ((char)('A' + Index)).ToString() : FormattableString.Invariant($"{Index + 1}");
}

/// <summary>Some of a frame's beams. What is null does not narrow the choice.</summary>
internal sealed record BeamChoice(IReadOnlyList<GridLine>? Lines, Axis? Along, IReadOnlyList<int>? Storeys)
{
    /// <summary>The beams on this line at this storey are among those chosen.</summary>
    public bool Has(GridLine line, int storey) => HasLine(line) && (Storeys is null || Storeys.Contains(storey));

    /// <summary>The beams on this line are among those chosen, at the storeys chosen.</summary>
    public bool HasLine(GridLine line) =>
        (Lines is null || Lines.Contains(line)) && (Along is null || Along == line.Along);
}

/// <summary>The section and the bars that the user gives some of a frame's beams. An inverted beam stands on its slab.</summary>
internal sealed record BeamAssignment(
    BeamChoice Choice,
    WebShape Section,
    bool IsInverted,
    IReadOnlyDictionary<Place, ZoneRequest> Zones
);

/// <summary>A horizontal force (N) on each of the listed storeys.</summary>
internal sealed record StoreyForce(Measure Force, Axis Direction, IReadOnlyList<int> Storeys) : Load;

/// <summary>A column section, with its width along X, and the user's factors on its bending and axial stiffness.</summary>
internal sealed record FrameColumns(WebShape Section, Measure? Bending, Measure? Axial)
{
    public ByAxis<double> Size => new(Section.Width.Value, Section.Height.Value);

    public ColumnShape Shape => ColumnShape.Rectangle(Section.Width, Section.Height);

    /// <summary>What is given of every column's steel.</summary>
    public BarRequest Bars { get; init; } = new();

    public TieRequest EndTies { get; init; } = new();

    public TieRequest? MiddleTies { get; init; }
}

/// <summary>The section and the steel that the user gives some of a frame's columns.</summary>
internal sealed record ColumnAssignment(PlanPlace Place, FrameColumns Columns);

/// <summary>The slab of every storey of a frame.</summary>
/// <param name="Thickness">In mm.</param>
/// <param name="IsTwoWay">Each panel rests on all four of its sides.</param>
/// <param name="Direction">The way that a one-way slab spans; null for the shorter way of each panel.</param>
internal sealed record Slab(Measure Thickness, bool IsTwoWay, Axis? Direction)
{
    /// <summary>The clear cover to its bars; null for the usual one.</summary>
    public Measure? Cover { get; init; }

    /// <summary>What is given of every panel's bars: the main ones as X, and the cross ones as Y.</summary>
    public ByAxis<DirectionRequest>? Bars { get; init; }

    /// <summary>The way that a panel of these sides spans; null for both.</summary>
    public Axis? SpanOf(double x, double y)
    {
        var shorterWay = x < y ? Axis.X : Axis.Y;
        return IsTwoWay ? null : Direction ?? shorterWay;
    }
}

/// <summary>Columns on a grid, with the beams and the slab of each storey. Bays and storeys are in mm.</summary>
internal sealed record Frame(
    MemberBasis Basis,
    IReadOnlyList<Measure> BaysX,
    IReadOnlyList<Measure> BaysY,
    IReadOnlyList<Measure> Storeys,
    FrameColumns Columns
) : Structure(Basis)
{
    /// <summary>How the columns stand on the ground.</summary>
    public SupportKind Base { get; init; }

    /// <summary>Of the assignments that choose a beam, the last holds.</summary>
    public IReadOnlyList<BeamAssignment> Beams { get; init; } = [];

    /// <summary>The columns that differ from <see cref="Columns"/>. Of the assignments that choose a column, the last holds.</summary>
    public IReadOnlyList<ColumnAssignment> OtherColumns { get; init; } = [];

    public Slab? Slab { get; init; }

    /// <summary>Null where the user types any earthquake forces. With it, each slab is rigid in its plane.</summary>
    public EarthquakeRequest? Earthquake { get; init; }

    public override IReadOnlyList<LoadCase> Cases =>
        Earthquake is null ? base.Cases : [.. base.Cases.Union([LoadCase.E])];

    /// <summary>Null where none is given, or `members` leaves the foundations out.</summary>
    public Foundation? Foundation { get; init; }

    /// <summary>What each storey has, from the lowest up.</summary>
    public IReadOnlyList<FloorPlan> Floors { get; init; } = [];

    /// <summary>The pieces of grid line within its footprint, where tie beams may lie.</summary>
    public IReadOnlyList<GridSegment> Ground { get; init; } = [];

    /// <summary>Nothing is left out of its grid or added to it, its columns are all alike, and its loads cover whole lines and floors.</summary>
    public bool IsFullBox { get; init; } = true;

    /// <summary>It is a whole building and not a bare box, so its beams are sorted into few types.</summary>
    public bool HasFewTypes => !IsFullBox || Earthquake is not null || Foundation is not null;

    public PlanGrid Grid => new(BaysX, BaysY);

    /// <summary>What is to be designed besides the beams, which always are.</summary>
    public MemberSorts Members { get; init; }

    /// <summary>What is asked of single types of column, by a type's name, such as K1.</summary>
    public IReadOnlyDictionary<string, TypeSteel> ColumnTypes { get; init; } = new Dictionary<string, TypeSteel>();

    /// <summary>What is asked of single types of slab.</summary>
    public IReadOnlyList<SlabTypeRequest> SlabTypes { get; init; } = [];

    /// <summary>Its grid and its cantilevers in plan, mm.</summary>
    public ByAxis<Interval> Extent =>
        ByAxis.Of(axis =>
        {
            var panels = Floors.SelectMany(floor => floor.Panels).Select(panel => panel.ExtentAlong(axis));
            var all = panels.Append(new Interval(0, Grid.Positions[axis][^1])).ToList();
            return new Interval(all.Min(one => one.From), all.Max(one => one.To));
        });

    public IReadOnlyList<Measure> Bays(Axis axis) => axis == Axis.X ? BaysX : BaysY;

    public BeamAssignment AssignmentOf(GridLine line, int storey) => Beams.Last(one => one.Choice.Has(line, storey));

    /// <summary>What the user gives the column at a crossing.</summary>
    public FrameColumns ColumnAt(Crossing crossing, int storey) =>
        OtherColumns.LastOrDefault(one => one.Place.IsAt(storey) && one.Place.Has(crossing))?.Columns ?? Columns;

    protected override IEnumerable<IReadOnlyDictionary<Place, ZoneRequest>> GeneralRequests() =>
        Beams.Select(assignment => assignment.Zones);
}
