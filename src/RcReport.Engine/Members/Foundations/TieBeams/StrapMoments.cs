using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.TieBeams;

/// <summary>
/// The moments that tie beams take off footings, so that these are pressed evenly: the column's own, that of its shear
/// about the footing's underside, and that of its load about the footing's centre. They are in Nmm, and positive where
/// they tip a column forward along its line. A footing is spared just what its beam is given, so the two always balance.
/// </summary>
/// <param name="foundation">Says which moments the beams take.</param>
/// <param name="offsets">By a base's name: its column's centre from its footing's, mm.</param>
internal sealed class StrapMoments(Foundation foundation, IReadOnlyDictionary<string, Point> offsets)
{
    /// <summary>A beam's reaction adds to the load that is off centre, by about a tenth of what it did the time before.</summary>
    private const int Rounds = 5;

    /// <summary>The moments that a beam is designed for are rounded up to this, Nmm.</summary>
    private const double Module = 1e5;

    /// <summary>Finds the moments on some lines, and what is then left on each base.</summary>
    /// <param name="lines">The lines that take moments.</param>
    /// <param name="bases">Every base, with the weight of all tie beams on it.</param>
    public Straps Solve(IReadOnlyList<TieLine> lines, IReadOnlyList<ColumnBase> bases)
    {
        var left = bases.ToDictionary(column => column.Name);
        var taken = lines.ToDictionary(
            line => line,
            line => line.Columns.Select(column => column with { Cases = [] }).ToArray()
        );
        foreach (var loadCase in bases.SelectMany(column => column.Cases).DistinctBy(one => (one.Case, one.Name)))
        {
            var forces = bases.ToDictionary(column => column.Name, column => ForcesOf(column, loadCase));
            foreach (var (line, moments) in MomentsOf(lines, forces))
            {
                var reactions = line.ReactionsTo(moments);
                foreach (var (i, column) in line.Columns.Index())
                {
                    var couple = CoupleAlong(line.Along, moments[i]);
                    taken[line][i] = taken[line][i].Plus(loadCase with { Forces = couple });
                    left[column.Name] = left[column.Name]
                        .Plus(loadCase with { Forces = new BaseForces(reactions[i]) + (-1 * couple) });
                }
            }
        }

        return new Straps([.. bases.Select(column => left[column.Name])], taken, offsets);
    }

    /// <summary>The couples that a line is designed for. Of wind and of earthquake, each column has its largest.</summary>
    public static IEnumerable<MomentLoad> CouplesOn(TieLine line, IReadOnlyList<ColumnBase> taken, Codes.Edition code)
    {
        foreach (var loadCase in taken[0].Cases.Select(one => one.Case).Distinct().Order())
        {
            foreach (var (i, column) in taken.Index())
            {
                var moment = Combination.IsReversible(loadCase)
                    ? SenseOf(line, taken, loadCase, i)
                        * BaseLoads
                            .WaysOf(column, loadCase, code)
                            .Max(way => Math.Abs(way.Forces.MomentAlong(line.Along)))
                    : column.Vertical(loadCase).MomentAlong(line.Along);
                if (Math.Abs(moment) > Module / 100)
                {
                    yield return line.CoupleAt(
                        i,
                        Math.Sign(moment) * Math.Ceiling(Math.Abs(moment) / Module) * Module
                    ) with
                    {
                        Case = loadCase,
                    };
                }
            }
        }
    }

    /// <summary>The sign of a column's moment under the load of a case that bends the line most.</summary>
    private static double SenseOf(TieLine line, IReadOnlyList<ColumnBase> taken, LoadCase loadCase, int column)
    {
        double MomentOf(ColumnBase at, BaseCase one) => ForcesOf(at, one).MomentAlong(line.Along);

        var worst = taken[0]
            .Cases.Where(one => one.Case == loadCase)
            .MaxBy(one => taken.Sum(at => Math.Abs(MomentOf(at, one))))!;
        return MomentOf(taken[column], worst) < 0 ? -1 : 1;
    }

    private static BaseForces ForcesOf(ColumnBase column, BaseCase loadCase) =>
        column.Cases.Where(loadCase.IsSameAs).Aggregate(default(BaseForces), (sum, one) => sum + one.Forces);

    private static BaseForces CoupleAlong(Axis axis, double moment) =>
        axis == Axis.X ? new(0, My: moment) : new(0, Mx: moment);

    private Dictionary<TieLine, double[]> MomentsOf(IReadOnlyList<TieLine> lines, Dictionary<string, BaseForces> forces)
    {
        Dictionary<TieLine, double[]> moments = [];
        for (var round = 0; round < Rounds; round++)
        {
            var reactions = moments
                .SelectMany(one => one.Key.Columns.Zip(one.Key.ReactionsTo(one.Value)))
                .ToLookup(one => one.First.Name, one => one.Second);
            double MomentAt(ColumnBase column, Axis along) =>
                foundation.TiesTakeMomentOf(column, along)
                    ? AboutFooting(column, forces[column.Name] + new BaseForces(reactions[column.Name].Sum()), along)
                    : 0;

            moments = lines.ToDictionary(
                line => line,
                line => line.Columns.Select(column => MomentAt(column, line.Along)).ToArray()
            );
        }

        return moments;
    }

    /// <summary>The moment of a column's forces about the centre of its footing's underside.</summary>
    private double AboutFooting(ColumnBase column, BaseForces forces, Axis along) =>
        forces.MomentAlong(along)
        + (forces.ShearAlong(along) * (foundation.Depth?.Value ?? 0))
        + (forces.P * offsets.GetValueOrDefault(column.Name).On(along));
}

/// <summary>How the moments at the columns' feet are shared.</summary>
/// <param name="Bases">What is left for the footings.</param>
/// <param name="Taken">By line: at each of its columns, the moment of each case that the beam takes.</param>
/// <param name="Offsets">By a base's name: its column's centre from its footing's, mm.</param>
internal sealed record Straps(
    IReadOnlyList<ColumnBase> Bases,
    IReadOnlyDictionary<TieLine, ColumnBase[]> Taken,
    IReadOnlyDictionary<string, Point> Offsets
);
