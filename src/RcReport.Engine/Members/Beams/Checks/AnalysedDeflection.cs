using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The deflection of a rib, a frame's beam or an imported one: that of the analysis, scaled from its inertia to the averaged effective
/// one.
/// </summary>
internal sealed class AnalysedDeflection(Worksheet book, CheckedZones zones, SpanService service, ServedMember member)
{
    /// <summary>An end that takes less than this share of the span's moment is too weakly held to stiffen it.</summary>
    private const double WeakEnd = 0.5;

    /// <summary>
    /// Members whose ratios agree to this many decimals are equal, so rounding cannot choose between mirror images.
    /// </summary>
    private const int RatioDecimals = 9;

    private const int LeftEnd = 0;
    private const int RightEnd = 1;

    private readonly ByLoadLevel<ServiceState> levels = LoadLevels.Of(member.Levels);

    private static Place Span => Place.Span(0);

    /// <summary>Checks the worst of the members that share a design.</summary>
    public static void Check(CheckedZones zones, SpanService service)
    {
        var members = service.Members;
        if (!service.Options.IsCalculated)
        {
            var ends = members.Select(EndsOf).MinBy(zones.Beam.Code.Service.MinimumDepthDivisor);
            var isCantilever = zones.Beam.Demand.Bays[0].IsCantilever;
            MinimumDepth.CheckInstead(
                zones.Book,
                zones.Beam,
                service.Length,
                isCantilever ? SpanEnds.Cantilever : ends
            );
            return;
        }

        var worst = members.Count == 1 ? members[0] : members.MaxBy(member => WorstRatio(zones, service, member))!;
        new AnalysedDeflection(zones.Book, zones, service, worst).Record();
    }

    /// <summary>
    /// Tries a member on a draft that is thrown away. One that cannot be calculated is the worst of all.
    /// </summary>
    private static double WorstRatio(CheckedZones zones, SpanService service, ServedMember member)
    {
        var draft = new Worksheet(isDraft: true);
        new AnalysedDeflection(draft, zones, service, member).Record();
        return draft.IsIncomplete ? double.MaxValue : Math.Round(draft.Checks.Max(check => check.Ratio), RatioDecimals);
    }

    /// <summary>How a member is held, for the table of minimum depths. A weak end counts as a simple one.</summary>
    private static SpanEnds EndsOf(ServedMember member)
    {
        var total = LoadLevels.Of(member.Levels).Total;
        var continuousEnds = total.Ends.Count(hogging => hogging >= WeakEnd * total.Sagging);
        return continuousEnds switch
        {
            0 => SpanEnds.SimplySupported,
            1 => SpanEnds.OneEndContinuous,
            _ => SpanEnds.BothEndsContinuous,
        };
    }

    private void Record()
    {
        var limits = DeflectionLimits.Record(book, zones.Beam.Code, service.Options, service.Cases);
        var sheet = book.Open(Span, Deflection.Family);
        sheet.Group.Caption = new Message("captions.at", Span);
        sheet.Remark("remarks.lowest_beam", member.Name);
        var l = sheet.Solved("l", member.Length ?? service.Length, Unit.M, Source.Geometry, [], "L");
        var modelInertia = sheet.Analysis("I_model", service.Inertia, Unit.Mm4);

        // A cantilever is as stiff as its root.
        var isCantilever = zones.Beam.Demand.Bays[0].IsCantilever;
        var mainZone = isCantilever ? Place.Support(0) : Span;
        var tension = isCantilever ? Face.Top : Face.Bottom;
        var main = RecordSection(sheet, mainZone, tension, mark: "");
        var ends = RecordContinuousEnds();
        if (IsWeak(LeftEnd) || IsWeak(RightEnd))
        {
            sheet.Remark("remarks.weak_end");
        }

        var formulas = RecordLevels(sheet, main, ends, modelInertia);
        if (formulas is null)
        {
            book.LeaveIncomplete("skip.deflection_without_bars", Span);
            return;
        }

        var dead = RecordDeflection(sheet, levels.Dead, formulas.Dead);
        var total = RecordDeflection(sheet, levels.Total, formulas.Total);
        var sustained = RecordDeflection(sheet, levels.Sustained, formulas.Sustained);
        var remedy = new Remedy(RemedyKind.Stiffer, mainZone, tension);
        var limitedLength = isCantilever
            ? limits.RecordCantileverLength(sheet, l, zones.Beam.Section.Height, service.Options)
            : l;
        limits.Check(
            sheet,
            limitedLength,
            () => DeflectionLimits.RecordCompressionRatio(sheet, zones.Beam, main),
            new ByLoadLevel<Step>(dead, total, sustained),
            remedy
        );
    }

    private CrackedSection RecordSection(Sheet sheet, Place zone, Face tension, string mark)
    {
        var steel = zones.Strength(zone, tension)?.Steel;
        return CrackedSection.Record(sheet, zones.Beam, zones.Beam.Section.Main, tension, steel, mark);
    }

    /// <summary>The hogging section at each continuous end, in a group of its own.</summary>
    private List<ContinuousEnd> RecordContinuousEnds()
    {
        List<ContinuousEnd> ends = [];
        for (var end = LeftEnd; end <= RightEnd; end++)
        {
            if (levels.Dead.Ends[end] is null)
            {
                continue;
            }

            var support = Place.Support(end);
            var sheet = book.Open(support, "deflection", "cracked");
            sheet.Group.Tension = Face.Top;
            sheet.Group.Caption = Face.Top.Bending(support);
            var section = RecordSection(sheet, support, Face.Top, FormattableString.Invariant($"_{end + 1}"));
            ends.Add(new ContinuousEnd(end, section));
        }

        return ends;
    }

    /// <summary>
    /// The table of stiffness. Returns each level's formula for its deflection, or null where a face with no bars
    /// cracks.
    /// </summary>
    private ByLoadLevel<Expr>? RecordLevels(
        Sheet sheet,
        CrackedSection main,
        List<ContinuousEnd> ends,
        Step modelInertia
    )
    {
        var table = sheet.Table("tables.level");
        List<Expr> formulas = [];
        foreach (var level in member.Levels)
        {
            var row = table.Row($"_{level.Name}", new Message($"levels.{level.Name}"));
            var ie = RecordSpanInertia(row, level, main, ends);
            if (ie is null)
            {
                return null;
            }

            var inModel = row.Analysis("Delta_model", Math.Max(0, level.Deflection), Unit.Mm);
            var bending = inModel * modelInertia / ie;
            formulas.Add(level.Turn is { } turn ? bending + row.Analysis("Delta_root", turn, Unit.Mm) : bending);
        }

        table.Worked = LoadLevels.Of(table.Rows).Total;
        return LoadLevels.Of(formulas);
    }

    /// <summary>Ie of the whole span at one level of load; null where a face with no bars cracks.</summary>
    private Step? RecordSpanInertia(Sheet row, ServiceState level, CrackedSection main, List<ContinuousEnd> ends)
    {
        if (ends.Count == 0)
        {
            return RecordInertia(row, main, level.Sagging, "Ma", "Ie");
        }

        var inSpan = RecordInertia(row, main, level.Sagging, "Ma", "Ie_m");
        List<Expr> atEnds = [];
        foreach (var end in ends)
        {
            var side = end.Index == LeftEnd ? "left" : "right";
            var atEnd = RecordInertia(row, end.Section, level.Ends[end.Index]!.Value, $"Ma_{side}", $"Ie_{side}");
            if (inSpan is not null && atEnd is not null)
            {
                atEnds.Add(IsWeak(end.Index) ? Capped(atEnd, inSpan) : atEnd);
            }
        }

        if (inSpan is null || atEnds.Count < ends.Count)
        {
            return null;
        }

        var code = zones.Beam.Code;
        return row.Step(
            "Ie",
            code.Service.AveragedInertia(inSpan, atEnds),
            code.Cite(ServiceRules.AveragedInertiaClause)
        );
    }

    /// <summary>A section's moment, and its effective inertia; null where it cracks and has no bars.</summary>
    private Step? RecordInertia(Sheet row, CrackedSection section, double moment, string momentName, string inertiaName)
    {
        var code = zones.Beam.Code;
        var ma = row.Analysis(momentName, Math.Max(0, moment), Unit.KNm);
        if (section.Inertia(code, ma) is not { } inertia)
        {
            return null;
        }

        return row.Step(inertiaName, inertia, code.Cite(ServiceRules.EffectiveInertiaClause));
    }

    private static Step RecordDeflection(Sheet sheet, ServiceState level, Expr formula) =>
        sheet.Step(level.Name, formula, Source.Elasticity, symbol: $"Delta_{level.Name}");

    /// <summary>Whether an end is continuous, but takes too little moment to stiffen the span.</summary>
    private bool IsWeak(int end) => levels.Total.Ends[end] is { } hogging && hogging < WeakEnd * levels.Total.Sagging;

    /// <summary>An end of the span that takes moment, and its hogging section.</summary>
    private sealed record ContinuousEnd(int Index, CrackedSection Section);
}
