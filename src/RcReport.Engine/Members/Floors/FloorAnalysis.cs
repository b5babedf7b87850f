using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A grillage under its loads. Each case but the dead load stands on the whole floor, or not at all.</summary>
internal sealed class FloorAnalysis
{
    private const int PartsPerMember = 8;
    private const int PartsPerSpan = 32;

    private readonly Floor floor;
    private readonly SpaceEnvelope envelope;
    private readonly Dictionary<LoadCase, (SpaceSolution Solution, ILookup<int, StrutLoad> Loads)> solved;
    private readonly List<LoadCase> live;

    public FloorAnalysis(
        Floor floor,
        Grillage grillage,
        IReadOnlyDictionary<LoadCase, LoadSet> loads,
        IReadOnlyList<Combination> combinations
    )
    {
        (this.floor, Grillage) = (floor, grillage);
        solved = loads
            .Keys.Zip(grillage.Frame.Solve(loads.Values))
            .ToDictionary(
                one => one.First,
                one => (one.Second, one.Second.Loads.OnStruts.ToLookup(load => load.Strut))
            );
        envelope = new(grillage.Frame, StationsOf([.. loads.Values.SelectMany(set => set.OnStruts)]));
        foreach (var (loadCase, (solution, _)) in solved)
        {
            var values = envelope.Values(solution);
            var bounds = envelope.Cases[loadCase] =
                loadCase == LoadCase.D ? Bounds.Exactly(values)
                : Combination.IsReversible(loadCase) ? Bounds.EitherSign(values)
                : Bounds.Nothing(values.Length);
            if (loadCase != LoadCase.D && !Combination.IsReversible(loadCase))
            {
                bounds.Allow(values);
            }
        }

        envelope.Combine(combinations);
        Pieces = grillage.Ribs.ToDictionary(
            rib => rib,
            IReadOnlyList<Piece> (rib) =>
                [.. rib.Struts.Select((strut, i) => new Piece(envelope.Of(strut), grillage.StartOf(rib, i)))]
        );

        // Roof live load and rain do not act together.
        var roof = loads
            .Keys.Where(loadCase => loadCase is LoadCase.Lr or LoadCase.R)
            .OrderByDescending(loadCase => loads[loadCase].Downward)
            .Take(1);
        live = [.. loads.Keys.Where(loadCase => loadCase == LoadCase.L).Concat(roof)];
    }

    public Grillage Grillage { get; }

    public IReadOnlyDictionary<RibLine, IReadOnlyList<Piece>> Pieces { get; }

    public IEnumerable<Balance> Balances =>
        solved.Select(one => new Balance(
            one.Key,
            Motions.Z,
            one.Value.Solution.Loads.Downward,
            Grillage.Frame.Reaction(one.Value.Solution, Motions.Z)
        ));

    /// <summary>The elastic deflection at a point of the plan, under dead and live load. Between ribs it is blended from the cell's sides.</summary>
    public double DeflectionAt(Point point)
    {
        double[] at = [point.X, point.Y];
        double Between(Axis across, Func<double, double> onLine)
        {
            var lines = Grillage.Lines[(int)across];
            var cell = Math.Clamp(Array.FindLastIndex(lines, line => line <= at[(int)across]), 0, lines.Length - 2);
            return double.Lerp(
                onLine(lines[cell]),
                onLine(lines[cell + 1]),
                (at[(int)across] - lines[cell]) / (lines[cell + 1] - lines[cell])
            );
        }

        double OnRib(Axis along, double across, double x) =>
            Grillage.Ribs.Find(rib => rib.Along == along && rib.Across == across) is { } found
                ? Deflection(found, x, 1)
                : 0;
        return Between(Axis.Y, y => OnRib(Axis.X, y, point.X))
            + Between(Axis.X, x => OnRib(Axis.Y, x, point.Y))
            - Between(Axis.Y, y => Between(Axis.X, x => OnRib(Axis.X, y, x)));
    }

    /// <summary>The elastic deflection of a rib at a position along it, under dead load and a share of the live.</summary>
    public double Deflection(RibLine rib, double x, double liveShare)
    {
        var piece = Math.Clamp(
            Array.FindLastIndex(Grillage.Lines[(int)rib.Along], line => line <= x),
            0,
            rib.Struts.Count - 1
        );
        var into = x - Grillage.StartOf(rib, piece);
        return into < 1e-6
            ? Drop(Grillage.Frame.Struts[rib.Struts[piece]].Start, liveShare)
            : Shape(rib.Struts[piece], liveShare).At(into);
    }

    /// <summary>The rib that sinks furthest, and how far.</summary>
    public (RibLine Rib, double Deflection) Lowest(IEnumerable<Axis> axes, double liveShare)
    {
        // The lowest point lies in one of the members whose joints sink furthest; with one member a rib, in any.
        const int Candidates = 12;
        var pieces = Grillage
            .Ribs.Where(rib => axes.Contains(rib.Along))
            .SelectMany(rib => rib.Struts.Select(strut => (Rib: rib, Strut: strut)));
        return pieces
            .OrderByDescending(one =>
                Drop(Grillage.Frame.Struts[one.Strut].Start, liveShare)
                + Drop(Grillage.Frame.Struts[one.Strut].End, liveShare)
            )
            .Take(floor.Direction is null ? Candidates : int.MaxValue)
            .Select(one => (one.Rib, Shape(one.Strut, liveShare).Greatest(0, Grillage.Frame.Lengths[one.Strut]).Value))
            .MaxBy(one => Math.Round(one.Value, 9));
    }

    /// <summary>The service moments and deflections of the ribs that may deflect worst.</summary>
    public List<ServedMember> Service(IReadOnlyList<Axis> axes) =>
        [
            .. SpanService
                .LiveWeights.Select(weight => Lowest(axes, weight).Rib)
                .Distinct()
                .Select(rib => new ServedMember(
                    new("captions.rib_at", rib.Along == Axis.X ? "y" : "x", new Amount(rib.Across, Unit.M)),
                    Levels(rib)
                )),
        ];

    private List<ServiceState> Levels(RibLine rib)
    {
        var (start, end) = floor.EndsOf(rib.Along);
        return
        [
            .. ServiceState
                .Levels(floor.Deflection)
                .Select(level =>
                {
                    var moments = rib.Struts.Select(strut => Moment(strut, level.LiveShare)).ToList();
                    double?[] ends =
                    [
                        start == SupportKind.Fixed ? -moments[0].At(0) : null,
                        end == SupportKind.Fixed ? -moments[^1].At(moments[^1].Length) : null,
                    ];
                    var deflection = rib.Struts.Max(strut =>
                        Shape(strut, level.LiveShare).Greatest(0, Grillage.Frame.Lengths[strut]).Value
                    );
                    return new ServiceState(
                        level.Name,
                        moments.Max(moment => moment.Greatest(0, moment.Length).Value),
                        ends,
                        deflection
                    );
                }),
        ];
    }

    private IEnumerable<(SpaceSolution Solution, ILookup<int, StrutLoad> Loads, double Share)> Acting(
        double liveShare
    ) =>
        solved
            .Where(one => one.Key == LoadCase.D || live.Contains(one.Key))
            .Select(one => (one.Value.Solution, one.Value.Loads, one.Key == LoadCase.D ? 1 : liveShare));

    private double Drop(int joint, double liveShare) =>
        -Acting(liveShare).Sum(one => one.Share * one.Solution.Of(joint, Motions.Z));

    private Diagram Moment(int strut, double liveShare) =>
        Acting(liveShare)
            .Aggregate(Diagram.Of(Grillage.Frame.Lengths[strut], Polynomial.Zero), (sum, one) =>
                sum.Plus(
                    SpaceEnvelope.MomentAlong(
                        sum.Length,
                        one.Loads[strut],
                        one.Solution.Forces[strut].Start,
                        one.Solution.Forces[strut].End
                    ),
                    one.Share
                )
            );

    private Diagram Shape(int strut, double liveShare)
    {
        var (member, length) = (Grillage.Frame.Struts[strut], Grillage.Frame.Lengths[strut]);
        var (start, end) = (Drop(member.Start, liveShare), Drop(member.End, liveShare));
        return LoadShape
            .Sag(Moment(strut, liveShare))
            .Times(1 / member.Rigidity.EIy)
            .Plus(new Polynomial(start, (end - start) / length));
    }

    /// <summary>Evenly along each member, at the ends of the support zones, and beside each point load.</summary>
    private Stations[] StationsOf(List<StrutLoad> loads)
    {
        var kinks = loads
            .Where(load => load.Shape.Kink is not null)
            .ToLookup(load => load.Strut, load => load.Shape.Kink!.Value);
        var (all, shared) = (new Stations[Grillage.Frame.Struts.Count], new Dictionary<(Axis, int), Stations>());
        foreach (
            var (rib, piece, strut) in Grillage.Ribs.SelectMany(rib =>
                rib.Struts.Select((strut, piece) => (rib, piece, strut))
            )
        )
        {
            var (length, span) = (Grillage.Frame.Lengths[strut], floor.SizeAlong(rib.Along));
            bool IsInside(double x) => x > 1e-2 && x < length - 1e-2;
            var positions = Stations
                .Divide(0, length, Math.Max(PartsPerMember, PartsPerSpan / rib.Struts.Count))
                .Concat(new[] { span / 4, span * 3 / 4 }.Select(x => x - Grillage.StartOf(rib, piece)).Where(IsInside));
            all[strut] = kinks.Contains(strut)
                ? new(positions, kinks[strut].Where(IsInside))
                : shared.GetValueOrDefault((rib.Along, piece)) ?? (shared[(rib.Along, piece)] = new(positions, []));
        }

        return all;
    }
}
