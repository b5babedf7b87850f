using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>One level of service load on the gross section. Deflections are positive in the direction being checked.</summary>
/// <param name="Name">D, DL or sus.</param>
/// <param name="LiveShare">How much of the live load acts.</param>
/// <param name="Moments">Along every span.</param>
/// <param name="Bending">The span's own deflection.</param>
/// <param name="Rotation">At a cantilever's tip, the deflection from the rotation of its support.</param>
/// <param name="Shape">The whole deflection along the span, downward positive.</param>
internal sealed record ServiceLevel(
    string Name,
    double LiveShare,
    Diagram[] Moments,
    double Bending,
    double Rotation,
    Diagram Shape
)
{
    public double Deflection => Bending + Rotation;
}

/// <summary>A span under the pattern of live load that moves it furthest one way.</summary>
/// <param name="Span">Its index.</param>
/// <param name="Sign">+1 for downward, −1 for upward.</param>
/// <param name="X">Where it moves furthest.</param>
/// <param name="Live">The live loads that act.</param>
/// <param name="Levels">Dead; dead and live; dead and sustained live.</param>
internal sealed record ServiceCase(
    int Span,
    int Sign,
    double X,
    IReadOnlyList<Response> Live,
    IReadOnlyList<ServiceLevel> Levels
)
{
    public ServiceLevel Total => Levels[1];

    /// <summary>A rough measure of what is checked, before cracking: creep and shrinkage, and the rest of the live load.</summary>
    public double Severity => Math.Max(0, Levels[2].Deflection) + Total.Deflection;
}

/// <summary>The unfactored gravity loads that deflections are calculated for. Wind, earthquake and settlement are left out.</summary>
internal sealed class ServiceLoads(BeamLine line, LineAnalysis analysis)
{
    /// <summary>Below this share of the other direction's deflection, no amount of cracking makes a direction govern.</summary>
    private const double Minor = 0.25;

    private readonly Dictionary<int, List<ServiceCase>> known = [];

    /// <summary>The span whose bending turns a cantilever's support; null where the support is fixed.</summary>
    public int? BackSpanOf(int span) =>
        !line.IsCantilever(span) ? null
        : line.Supports[span].IsFree ? (line.Supports[span + 1].Kind == SupportKind.Pin ? span + 1 : null)
        : line.Supports[span].Kind == SupportKind.Pin ? span - 1
        : null;

    /// <summary>The directions that may govern a span, the likelier first.</summary>
    public IReadOnlyList<ServiceCase> Of(int span)
    {
        if (!known.TryGetValue(span, out var cases))
        {
            var both = new[] { Build(span, 1), Build(span, -1) }.OrderByDescending(one => one.Severity).ToList();
            double LivePart(ServiceCase one) => one.Total.Deflection - one.Levels[0].Deflection;
            known[span] = cases =
                both[1].Severity > Minor * both[0].Severity
                || (both[1].Total.Deflection > 0 && LivePart(both[1]) > LivePart(both[0]))
                    ? both
                    : both[..1];
        }

        return cases;
    }

    private (Diagram Bending, Diagram Rotation) Shapes(int span, Diagram[] moments)
    {
        var (bending, length) = (analysis.Solver.Deflection(span, moments[span]), line.Spans[span].Value);
        if (BackSpanOf(span) is not { } back)
        {
            return (bending, Diagram.Of(length, Polynomial.Zero));
        }

        var slopes = analysis.Solver.Deflection(back, moments[back]).Derivative();
        var slope = back < span ? slopes.At(slopes.Length, fromLeft: true) : slopes.At(0);
        return (bending, Diagram.Of(length, back < span ? new(0, slope) : new(-slope * length, slope)));
    }

    private ServiceCase Build(int span, int sign)
    {
        var length = line.Spans[span].Value;
        var probe =
            !line.IsCantilever(span) ? length / 2
            : line.Supports[span].IsFree ? 0
            : length;
        double Effect(Response response) =>
            Shapes(span, response.Moments) is var (bending, rotation)
                ? sign * (bending.At(probe) + rotation.At(probe))
                : 0;
        var loads = analysis.Responses.Where(response => !response.IsSettlement).ToLookup(response => response.Case);
        List<Response> Worsening(LoadCase loadCase) => [.. loads[loadCase].Where(response => Effect(response) > 1e-12)];

        // Roof live load and rain do not act together.
        List<Response> live =
        [
            .. Worsening(LoadCase.L),
            .. new[] { Worsening(LoadCase.Lr), Worsening(LoadCase.R) }.MaxBy(roof => roof.Sum(Effect))!,
        ];
        Diagram[] Moments(double share) =>
            [
                .. line.Spans.Select(
                    (each, i) =>
                        loads[LoadCase.D]
                            .Select(dead => dead.Moments[i])
                            .Concat(live.Select(part => part.Moments[i].Times(share)))
                            .Aggregate(Diagram.Of(each.Value, Polynomial.Zero), (sum, moment) => sum.Plus(moment))
                ),
            ];
        var x =
            line.IsCantilever(span) ? probe
            : Shapes(span, Moments(1)).Bending.Times(sign).Greatest(0, length) is { Value: > 0 } peak ? peak.X
            : probe;
        ServiceLevel Level(string name, double share)
        {
            var moments = Moments(share);
            var (bending, rotation) = Shapes(span, moments);

            // A level that moves the span the same way is taken at its own peak.
            var there = sign * bending.At(x);
            var own = line.IsCantilever(span) || there < 0 ? there : bending.Times(sign).Greatest(0, length).Value;
            return new(
                name,
                share,
                moments,
                WithoutDust(own),
                WithoutDust(sign * rotation.At(x)),
                bending.Plus(rotation)
            );
        }

        return new(
            span,
            sign,
            x,
            live,
            [.. ServiceState.Levels(line.Deflection).Select(level => Level(level.Name, level.LiveShare))]
        );
    }

    private static double WithoutDust(double deflection) => Math.Abs(deflection) < 1e-9 ? 0 : deflection;
}
