using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Imports;

/// <summary>The forces whose greatest magnitudes an envelope keeps.</summary>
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

/// <summary>
/// A governing force, as a magnitude in N and mm, and where in the table it is. <paramref name="Line"/> is 0 for a
/// value that no one row holds.
/// </summary>
internal sealed record Origin(double Value, FrameForces Frame, object Case, double Station, int Line);

/// <summary>
/// The worst of each force, in the support zones and in the span. A frame may be drawn either way round, so its two
/// ends count as one.
/// </summary>
/// <param name="hingeLength">In mm; zero where the beams are not designed to hinge.</param>
internal sealed class GroupEnvelope(double hingeLength)
{
    /// <summary>A station within this (mm) of the end of a zone is on it.</summary>
    private const double BorderTolerance = 1e-3;

    /// <summary>A force (N) or a moment (N·mm) no larger than this is none.</summary>
    private const double Negligible = 1;

    /// <summary>A force must be this many times the worst so far to replace it, so the first of equals is named.</summary>
    private const double ClearlyWorse = 1 + 1e-12;

    private static readonly int ForceCount = Enum.GetValues<Extreme>().Length;

    private readonly Origin?[] atSupports = new Origin?[ForceCount];
    private readonly Origin?[] inSpan = new Origin?[ForceCount];

    /// <summary>The worst of a force in one zone; null where it never acts there.</summary>
    public Origin? this[PlaceKind zone, Extreme force] => (zone == PlaceKind.Span ? inSpan : atSupports)[(int)force];

    /// <summary>The greatest magnitude of a force in any zone.</summary>
    public double Greatest(Extreme force) =>
        Math.Max(atSupports[(int)force]?.Value ?? 0, inSpan[(int)force]?.Value ?? 0);

    /// <summary>Where a zone ends between two stations, the forces there are interpolated, and count in both zones.</summary>
    public void Add(ForceCurve curve)
    {
        var rows = curve.Rows;
        var zone = SupportZone.Length(rows[^1].Station - rows[0].Station, hingeLength);
        var spanStart = rows[0].Station + zone;
        var spanEnd = rows[^1].Station - zone;
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            if (row.Station <= spanStart + BorderTolerance || row.Station >= spanEnd - BorderTolerance)
            {
                KeepWorst(atSupports, curve, row);
            }

            if (row.Station >= spanStart - BorderTolerance && row.Station <= spanEnd + BorderTolerance)
            {
                KeepWorst(inSpan, curve, row);
            }

            if (i > 0)
            {
                AddBorder(curve, rows[i - 1], row, spanStart);
                AddBorder(curve, rows[i - 1], row, spanEnd);
            }
        }
    }

    private static void KeepWorst(Origin?[] worst, ForceCurve curve, ForceRow row)
    {
        // In the order of Extreme.
        ReadOnlySpan<double> forces =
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
        for (var force = 0; force < forces.Length; force++)
        {
            if (forces[force] > (worst[force]?.Value ?? Negligible) * ClearlyWorse)
            {
                worst[force] = new Origin(forces[force], curve.Frame, curve.Case, row.Station, row.Line);
            }
        }
    }

    private void AddBorder(ForceCurve curve, ForceRow before, ForceRow after, double border)
    {
        if (border <= before.Station + BorderTolerance || border >= after.Station - BorderTolerance)
        {
            return;
        }

        var share = (border - before.Station) / (after.Station - before.Station);
        var interpolated = after with
        {
            Line = 0,
            Station = border,
            N = double.Lerp(before.N, after.N, share),
            V = double.Lerp(before.V, after.V, share),
            T = double.Lerp(before.T, after.T, share),
            M = double.Lerp(before.M, after.M, share),
            WeakShear = 0,
            WeakMoment = 0,
        };
        KeepWorst(atSupports, curve, interpolated);
        KeepWorst(inSpan, curve, interpolated);
    }
}
