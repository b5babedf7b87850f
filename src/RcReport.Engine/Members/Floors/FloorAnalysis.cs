using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A grillage under its loads. Each case but the dead load stands on the whole floor, or not at all.</summary>
internal sealed class FloorAnalysis
{
    // A member is divided into enough parts to give it, and its rib, at least these.
    private const int PartsPerMember = 8;
    private const int PartsPerSpan = 32;

    /// <summary>A position within this (mm) of a member's end needs no station of its own.</summary>
    private const double EndTolerance = 1e-2;

    /// <summary>A force (N) or a moment (N·mm) no larger than this is floating-point dust.</summary>
    private const double Negligible = 1e-2;

    private FloorAnalysis() { }

    public required Grillage Grillage { get; init; }

    /// <summary>The factored envelopes of each rib's members.</summary>
    public required IReadOnlyDictionary<RibLine, IReadOnlyList<Piece>> Pieces { get; init; }

    /// <summary>The solution under the whole of each case, unfactored.</summary>
    public required IReadOnlyDictionary<LoadCase, SpaceSolution> Solutions { get; init; }

    public required RibDeflections Deflections { get; init; }

    public static FloorAnalysis Run(
        Floor floor,
        Grillage grillage,
        IReadOnlyDictionary<LoadCase, LoadSet> loads,
        IReadOnlyList<Combination> combinations
    )
    {
        var solutions = loads.Keys.Zip(grillage.Frame.Solve(loads.Values)).ToDictionary();
        var envelope = new SpaceEnvelope(grillage.Frame, PlaceStations(floor, grillage, loads.Values));
        var cases = solutions.ToDictionary(one => one.Key, one => BoundsOf(one.Key, envelope.Values(one.Value)));
        var byStrut = envelope.Combine(cases, combinations);

        IReadOnlyList<Piece> PiecesOf(RibLine rib) =>
            [.. rib.Struts.Select((strut, cell) => new Piece(byStrut[strut], grillage.StartOf(rib, cell)))];
        return new FloorAnalysis
        {
            Grillage = grillage,
            Pieces = grillage.Ribs.ToDictionary(rib => rib, PiecesOf),
            Solutions = solutions,
            Deflections = new RibDeflections(floor, grillage, solutions),
        };
    }

    /// <summary>The vertical load of each case, and the reactions against it.</summary>
    public List<Balance> Balances()
    {
        List<Balance> balances = [];
        foreach (var (loadCase, solution) in Solutions)
        {
            var reaction = Grillage.Frame.Reaction(solution, Motions.Z);
            balances.Add(new Balance(loadCase, Motions.Z, solution.Loads.Downward, reaction));
        }

        return balances;
    }

    /// <summary>Every member of the ribs along some axes.</summary>
    public List<Piece> PiecesAlong(IEnumerable<Axis> axes) =>
        [.. Pieces.Where(rib => axes.Contains(rib.Key.Along)).SelectMany(rib => rib.Value)];

    /// <summary>The greatest of a factored force, in the ribs along some axes.</summary>
    public double Greatest(IEnumerable<Axis> axes, Func<StrutEnvelope, double> force)
    {
        var greatest = PiecesAlong(axes).Max(piece => force(piece.Envelope));
        return greatest > Negligible ? greatest : 0;
    }

    /// <inheritdoc cref="RibDeflections.At"/>
    public double DeflectionAt(Point point) => Deflections.At(point);

    /// <inheritdoc cref="RibDeflections.Lowest"/>
    public (RibLine Rib, double Deflection) Lowest(IEnumerable<Axis> axes, double liveShare) =>
        Deflections.Lowest(axes, liveShare);

    private static Bounds BoundsOf(LoadCase loadCase, double[] values)
    {
        if (loadCase == LoadCase.D)
        {
            return Bounds.Exactly(values);
        }

        if (Combination.IsReversible(loadCase))
        {
            return Bounds.EitherSign(values);
        }

        var bounds = Bounds.Nothing(values.Length);
        bounds.AddWhereWorse(values);
        return bounds;
    }

    /// <summary>By member: evenly along it, at the ends of the support zones, and beside each point load.</summary>
    private static Stations[] PlaceStations(Floor floor, Grillage grillage, IEnumerable<LoadSet> loads)
    {
        var pointLoads = loads
            .SelectMany(set => set.OnStruts)
            .Where(load => load.Shape.PointLoadAt is not null)
            .ToLookup(load => load.Strut, load => load.Shape.PointLoadAt!.Value);

        // Members side by side that have no point load share their stations, so that each load is sampled once.
        Dictionary<(Axis Along, int Cell), Stations> shared = [];
        var byStrut = new Stations[grillage.Frame.Struts.Count];
        foreach (var rib in grillage.Ribs)
        {
            foreach (var (cell, strut) in rib.Struts.Index())
            {
                if (pointLoads.Contains(strut))
                {
                    byStrut[strut] = StationsOf(floor, grillage, rib, cell, pointLoads[strut]);
                    continue;
                }

                if (!shared.TryGetValue((rib.Along, cell), out var stations))
                {
                    stations = StationsOf(floor, grillage, rib, cell, []);
                    shared[(rib.Along, cell)] = stations;
                }

                byStrut[strut] = stations;
            }
        }

        return byStrut;
    }

    private static Stations StationsOf(
        Floor floor,
        Grillage grillage,
        RibLine rib,
        int cell,
        IEnumerable<double> pointLoads
    )
    {
        var length = grillage.Frame.Lengths[rib.Struts[cell]];
        bool IsInside(double x) => x > EndTolerance && x < length - EndTolerance;

        var even = Stations.Divide(0, length, Math.Max(PartsPerMember, PartsPerSpan / rib.Struts.Count));
        var start = grillage.StartOf(rib, cell);
        var zone = floor.EndZoneAlong(rib.Along);
        double[] zoneEnds = [zone - start, floor.SizeAlong(rib.Along) - zone - start];
        return Stations.At(even.Concat(zoneEnds.Where(IsInside)), pointLoads.Where(IsInside));
    }
}
