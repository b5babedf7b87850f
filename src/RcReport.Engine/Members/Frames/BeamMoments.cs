using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The moments (N·mm) at a member's two ends, sagging positive.</summary>
internal readonly record struct EndMoments(double Start, double End);

/// <summary>
/// The unfactored moments along a frame's spans, N·mm, each under the pattern of a case that is worst for it. A span of one
/// member between two supports needs only its end moments; any other is kept as a <see cref="SpanPattern"/>.
/// </summary>
internal sealed class BeamMoments(FrameModel model, FrameLoads loads)
{
    private readonly ILookup<(LoadCase Case, int Strut), StrutLoad> loadsOnBeams = loads.Gravity.ToLookup(
        placed => (placed.Case, placed.Load.Strut),
        placed => placed.Load
    );

    private readonly List<FrameBeam> compound = [.. model.Beams.Where(beam => !IsPlain(beam))];

    /// <summary>By case and member, the end moments under the pattern that sags the member most.</summary>
    private readonly Dictionary<LoadCase, EndMoments[]> serviceEnds = [];

    /// <summary>The whole of a case; or, where it is patterned, its worst set of strips along each axis.</summary>
    private readonly Dictionary<(LoadCase Case, FrameBeam Beam), List<SpanPattern>> patterns = [];

    /// <summary>Takes a case as it is, with all of its load.</summary>
    public void AddWhole(LoadCase loadCase, SpaceSolution solution)
    {
        serviceEnds[loadCase] = Array.ConvertAll(solution.Forces, forces => new EndMoments(forces.Start, forces.End));
        var byStrut = LoadsByStrut(solution);
        foreach (var beam in compound)
        {
            patterns[(loadCase, beam)] = [SpanPattern.Of(beam, model.Space, solution, byStrut)];
        }
    }

    /// <summary>Takes the strips of a case along one axis, and hands each on once it is counted.</summary>
    public IEnumerable<SpaceSolution> WhileAdding(LoadCase loadCase, Axis axis, IEnumerable<SpaceSolution> strips)
    {
        var ends = serviceEnds[loadCase];
        var struts = model
            .Beams.Where(beam => beam.Line.Along == axis && IsPlain(beam))
            .Select(beam => beam.Pieces[0].Strut)
            .ToList();
        struts.ForEach(strut => ends[strut] = new EndMoments(0, 0));
        var worst = compound.ConvertAll(SpanPattern.Unloaded);
        foreach (var strip in strips)
        {
            var byStrut = LoadsByStrut(strip);
            AddEndMoments(ends, struts, strip, byStrut);
            foreach (var (i, beam) in compound.Index())
            {
                worst[i] = worst[i].PlusWhereWorse(SpanPattern.Of(beam, model.Space, strip, byStrut));
            }

            yield return strip;
        }

        foreach (var (i, beam) in compound.Index())
        {
            patterns[(loadCase, beam)].Add(worst[i]);
        }
    }

    /// <summary>Some load of a case stands on the beam itself.</summary>
    public bool IsLoaded(FrameBeam beam, LoadCase loadCase) =>
        beam.Pieces.Any(piece => loadsOnBeams.Contains((loadCase, piece.Strut)));

    /// <summary>The moment were it simply supported between the centres of its supports, with the loads of the beams that it carries.</summary>
    public Diagram SimpleMoment(FrameBeam beam, LoadCase loadCase) =>
        IsPlain(beam)
            ? SpaceEnvelope.MomentAlong(beam.Span.Length, LoadsOn(beam, loadCase), 0, 0)
            : PatternsOf(beam, loadCase).Select(pattern => pattern.Simple).MaxBy(moment => moment.Area())!;

    /// <summary>The moment under the pattern that lowers its middle, or its tip, most.</summary>
    public Diagram ServiceMoment(FrameBeam beam, LoadCase loadCase)
    {
        if (!IsPlain(beam))
        {
            return Lowest(beam, loadCase).Moment;
        }

        var ends = EndsOf(beam, loadCase);
        return SpaceEnvelope.MomentAlong(beam.Span.Length, LoadsOn(beam, loadCase), ends.Start, ends.End);
    }

    /// <summary>EI times the deflection under that pattern, by its own bending: at midspan from the chord, or at a tip from the tangent at the root.</summary>
    public double ServiceSag(FrameBeam beam, LoadCase loadCase)
    {
        if (!IsPlain(beam))
        {
            return Lowest(beam, loadCase).Sag;
        }

        var ends = EndsOf(beam, loadCase);
        var fromLoads = LoadsOn(beam, loadCase).Sum(load => load.Factor * load.Shape.MidspanSag);
        return fromLoads + ((ends.Start + ends.End) * beam.Span.Length * beam.Span.Length / 16);
    }

    /// <summary>How far a cantilever's tip drops under that pattern as its root turns, mm.</summary>
    public double ServiceTurn(FrameBeam beam, LoadCase loadCase) => Lowest(beam, loadCase).Turn;

    private static bool IsPlain(FrameBeam beam) => beam.Pieces.Count == 1 && !beam.Span.IsCantilever;

    private static ILookup<int, StrutLoad> LoadsByStrut(SpaceSolution solution) =>
        solution.Loads.OnStruts.ToLookup(load => load.Strut);

    /// <summary>A beam's own load is always in its pattern. Another strip is in it if its end moments sag the beam.</summary>
    private static void AddEndMoments(
        EndMoments[] ends,
        List<int> struts,
        SpaceSolution strip,
        ILookup<int, StrutLoad> loaded
    )
    {
        foreach (var strut in struts)
        {
            var forces = strip.Forces[strut];
            if (loaded.Contains(strut) || forces.Start + forces.End > 0)
            {
                ends[strut] = new EndMoments(ends[strut].Start + forces.Start, ends[strut].End + forces.End);
            }
        }
    }

    private IEnumerable<StrutLoad> LoadsOn(FrameBeam beam, LoadCase loadCase) =>
        loadsOnBeams[(loadCase, beam.Pieces[0].Strut)];

    private EndMoments EndsOf(FrameBeam beam, LoadCase loadCase) =>
        serviceEnds.TryGetValue(loadCase, out var ends) ? ends[beam.Pieces[0].Strut] : default;

    private List<SpanPattern> PatternsOf(FrameBeam beam, LoadCase loadCase) =>
        patterns.GetValueOrDefault((loadCase, beam)) ?? [SpanPattern.Unloaded(beam)];

    private SpanPattern Lowest(FrameBeam beam, LoadCase loadCase) =>
        PatternsOf(beam, loadCase).MaxBy(pattern => pattern.Drop)!;
}
