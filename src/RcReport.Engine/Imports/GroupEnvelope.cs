using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Imports;

internal enum Extreme
{
    Hogging,
    Sagging,
    Shear,
    Torque,
    Tension,
    Compression,
    WeakShear,
    WeakMoment,
}

/// <summary>A governing force, as a magnitude, and where in the table it is. <paramref name="Line"/> is 0 for a value that no one row holds.</summary>
internal sealed record Origin(double Value, FrameForces Frame, object Case, double Station, int Line);

/// <summary>The worst of each force, in the support zones and in the span. A frame may be drawn either way round, so its two ends count as one.</summary>
internal sealed class GroupEnvelope(double hinge)
{
    private static readonly Extreme[] All = Enum.GetValues<Extreme>();

    private readonly Origin?[,] worst = new Origin?[2, All.Length];

    public Origin? this[PlaceKind zone, Extreme force] => worst[zone == PlaceKind.Span ? 1 : 0, (int)force];

    /// <summary>The length of a support zone.</summary>
    public double ZoneOf(double length) => Math.Clamp(hinge, length / 4, 0.499 * length);

    public Origin? Greatest(Extreme force) =>
        new[] { this[PlaceKind.Support, force], this[PlaceKind.Span, force] }.MaxBy(origin => origin?.Value);

    /// <summary>Where a zone ends between two stations, the forces there are interpolated, and count in both zones.</summary>
    public void Add(ForceCurve curve)
    {
        var rows = curve.Rows;
        var zone = ZoneOf(rows[^1].Station - rows[0].Station);
        double[] borders = [rows[0].Station + zone, rows[^1].Station - zone];
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            Take(
                curve,
                row,
                isEnd: row.Station <= borders[0] + 1e-3 || row.Station >= borders[1] - 1e-3,
                isMiddle: row.Station >= borders[0] - 1e-3 && row.Station <= borders[1] + 1e-3
            );
            foreach (var x in borders.Where(x => i > 0 && x > rows[i - 1].Station + 1e-3 && x < row.Station - 1e-3))
            {
                var (before, share) = (rows[i - 1], (x - rows[i - 1].Station) / (row.Station - rows[i - 1].Station));
                Take(
                    curve,
                    new(
                        row.Case,
                        row.Step,
                        0,
                        x,
                        double.Lerp(before.N, row.N, share),
                        double.Lerp(before.V, row.V, share),
                        double.Lerp(before.T, row.T, share),
                        double.Lerp(before.M, row.M, share),
                        0,
                        0
                    ),
                    true,
                    true
                );
            }
        }
    }

    private void Take(ForceCurve curve, ForceRow row, bool isEnd, bool isMiddle)
    {
        ReadOnlySpan<double> values =
        [
            -row.M,
            row.M,
            Math.Abs(row.V),
            Math.Abs(row.T),
            -row.N,
            row.N,
            Math.Abs(row.WeakShear),
            Math.Abs(row.WeakMoment),
        ];
        for (var zone = isEnd ? 0 : 1; zone <= (isMiddle ? 1 : 0); zone++)
        {
            for (var force = 0; force < values.Length; force++)
            {
                if (values[force] > (worst[zone, force]?.Value ?? 1) * (1 + 1e-12))
                {
                    worst[zone, force] = new(values[force], curve.Frame, curve.Case, row.Station, row.Line);
                }
            }
        }
    }
}
