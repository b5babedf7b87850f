using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks the concrete and the steel of a beam in a moment frame.</summary>
internal sealed class SeismicMaterials(CheckedZones zones)
{
    private const string Family = "frame_materials";

    private readonly Worksheet book = zones.Book;
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;

    private Step StrongestYield => beam.Materials.StrongestYield(zones.Cages.Values);

    private bool IsLightweight => beam.Materials.Lambda.Value < 1;

    public void Check(bool isSpecial)
    {
        if (isSpecial)
        {
            var sheet = book.Open(Family);
            CheckConcrete(sheet);
            CheckYield(sheet);
            CheckDeformed(sheet);
            CheckElongation(sheet);
        }
        else if (code.Has(SeismicRules.FrameYieldClause))
        {
            var source = code.Cite(SeismicRules.FrameYieldClause);
            book.Open(Family).RequireAtMost("frame_steel", StrongestYield, code.Seismic.MaximumFrameYield, source);
        }
    }

    private static IEnumerable<BarSet> LongitudinalBars(Cage cage) => cage.MainBars.Append(cage.Side).OfType<BarSet>();

    private void CheckConcrete(Sheet sheet)
    {
        if (!code.Applies(SeismicRules.SpecialFrameConcreteClause, book))
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameConcreteClause);
        var fc = beam.Materials.Fc;
        sheet.RequireAtLeast("concrete", fc, code.Seismic.SpecialMinimumConcrete, source);
        if (IsLightweight)
        {
            sheet.RequireAtMost("lightweight", fc, code.Seismic.SpecialMaximumLightweightConcrete, source);
        }
    }

    private void CheckYield(Sheet sheet)
    {
        if (!code.Applies(SeismicRules.SpecialFrameYieldClause, book))
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameYieldClause);
        sheet.RequireAtMost("steel", StrongestYield, code.Seismic.SpecialMaximumYield, source);
        if (IsLightweight && code.Has(SeismicRules.SpecialFrameJointConcreteClause))
        {
            var jointSource = code.Cite(SeismicRules.SpecialFrameJointConcreteClause);
            var maximum = code.Seismic.MaximumYieldInLightweightJoint;
            sheet.RequireAtMost("lightweight_steel", StrongestYield, maximum, jointSource);
        }
    }

    /// <summary>Counts the plain bars of the section that has most, and the plain legs of its hoops.</summary>
    private void CheckDeformed(Sheet sheet)
    {
        static int PlainBars(Cage cage) => LongitudinalBars(cage).Where(set => set.Size.IsPlain).Sum(set => set.Count);
        static int PlainLegs(Cage cage) => cage.Stirrups is { Size.IsPlain: true } hoops ? hoops.Legs : 0;

        var allowed = code.Seismic.SpecialMaximumPlainBars;
        if (code.Applies(SeismicRules.SpecialFrameDeformedBarsClause, book))
        {
            var bars = sheet.Given("n_plain", zones.Cages.Values.Max(PlainBars), Unit.None);
            sheet.RequireAtMost("plain_bars", bars, allowed, code.Cite(SeismicRules.SpecialFrameDeformedBarsClause));
        }

        var plainLegs = zones.Cages.Values.Max(PlainLegs);
        if (plainLegs > 0 && code.Has(MaterialRules.DeformedBarsClause))
        {
            var legs = sheet.Given("n_legs_plain", plainLegs, Unit.None);
            sheet.RequireAtMost("plain_hoops", legs, allowed, code.Cite(MaterialRules.DeformedBarsClause));
        }
    }

    /// <summary>Only a named grade tells its elongation. The size that falls furthest short is shown.</summary>
    private void CheckElongation(Sheet sheet)
    {
        var fy = beam.Beam.Steel.Yield;
        if (!code.Has(SeismicRules.SpecialFrameElongationClause) || !code.Seismic.AsksForElongation(fy.Value))
        {
            return;
        }

        var source = code.Cite(SeismicRules.SpecialFrameElongationClause);
        if (BarGrade.All.FirstOrDefault(known => known.Name == fy.Typed) is not { } grade)
        {
            book.Skip("skip.elongation", source);
            return;
        }

        double Elongation(double db) => grade.Elongation(db) * Unit.Percent.Scale;

        // Bars that are given as an area may be of any size in stock.
        var sizes = zones.Cages.Values.SelectMany(LongitudinalBars).Select(set => set.Size.Diameter);
        var worst = sizes
            .DefaultIfEmpty(beam.Beam.Stock.Bars[0].Diameter)
            .MinBy(db => Elongation(db) / code.Seismic.SpecialMinimumElongation(db).Value);
        var gradeSheet = sheet.For("", new("captions.bars_at", grade.Name, new BarSize(worst).ToString()));
        var provided = gradeSheet.Step("eps_su", Elongation(worst), BarGrade.Source, Unit.Percent);
        var minimum = gradeSheet.Step("eps_su_min", code.Seismic.SpecialMinimumElongation(worst), source, Unit.Percent);
        gradeSheet.RequireAtLeast("bar_grade", provided, minimum, source);
    }
}
