using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Concrete, formwork and steel, for the length between the centre lines of the outer supports.</summary>
internal static class Quantities
{
    public static void Record(Worksheet book, PreparedBeam beam, LineDemand demand, Schedule? schedule)
    {
        var (sheet, section) = (book.Open("quantities"), beam.Section);
        var spans = demand.Analysis.Spans.Lengths;
        var length = spans.Count == 1 ? spans[0] : sheet.Step("length", Sum(spans), Source.Geometry, Unit.M, "L");
        var slab =
            demand.Line.SelfWeight == SelfWeight.Web
                ? Faces.Both.Select(section.FlangeAt).FirstOrDefault(flange => flange is not null)
                : null;
        var hollows = section
            .Shape.Voids.Where(hollow => !section.IsFullLength(hollow))
            .Select(hollow =>
                section.AreaOf(hollow) * (section.EndOf(hollow, hollow.To) - section.EndOf(hollow, hollow.From))
            );
        var volume = sheet.Step(
            "concrete",
            hollows.Aggregate(section.CastArea(slab is not null) * length, (solid, hollow) => solid - hollow),
            Source.Geometry,
            Unit.M3,
            "V"
        );

        // The top face needs no form.
        var overhangs = Faces
            .Both.Select(section.FlangeAt)
            .OfType<FlangeSteps>()
            .Select(flange => flange.CastWidth - section.WebWidth!);
        var girth =
            section.WebWidth is not { } bw
                ? sheet.Solved(
                    "girth",
                    section.Solid.Outline.Perimeter - section.Solid.From(Face.Top).FaceWidth,
                    Unit.Mm,
                    Source.Geometry,
                    [section.Height],
                    "p"
                )
            : slab is not null ? bw + (2 * (section.Height - slab.Thickness))
            : bw + (2 * section.Height) + Sum(overhangs);
        sheet.Step("formwork", girth * length, Source.Geometry, Unit.M2, "A_f");
        if (schedule is not null)
        {
            var mass = sheet.Solved("steel", schedule.Mass, Unit.Kg, Source.Geometry, [length], "m_s");
            sheet.Step("steel_ratio", mass / volume, Source.Geometry, Unit.KgPerM3, "k_s");
        }
    }
}
