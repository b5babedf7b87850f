using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Imports;

/// <summary>A frame's forces under one factored case or combination, station by station. <paramref name="Case"/> is a name or a combination.</summary>
internal sealed record ForceCurve(FrameForces Frame, object Case, IReadOnlyList<ForceRow> Rows);

/// <summary>Turns one frame's rows into factored curves.</summary>
internal sealed class FrameCurves(FrameForces frame)
{
    private const int FewestStations = 3;

    private readonly ILookup<int, ForceRow> byCase = frame.Rows.ToLookup(row => row.Case);

    /// <summary>One for each step of a case, such as Max and Min.</summary>
    public List<ForceCurve> Of(OutputCase output)
    {
        List<ForceCurve> curves =
        [
            .. byCase[output.Index]
                .GroupBy(row => row.Step)
                .Select(step => new ForceCurve(
                    frame,
                    $"{output.Name} {step.Key}".Trim(),
                    [.. step.OrderBy(row => row.Station)]
                )),
        ];

        // A table that was cut short or filtered would lose a support's forces without a sign.
        var (start, end) = (frame.Rows.Min(row => row.Station), frame.Rows.Max(row => row.Station));
        bool HasStep(string step) =>
            curves.Exists(curve => curve.Rows[0].Step.StartsWith(step, StringComparison.OrdinalIgnoreCase));
        return curves.Count == 0 ? throw Error("errors.frame_lacks_case", output.Name)
            : output.IsCombination != false && HasStep("Max") != HasStep("Min")
                ? throw Error("errors.half_envelope", output.Name)
            : curves.Exists(curve => curve.Rows[0].Station > start + 1 || curve.Rows[^1].Station < end - 1)
                ? throw Error("errors.stations_differ", output.Name)
            : curves.Exists(curve => curve.Rows.DistinctBy(row => row.Station).Count() < FewestStations)
                ? throw Error("errors.few_stations", output.Name)
            : curves;
    }

    /// <summary>
    /// The upper and the lower bound of each combination. Cases of one kind add up, except those of wind and earthquake, which are
    /// alternatives and act both ways. Any load but the dead one counts only where it makes a force worse.
    /// </summary>
    public IEnumerable<ForceCurve> Combine(
        IReadOnlyDictionary<LoadCase, List<OutputCase>> cases,
        IEnumerable<Combination> combinations
    )
    {
        var curves = cases.ToDictionary(kind => kind.Key, kind => kind.Value.ConvertAll(Of));
        var stations = curves[LoadCase.D][0][0].Rows;
        if (
            curves
                .Values.SelectMany(kind => kind)
                .SelectMany(steps => steps)
                .FirstOrDefault(curve =>
                    curve.Rows.Count != stations.Count
                    || curve.Rows.Zip(stations).Any(pair => Math.Abs(pair.First.Station - pair.Second.Station) > 1)
                ) is
            { } odd
        )
        {
            throw Error("errors.stations_differ", odd.Case);
        }

        double Bound(Combination combination, int i, int sign, Func<ForceRow, double> force) =>
            sign
            * combination
                .Terms.Where(term => curves.ContainsKey(term.Case))
                .Sum(term =>
                    term.Factor
                    * (
                        Combination.IsReversible(term.Case)
                            ? curves[term.Case].Max(steps => steps.Max(curve => Math.Abs(force(curve.Rows[i]))))
                            : curves[term.Case]
                                .Sum(steps =>
                                    Math.Max(
                                        steps.Max(curve => sign * force(curve.Rows[i])),
                                        term.Case == LoadCase.D ? double.NegativeInfinity : 0
                                    )
                                )
                    )
                );
        return combinations.SelectMany(combination =>
            Faces
                .Both.Select(face => face.Sign())
                .Select(sign => new ForceCurve(
                    frame,
                    combination,
                    [
                        .. stations.Select(
                            (row, i) =>
                                row with
                                {
                                    Line = 0,
                                    N = Bound(combination, i, sign, one => one.N),
                                    V = Bound(combination, i, sign, one => one.V),
                                    T = Bound(combination, i, sign, one => one.T),
                                    M = Bound(combination, i, sign, one => one.M),
                                    WeakShear = (float)Bound(combination, i, sign, one => one.WeakShear),
                                    WeakMoment = (float)Bound(combination, i, sign, one => one.WeakMoment),
                                }
                        ),
                    ]
                ))
        );
    }

    private InputException Error(string key, object output) =>
        new(frame.At, new(key, $"{frame.Storey} {frame.Label}".Trim(), output));
}
