using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks the main bars in one span of a moment frame, which must be ready for moments of either sign.</summary>
internal sealed class SeismicBars(Sheet sheet, CheckedZones zones, Bay bay, SeismicSystem system)
{
    private readonly Edition code = zones.Beam.Code;

    /// <summary>The top and the bottom of each of the span's zones.</summary>
    private readonly List<ZoneFace> faces =
    [
        .. bay.Zones.SelectMany(zone => Faces.Both.Select(face => new ZoneFace(zone, face))),
    ];

    private bool IsSpecial => system == SeismicSystem.SRPMK;

    /// <summary>Enough bars run through the span, and a special frame has not too many.</summary>
    public void CheckAmounts()
    {
        var provision = system switch
        {
            SeismicSystem.SRPMK => SeismicRules.SpecialFrameBarsClause,
            SeismicSystem.SRPMM => SeismicRules.IntermediateFrameBarsClause,
            _ => SeismicRules.OrdinaryFrameBarsClause,
        };
        if (!code.Applies(provision, zones.Book))
        {
            return;
        }

        CheckAmounts(code.Cite(provision));
    }

    /// <summary>The same, under a clause that asks for this system's bars.</summary>
    public void CheckAmounts(Source source)
    {
        CheckFewestBars(source);
        if (IsSpecial)
        {
            CheckSteelRatio(source);
        }
        else if (bay.Ends.Any(end => end != bay.Span))
        {
            CheckContinuousBottomSteel(source);
        }
    }

    /// <summary>Each end has a share of its hogging strength in sagging, and every section a share of the strongest end's.</summary>
    public void CheckStrengthRatios()
    {
        var provision = IsSpecial
            ? SeismicRules.SpecialFrameStrengthClause
            : SeismicRules.IntermediateFrameStrengthClause;
        if (!code.Applies(provision, zones.Book))
        {
            return;
        }

        var source = code.Cite(provision);
        var rules = code.Seismic;
        List<Step> atJoints = [];
        foreach (var (i, end) in bay.Ends.Index())
        {
            var endSheet = sheet.For(i == 0 ? "" : "_2", new("captions.at", end));
            var hogging = RecordStrength(endSheet, "Mn_neg", end, Face.Top);
            var sagging = RecordStrength(endSheet, "Mn_pos", end, Face.Bottom);
            var minimumSagging = IsSpecial
                ? rules.SpecialSaggingStrength(hogging)
                : rules.IntermediateSaggingStrength(hogging);
            endSheet.RequireAtLeast("face_ratio", sagging, minimumSagging, source, Remedy.MoreBars(end, Face.Bottom));
            atJoints.AddRange([hogging, sagging]);
        }

        var weakest = faces.MinBy(at => zones.Strength(at.Zone, at.Face)?.Mn.Value ?? 0);
        var weakestSheet = sheet.For("", new("captions.at", weakest.Zone));
        var smallest = RecordStrength(weakestSheet, "Mn_min", weakest.Zone, weakest.Face);
        var largest = atJoints.MaxBy(moment => moment.Value)!;
        var minimum = IsSpecial ? rules.SpecialStrengthAnywhere(largest) : rules.IntermediateStrengthAnywhere(largest);
        sheet.RequireAtLeast("span_ratio", smallest, minimum, source, Remedy.MoreBars(weakest.Zone, weakest.Face));
    }

    /// <summary>Counts the face with the fewest bars. One that is given as an area cannot be counted.</summary>
    private void CheckFewestBars(Source source)
    {
        var countable = faces.FindAll(at => LayersAt(at).All(layer => layer.HasSizes));
        if (countable.Count == 0)
        {
            return;
        }

        var fewest = countable.MinBy(at => LayersAt(at).Sum(layer => layer.Count.Value));
        var count = Sum(LayersAt(fewest).Select(layer => layer.Count));
        var moreBars = Remedy.MoreBars(fewest.Zone, fewest.Face);
        var faceSheet = SheetFor(fewest.Zone, fewest.Face);
        faceSheet.RequireAtLeast("two_bars", count, code.Seismic.MinimumContinuousBars, source, moreBars);
    }

    /// <summary>Checks the face whose steel, for its depth, is nearest the limit of its strongest bars.</summary>
    private void CheckSteelRatio(Source source)
    {
        var reinforced = faces.FindAll(at => SteelAt(at) is not null);
        if (reinforced.Count == 0)
        {
            return;
        }

        var heaviest = reinforced.MaxBy(at => ShareOfLimit(SteelAt(at)!));
        var steel = SteelAt(heaviest)!;
        var faceSheet = SheetFor(heaviest.Zone, steel.Tension);
        var bw = WebWidths.Record(sheet.For("r"), zones.Beam, steel, lessVoids: false);
        var ratio = faceSheet.Step("rho", steel.As / (bw * steel.D), Source.Geometry);
        var maximum = MaximumRatio(steel);
        faceSheet.RequireAtMost(
            "steel_ratio",
            ratio,
            maximum,
            source,
            Remedy.OtherBarSize(heaviest.Zone, steel.Tension)
        );
    }

    private Expr MaximumRatio(SteelSteps steel) =>
        code.Seismic.SpecialMaximumSteelRatio(steel.TensionRows.MaxBy(row => row.Yield.Value)!.Yield);

    private double ShareOfLimit(SteelSteps steel)
    {
        var bw = WebWidths.Record(Worksheet.Scratch(), zones.Beam, steel, lessVoids: false);
        return steel.As.Value / (bw.Value * steel.D.Value) / MaximumRatio(steel).Value;
    }

    private void CheckContinuousBottomSteel(Source source)
    {
        var byArea = bay.Zones.OrderBy(zone => zones.StepsOf(zone).AreaOn(Face.Bottom)).ToList();
        var lightest = byArea[0];
        var heaviest = byArea[^1];
        var throughSheet = SheetFor(lightest, Face.Bottom);
        var through = new ThroughSteel(zones, bay, Face.Bottom).Record(throughSheet, "As_through", lightest);
        var largest = RecordBottomArea("As_most", heaviest);
        var minimum = code.Seismic.MinimumContinuousBottomSteel(largest);
        sheet.RequireAtLeast("bottom_through", through, minimum, source, Remedy.MoreBars(lightest, Face.Bottom));
    }

    private Step RecordBottomArea(string name, Place zone) =>
        SheetFor(zone, Face.Bottom).Step(name, zones.StepsOf(zone).Area(Face.Bottom), Source.Geometry, Unit.Mm2);

    /// <summary>Mn with a face in tension; 0 where that face has no bars.</summary>
    private Step RecordStrength(Sheet zoneSheet, string name, Place zone, Face tension)
    {
        var mn = zones.Strength(zone, tension)?.Mn ?? (Expr)0;
        return zoneSheet.Step(name, mn, code.Cite(FlexureRules.FlexuralStrengthClause), Unit.KNm);
    }

    private IReadOnlyList<LayerSteps> LayersAt(ZoneFace at) => zones.StepsOf(at.Zone).On(at.Face);

    private SteelSteps? SteelAt(ZoneFace at) => zones.Strength(at.Zone, at.Face)?.Steel;

    private Sheet SheetFor(Place zone, Face face) =>
        sheet.For("", new("captions.bars_at", zone, new Message($"captions.{face.Key()}")));

    /// <summary>The top or the bottom of one zone.</summary>
    private readonly record struct ZoneFace(Place Zone, Face Face);
}
