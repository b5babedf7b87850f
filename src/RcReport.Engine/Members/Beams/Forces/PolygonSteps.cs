using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Records a section that is given by its corners, with the properties that integration finds.</summary>
internal static class PolygonSteps
{
    public static SectionPart Record(Sheet sheet, Shape shape, CrossSection solid, Step h)
    {
        if (!solid.Outline.IsConvex && shape is not PolygonShape { Web: not null })
        {
            sheet.Book.Skip("skip.polygon_flange");
        }

        // The user measures y upward from the bottom face.
        var corners = solid.Outline.Points.Select(point => new Message("format.point", point.X, h.Value - point.Y));
        sheet.Remark("remarks.corners", corners.ToList());
        var whole = solid.From(Face.Top).Whole;
        var area = sheet.Solved("A_poly", whole.Area, Unit.Mm2, Source.Geometry, [h]);
        var centroid = sheet.Solved("y_poly", whole.Centroid, Unit.Mm, Source.Geometry, [h]);
        var inertia = sheet.Solved("I_poly", whole.InertiaAbout(whole.Centroid), Unit.Mm4, Source.Geometry, [h]);
        return new SectionPart(area, centroid, inertia);
    }
}
