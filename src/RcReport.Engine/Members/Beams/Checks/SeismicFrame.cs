using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks a beam of a moment frame: its materials and proportions here, and then its bars and its hoops.</summary>
internal sealed class SeismicFrame(CheckedZones zones, SeismicSystem system)
{
    private readonly Worksheet book = zones.Book;
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;

    private bool IsSpecial => system == SeismicSystem.SRPMK;

    private bool IsOrdinary => system == SeismicSystem.SRPMB;

    public void Check()
    {
        NoteWhatIsLeftOut();
        if (IsSpecial)
        {
            var sheet = book.Open("frame_materials");
            CheckConcrete(sheet);
            CheckSteel(sheet);
        }

        foreach (var bay in beam.Demand.Bays)
        {
            CheckSpan(bay);
        }

        if (!IsOrdinary)
        {
            foreach (var zone in beam.Demand.Zones)
            {
                new SeismicHoops(zones, zone, IsSpecial).Check();
            }
        }
    }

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

    private void CheckConcrete(Sheet sheet)
    {
        if (!code.Applies(SeismicRules.SpecialFrameConcreteClause, book))
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameConcreteClause);
        var fc = beam.Materials.Fc;
        sheet.RequireAtLeast("concrete", fc, code.Seismic.SpecialMinimumConcrete, source);

        var isLightweight = beam.Materials.Lambda.Value < 1;
        if (isLightweight)
        {
            sheet.RequireAtMost("lightweight", fc, code.Seismic.SpecialMaximumLightweightConcrete, source);
        }
    }

    private void CheckSteel(Sheet sheet)
    {
        if (!code.Applies(SeismicRules.SpecialFrameYieldClause, book))
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameYieldClause);
        var fy = beam.Materials.StrongestYield(zones.Cages.Values);
        sheet.RequireAtMost("steel", fy, code.Seismic.SpecialMaximumYield, source);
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
