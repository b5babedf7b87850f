using RcReport.Engine.Concrete;

namespace RcReport.Engine.Analysis;

/// <summary>One member's factored forces, in N and mm. A force of one sign is negative where that sign never acts.</summary>
/// <param name="X">The stations, from the member's start.</param>
/// <param name="Sagging">The greatest sagging moment at each station.</param>
/// <param name="Hogging">The greatest hogging moment at each station.</param>
/// <param name="Shear">The greatest shear of either sign at each station.</param>
internal sealed record StrutEnvelope(double[] X, double[] Sagging, double[] Hogging, double[] Shear)
{
    /// <summary>A station within this of a stretch counts as in it, in mm.</summary>
    private const double PositionTolerance = 1e-3;

    /// <summary>Stations closer than this (mm) stand either side of a point load, where no parabola fits.</summary>
    private const double SmoothGap = 0.01;

    public double Tension { get; init; }

    public double Compression { get; init; }

    /// <summary>The greatest twisting moment of either sign.</summary>
    public double Torque { get; init; }

    /// <summary>The greatest moment across the main plane, of either sign and at either end.</summary>
    public double WeakMoment { get; init; }

    /// <summary>Members in a row as one. Two stations stand at each joint, where the forces may jump.</summary>
    public static StrutEnvelope Joined(IReadOnlyList<StrutEnvelope> members)
    {
        if (members.Count == 1)
        {
            return members[0];
        }

        List<double> stations = [];
        foreach (var member in members)
        {
            var start = stations.LastOrDefault();
            stations.AddRange(member.X.Select(x => start + x));
        }

        double[] Along(Func<StrutEnvelope, double[]> force) => [.. members.SelectMany(force)];
        return new([.. stations], Along(one => one.Sagging), Along(one => one.Hogging), Along(one => one.Shear))
        {
            Tension = members.Max(one => one.Tension),
            Compression = members.Max(one => one.Compression),
            Torque = members.Max(one => one.Torque),
            WeakMoment = members.Max(one => one.WeakMoment),
        };
    }

    /// <summary>The same forces, with the stations measured from the other end.</summary>
    public StrutEnvelope Mirrored() =>
        this with
        {
            X = [.. X.Select(x => X[^1] - x).Reverse()],
            Sagging = [.. Enumerable.Reverse(Sagging)],
            Hogging = [.. Enumerable.Reverse(Hogging)],
            Shear = [.. Enumerable.Reverse(Shear)],
        };

    /// <summary>The moments that put a face in tension.</summary>
    public double[] MomentsTensioning(Face face) => face == Face.Bottom ? Sagging : Hogging;

    /// <summary>The greatest value between two positions, and never below zero. A moment may peak between stations.</summary>
    public double Greatest(double[] values, double from = 0, double to = double.PositiveInfinity)
    {
        var isMoment = values != Shear;
        var greatest = 0.0;
        for (var i = 0; i < X.Length; i++)
        {
            if (X[i] < from - PositionTolerance || X[i] > to + PositionTolerance)
            {
                continue;
            }

            greatest = Math.Max(greatest, values[i]);
            if (isMoment && PeakNear(i, values, from, to) is { } peak)
            {
                greatest = Math.Max(greatest, peak);
            }
        }

        return greatest;
    }

    /// <summary>The top of the parabola through a station and its neighbours, if it lies between them and in the stretch.</summary>
    private double? PeakNear(int i, double[] values, double from, double to)
    {
        if (i == 0 || i == X.Length - 1)
        {
            return null;
        }

        var gapBefore = X[i] - X[i - 1];
        var gapAfter = X[i + 1] - X[i];
        if (Math.Min(gapBefore, gapAfter) <= SmoothGap)
        {
            return null;
        }

        var slopeBefore = (values[i] - values[i - 1]) / gapBefore;
        var slopeAfter = (values[i + 1] - values[i]) / gapAfter;
        var bend = (slopeAfter - slopeBefore) / (X[i + 1] - X[i - 1]);
        var slope = slopeBefore + (bend * gapBefore);
        var peakAt = X[i] - (slope / (2 * bend));
        var isPeak = bend < 0 && peakAt >= Math.Max(from, X[i - 1]) && peakAt <= Math.Min(to, X[i + 1]);
        return isPeak ? values[i] - (slope * slope / (4 * bend)) : null;
    }
}
