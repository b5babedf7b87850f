namespace RcReport.Tests.Audit;

/// <summary>
/// A frame on a real plan, modelled as <see cref="FrameSolver"/> does a box, with a joint wherever two beams meet. A beam that
/// meets another away from a column keeps a tenth of its stiffness in twisting. Axes 0, 1 and 2 are x, y and up.
/// </summary>
internal sealed class PlanSolver(PlanInput plan)
{
    private const int Up = 2;
    private const double BeamCracking = 0.35;
    private const double ColumnCracking = 0.7;
    private const double CrackedTwisting = 0.1;

    private readonly FrameInput box = plan.Box;
    private readonly List<PlanFloor> floors =
    [
        .. Enumerable.Range(1, plan.Box.Storeys.Count).Select(storey => new PlanFloor(plan, storey)),
    ];
    private readonly Dictionary<(double X, double Y, int Level), int> joints = [];
    private readonly List<Piece> pieces = [];
    private Structure structure = null!;

    private Sticks Sticks => new(structure, plan.Basis.Ec);

    public IReadOnlyList<BeamLine> Solve()
    {
        PlaceJoints();
        List<BeamLine> lines = [];
        foreach (var floor in floors)
        {
            floor.Columns.ForEach(column => AddColumn(floor, column));
            lines.AddRange(floor.Runs.Select(run => AddLine(floor, run)));
        }

        structure.Eliminate();
        AddCase(LoadCase.D, 0, AtColumnHeads(Up, (floor, column) => -WeightOf(floor, column)), DeadLoads);
        foreach (var axis in (int[])[0, 1])
        {
            AddStrips(axis);
            if (box.StoreyForce > 0)
            {
                var forces = AtColumnHeads(axis, (floor, _) => box.StoreyForce * 1e3 / floor.Columns.Count);
                AddCase(box.LateralCase, axis, forces, piece => new(piece.Length));
            }
        }

        return lines;
    }

    private static void AddPanels(SpanLoads loads, Piece piece, double pressure, Func<Panel, bool> isLoaded)
    {
        var floor = piece.Floor;
        var run = piece.Run;
        var beside = ((bool[])[false, true]).SelectMany(isFar =>
            floor.Beside(run, piece.From, piece.From + piece.Length, isFar)
        );
        foreach (var panel in beside.Where(isLoaded))
        {
            var reach = Math.Min(panel.Size(0), panel.Size(1)) / 2;
            var from = panel.From[run.Axis] - piece.From;
            var to = panel.To[run.Axis] - piece.From;
            loads.AddPart(from, from + reach, 0, pressure * reach);
            loads.AddPart(from + reach, to - reach, pressure * reach, pressure * reach);
            loads.AddPart(to - reach, to, pressure * reach, 0);
        }
    }

    private void PlaceJoints()
    {
        var grid = floors[0].Grid;
        floors[0].Columns.ForEach(column => joints.Add((grid[0][column.I], grid[1][column.J], 0), joints.Count));
        var onBase = joints.Count;
        foreach (var floor in floors)
        {
            foreach (var run in floor.Runs.Where(run => run.Axis == 0))
            {
                floor
                    .Meeting(run)
                    .ToList()
                    .ForEach(other => joints.TryAdd((other.At, run.At, floor.Storey), joints.Count));
            }
        }

        var freedoms = Enumerable.Range(0, 6 * joints.Count);
        structure = new([.. freedoms.Select(i => i < 6 * onBase && (i % 6 is < 3 or 5 || !box.IsBasePinned))]);
    }

    private int JointOf(PlanFloor floor, GridPoint column, int level) =>
        joints[(floor.Grid[0][column.I], floor.Grid[1][column.J], level)];

    private void AddColumn(PlanFloor floor, GridPoint column)
    {
        var (x, y) = plan.ColumnAt(column, floor.Storey);
        var alongX = new Shape(y, x);
        var stick = new Stick(
            JointOf(floor, column, floor.Storey - 1),
            JointOf(floor, column, floor.Storey),
            Up,
            box.Storeys[floor.Storey - 1]
        );
        Sticks.AddStretch(stick, alongX.Area);
        Sticks.AddTwist(stick, alongX.TorsionConstant);
        Sticks.AddBending(stick, 0, ColumnCracking * alongX.Inertia);
        Sticks.AddBending(stick, 1, ColumnCracking * new Shape(x, y).Inertia);
    }

    private BeamLine AddLine(PlanFloor floor, PlanRun run)
    {
        var spans = new PlanSpans(plan, floor, run);
        foreach (var span in spans.Line.Spans)
        {
            List<double> nodes = [.. span.Meetings.Union([span.Start, span.End]).Order()];
            var isWhole = span is { Left.Restraint: Restraint.Fixed, Right.Restraint: Restraint.Fixed, Meetings: [] };
            var twisting = (isWhole ? 1 : CrackedTwisting) * span.Shape.TorsionConstant;
            foreach (var (from, to) in nodes.Zip(nodes.Skip(1)))
            {
                int Joint(double at) => joints[run.Axis == 0 ? (at, run.At, floor.Storey) : (run.At, at, floor.Storey)];

                var stick = new Stick(Joint(from), Joint(to), run.Axis, to - from);
                Sticks.AddStretch(stick, span.Shape.Area);
                Sticks.AddBending(stick, 1 - run.Axis, BeamCracking * new Shape(run.Web.H, run.Web.Bw).Inertia);
                var bending = Sticks.AddBending(stick, Up, BeamCracking * span.Shape.Inertia);
                pieces.Add(new(floor, run, span, from, to - from, bending, Sticks.AddTwist(stick, twisting)));
            }
        }

        return spans.Line;
    }

    private double WeightOf(PlanFloor floor, GridPoint column)
    {
        var (x, y) = plan.ColumnAt(column, floor.Storey);
        return x * y * box.Storeys[floor.Storey - 1] * Basis.UnitWeight;
    }

    private double[] AtColumnHeads(int axis, Func<PlanFloor, GridPoint, double> force)
    {
        var loads = new double[structure.Size];
        foreach (var floor in floors)
        {
            floor.Columns.ForEach(column =>
                loads[(6 * JointOf(floor, column, floor.Storey)) + axis] = force(floor, column)
            );
        }

        return loads;
    }

    /// <summary>The walls stand on the grid's own beams.</summary>
    private SpanLoads DeadLoads(Piece piece)
    {
        var loads = new SpanLoads(piece.Length);
        var web = piece.Run.Web;
        var wall = piece.Run.IsCarried || piece.From < 0 ? 0 : box.Wall;
        loads.AddUniform(wall + (web.Bw * (web.H - box.Slab) * Basis.UnitWeight));
        AddPanels(loads, piece, (box.Slab * Basis.UnitWeight) + (box.Finishes / 1e3), _ => true);
        return loads;
    }

    /// <summary>One live case for each bay of an axis on each storey, and one for the cantilevers.</summary>
    private void AddStrips(int axis)
    {
        foreach (var floor in floors)
        {
            int StripOf(Panel panel) => floor.Grid[axis].Count(at => at <= panel.From[axis]);
            foreach (var strip in floor.Panels.Select(StripOf).Distinct())
            {
                SpanLoads LoadsOn(Piece piece)
                {
                    var loads = new SpanLoads(piece.Length);
                    AddPanels(loads, piece, box.Live / 1e3, panel => piece.Floor == floor && StripOf(panel) == strip);
                    return loads;
                }

                AddCase(LoadCase.L, axis, new double[structure.Size], LoadsOn);
            }
        }
    }

    private void AddCase(LoadCase loadCase, int group, double[] jointLoads, Func<Piece, SpanLoads> loadsOn)
    {
        var loads = pieces.ConvertAll(piece => loadsOn(piece));
        var clamps = loads.ConvertAll(load => load.ClampForces());
        for (var i = 0; i < pieces.Count; i++)
        {
            pieces[i].Bending.Release(clamps[i], jointLoads);
        }

        // From right to left, so that each piece of a span is handed the one after it.
        var movements = structure.Solve(jointLoads);
        Diagram? after = null;
        foreach (var (i, piece) in pieces.Index().Reverse())
        {
            var shear = clamps[i][0] + piece.Bending.Force(0, movements);
            var moment = -(clamps[i][1] + piece.Bending.Force(1, movements));
            after = new(loadCase, group, new(moment, shear, piece.Twist.Force(0, movements)), loads[i])
            {
                Rest = after is null ? null : (piece.Length, after),
            };
            if (piece.From == piece.Span.Start)
            {
                piece.Span.Diagrams.Add(after);
                after = null;
            }
        }
    }

    /// <summary>A part of a span between two joints.</summary>
    private sealed record Piece(
        PlanFloor Floor,
        PlanRun Run,
        Span Span,
        double From,
        double Length,
        Element Bending,
        Element Twist
    );
}
