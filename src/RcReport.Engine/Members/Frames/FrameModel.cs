using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>One span of one grid line at one storey, counted from 0.</summary>
internal sealed record FrameBeam(GridLine Line, int Bay, int Storey, int Strut, BeamType Type)
{
    /// <summary>The grid line that it starts from.</summary>
    public GridLine From => new(Line.Along == Axis.X ? Axis.Y : Axis.X, Bay);

    public Message Name =>
        new(
            "captions.frame_beam",
            Line.ToString(),
            From.ToString(),
            (From with { Index = Bay + 1 }).ToString(),
            Storey + 1
        );
}

internal sealed record FrameColumn(int I, int J, int Storey, int Strut);

/// <summary>A frame as members in space. A frame of one grid line is held in its own plane.</summary>
internal sealed class FrameModel
{
    private readonly Dictionary<(GridLine, int, int), FrameBeam> beams = [];

    public FrameModel(Frame frame, BeamTypes types, Rigidity column)
    {
        static double[] Running(IEnumerable<Measure> lengths) =>
            [.. lengths.Aggregate(new List<double> { 0 }, (sums, length) => [.. sums, sums[^1] + length.Value])];
        (X, Y, Z) = (Running(frame.BaysX), Running(frame.BaysY), Running(frame.Storeys));
        var inPlane =
            Y.Length == 1 ? Motions.Y | Motions.AboutX | Motions.AboutZ
            : X.Length == 1 ? Motions.X | Motions.AboutY | Motions.AboutZ
            : Motions.None;
        var atBase = frame.Base == SupportKind.Fixed ? Motions.All : Motions.X | Motions.Y | Motions.Z | Motions.AboutZ;
        List<Joint> joints =
        [
            .. Z.SelectMany(z =>
                Y.SelectMany(y => X.Select(x => new Joint(x, y, z, inPlane | (z == 0 ? atBase : Motions.None))))
            ),
        ];
        List<Strut> struts = [];
        for (var storey = 0; storey < frame.Storeys.Count; storey++)
        {
            foreach (
                var (i, j) in Enumerable
                    .Range(0, Y.Length)
                    .SelectMany(j => Enumerable.Range(0, X.Length).Select(i => (i, j)))
            )
            {
                Columns.Add(new(i, j, storey, struts.Count));
                struts.Add(new(JointAt(i, j, storey), JointAt(i, j, storey + 1), column));
            }

            foreach (var line in Lines)
            {
                for (var bay = 0; bay < frame.Bays(line.Along).Count; bay++)
                {
                    int End(int k) =>
                        line.Along == Axis.X ? JointAt(k, line.Index, storey + 1) : JointAt(line.Index, k, storey + 1);
                    var beam = beams[(line, bay, storey)] = new(
                        line,
                        bay,
                        storey,
                        struts.Count,
                        types.Of(line, bay, storey)
                    );
                    struts.Add(new(End(bay), End(bay + 1), beam.Type.Rigidity));
                }
            }
        }

        Space = new(joints, struts, frame.Basis.Location);
    }

    public double[] X { get; }

    public double[] Y { get; }

    public double[] Z { get; }

    /// <summary>The lines that have beams: the lettered ones, and then the numbered.</summary>
    public IEnumerable<GridLine> Lines =>
        Enumerable
            .Range(0, X.Length > 1 ? Y.Length : 0)
            .Select(j => new GridLine(Axis.X, j))
            .Concat(Enumerable.Range(0, Y.Length > 1 ? X.Length : 0).Select(i => new GridLine(Axis.Y, i)));

    public IReadOnlyCollection<FrameBeam> Beams => beams.Values;

    public List<FrameColumn> Columns { get; } = [];

    public SpaceFrame Space { get; }

    public FrameBeam BeamAt(GridLine line, int bay, int storey) => beams[(line, bay, storey)];

    /// <summary>Level 0 is the base.</summary>
    public int JointAt(int i, int j, int level) => (((level * Y.Length) + j) * X.Length) + i;
}
