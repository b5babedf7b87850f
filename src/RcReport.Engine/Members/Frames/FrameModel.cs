using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>One member of a beam in the analysis, and how far (mm) it starts from the start of the span.</summary>
internal readonly record struct BeamPiece(int Strut, double Offset, double Length);

/// <summary>One span of a frame, with its members in the analysis from left to right.</summary>
internal sealed record FrameBeam(BeamSpan Span, IReadOnlyList<BeamPiece> Pieces, BeamFit Fit)
{
    public BeamType Type => Fit.Type;
    public PlanLine Line => Span.Line;

    /// <summary>Counted from 0.</summary>
    public int Storey => Span.Storey;

    public Message Name => Span.Name;

    /// <summary>The zone of its type that lies at its left end, 0, or at its right, 1.</summary>
    public Place ZoneAt(int end) => Place.Support(Fit.IsMirrored ? 1 - end : end);

    public bool Equals(FrameBeam? other) => ReferenceEquals(Span, other?.Span);

    public override int GetHashCode() => Span.GetHashCode();
}

/// <summary>One storey of the column at X[I] and Y[J], its member in the analysis, and what the user gives it.</summary>
internal sealed record FrameColumn(int I, int J, int Storey, int Strut, FrameColumns Given)
{
    public Crossing Crossing => new(I, J);

    /// <summary>The two grid lines that cross at it, such as B2.</summary>
    public string GridName => Crossing.ToString();

    /// <summary>Along X and Y, mm.</summary>
    public ByAxis<double> Size => Given.Size;
}

/// <summary>A frame as members in space. A frame of one grid line is held in its own plane.</summary>
internal sealed class FrameModel
{
    /// <summary>
    /// The share of its uncracked stiffness in twisting that is left to a beam that meets another away from a column.
    /// Such a beam is designed for all its torque, and so is taken as cracked by it.
    /// </summary>
    public const double CrackedTorsion = 0.1;

    private readonly Frame frame;
    private readonly List<Strut> struts = [];
    private readonly Dictionary<(Point At, int Level), int> joints = [];
    private readonly Dictionary<BeamSpan, FrameBeam> beams = [];
    private readonly Dictionary<(Crossing At, int Storey), FrameColumn> columns = [];

    /// <summary>The beam that starts or ends at a joint, along an axis.</summary>
    private readonly Dictionary<(int Joint, Axis Along, bool Starts), FrameBeam> beamEnds = [];

    private FrameModel(Frame frame)
    {
        this.frame = frame;
        Grid = frame.Grid;
        Z = PlanGrid.RunningTotals(frame.Storeys);
    }

    public PlanGrid Grid { get; }

    /// <summary>Where the numbered lines stand, in mm.</summary>
    public double[] X => Grid.Positions.X;

    /// <summary>Where the lettered lines stand, in mm.</summary>
    public double[] Y => Grid.Positions.Y;

    /// <summary>The level of the base and of each storey, in mm.</summary>
    public double[] Z { get; }

    /// <summary>The axes along which the frame has bays.</summary>
    public IEnumerable<Axis> Axes => ByAxis.Axes.Where(axis => frame.Bays(axis).Count > 0);

    /// <summary>Storey by storey, and in each line by line.</summary>
    public IReadOnlyCollection<FrameBeam> Beams => beams.Values;

    /// <summary>Storey by storey.</summary>
    public List<FrameColumn> Columns { get; } = [];

    /// <summary>The slabs of every storey.</summary>
    public IEnumerable<SlabPanel> Panels => frame.Floors.SelectMany(floor => floor.Panels);

    public SpaceFrame Space { get; private set; } = null!;

    /// <summary>Builds the model storey by storey. </summary>
    public static FrameModel Build(Frame frame, BeamTypes types, FrameStiffness stiffness)
    {
        var model = new FrameModel(frame);
        var joints = model.PlaceJoints();
        foreach (var floor in frame.Floors)
        {
            model.AddColumns(floor, stiffness);
            foreach (var span in floor.Spans)
            {
                model.AddBeam(span, types.Of(span));
            }
        }

        var rigid = frame.Earthquake is null ? [] : frame.Floors;
        var floors = rigid.SelectMany(floor => FrameFloors.RigidOn(floor, model.JointsOn(floor.Storey), joints));
        model.Space = new SpaceFrame(joints, model.struts, frame.Basis.Location, [.. floors]);
        return model;
    }

    public FrameBeam BeamOf(BeamSpan span) => beams[span];

    /// <summary>The beams that share a type.</summary>
    public IEnumerable<FrameBeam> BeamsOf(BeamType type) => Beams.Where(beam => ReferenceEquals(beam.Type, type));

    /// <summary>The beams along a direction that end at a column's head and that start there; null where there is none.</summary>
    public (FrameBeam? Before, FrameBeam? After) BeamsAt(FrameColumn column, Axis direction) =>
        (
            beamEnds.GetValueOrDefault((TopOf(column), direction, false)),
            beamEnds.GetValueOrDefault((TopOf(column), direction, true))
        );

    /// <summary>The spans that have an end at a column's head, along a direction.</summary>
    public List<FrameBeam> BeamsOn(FrameColumn column, Axis direction)
    {
        var (before, after) = BeamsAt(column, direction);
        return [.. new[] { before, after }.OfType<FrameBeam>()];
    }

    /// <summary>Some panel of the slab touches a column's head.</summary>
    public bool IsInSlab(FrameColumn column) =>
        frame.Floors[column.Storey].Panels.Any(panel => panel.X.Contains(X[column.I]) && panel.Y.Contains(Y[column.J]));

    /// <summary>Null where the storey has no column there.</summary>
    public FrameColumn? ColumnAt(int i, int j, int storey) => columns.GetValueOrDefault((new Crossing(i, j), storey));

    public List<FrameColumn> ColumnsOf(int storey) => Columns.FindAll(column => column.Storey == storey);

    /// <summary>The joint at X[i], Y[j] and Z[level], where a column has an end. Level 0 is the base.</summary>
    public int JointAt(int i, int j, int level) => joints[(new Point(X[i], Y[j]), level)];

    /// <summary>Every joint of the floor on top of a storey.</summary>
    public IEnumerable<int> JointsOn(int storey) =>
        joints.Where(joint => joint.Key.Level == storey + 1).Select(joint => joint.Value);

    /// <summary>The joint at the top of a column.</summary>
    public int TopOf(FrameColumn column) => JointAt(column.I, column.J, column.Storey + 1);

    private void AddColumns(FloorPlan floor, FrameStiffness stiffness)
    {
        foreach (var crossing in floor.Columns)
        {
            var given = frame.ColumnAt(crossing, floor.Storey);
            var column = new FrameColumn(crossing.I, crossing.J, floor.Storey, struts.Count, given);
            Columns.Add(column);
            columns[(crossing, floor.Storey)] = column;
            var foot = JointAt(crossing.I, crossing.J, floor.Storey);
            struts.Add(new Strut(foot, TopOf(column), stiffness.Columns[given.Size].Rigidity));
        }
    }

    private void AddBeam(BeamSpan span, BeamFit fit)
    {
        int JointOnLine(double position) => joints[(span.Line.PointAt(position), span.Storey + 1)];

        var rigidity = fit.Rigidity;
        if (span.IsCrackedInTorsion)
        {
            rigidity = rigidity with { GJ = CrackedTorsion * rigidity.GJ };
        }

        List<BeamPiece> pieces = [];
        foreach (var (from, to) in span.Nodes.Zip(span.Nodes.Skip(1)))
        {
            pieces.Add(new BeamPiece(struts.Count, from - span.Extent.From, PlanGrid.LengthOf(new(from, to))));
            struts.Add(new Strut(JointOnLine(from), JointOnLine(to), rigidity));
        }

        beams[span] = new FrameBeam(span, pieces, fit);
        beamEnds[(JointOnLine(span.Extent.From), span.Line.Along, true)] = beams[span];
        beamEnds[(JointOnLine(span.Extent.To), span.Line.Along, false)] = beams[span];
    }

    /// <summary>Level by level, and in each by y and then by x.</summary>
    private List<Joint> PlaceJoints()
    {
        const Motions Pinned = Motions.X | Motions.Y | Motions.Z | Motions.AboutZ;
        var atBase = frame.Base == SupportKind.Fixed ? Motions.All : Pinned;
        var outOfPlane = HeldOutOfPlane();

        List<Joint> placed = [];
        foreach (var (level, z) in Z.Index())
        {
            var held = level == 0 ? outOfPlane | atBase : outOfPlane;
            foreach (var point in PointsAt(level).Distinct().OrderBy(point => (point.Y, point.X)))
            {
                joints[(point, level)] = placed.Count;
                placed.Add(new Joint(point.X, point.Y, z, held));
            }
        }

        return placed;
    }

    private IEnumerable<Point> PointsAt(int level)
    {
        var floor = frame.Floors[Math.Max(0, level - 1)];
        var ofColumns = floor.Columns.Select(Grid.PointOf);
        return level == 0
            ? ofColumns
            : ofColumns.Concat(floor.Spans.SelectMany(span => span.Nodes.Select(span.Line.PointAt)));
    }

    private Motions HeldOutOfPlane()
    {
        if (Y.Length == 1)
        {
            return Motions.Y | Motions.AboutX | Motions.AboutZ;
        }

        return X.Length == 1 ? Motions.X | Motions.AboutY | Motions.AboutZ : Motions.None;
    }
}
