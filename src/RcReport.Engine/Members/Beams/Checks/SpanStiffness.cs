using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// A span's effective inertia at one level of load, the gross inertia that it replaces, and the moment at its main
/// section.
/// </summary>
internal sealed record Stiffness(Step Ie, Step Ig, Step Ma);

/// <summary>
/// Where a section lies: its zone, the face in tension, and its distance from the span's left end, mm.
/// </summary>
internal readonly record struct SectionPlace(Place Zone, Face Tension, double X);

/// <summary>
/// Records the effective inertia of spans, and the cracked sections behind it. Moments are in N·mm, sagging positive.
/// </summary>
internal sealed class SpanStiffness(Worksheet book, CheckedZones zones, LineDemand demand)
{
    /// <summary>
    /// An end that takes less than this share of the span's moment cannot stiffen it.
    /// </summary>
    private const double TokenRestraint = 0.1;

    /// <summary>A moment smaller than this is only rounding in the analysis.</summary>
    private const double NoMoment = 1;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly BeamLine line = demand.Line;
    private readonly Dictionary<(Place, Face), CrackedSection> sharedSections = [];

    /// <summary>The section that decides a span's stiffness: where it sags most, or a cantilever's root.</summary>
    /// <param name="span">The span.</param>
    /// <param name="total">The dead and live load.</param>
    /// <param name="sign">+1 where the span moves down, −1 where it moves up.</param>
    public SectionPlace MainSection(int span, ServiceLevel total, int sign)
    {
        var moments = total.Moments[span];
        var left = line.LeftFace(span);
        var right = line.RightFace(span);
        if (line.IsCantilever(span))
        {
            var isRootAtRight = line.Supports[span].IsFree;
            var root = Place.Support(isRootAtRight ? span + 1 : span);
            var x = isRootAtRight ? right : left;
            var hogs = moments.At(x, fromLeft: isRootAtRight) <= 0;
            return new SectionPlace(root, hogs ? Face.Top : Face.Bottom, x);
        }

        // A span that its neighbours lift may hog at its middle more than it sags anywhere.
        var sagging = moments.Greatest(left, right);
        var middle = (left + right) / 2;
        if (sign < 0 && -moments.At(middle) > sagging.Value)
        {
            return new SectionPlace(Place.Span(span), Face.Top, middle);
        }

        return new SectionPlace(Place.Span(span), Face.Bottom, sagging.X);
    }

    /// <summary>
    /// Records the cracked section at a position along the beam. Its symbols end in <paramref name="mark"/>.
    /// </summary>
    public CrackedSection RecordSection(Sheet sheet, Place zone, Face tension, double position, string mark = "")
    {
        var steel = zones.Strength(zone, tension)?.Steel;
        return CrackedSection.Record(sheet, beam, beam.Section.At(position), tension, steel, mark);
    }

    /// <summary>
    /// A cracked section that several spans may use. It is recorded in a group of its own when first needed.
    /// </summary>
    public CrackedSection SharedSection(Place zone, Face tension, double position)
    {
        if (sharedSections.TryGetValue((zone, tension), out var known))
        {
            return known;
        }

        var hogsAtSupport = zone.Kind == PlaceKind.Support && tension == Face.Top;
        var sheet = book.Open(zone, hogsAtSupport ? "deflection" : $"cracked_{tension.Key()}", "cracked");
        sheet.Group.Tension = tension;
        sheet.Group.Caption = tension.Bending(zone);

        var letter = zone.Kind == PlaceKind.Span ? "m" : "";
        var section = RecordSection(
            sheet,
            zone,
            tension,
            position,
            FormattableString.Invariant($"_{letter}{zone.Number}")
        );
        sharedSections[(zone, tension)] = section;
        return section;
    }

    /// <summary>
    /// Records a span's effective inertia at one level of load. Returns null where a section cracks and has no bars.
    /// </summary>
    /// <param name="row">Takes the steps.</param>
    /// <param name="span">The span.</param>
    /// <param name="sign">+1 where the span moves down, −1 where it moves up.</param>
    /// <param name="level">The load.</param>
    /// <param name="main">Its main section.</param>
    /// <param name="tension">The face in tension there.</param>
    /// <param name="momentByFormula">The main section's moment, where a hand formula gives it.</param>
    public Stiffness? Record(
        Sheet row,
        int span,
        int sign,
        ServiceLevel level,
        CrackedSection main,
        Face tension,
        Expr? momentByFormula
    )
    {
        var source = beam.Code.Cite(ServiceRules.EffectiveInertiaClause);
        var moments = level.Moments[span];
        var ends = ContinuousEnds(span, sign);
        var ma = momentByFormula is null
            ? row.Analysis("Ma", MainMoment(span, moments, tension, isContinuous: ends.Count > 0), Unit.KNm)
            : row.Step("Ma", momentByFormula, Source.Statics, Unit.KNm);
        if (main.Inertia(beam.Code, ma) is not { } atMain)
        {
            return null;
        }

        if (ends.Count == 0)
        {
            var ie = row.Step("Ie", atMain, source);
            return new Stiffness(ie, main.Gross.Inertia, ma);
        }

        var inSpan = row.Step("Ie_m", atMain, source);
        List<Expr> atEnds = [];
        foreach (var support in ends)
        {
            var end = RecordEnd(row, span, support, moments, main.Gross);
            if (end is null)
            {
                return null;
            }

            var isTokenRestraint = end.Value.Ma.Value < TokenRestraint * ma.Value;
            atEnds.Add(isTokenRestraint ? Capped(end.Value.Ie, inSpan) : end.Value.Ie);
        }

        var averaged = row.Step(
            "Ie",
            beam.Code.Service.AveragedInertia(inSpan, atEnds),
            beam.Code.Cite(ServiceRules.AveragedInertiaClause)
        );
        return new Stiffness(averaged, main.Gross.Inertia, ma);
    }

    /// <summary>
    /// The size of the moment at the main section. A continuous span that hogs is taken at its middle.
    /// </summary>
    private double MainMoment(int span, Diagram moments, Face tension, bool isContinuous)
    {
        var left = line.LeftFace(span);
        var right = line.RightFace(span);
        var moment =
            tension == Face.Top && isContinuous
                ? -moments.At((left + right) / 2)
                : moments.Times(tension.Sign()).Greatest(left, right).Value;
        return moment < NoMoment ? 0 : moment;
    }

    /// <summary>
    /// The moment at a support's face, and the effective inertia there; null where it cracks and has no bars.
    /// </summary>
    private (Step Ma, Expr Ie)? RecordEnd(Sheet row, int span, int support, Diagram moments, GrossSection mainGross)
    {
        var isLeft = support == span;
        var side = isLeft ? "left" : "right";
        var moment = isLeft ? moments.At(line.LeftFace(span)) : moments.At(line.RightFace(span), fromLeft: true);
        var tension = moment <= NoMoment ? Face.Top : Face.Bottom;
        var section = SharedSection(Place.Support(support), tension, line.Start(support));

        var size = Math.Abs(moment);
        var ma = row.Analysis($"Ma_{side}", size < NoMoment ? 0 : size, Unit.KNm);
        if (section.Inertia(beam.Code, ma) is not { } inertia)
        {
            return null;
        }

        // The analysis has already counted a change of gross section along the span.
        var ie = row.Step($"Ie_{side}", inertia, beam.Code.Cite(ServiceRules.EffectiveInertiaClause));
        var scaled = section.Gross == mainGross ? ie : ie * mainGross.Inertia / section.Gross.Inertia;
        return (ma, scaled);
    }

    /// <summary>
    /// The supports whose sections count in a span's stiffness. A cantilever's root is its main section, so it has
    /// none. An end that only carries an overhang does not stiffen a span that sinks. In a span that it lifts, that
    /// end is where the bending is.
    /// </summary>
    private List<int> ContinuousEnds(int span, int sign)
    {
        if (line.IsCantilever(span))
        {
            return [];
        }

        int[] ends = [span, span + 1];
        return sign > 0 ? [.. ends.Where(line.IsRestrainedAt)] : [.. ends.Where(line.IsContinuousAt)];
    }
}
