using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks a beam of a moment frame: its system, its materials, its proportions, its bars, its joints and its hoops.</summary>
internal sealed class SeismicFrame(
    CheckedZones zones,
    SeismicSystem system,
    IReadOnlyDictionary<ShearSite, CapacityShear> shears
)
{
    private readonly Worksheet book = zones.Book;
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;

    private bool IsSpecial => system == SeismicSystem.SRPMK;

    private bool IsOrdinary => system == SeismicSystem.SRPMB;

    public void Check()
    {
        NoteWhatIsLeftOut();

        // A frame checks its own system, once for all its beams.
        if (book.Part is null)
        {
            SeismicSystemCheck.Record(book, beam.Beam.Seismic, isWholeStructure: false);
        }

        new SeismicMaterials(zones).Check(IsSpecial);
        foreach (var bay in beam.Demand.Bays)
        {
            CheckSpan(bay);
        }

        if (IsSpecial)
        {
            new SeismicJoints(zones).Check();
        }

        if (!IsOrdinary)
        {
            foreach (var zone in beam.Demand.Zones)
            {
                new SeismicHoops(zones, zone, IsSpecial, ShearsIn(zone)).Check();
            }
        }
    }

    private List<CapacityShear> ShearsIn(Place zone) =>
        [.. shears.Where(site => site.Key.Zone == zone).Select(site => site.Value)];

    private void NoteWhatIsLeftOut()
    {
        book.Skip("skip.frame");
        if (beam.Demand.Combinations is not null && !beam.Beam.Cases.Contains(LoadCase.E))
        {
            book.Warn("warnings.no_earthquake");
        }

        if (beam.Demand.Combinations is { Sds: null } && !IsOrdinary)
        {
            book.Skip("skip.vertical_earthquake");
        }
    }

    private void CheckSpan(Bay bay)
    {
        var sheet = book.Open(bay.Span, "frame");
        sheet.Group.Caption = new("captions.at", bay.Span);
        if (IsSpecial)
        {
            CheckProportions(sheet, bay);
        }

        var bars = new SeismicBars(sheet, zones, bay, system);
        bars.CheckAmounts();
        if (!IsOrdinary && !bay.IsCantilever)
        {
            bars.CheckStrengthRatios();
        }
    }

    private void CheckProportions(Sheet sheet, Bay bay)
    {
        if (!code.Applies(SeismicRules.SpecialFrameGeometryClause, book) || DeepestSteel(bay) is not { } deepest)
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameGeometryClause);
        if (bay is { IsCantilever: false, ClearSpan: { } ln })
        {
            sheet.RequireAtLeast("span", ln, code.Seismic.SpecialMinimumSpan(deepest.D), source);
        }

        var h = beam.Section.Height;
        var bw = WebWidths.Record(sheet, beam, deepest, lessVoids: false);
        var minimumWidth = sheet.Step("b_min", code.Seismic.SpecialMinimumWidth(h), source);
        sheet.RequireAtLeast("width", bw, minimumWidth, source, Remedy.LargerSection);

        if (beam.Demand is GivenDemand { ColumnDepth: { } c1, ColumnWidth: { } c2 })
        {
            var maximumWidth = sheet.Step("b_max", code.Seismic.SpecialMaximumWidth(c1, c2, h), source);
            sheet.RequireAtMost("projection", bw, maximumWidth, source);
        }
        else
        {
            book.Skip("skip.column_size");
        }
    }

    /// <summary>The tension steel with the greatest effective depth in a span; null where it has none.</summary>
    private SteelSteps? DeepestSteel(Bay bay)
    {
        var steels = bay.Zones.SelectMany(zone => Faces.Both.Select(face => zones.Strength(zone, face)?.Steel));
        return steels.OfType<SteelSteps>().MaxBy(steel => steel.D.Value);
    }
}
