using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Imports;

/// <summary>
/// A frame's forces under one case or combination, station by station. <paramref name="Case"/> is the table's name
/// for it, or a <see cref="Combination"/>.
/// </summary>
internal sealed record ForceCurve(FrameForces Frame, object Case, IReadOnlyList<ForceRow> Rows);

/// <summary>Turns one frame's rows into factored curves.</summary>
internal sealed class FrameCurves(FrameForces frame)
{
    private const int MinimumStations = 3;
    private const double Tolerance = FrameForces.StationTolerance;

    private readonly ILookup<int, ForceRow> byCase = frame.Rows.ToLookup(row => row.Case);

    /// <summary>One curve for each step of a case, such as Max and Min.</summary>
    public List<ForceCurve> Of(OutputCase output)
    {
        List<ForceCurve> curves = [];
        foreach (var step in byCase[output.Index].GroupBy(row => row.Step))
        {
            var name = $"{output.Name} {step.Key}".Trim();
            curves.Add(new ForceCurve(frame, name, [.. step.OrderBy(row => row.Station)]));
        }

        RefuseIncomplete(output, curves);
        return curves;
    }

    /// <summary>The upper and the lower bound of each combination.</summary>
    public List<ForceCurve> Combine(
        IReadOnlyDictionary<LoadCase, List<OutputCase>> cases,
        IEnumerable<Combination> combinations
    )
    {
        var loads = cases.ToDictionary(one => one.Key, one => new CaseCurves(one.Key, one.Value.ConvertAll(Of)));
        var stations = loads[LoadCase.D].All.First().Rows;
        RefuseOtherStations(loads.Values.SelectMany(load => load.All), stations);

        List<ForceCurve> bounds = [];
        foreach (var combination in combinations)
        {
            var acting = combination.Terms.Where(term => loads.ContainsKey(term.Case));
            var terms = acting.Select(term => new Term(term.Factor, loads[term.Case])).ToList();
            foreach (var face in Faces.Both)
            {
                var rows = stations.Select((row, station) => BoundingRow(row, terms, station, face.Sign()));
                bounds.Add(new ForceCurve(frame, combination, [.. rows]));
            }
        }

        return bounds;
    }

    /// <summary>Each force at one station at its greatest, or with a sign of −1 at its least.</summary>
    private static ForceRow BoundingRow(ForceRow pattern, List<Term> terms, int station, int sign)
    {
        double Bound(Func<ForceRow, double> force) =>
            sign * terms.Sum(term => term.Factor * term.Load.Worst(station, sign, force));
        return pattern with
        {
            Line = 0,
            N = Bound(row => row.N),
            V = Bound(row => row.V),
            T = Bound(row => row.T),
            M = Bound(row => row.M),
            WeakShear = (float)Bound(row => row.WeakShear),
            WeakMoment = (float)Bound(row => row.WeakMoment),
        };
    }

    /// <summary>A table that was cut short or filtered would lose a support's forces without a sign.</summary>
    private void RefuseIncomplete(OutputCase output, List<ForceCurve> curves)
    {
        if (curves.Count == 0)
        {
            throw Error("errors.frame_lacks_case", output.Name);
        }

        bool HasStep(string step) =>
            curves.Exists(curve => curve.Rows[0].Step.StartsWith(step, StringComparison.OrdinalIgnoreCase));
        if (output.IsCombination != false && HasStep("Max") != HasStep("Min"))
        {
            throw Error("errors.half_envelope", output.Name);
        }

        var start = frame.FirstStation;
        var end = frame.LastStation;
        if (
            curves.Exists(curve =>
                curve.Rows[0].Station > start + Tolerance || curve.Rows[^1].Station < end - Tolerance
            )
        )
        {
            throw Error("errors.stations_differ", output.Name);
        }

        if (curves.Exists(curve => curve.Rows.DistinctBy(row => row.Station).Count() < MinimumStations))
        {
            throw Error("errors.few_stations", output.Name);
        }
    }

    /// <summary>Cases are added row by row, so they must all have the same stations.</summary>
    private void RefuseOtherStations(IEnumerable<ForceCurve> curves, IReadOnlyList<ForceRow> stations)
    {
        foreach (var curve in curves)
        {
            var isShifted = curve
                .Rows.Zip(stations)
                .Any(pair => Math.Abs(pair.First.Station - pair.Second.Station) > Tolerance);
            if (curve.Rows.Count != stations.Count || isShifted)
            {
                throw Error("errors.stations_differ", curve.Case);
            }
        }
    }

    private InputException Error(string key, object output) => new(frame.At, new(key, frame.Title, output));

    /// <summary>One load of a combination, and its factor.</summary>
    private readonly record struct Term(double Factor, CaseCurves Load);

    /// <summary>The table's cases that make up one load case, each with a curve for every one of its steps.</summary>
    private sealed record CaseCurves(LoadCase Case, List<List<ForceCurve>> Outputs)
    {
        public IEnumerable<ForceCurve> All => Outputs.SelectMany(steps => steps);

        /// <summary>The most that this load gives a force at a station, counted positive in the direction of the sign.</summary>
        public double Worst(int station, int sign, Func<ForceRow, double> force)
        {
            // The cases of wind, or of earthquake, are alternatives, and each acts both ways.
            if (Combination.IsReversible(Case))
            {
                return All.Max(curve => Math.Abs(force(curve.Rows[station])));
            }

            // Other cases add up. Any load but the dead one counts only where it makes a force worse.
            var total = 0.0;
            foreach (var steps in Outputs)
            {
                var worstStep = steps.Max(curve => sign * force(curve.Rows[station]));
                total += Case == LoadCase.D ? worstStep : Math.Max(worstStep, 0);
            }

            return total;
        }
    }
}
