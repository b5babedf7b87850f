using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Frames;

namespace RcReport.Tests.Imports;

/// <summary>A load case or a combination of a frame, solved. A combination has no kind.</summary>
internal sealed record SolvedCase(EtabsCase Name, LoadCase? Kind, SpaceSolution Solution);

/// <summary>
/// A frame of our own under the cases and combinations that a user would define in ETABS, with its exact envelopes.
/// Live load is not patterned, and earthquakes act along one axis at a time, so these envelopes may lie within those
/// of <see cref="FrameAnalysis"/>.
/// </summary>
internal sealed class SolvedFrame
{
    /// <summary>The envelopes have a station at each of this many equal parts of a clear span.</summary>
    private const int Parts = 120;

    private readonly SpaceEnvelope envelope;

    /// <param name="keys">The keys of an item of `frames`, but for its id and materials: 30 and 420 MPa.</param>
    public SolvedFrame(string keys)
    {
        var yaml = $"format: 1\ncode: {Sni2019}\nframes:\n  - {{ id: P, concrete: 30, steel: 420, {keys} }}\n";
        Result = (FrameResult)Project.Parse(yaml).Calculate().Members[0].Result;
        envelope = new SpaceEnvelope(Model.Space, PlaceStations());
        Cases = [.. SolveGravity(), .. SolveLateral()];
        Combinations =
        [
            .. Result.Combinations.All.SelectMany(LoadsOf).Select((loads, i) => Solve(new($"U{i + 1}"), null, loads)),
        ];

        var bounds = Cases.GroupBy(one => one.Kind!.Value).ToDictionary(kind => kind.Key, BoundsOf);
        ByCase = envelope.Combine(bounds, Result.Combinations.All);
        var worst = Bounds.Worst(Combinations.Select(one => Bounds.Exactly(envelope.Values(one.Solution))));
        ByCombination = envelope.Combine(
            new Dictionary<LoadCase, Bounds> { [LoadCase.D] = worst },
            [new((LoadCase.D, 1))]
        );
    }

    public FrameResult Result { get; }

    public FrameModel Model => Result.Model;

    /// <summary>Named D, L, Lr and R; and WX, WY, EX and EY.</summary>
    public IReadOnlyList<SolvedCase> Cases { get; }

    /// <summary>U1, U2 and so on: each of the code's, with its wind or earthquake in each direction and with each sign.</summary>
    public IReadOnlyList<SolvedCase> Combinations { get; }

    /// <summary>By strut, where any load but the dead one acts only if it makes a force worse. Beams run from face to face.</summary>
    public IReadOnlyList<StrutEnvelope> ByCase { get; }

    /// <summary>By strut, the worst of <see cref="Combinations"/>. Beams run from face to face.</summary>
    public IReadOnlyList<StrutEnvelope> ByCombination { get; }

    /// <summary>A strut's forces at x (mm) from its start, in the axes of ETABS, whose axis 3 is the solver's −y.</summary>
    public EtabsForces ForcesAt(SolvedCase output, int strut, double x) =>
        ForcesAt(Model.Space, output.Solution, strut, x);

    /// <summary>Likewise in any frame.</summary>
    public static EtabsForces ForcesAt(SpaceFrame space, SpaceSolution solution, int strut, double x)
    {
        var length = space.Lengths[strut];
        var ends = solution.Forces[strut];
        var loads = solution.Loads.OnStruts.Where(load => load.Strut == strut).ToList();
        var slope = (ends.End - ends.Start) / length;
        var weakSlope = (ends.WeakEnd - ends.WeakStart) / length;
        var moment = ends.Start + (slope * x) + loads.Sum(load => load.Factor * load.Shape.Moment.At(x));
        var shear = slope + loads.Sum(load => load.Factor * load.Shape.Shear.At(x));
        var weakMoment = ends.WeakStart + (weakSlope * x);
        return new(
            P: ends.Axial / 1e3,
            V2: -shear / 1e3,
            V3: weakSlope / 1e3,
            T: ends.Torque / 1e6,
            M2: -weakMoment / 1e6,
            M3: moment / 1e6
        );
    }

    /// <summary>What the ground exerts beneath a column of the lowest storey: three forces in kN, and three moments in kNm.</summary>
    public double[] ReactionUnder(SolvedCase output, FrameColumn column) =>
        ReactionUnder(Model.Space, output.Solution, column.Strut);

    /// <summary>Likewise in any frame, beneath a strut.</summary>
    public static double[] ReactionUnder(SpaceFrame space, SpaceSolution solution, int column)
    {
        const int PerJoint = StrutElement.PerJoint;
        var strut = space.Struts[column];
        var element = StrutElement.Between(space.Joints[strut.Start], space.Joints[strut.End], strut.Rigidity);
        var motions = solution.Motions;
        var forces = element.ForcesToMove(
            motions.AsSpan(PerJoint * strut.Start, PerJoint),
            motions.AsSpan(PerJoint * strut.End, PerJoint)
        );
        foreach (var load in solution.Loads.OnJoints.Where(load => load.Joint == strut.Start))
        {
            forces[SpaceFrame.Index(0, load.Motion)] -= load.Value;
        }

        return [.. forces.Take(PerJoint).Select((force, i) => force / (i < 3 ? 1e3 : 1e6))];
    }

    private static LoadSet Sum(IEnumerable<(SolvedCase Case, double Factor)> terms)
    {
        var sum = new LoadSet();
        foreach (var (output, factor) in terms)
        {
            sum.OnStruts.AddRange(
                output.Solution.Loads.OnStruts.Select(load => load with { Factor = factor * load.Factor })
            );
            sum.OnJoints.AddRange(
                output.Solution.Loads.OnJoints.Select(load => load with { Value = factor * load.Value })
            );
        }

        return sum;
    }

    private SolvedCase Solve(EtabsCase name, LoadCase? kind, LoadSet loads) =>
        new(name, kind, Model.Space.Solve([loads]).Single());

    private IEnumerable<SolvedCase> SolveGravity()
    {
        foreach (var kind in Result.Loads.Gravity.GroupBy(placed => placed.Case, placed => placed.Load))
        {
            Assert.False(Combination.IsReversible(kind.Key), "Wind and earthquake must be horizontal.");
            var loads = new LoadSet();
            loads.OnStruts.AddRange(kind);
            loads.OnJoints.AddRange(kind.Key == LoadCase.D ? Result.Loads.ColumnWeights : []);
            yield return Solve(EtabsCase.Static(kind.Key.ToString()), kind.Key, loads);
        }
    }

    private IEnumerable<SolvedCase> SolveLateral() =>
        Result.Loads.Lateral.Select(one =>
            Solve(EtabsCase.Static($"{one.Key.Case}{one.Key.Direction}"), one.Key.Case, one.Value.Forces)
        );

    private List<LoadSet> LoadsOf(Combination combination)
    {
        var terms = Cases
            .Select(one => (Case: one, Factor: combination[one.Kind!.Value]))
            .Where(term => term.Factor != 0);
        var isLateral = terms.ToLookup(term => Combination.IsReversible(term.Case.Kind!.Value));
        var lateral = isLateral[true].SelectMany(term => new[] { term, (term.Case, Factor: -term.Factor) });
        return [.. lateral.Select(term => Sum(isLateral[false].Append(term))).DefaultIfEmpty(Sum(isLateral[false]))];
    }

    private Bounds BoundsOf(IGrouping<LoadCase, SolvedCase> kind)
    {
        var values = kind.Select(one => envelope.Values(one.Solution)).ToList();
        if (Combination.IsReversible(kind.Key))
        {
            return Bounds.Worst(values.Select(Bounds.EitherSign));
        }

        var whole = Bounds.Exactly(values.Single());
        return kind.Key == LoadCase.D ? whole : Bounds.Worst([whole, Bounds.Nothing(envelope.Size)]);
    }

    private Stations[] PlaceStations()
    {
        var stations = Array.ConvertAll(Model.Space.Lengths, length => Stations.At([0, length], []));
        foreach (var beam in Model.Beams)
        {
            stations[beam.Pieces[0].Strut] = Stations.At(
                Stations.Divide(beam.Type.LeftFace, beam.Type.RightFace, Parts),
                []
            );
        }

        return stations;
    }
}
