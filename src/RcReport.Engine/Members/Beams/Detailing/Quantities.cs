using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Concrete, formwork and steel to order, for the length between the centre lines of the outer supports.</summary>
internal static class Quantities
{
    public const string Family = "quantities";
    public const string ConcreteStep = "concrete";
    public const string FormworkStep = "formwork";
    public const string SteelStep = "steel";

    /// <summary>Records the quantities of a beam. Steel is left out where there is no schedule.</summary>
    public static void Record(Worksheet book, PreparedBeam beam, LineDemand demand, Schedule? schedule)
    {
        var sheet = book.Open(Family);
        var section = beam.Section;
        var spans = demand.Analysis.Spans.Lengths;
        var length = spans[0];
        if (spans.Count > 1)
        {
            length = sheet.Step("length", Sum(spans), Source.Geometry, Unit.M, "L");
        }

        // Where the beam's own weight is that of its web, its flange is a slab and is ordered with the floor.
        var slab = demand.Line.SelfWeight == SelfWeight.Web ? FlangesOf(section).FirstOrDefault() : null;
        var volume = sheet.Step(ConcreteStep, Volume(section, length, slab), Source.Geometry, Unit.M3, "V");
        var girth = RecordGirth(sheet, section, slab);
        sheet.Step(FormworkStep, girth * length, Source.Geometry, Unit.M2, "A_f");
        if (schedule is not null)
        {
            var mass = sheet.Solved(SteelStep, schedule.Mass, Unit.Kg, Source.Geometry, [length], "m_s");
            sheet.Step("steel_ratio", mass / volume, Source.Geometry, Unit.KgPerM3, "k_s");
        }
    }

    private static IEnumerable<FlangeSteps> FlangesOf(SectionSteps section) =>
        Faces.Both.Select(section.FlangeAt).OfType<FlangeSteps>();

    /// <summary>The cast area already lacks the voids that run the whole length. Shorter ones are taken off here.</summary>
    private static Expr Volume(SectionSteps section, Step length, FlangeSteps? slab)
    {
        var volume = section.CastArea(slab is not null) * length;
        foreach (var hollow in section.Shape.Voids)
        {
            if (!section.IsFullLength(hollow))
            {
                volume -=
                    section.AreaOf(hollow) * (section.EndOf(hollow, hollow.To) - section.EndOf(hollow, hollow.From));
            }
        }

        return volume;
    }

    /// <summary>The part of the section's perimeter that needs a form. The top face needs none.</summary>
    private static Expr RecordGirth(Sheet sheet, SectionSteps section, FlangeSteps? slab)
    {
        if (section.WebWidth is not { } bw)
        {
            var girth = section.Solid.Outline.Perimeter - section.Solid.From(Face.Top).FaceWidth;
            return sheet.Solved("girth", girth, Unit.Mm, Source.Geometry, [section.Height], "p");
        }

        if (slab is not null)
        {
            return bw + (2 * (section.Height - slab.Thickness));
        }

        var overhangs = FlangesOf(section).Select(flange => flange.CastWidth - bw);
        return bw + (2 * section.Height) + Sum(overhangs);
    }
}
