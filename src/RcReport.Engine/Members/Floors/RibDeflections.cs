using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>
/// A floor's elastic deflections (mm, downward positive) and its moments in service, under the dead load and a share
/// of the live.
/// </summary>
internal sealed class RibDeflections(
    Floor floor,
    Grillage grillage,
    IReadOnlyDictionary<LoadCase, SpaceSolution> solutions
)
{
    /// <summary>A waffle's lowest point lies in one of this many members, whose joints sink furthest.</summary>
    private const int Candidates = 12;

    /// <summary>A position within this (mm) of a joint is at the joint.</summary>
    private const double JointTolerance = 1e-6;

    private readonly SpaceFrame frame = grillage.Frame;
    private readonly List<ServiceCase> cases = ServiceCasesOf(solutions);

    /// <summary>The deflection at a point of the plan, under dead and live load.</summary>
    public double At(Point point)
    {
        // Within a cell it is blended from the four sides. Both pairs of sides count the corners, so one share is taken off.
        var fromRibsAlongX = Blend(Axis.Y, point, line => OnLine(Axis.X, line, point.X));
        var fromRibsAlongY = Blend(Axis.X, point, line => OnLine(Axis.Y, line, point.Y));
        double BetweenCorners(int line) => Blend(Axis.X, point, i => OnLine(Axis.X, line, grillage.LinesOn(Axis.X)[i]));
        var fromCorners = Blend(Axis.Y, point, BetweenCorners);
        return fromRibsAlongX + fromRibsAlongY - fromCorners;
    }

    /// <summary>The rib along the axes that sinks furthest, and how far.</summary>
    public (RibLine Rib, double Deflection) Lowest(IEnumerable<Axis> axes, double liveShare)
    {
        double DropOfJoints(Strut strut) => Drop(strut.Start, liveShare) + Drop(strut.End, liveShare);
        var members = grillage
            .Ribs.Where(rib => axes.Contains(rib.Along))
            .SelectMany(rib => rib.Struts.Select(strut => (Rib: rib, Strut: strut)))
            .OrderByDescending(member => DropOfJoints(frame.Struts[member.Strut]));

        // A one-way rib is one member between joints that do not sink, so any may be the lowest.
        var candidates = floor.IsWaffle ? members.Take(Candidates) : members;
        return candidates
            .Select(member => (member.Rib, Deflection: GreatestDeflection(member.Strut, liveShare)))
            .MaxBy(candidate => Math.Round(candidate.Deflection, 9));
    }

    /// <summary>The service moments and deflections of the ribs along the axes that may deflect worst.</summary>
    public List<ServedMember> Service(IReadOnlyList<Axis> axes)
    {
        var worstRibs = SpanService.LiveWeights.Select(weight => Lowest(axes, weight).Rib).Distinct();
        return [.. worstRibs.Select(Served)];
    }

    private static List<ServiceCase> ServiceCasesOf(IReadOnlyDictionary<LoadCase, SpaceSolution> solutions)
    {
        // Roof live load and rain do not act together.
        var heavierOnRoof = solutions
            .Keys.Where(loadCase => loadCase is LoadCase.Lr or LoadCase.R)
            .OrderByDescending(loadCase => solutions[loadCase].Loads.Downward)
            .Take(1)
            .ToList();

        List<ServiceCase> acting = [];
        foreach (var (loadCase, solution) in solutions)
        {
            if (loadCase is LoadCase.D or LoadCase.L || heavierOnRoof.Contains(loadCase))
            {
                var loadsByStrut = solution.Loads.OnStruts.ToLookup(load => load.Strut);
                acting.Add(new ServiceCase(loadCase == LoadCase.D, solution, loadsByStrut));
            }
        }

        return acting;
    }

    private ServedMember Served(RibLine rib)
    {
        var name = new Message("captions.rib_at", rib.Along.Crossing().Letter(), new Amount(rib.Across, Unit.M));
        var levels = ServiceState.Levels(floor.Deflection).Select(level => StateOf(rib, level.Name, level.LiveShare));
        return new ServedMember(name, [.. levels]);
    }

    private ServiceState StateOf(RibLine rib, string level, double liveShare)
    {
        var moments = rib.Struts.Select(strut => Moment(strut, liveShare)).ToList();
        var sagging = moments.Max(moment => moment.Greatest(0, moment.Length).Value);

        var (start, end) = floor.EndsOf(rib.Along);
        double? hoggingAtStart = start == SupportKind.Fixed ? -moments[0].At(0) : null;
        double? hoggingAtEnd = end == SupportKind.Fixed ? -moments[^1].At(moments[^1].Length) : null;

        var deflection = rib.Struts.Max(strut => GreatestDeflection(strut, liveShare));
        return new ServiceState(level, sagging, [hoggingAtStart, hoggingAtEnd], deflection);
    }

    /// <summary>Interpolates on an axis, between the values on the two lines of the grid that flank a point.</summary>
    private double Blend(Axis axis, Point point, Func<int, double> onLine)
    {
        var cell = grillage.CellAt(axis, point.Along(axis));
        var share = (point.Along(axis) - grillage.LinesOn(axis)[cell]) / grillage.CellSize(axis, cell);
        return double.Lerp(onLine(cell), onLine(cell + 1), share);
    }

    /// <summary>The deflection at a position along one line of the grid, under dead and live load. An edge has none.</summary>
    private double OnLine(Axis along, int line, double position)
    {
        var rib = grillage.RibOn(along, line);
        if (rib is null)
        {
            return 0;
        }

        var cell = grillage.CellAt(along, position);
        var strut = rib.Struts[cell];
        var intoMember = position - grillage.StartOf(rib, cell);
        return intoMember < JointTolerance
            ? Drop(frame.Struts[strut].Start, liveShare: 1)
            : DeflectedShape(strut, liveShare: 1).At(intoMember);
    }

    private double Drop(int joint, double liveShare) =>
        -cases.Sum(acting => acting.Share(liveShare) * acting.Solution.Of(joint, Motions.Z));

    private Diagram Moment(int strut, double liveShare)
    {
        var sum = Diagram.Of(frame.Lengths[strut], Polynomial.Zero);
        foreach (var acting in cases)
        {
            var ends = acting.Solution.Forces[strut];
            var moment = SpaceEnvelope.MomentAlong(sum.Length, acting.LoadsByStrut[strut], ends.Start, ends.End);
            sum = sum.Plus(moment, acting.Share(liveShare));
        }

        return sum;
    }

    private double GreatestDeflection(int strut, double liveShare) =>
        DeflectedShape(strut, liveShare).Greatest(0, frame.Lengths[strut]).Value;

    private Diagram DeflectedShape(int strut, double liveShare)
    {
        var member = frame.Struts[strut];
        var atStart = Drop(member.Start, liveShare);
        var atEnd = Drop(member.End, liveShare);
        var chord = new Polynomial(atStart, (atEnd - atStart) / frame.Lengths[strut]);
        var fromChord = LoadShape.Sag(Moment(strut, liveShare)).Times(1 / member.Rigidity.EIy);
        return fromChord.Plus(chord);
    }

    /// <summary>A load case that acts in service.</summary>
    private sealed record ServiceCase(bool IsDead, SpaceSolution Solution, ILookup<int, StrutLoad> LoadsByStrut)
    {
        public double Share(double liveShare) => IsDead ? 1 : liveShare;
    }
}
