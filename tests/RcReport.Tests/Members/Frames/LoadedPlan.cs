using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Working;

namespace RcReport.Tests.Members.Frames;

/// <summary>A frame's model with its loads, and no design. Its answers are in kN and m.</summary>
internal sealed class LoadedPlan
{
    private readonly Dictionary<LoadCase, SpaceSolution> solutions = [];

    public LoadedPlan(string keys)
    {
        Frame = (Frame)Project.Parse(Yaml(keys, list: "frames")).File.Members[0];
        var book = new Worksheet(isDraft: true);
        var materials = new MaterialSteps(
            book,
            Frame.Basis,
            Frame.CommonBeam.MaterialUse with
            {
                IsWeighed = Frame.HasSelfWeight,
            }
        );
        var stiffness = FrameStiffness.Record(book, Frame, materials.Ec);
        var types = new BeamTypes(Frame, stiffness);
        Model = FrameModel.Build(Frame, types, stiffness);
        Loads = FrameLoads.Record(book, Frame, Model, [.. types.All], stiffness, materials.UnitWeight);
    }

    public Frame Frame { get; }

    public FrameModel Model { get; }

    public FrameLoads Loads { get; }

    /// <summary>The span of a storey, counted from 1, that is named as "B 1-3".</summary>
    public FrameBeam Beam(string name, int storey = 1) =>
        Assert.Single(Model.Beams, beam => beam.Storey == storey - 1 && NameOf(beam.Span) == name);

    public static string NameOf(BeamSpan span) => $"{span.Line} {span.Left.Name}-{span.Right.Name}";

    public ColumnAction ActionOn(FrameColumn column, LoadCase loadCase) =>
        ColumnAction.Of(Solved(loadCase).Forces[column.Strut]);

    public double Reaction(LoadCase loadCase) => Model.Space.Reaction(Solved(loadCase), Motions.Z) / 1e3;

    /// <summary>The load that stands on a beam itself.</summary>
    public double LoadOn(FrameBeam beam, LoadCase loadCase) =>
        beam.Pieces.SelectMany(piece => LoadsOn(piece, loadCase)).Sum(load => load.Factor * load.Shape.Total) / 1e3;

    /// <summary>The sagging moment at a distance from the start of a span.</summary>
    public double Moment(FrameBeam beam, LoadCase loadCase, double x) => Force(beam, loadCase, x, isShear: false) / 1e6;

    public double Shear(FrameBeam beam, LoadCase loadCase, double x) => Force(beam, loadCase, x, isShear: true) / 1e3;

    private double Force(FrameBeam beam, LoadCase loadCase, double x, bool isShear)
    {
        var piece = beam.Pieces.Last(one => one.Offset <= 1e3 * x);
        var ends = Solved(loadCase).Forces[piece.Strut];
        var moment = SpaceEnvelope.MomentAlong(piece.Length, LoadsOn(piece, loadCase), ends.Start, ends.End);
        return (isShear ? moment.Derivative() : moment).At((1e3 * x) - piece.Offset);
    }

    private IEnumerable<StrutLoad> LoadsOn(BeamPiece piece, LoadCase loadCase) =>
        Solved(loadCase).Loads.OnStruts.Where(load => load.Strut == piece.Strut);

    private SpaceSolution Solved(LoadCase loadCase)
    {
        if (!solutions.TryGetValue(loadCase, out var solution))
        {
            var set = new LoadSet();
            set.OnStruts.AddRange(Loads.Gravity.Where(load => load.Case == loadCase).Select(load => load.Load));
            set.OnJoints.AddRange(loadCase == LoadCase.D ? Loads.ColumnWeights : []);
            solution = Model.Space.Solve([set]).Single();
            solutions[loadCase] = solution;
        }

        return solution;
    }
}
