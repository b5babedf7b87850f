namespace RcReport.Tests.Audit;

/// <summary>
/// A frame in space, modelled as docs/floors-and-frames.md states: centre lines, members cracked in bending alone,
/// no diaphragm, and live load on whole strips of bays.
/// Axes 0, 1 and 2 are x, y and up; a joint moves along each and turns about each.
/// </summary>
internal sealed class FrameSolver(FrameInput frame)
{
    private const int Up = 2;
    private const double BeamCracking = 0.35;
    private const double ColumnCracking = 0.7;

    private readonly List<FrameBeam> beams = [];
    private readonly List<BeamLine> lines = [];
    private readonly Structure structure = new(HeldFreedoms(frame));

    private Sticks Sticks => new(structure, frame.Basis.Ec);

    private int JointsInStorey => (frame.BaysX.Count + 1) * (frame.BaysY.Count + 1);

    private int[] PlanAxes => frame.IsPlane ? [0] : [0, 1];

    public IReadOnlyList<BeamLine> Solve()
    {
        for (var storey = 1; storey <= frame.Storeys.Count; storey++)
        {
            AddStorey(storey);
        }

        structure.Eliminate();
        AddCase(LoadCase.D, 0, ColumnWeights(), DeadLoads);
        foreach (var axis in PlanAxes)
        {
            AddStrips(axis);
            if (frame.StoreyForce > 0)
            {
                AddCase(frame.LateralCase, axis, StoreyForces(axis), beam => new(beam.Length));
            }
        }

        return lines;
    }

    private static bool[] HeldFreedoms(FrameInput frame)
    {
        var jointsInStorey = (frame.BaysX.Count + 1) * (frame.BaysY.Count + 1);
        var isHeld = new bool[6 * jointsInStorey * (frame.Storeys.Count + 1)];
        for (var i = 0; i < isHeld.Length; i++)
        {
            var isOutOfPlane = frame.IsPlane && i % 2 == 1;
            var isOnBase = i < 6 * jointsInStorey && (i % 6 < 3 || !frame.IsBasePinned);
            isHeld[i] = isOutOfPlane || isOnBase;
        }

        return isHeld;
    }

    private IReadOnlyList<double> Bays(int axis) => axis == 0 ? frame.BaysX : frame.BaysY;

    private int Joint(int storey, int axis, int line, int along)
    {
        var inRow = frame.BaysX.Count + 1;
        return (storey * JointsInStorey) + (axis == 0 ? (line * inRow) + along : (along * inRow) + line);
    }

    private void AddStorey(int storey)
    {
        var height = frame.Storeys[storey - 1];
        var alongX = new Shape(frame.ColumnY, frame.ColumnX);
        var alongY = new Shape(frame.ColumnX, frame.ColumnY);
        for (var top = storey * JointsInStorey; top < (storey + 1) * JointsInStorey; top++)
        {
            var column = new Stick(top - JointsInStorey, top, Up, height);
            Sticks.AddStretch(column, alongX.Area);
            Sticks.AddTwist(column, alongX.TorsionConstant);
            Sticks.AddBending(column, 0, ColumnCracking * alongX.Inertia);
            Sticks.AddBending(column, 1, ColumnCracking * alongY.Inertia);
        }

        foreach (var axis in PlanAxes)
        {
            for (var line = 0; line <= Bays(1 - axis).Count; line++)
            {
                AddLine(storey, axis, line);
            }
        }
    }

    private void AddLine(int storey, int axis, int line)
    {
        var column = new Support(Restraint.Fixed, axis == 0 ? frame.ColumnX : frame.ColumnY);
        var spans = new List<Span>();
        var start = 0.0;
        for (var bay = 0; bay < Bays(axis).Count; bay++)
        {
            var length = Bays(axis)[bay];
            var shape = BeamShape(axis, line, length, length - column.Width);
            var stick = new Stick(Joint(storey, axis, line, bay), Joint(storey, axis, line, bay + 1), axis, length);
            spans.Add(new(frame.Basis, shape, start, start + length, column, column));
            Sticks.AddStretch(stick, shape.Area);
            Sticks.AddBending(stick, 1 - axis, BeamCracking * new Shape(shape.H, shape.Bw).Inertia);
            var bending = Sticks.AddBending(stick, Up, BeamCracking * shape.Inertia);
            var twist = Sticks.AddTwist(stick, shape.TorsionConstant);
            beams.Add(new(storey, axis, line, bay, spans[bay], bending, twist));
            start += length;
        }

        var name = axis == 0 ? $"{(char)('A' + line)}" : $"{line + 1}";
        var isEdge = !frame.IsPlane && PanelsBeside(axis, line).Count() == 1;
        lines.Add(new(frame.Basis, spans) { Place = $"{name}/{storey}", IsPerimeter = isEdge });
    }

    /// <summary>The bays of the other direction that lie beside a line.</summary>
    private IEnumerable<int> PanelsBeside(int axis, int line) =>
        Enumerable.Range(line - 1, 2).Where(bay => bay >= 0 && bay < Bays(1 - axis).Count);

    private Shape BeamShape(int axis, int line, double span, double clearSpan)
    {
        var web = axis == 0 ? frame.BeamX : frame.BeamY;
        var halfGaps = PanelsBeside(axis, line).Select(bay => (Bays(1 - axis)[bay] - web.Bw) / 2).ToList();
        var whole = web with { Bf = web.Bw + halfGaps.Sum(), Hf = frame.Slab };
        return whole.Effective(frame.Basis.Edition, span, clearSpan, isOneSided: halfGaps.Count == 1);
    }

    private double[] ColumnWeights()
    {
        var loads = new double[structure.Size];
        for (var top = JointsInStorey; top < structure.Size / 6; top++)
        {
            var height = frame.Storeys[(top / JointsInStorey) - 1];
            var half = frame.ColumnX * frame.ColumnY * height * Basis.UnitWeight / 2;
            loads[(6 * top) + Up] -= half;
            loads[(6 * (top - JointsInStorey)) + Up] -= half;
        }

        return loads;
    }

    private double[] StoreyForces(int axis)
    {
        var loads = new double[structure.Size];
        for (var joint = JointsInStorey; joint < structure.Size / 6; joint++)
        {
            loads[(6 * joint) + axis] = frame.StoreyForce * 1e3 / JointsInStorey;
        }

        return loads;
    }

    private SpanLoads DeadLoads(FrameBeam beam)
    {
        var loads = new SpanLoads(beam.Length);
        var shape = beam.Span.Shape;
        loads.AddUniform(frame.Wall + (shape.Bw * (shape.H - frame.Slab) * Basis.UnitWeight));
        foreach (var panel in PanelsBeside(beam.Axis, beam.Line))
        {
            loads.AddPanel((frame.Slab * Basis.UnitWeight) + (frame.Finishes / 1e3), Bays(1 - beam.Axis)[panel]);
        }

        return loads;
    }

    /// <summary>One live case for each bay of an axis, on each storey.</summary>
    private void AddStrips(int axis)
    {
        for (var storey = 1; storey <= frame.Storeys.Count; storey++)
        {
            for (var bay = 0; bay < Bays(axis).Count; bay++)
            {
                AddCase(LoadCase.L, axis, new double[structure.Size], beam => StripLoads(beam, storey, axis, bay));
            }
        }
    }

    private SpanLoads StripLoads(FrameBeam beam, int storey, int axis, int bay)
    {
        var loads = new SpanLoads(beam.Length);
        if (frame.IsPlane && beam.Storey == storey && beam.Bay == bay)
        {
            loads.AddUniform(frame.Live);
        }

        foreach (var panel in PanelsBeside(beam.Axis, beam.Line))
        {
            var panelBay = beam.Axis == axis ? beam.Bay : panel;
            if (beam.Storey == storey && panelBay == bay)
            {
                loads.AddPanel(frame.Live / 1e3, Bays(1 - beam.Axis)[panel]);
            }
        }

        return loads;
    }

    private void AddCase(LoadCase loadCase, int group, double[] jointLoads, Func<FrameBeam, SpanLoads> loadsOn)
    {
        var loads = beams.Select(loadsOn).ToList();
        var clamps = loads.Select(load => load.ClampForces()).ToList();
        for (var i = 0; i < beams.Count; i++)
        {
            beams[i].Bending.Release(clamps[i], jointLoads);
        }

        var movements = structure.Solve(jointLoads);
        for (var i = 0; i < beams.Count; i++)
        {
            var shear = clamps[i][0] + beams[i].Bending.Force(0, movements);
            var moment = -(clamps[i][1] + beams[i].Bending.Force(1, movements));
            var atLeft = new Effect(moment, shear, beams[i].Twist.Force(0, movements));
            beams[i].Span.Diagrams.Add(new(loadCase, group, atLeft, loads[i]));
        }
    }

    /// <summary>A beam with its place in the grid. Storeys count from 1, lines and bays from 0.</summary>
    private sealed record FrameBeam(int Storey, int Axis, int Line, int Bay, Span Span, Element Bending, Element Twist)
    {
        public double Length => Span.End - Span.Start;
    }
}
