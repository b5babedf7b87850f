using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A span's effective inertia at one level of load, the gross inertia that it replaces, and the moment at its main section.</summary>
internal sealed record Stiffness(Step Ie, Step Ig, Step Ma);

/// <summary>Records the effective inertia of spans, and the cracked sections behind it.</summary>
internal sealed class SpanStiffness(Worksheet book, CheckedZones zones, LineDemand demand)
{
    /// <summary>An end that takes less than this share of the span's moment, such as one with a stub of an overhang, cannot stiffen it.</summary>
    private const double TokenRestraint = 0.1;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly BeamLine line = demand.Line;
    private readonly Dictionary<(Place, Face), CrackedSection> sections = [];

    /// <summary>The section that decides a span's stiffness: where it sags most, or a cantilever's root.</summary>
    public (Place Zone, Face Tension, double X) MainSection(int span, ServiceLevel total, int sign)
    {
        var (left, right) = (line.LeftFace(span), line.RightFace(span));
        if (line.IsCantilever(span))
        {
            var (root, x) = line.Supports[span].IsFree ? (span + 1, right) : (span, left);
            return (
                Place.Support(root),
                total.Moments[span].At(x, fromLeft: root > span) <= 0 ? Face.Top : Face.Bottom,
                x
            );
        }

        var (sagging, middle) = (total.Moments[span].Greatest(left, right), (left + right) / 2);
        return sign < 0 && -total.Moments[span].At(middle) > sagging.Value
            ? (Place.Span(span), Face.Top, middle)
            : (Place.Span(span), Face.Bottom, sagging.X);
    }

    /// <summary>A cracked section, recorded on <paramref name="sheet"/> or else in a group of its own when first needed.</summary>
    public CrackedSection Section(Place zone, Face tension, double position, Sheet? sheet = null)
    {
        if (sheet is not null || !sections.TryGetValue((zone, tension), out var section))
        {
            var mark = sheet is null
                ? FormattableString.Invariant($"_{(zone.Kind == PlaceKind.Span ? "m" : "")}{zone.Number}")
                : "";
            if (sheet is null)
            {
                sheet = book.Open(
                    zone,
                    zone.Kind == PlaceKind.Support && tension == Face.Top ? "deflection" : $"cracked_{tension.Key()}",
                    "cracked"
                );
                (sheet.Group.Tension, sheet.Group.Caption) = (tension, tension.Bending(zone));
            }

            section = CrackedSection.Record(
                sheet,
                beam,
                beam.Section.At(position),
                tension,
                zones.Strength(zone, tension)?.Steel,
                mark
            );
            if (mark.Length > 0)
            {
                sections[(zone, tension)] = section;
            }
        }

        return section;
    }

    /// <summary>Null where a section cracks and has no bars.</summary>
    /// <param name="row">Takes the steps.</param>
    /// <param name="span">The span.</param>
    /// <param name="level">The load.</param>
    /// <param name="main">Its main section.</param>
    /// <param name="tension">The face in tension there.</param>
    /// <param name="byFormula">The main section's moment, where a hand formula gives it.</param>
    public Stiffness? Record(
        Sheet row,
        int span,
        ServiceLevel level,
        CrackedSection main,
        Face tension,
        Expr? byFormula
    )
    {
        var (code, moments, source) = (
            beam.Code,
            level.Moments[span],
            beam.Code.Cite(ServiceRules.EffectiveInertiaClause)
        );
        var (left, right) = (line.LeftFace(span), line.RightFace(span));
        var greatest =
            tension == Face.Top && !line.IsCantilever(span) && Ends(span).Any()
                ? -moments.At((left + right) / 2)
                : moments.Times(tension.Sign()).Greatest(left, right).Value;
        var ma = byFormula is null
            ? row.Analysis("Ma", Math.Abs(greatest) < 1 ? 0 : Math.Max(0, greatest), Unit.KNm)
            : row.Step("Ma", byFormula, Source.Statics, Unit.KNm);
        var ends = line.IsCantilever(span) ? [] : Ends(span).ToList();
        if (main.Inertia(code, ma) is not { } middle)
        {
            return null;
        }

        if (ends.Count == 0)
        {
            return new(row.Step("Ie", middle, source), main.Gross.Inertia, ma);
        }

        var atMiddle = row.Step("Ie_m", middle, source);
        List<Expr> atEnds = [];
        foreach (var support in ends)
        {
            var moment = support == span ? moments.At(left) : moments.At(right, fromLeft: true);
            var section = Section(Place.Support(support), moment <= 1 ? Face.Top : Face.Bottom, line.Start(support));
            var side = support == span ? "left" : "right";
            var end = row.Analysis($"Ma_{side}", Math.Abs(moment) < 1 ? 0 : Math.Abs(moment), Unit.KNm);
            if (section.Inertia(code, end) is not { } inertia)
            {
                return null;
            }

            // The analysis has already counted a change of gross section along the span.
            var step = row.Step($"Ie_{side}", inertia, source);
            var scaled = section.Gross == main.Gross ? step : step * main.Gross.Inertia / section.Gross.Inertia;
            atEnds.Add(end.Value < TokenRestraint * ma.Value ? Capped(scaled, atMiddle) : scaled);
        }

        return new(
            row.Step(
                "Ie",
                (atMiddle + (Sum(atEnds) / atEnds.Count)) / 2,
                code.Cite(ServiceRules.AveragedInertiaClause)
            ),
            main.Gross.Inertia,
            ma
        );
    }

    private IEnumerable<int> Ends(int span) => new[] { span, span + 1 }.Where(line.IsContinuousAt);
}
