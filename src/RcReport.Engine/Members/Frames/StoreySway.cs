using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// The stability index Q of each storey in each direction, under the combination with the most vertical load. The drift
/// is always that of the cracked frame, whatever sections the forces are analysed with.
/// </summary>
internal sealed class StoreySway
{
    public const string Family = "storey_sway";

    /// <summary>The force on each floor, N, that measures a frame's stiffness where no load pushes every storey.</summary>
    private const double TrialForce = 100_000;

    /// <summary>Q is rounded up to so many decimals, as the columns' sheets print it.</summary>
    private const double Precision = 1e4;

    private readonly Frame frame;
    private readonly ColumnRules rules;
    private readonly Dictionary<Axis, double[]> indices = [];

    private StoreySway(Frame frame, FrameModel cracked)
    {
        this.frame = frame;
        rules = frame.Basis.Code.Columns!;
        Cracked = cracked;
    }

    /// <summary>The model with the code's cracked sections, or with the user's columns where those are softer.</summary>
    public FrameModel Cracked { get; }

    /// <summary>Beyond this Q, the code does not let δs be found from it.</summary>
    private Expr MaximumIndex => 1 - (1 / rules.MaximumSwayMagnifier);

    /// <param name="book">Takes the steps.</param>
    /// <param name="frame">Its edition must have rules for columns.</param>
    /// <param name="cracked">Its model, from <see cref="CrackedModel"/>.</param>
    /// <param name="loads">Its loads.</param>
    /// <param name="weights">By storey: the greatest factored load on all its columns, N.</param>
    public static StoreySway Record(Worksheet book, Frame frame, FrameModel cracked, FrameLoads loads, double[] weights)
    {
        var sway = new StoreySway(frame, cracked);
        foreach (var direction in ByAxis.Axes.Where(axis => frame.Bays(axis).Count > 0))
        {
            var sheet = book.Open($"stability.{direction.Letter()}", Family);
            sheet.Group.Caption = new("captions.sway_along", direction.ToString());
            sway.RecordAlong(sheet, direction, sway.ForcesAlong(sheet, direction, loads), weights);
        }

        return sway;
    }

    public static FrameModel CrackedModel(Frame frame, FrameModel model, Step ec)
    {
        if (frame is { Stiffness: StiffnessModel.Cracked, Columns: { Bending: null, Axial: null } })
        {
            return model;
        }

        var given = frame.Columns;
        var columns = given with
        {
            Bending = given.Bending?.Value < frame.Basis.Code.Loads.CrackedColumnFactor ? given.Bending : null,
            Axial = given.Axial?.Value < 1 ? given.Axial : null,
        };
        var cracked = frame with { Stiffness = StiffnessModel.Cracked, Columns = columns };
        var stiffness = FrameStiffness.Record(new Worksheet(isDraft: true), cracked, ec);
        return FrameModel.Build(cracked, new BeamTypes(cracked, stiffness), stiffness);
    }

    /// <summary>Null across a frame that is held in its own plane.</summary>
    public double? IndexOf(Axis direction, int storey) => indices.GetValueOrDefault(direction)?[storey];

    public bool Sways(Axis direction, int storey) => IndexOf(direction, storey) > rules.BracedStabilityIndex.Value;

    /// <summary>Horizontal forces that give each storey δs times its shear, so that the beams balance the columns' magnified moments.</summary>
    public LoadSet Magnified(LoadSet forces, Axis direction)
    {
        var shears = ShearsOf(forces, direction);
        double Added(int storey) => storey == shears.Length ? 0 : (MagnifierOf(direction, storey) - 1) * shears[storey];

        var magnified = OnFloors(direction, storey => Added(storey) - Added(storey + 1));
        magnified.OnJoints.AddRange(forces.OnJoints);
        return magnified;
    }

    /// <summary>The greatest δs of any storey, which an accidental torsion takes as a whole.</summary>
    public double GreatestMagnifier(Axis direction) =>
        Enumerable.Range(0, frame.Storeys.Count).Max(storey => MagnifierOf(direction, storey));

    private double MagnifierOf(Axis direction, int storey) =>
        Sways(direction, storey)
            ? rules.SwayMagnifier(Math.Min(indices[direction][storey], MaximumIndex.Value)).Value
            : 1;

    /// <summary>A force on the floor above each storey, shared equally by its joints.</summary>
    private LoadSet OnFloors(Axis direction, Func<int, double> forceAbove)
    {
        var set = new LoadSet();
        foreach (var column in Cracked.Columns)
        {
            var perFloor = frame.Floors[column.Storey].Columns.Count;
            set.OnJoints.Add(
                new JointLoad(Cracked.TopOf(column), direction.Motion(), forceAbove(column.Storey) / perFloor)
            );
        }

        return set;
    }

    private double[] ShearsOf(LoadSet forces, Axis direction)
    {
        double Above(int storey) =>
            forces
                .OnJoints.Where(load =>
                    load.Motion == direction.Motion() && Cracked.Space.Joints[load.Joint].Z > Cracked.Z[storey]
                )
                .Sum(load => load.Value);

        return [.. Enumerable.Range(0, frame.Storeys.Count).Select(Above)];
    }

    /// <summary>The earthquake or the wind, where it pushes every storey the same way.</summary>
    private LoadSet ForcesAlong(Sheet sheet, Axis direction, FrameLoads loads)
    {
        foreach (var loadCase in new[] { LoadCase.E, LoadCase.W })
        {
            if (loads.Lateral.TryGetValue((loadCase, direction), out var lateral) && IsOneWay(lateral))
            {
                sheet.Remark("remarks.sway_under_case", loadCase.ToString());
                return lateral.Forces;
            }
        }

        sheet.Remark("remarks.sway_under_trial", new Amount(TrialForce, Unit.KN));
        return OnFloors(direction, _ => TrialForce);
    }

    private bool IsOneWay(LateralLoad lateral)
    {
        var isOwnEarthquake = lateral.Case == LoadCase.E && frame.Earthquake is not null;
        var isForward = isOwnEarthquake || lateral.Forces.OnJoints.TrueForAll(load => load.Value >= 0);
        return isForward && ShearsOf(lateral.Forces, lateral.Direction)[^1] > 0;
    }

    private void RecordAlong(Sheet sheet, Axis direction, LoadSet forces, double[] weights)
    {
        var solution = Cracked.Space.Solve([forces]).Single();
        var shears = ShearsOf(forces, direction);
        var table = sheet.Table("tables.storey");
        var source = rules.Cite(ColumnRules.BracedStoreyClause);
        List<Step> all = [];
        indices[direction] = new double[frame.Storeys.Count];
        foreach (var columns in Cracked.Columns.GroupBy(column => column.Storey))
        {
            var storey = columns.Key;
            double DriftOf(FrameColumn column) =>
                solution.Of(Cracked.TopOf(column), direction.Motion())
                - solution.Of(Cracked.JointAt(column.I, column.J, storey), direction.Motion());

            var row = table.Row(FormattableString.Invariant($"_{storey + 1}"), new("captions.storey", storey + 1));
            var load = row.Analysis("sum_Pu", weights[storey], Unit.KN, "SigmaPu");
            var shear = row.Analysis("Vus", shears[storey], Unit.KN);
            var drift = row.Analysis("Delta_o", columns.Average(DriftOf), Unit.Mm);
            var height = row.Given("lc", frame.Storeys[storey], Unit.Mm);
            var q = row.Step("Q", rules.StabilityIndex(load, drift, shear, height), source);
            indices[direction][storey] = Math.Max(0, Math.Ceiling(q.Value * Precision) / Precision);
            if (Sways(direction, storey) && q.Value <= MaximumIndex.Value)
            {
                row.Step("delta_s", rules.SwayMagnifier(q), rules.Cite(ColumnRules.SwayClause));
            }

            all.Add(q);
        }

        var worst = all.MaxBy(q => q.Value)!;
        if (!sheet.IsAtMost("braced_storeys", worst, rules.BracedStabilityIndex, source))
        {
            sheet.RequireAtMost("stability", worst, MaximumIndex, rules.Cite(ColumnRules.SwayClause));
        }
    }
}
