using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Short-term deflection from the flexural rigidity of Duan, Wang and Chen. It stands beside the code's method, and is in no check.</summary>
internal sealed class DuanRigidity(Worksheet book, PreparedBeam beam, int span)
{
    private const double DeepestBlock = 0.68;

    private static readonly Source Method = new(SourceKind.Method, "Duan, Wang & Chen 1989");

    /// <param name="main">The span's main section, whose rigidity stands for the whole span.</param>
    /// <param name="levels">The dead load, and the dead and live load, each with its largest moment.</param>
    public void Record(CrackedSection main, IReadOnlyList<(ServiceLevel Level, Step Moment)> levels)
    {
        var sheet = book.Open(Place.Span(span), "duan");
        sheet.Group.Caption = new("captions.at", Place.Span(span));
        if (main.Steel is not { } steel || beam.Section.WebWidth is not { } bw || main.Gross.Concrete.Voids.Count > 0)
        {
            Decline(sheet, "skip.duan_shape");
            return;
        }

        sheet.Remark("remarks.duan");
        sheet = sheet.For("", symbolSuffix: "_Duan");
        var (fc, fy, d) = (beam.Materials.Fc, steel.Fy, steel.D);
        var others = steel.OppositeRows.ToList();
        var compression = Sum(others.Select(row => row.Area));
        var (b, flange) = (
            beam.Section.WidthAt(steel.Tension.Opposite())!,
            beam.Section.FlangeAt(steel.Tension.Opposite())
        );
        var force = (steel.As - compression) * fy;
        var overhang =
            flange is not null && force.Value > 0.85 * fc.Value * b.Value * flange.Thickness.Value
                ? 0.85 * fc * (b - bw) * flange.Thickness
                : 0;
        b = overhang.IsZero ? b : bw;
        var xi = sheet.Step("xi", (force - overhang) / (0.85 * fc * b * d), Method);
        if (xi.Value < 0 || !sheet.IsAtMost("applies", xi, DeepestBlock, Method))
        {
            Decline(sheet, "skip.duan_range");
            return;
        }

        var moment =
            (0.85 * fc * b * xi * Sq(d) * (1 - (xi / 2)))
            + (overhang.IsZero ? 0 : overhang * (d - (flange!.Thickness / 2)));
        var mn = sheet.Step(
            "Mn",
            others.Aggregate(moment, (sum, row) => sum + (row.Area * fy * (d - row.Depth))),
            Method
        );
        var curvature = sheet.Step("phi_y", (((0.7 + (2.8 * xi)) / 1000) + (fy / beam.Materials.Es)) / d, Method);
        var gamma = sheet.Step(
            "gamma",
            beam.Section.FlangeAt(steel.Tension) is { } stretched
                ? (stretched.Width - bw) * stretched.Thickness / (bw * d)
                : 0,
            Method
        );
        var deflections = levels
            .Select(one =>
            {
                var own = sheet.For($"_{one.Level.Name}", new($"levels.{one.Level.Name}"));
                var psi = own.Step("psi", 0.75 + (0.5 * one.Moment / mn), Method);
                var inertia = own.Step(
                    "I_eq",
                    (1 + (0.3 * gamma)) * mn / (psi * curvature * beam.Materials.Ec),
                    Method
                );
                return sheet.Step(
                    one.Level.Name,
                    own.Analysis("Delta_g", one.Level.Deflection, Unit.Mm) * main.Gross.Inertia / inertia,
                    Method,
                    symbol: $"Delta_{one.Level.Name}"
                );
            })
            .ToList();
        sheet.Step("L", deflections[1] - deflections[0], Method, symbol: "Delta_L");
    }

    private void Decline(Sheet sheet, string reason)
    {
        sheet.Remark(reason);
        book.Skip(reason);
    }
}
