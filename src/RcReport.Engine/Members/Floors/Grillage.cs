using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>One rib from edge to edge: its members in order, and where it lies across the floor.</summary>
internal sealed record RibLine(Axis Along, double Across, IReadOnlyList<int> Struts);

/// <summary>A floor's ribs as members in space, each joint free to sink and to turn about X and Y. The edges are its supports.</summary>
internal sealed class Grillage
{
    private readonly Floor floor;
    private readonly LoadShapes shapes = new();

    /// <summary>By axis, then by the line across and the cell along; −1 on an edge.</summary>
    private readonly int[][,] sides;

    public Grillage(Floor floor, Func<Axis, Rigidity> rigidity)
    {
        this.floor = floor;
        Lines = [LinesAlong(Axis.X), LinesAlong(Axis.Y)];
        var (xs, ys) = (Lines[0], Lines[1]);
        List<Joint> joints = [.. ys.SelectMany((y, j) => xs.Select((x, i) => new Joint(x, y, 0, Held(i, j))))];
        List<Strut> struts = [];
        sides = [new int[ys.Length, xs.Length - 1], new int[xs.Length, ys.Length - 1]];
        foreach (var axis in new[] { Axis.X, Axis.Y })
        {
            var (along, across) = (Lines[(int)axis], Lines[1 - (int)axis]);
            int JointAt(int cell, int line) => axis == Axis.X ? (line * xs.Length) + cell : (cell * xs.Length) + line;
            for (var line = 0; line < across.Length; line++)
            {
                var (first, isRib) = (struts.Count, line > 0 && line < across.Length - 1);
                for (var cell = 0; cell < along.Length - 1; cell++)
                {
                    sides[(int)axis][line, cell] = isRib ? struts.Count : -1;
                    struts.AddRange(isRib ? [new(JointAt(cell, line), JointAt(cell + 1, line), rigidity(axis))] : []);
                }

                Ribs.AddRange(
                    isRib ? [new(axis, across[line], [.. Enumerable.Range(first, struts.Count - first)])] : []
                );
            }
        }

        Frame = new(joints, struts, floor.Basis.Location);
    }

    /// <summary>The x, and then the y, of every edge and rib.</summary>
    public double[][] Lines { get; }

    public List<RibLine> Ribs { get; } = [];

    public SpaceFrame Frame { get; }

    /// <summary>Where a member starts, along its rib.</summary>
    public double StartOf(RibLine rib, int piece) => Lines[(int)rib.Along][piece];

    /// <summary>Shares a pressure on every cell between its sides. What falls on an edge goes to a joint that is held.</summary>
    public void AddPressure(LoadSet set, double pressure)
    {
        for (var i = 0; i < Lines[0].Length - 1; i++)
        {
            for (var j = 0; j < Lines[1].Length - 1; j++)
            {
                foreach (var axis in floor.Axes)
                {
                    var (cell, line) = axis == Axis.X ? (i, j) : (j, i);
                    var (length, across) = (Cell(axis, cell), Cell(Other(axis), line));
                    var (shape, width) = floor.Direction is null
                        ? shapes.TwoWay(length, across, floor.IsEquivalent)
                        : (shapes.Uniform(length), across / 2);
                    Add(set, axis, line, cell, shape, pressure * width);
                    Add(set, axis, line + 1, cell, shape, pressure * width);
                }
            }
        }
    }

    /// <summary>A line load on every rib, or only over the outer quarters of those along <paramref name="atEnds"/>.</summary>
    public void AddToRibs(LoadSet set, double intensity, Axis? atEnds = null)
    {
        const int PiecesPerEnd = 4;
        foreach (var rib in Ribs.Where(rib => (atEnds ?? rib.Along) == rib.Along))
        {
            if (atEnds is null)
            {
                set.OnStruts.AddRange(
                    rib.Struts.Select(strut => new StrutLoad(strut, shapes.Uniform(Frame.Lengths[strut]), intensity))
                );
                continue;
            }

            var (span, piece) = (floor.SizeAlong(rib.Along), floor.SizeAlong(rib.Along) / 4 / PiecesPerEnd);
            foreach (
                var x in Enumerable
                    .Range(0, PiecesPerEnd)
                    .SelectMany(k => new[] { (k + 0.5) * piece, span - ((k + 0.5) * piece) })
            )
            {
                AddPoint(set, rib.Along == Axis.X ? new(x, rib.Across) : new(rib.Across, x), intensity * piece);
            }
        }
    }

    /// <summary>A line load as short pieces, each a point load at its middle.</summary>
    public void AddLine(LoadSet set, Point from, Point to, double intensity)
    {
        var length = double.Hypot(to.X - from.X, to.Y - from.Y);
        var pieces = (int)Math.Ceiling(length / (floor.Rib.Spacing.Value / 6));
        foreach (var share in Enumerable.Range(0, pieces).Select(k => (k + 0.5) / pieces))
        {
            AddPoint(
                set,
                new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y))),
                intensity * length / pieces
            );
        }
    }

    /// <summary>By the lever rule to the two sides each way; of a waffle's two ways, the one with the nearer side takes more.</summary>
    public void AddPoint(LoadSet set, Point point, double force)
    {
        double[] at = [point.X, point.Y];
        var cells = at.Select(
                (value, axis) =>
                    Math.Clamp(Array.FindLastIndex(Lines[axis], line => line <= value), 0, Lines[axis].Length - 2)
            )
            .ToArray();
        double Into(Axis axis) => at[(int)axis] - Lines[(int)axis][cells[(int)axis]];
        double ToSide(Axis across) => Math.Min(Into(across), Cell(across, cells[(int)across]) - Into(across));
        foreach (var axis in floor.Axes)
        {
            var (across, gaps) = (Other(axis), ToSide(Axis.X) + ToSide(Axis.Y));
            var share =
                floor.Direction is not null ? 1
                : gaps < 1e-6 ? 0.5
                : ToSide(axis) / gaps;
            var (cell, line, far) = (
                cells[(int)axis],
                cells[(int)across],
                Into(across) / Cell(across, cells[(int)across])
            );
            var shape = LoadShape.Point(Cell(axis, cell), Into(axis));
            Add(set, axis, line, cell, shape, force * share * (1 - far));
            Add(set, axis, line + 1, cell, shape, force * share * far);
        }
    }

    /// <summary>The whole load stands over one rib or along one edge, so that the topping does not carry it.</summary>
    public bool IsOverRib(PlanLoad load) =>
        new Func<Point, double>[] { point => point.X, point => point.Y }
            .Zip(Lines)
            .Any(one =>
                one.Second.Any(line =>
                    new[] { load.From, load.To ?? load.From }.All(end =>
                        Math.Abs(one.First(end) - line) <= (floor.Rib.TopWidth ?? floor.Rib.Width).Value / 2
                    )
                )
            );

    private static Axis Other(Axis axis) => axis == Axis.X ? Axis.Y : Axis.X;

    private double Cell(Axis axis, int index) => Lines[(int)axis][index + 1] - Lines[(int)axis][index];

    private void Add(LoadSet set, Axis axis, int line, int cell, LoadShape shape, double factor)
    {
        if (sides[(int)axis][line, cell] is >= 0 and var strut)
        {
            set.OnStruts.AddRange(factor == 0 ? [] : [new(strut, shape, factor)]);
        }
        else
        {
            set.OnJoints.Add(new(0, Motions.Z, -factor * shape.Total));
        }
    }

    /// <summary>Ribs keep their spacing about the middle, and the cells at the edges take what is left.</summary>
    private double[] LinesAlong(Axis axis)
    {
        var (size, spacing) = (floor.SizeAlong(axis), floor.Rib.Spacing.Value);
        var ribs = floor.Direction == axis ? 0 : (int)Math.Ceiling((size / spacing) - 1e-6) - 1;
        return [0, .. Enumerable.Range(0, ribs).Select(i => (size / 2) + ((i - ((ribs - 1) / 2.0)) * spacing)), size];
    }

    // An edge stays straight, so even a pinned one keeps its ribs from twisting.
    private Motions Held(int i, int j)
    {
        Motions Edge(int edge, Motions twist) =>
            floor.Edges[edge] == SupportKind.Fixed ? Motions.All : Motions.Z | twist;
        return Motions.X
            | Motions.Y
            | Motions.AboutZ
            | (
                i == 0 ? Edge(0, Motions.AboutX)
                : i == Lines[0].Length - 1 ? Edge(1, Motions.AboutX)
                : 0
            )
            | (
                j == 0 ? Edge(2, Motions.AboutY)
                : j == Lines[1].Length - 1 ? Edge(3, Motions.AboutY)
                : 0
            );
    }
}
