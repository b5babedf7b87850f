using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Frames;

namespace RcReport.Tests.Imports;

/// <summary>A part of a girder. Its ends I and J lie this far (mm) from the girder's start.</summary>
internal sealed record GirderPiece(EtabsFrame Frame, double AtI, double AtJ)
{
    public bool IsReversed => AtJ < AtI;
}

/// <summary>
/// A solved frame as ETABS would export it. Each girder is cut into one, two or three pieces at random places, and
/// about half of the pieces are drawn backwards. Each type of beam is a section, and the columns' section is K.
/// </summary>
internal sealed class FrameExport
{
    /// <summary>Cuts are multiples of this (mm), and at least this far from a column's face.</summary>
    private const int CutStep = 250;

    private readonly SolvedFrame solved;
    private readonly Random random;
    private readonly IReadOnlyList<SolvedCase> outputs;
    private readonly double stationSpacing;

    /// <param name="solved">The frame.</param>
    /// <param name="seed">Decides the cuts and the directions.</param>
    /// <param name="outputs">Its cases, its combinations, or both.</param>
    /// <param name="stationSpacing">The largest (mm). A shorter piece has two stations alone.</param>
    public FrameExport(SolvedFrame solved, int seed, IEnumerable<SolvedCase> outputs, double stationSpacing = 500)
    {
        this.solved = solved;
        this.outputs = [.. outputs];
        this.stationSpacing = stationSpacing;
        random = new Random(seed);
        Workbook = new EtabsWorkbook([.. Model.Z.Skip(1).Select((z, i) => ($"Story{i + 1}", z / 1e3))]);
        Define();
        Columns = Model.Columns.ToDictionary(column => column.Strut, AddColumn);
        Pieces = Model.Beams.ToDictionary(beam => beam.Pieces[0].Strut, AddGirder);
    }

    public EtabsWorkbook Workbook { get; }

    /// <summary>By strut.</summary>
    public Dictionary<int, EtabsFrame> Columns { get; }

    /// <summary>By strut, from the girder's start to its end.</summary>
    public Dictionary<int, List<GirderPiece>> Pieces { get; }

    private FrameModel Model => solved.Model;

    private static string TypeOf(LoadCase kind) =>
        kind switch
        {
            LoadCase.D => "Dead",
            LoadCase.L => "Live",
            LoadCase.Lr => "Roof Live",
            LoadCase.R => "Rain",
            LoadCase.W => "Wind",
            _ => "Seismic",
        };

    private void Define()
    {
        // The depth of a column lies along its axis 2, which is X.
        var column = solved.Result.Frame.Columns.Section;
        Workbook.Section("K", width: column.Height.Value, depth: column.Width.Value);
        foreach (var type in solved.Result.Types)
        {
            Workbook.Section(type.Name, type.Shape.Width.Value, type.Shape.Height.Value);
        }

        foreach (var output in solved.Cases)
        {
            Workbook.Pattern(output.Name.Name, TypeOf(output.Kind!.Value));
        }
    }

    private EtabsPoint PointAlong(int strut, double x)
    {
        var start = Model.Space.Joints[Model.Space.Struts[strut].Start];
        var end = Model.Space.Joints[Model.Space.Struts[strut].End];
        double Between(double from, double to) => (from + ((to - from) * x / Model.Space.Lengths[strut])) / 1e3;
        return Workbook.Point(Between(start.X, end.X), Between(start.Y, end.Y), Between(start.Z, end.Z));
    }

    /// <summary>Its stations end beneath the deepest beam at its head.</summary>
    private EtabsFrame AddColumn(FrameColumn column)
    {
        var height = Model.Space.Lengths[column.Strut];
        var foot = PointAlong(column.Strut, 0);
        var frame = Workbook.Column(foot, PointAlong(column.Strut, height), "K");
        bool Meets(Strut strut) => strut.Start == Model.TopOf(column) || strut.End == Model.TopOf(column);
        var offset = Model
            .Beams.Where(beam => Meets(Model.Space.Struts[beam.Pieces[0].Strut]))
            .Max(beam => beam.Type.Shape.Height.Value);
        Workbook.Offset(frame, 0, offset);
        foreach (var output in outputs)
        {
            foreach (var x in Stations.Divide(0, height - offset, 2))
            {
                Workbook.Forces(frame, output.Name, x / 1e3, solved.ForcesAt(output, column.Strut, x));
            }
        }

        if (column.Storey == 0)
        {
            Workbook.Restrain(foot, solved.Result.Frame.Base == SupportKind.Fixed);
            foreach (var output in outputs)
            {
                Workbook.Reaction(foot, output.Name, solved.ReactionUnder(output, column));
            }
        }

        return frame;
    }

    private List<GirderPiece> AddGirder(FrameBeam beam)
    {
        var firstCut = (int)Math.Ceiling(beam.Type.LeftFace / CutStep) + 1;
        var lastCut = (int)Math.Floor(beam.Type.RightFace / CutStep) - 1;
        var cuts = Enumerable
            .Range(0, random.Next(3))
            .Select(_ => (double)CutStep * random.Next(firstCut, lastCut + 1));
        List<double> ends = [0, .. cuts.Distinct().Order(), beam.Type.Length];
        List<GirderPiece> pieces = [];
        foreach (var (from, to) in ends.Zip(ends.Skip(1)))
        {
            pieces.Add(random.Next(2) == 0 ? AddPiece(beam, from, to) : AddPiece(beam, to, from));
        }

        return pieces;
    }

    private GirderPiece AddPiece(FrameBeam beam, double atI, double atJ)
    {
        var frame = Workbook.Beam(
            PointAlong(beam.Pieces[0].Strut, atI),
            PointAlong(beam.Pieces[0].Strut, atJ),
            beam.Type.Name
        );
        var piece = new GirderPiece(frame, atI, atJ);
        var first = Math.Clamp(atI, beam.Type.LeftFace, beam.Type.RightFace);
        var last = Math.Clamp(atJ, beam.Type.LeftFace, beam.Type.RightFace);
        Workbook.Offset(frame, Math.Abs(first - atI), Math.Abs(last - atJ));
        foreach (var output in outputs)
        {
            foreach (var x in Stations.Divide(first, last, (int)Math.Ceiling(Math.Abs(last - first) / stationSpacing)))
            {
                // Drawn backwards, a piece has its axes 1 and 3 reversed.
                var forces = solved.ForcesAt(output, beam.Pieces[0].Strut, x);
                var asDrawn = piece.IsReversed ? forces with { V2 = -forces.V2, M2 = -forces.M2 } : forces;
                Workbook.Forces(frame, output.Name, Math.Abs(x - atI) / 1e3, asDrawn);
            }
        }

        return piece;
    }
}
