using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The web width bw that the rules for minimum steel and for shear take, whatever the section's shape.
/// </summary>
internal static class WebWidths
{
    /// <summary>
    /// The width, mm, that is kept where voids would leave none, so that formulas can still divide by it.
    /// </summary>
    private const double TokenWidth = 1;

    /// <summary>
    /// bw: the web, or a taper's mean width over d. It is recorded only where it is not simply the given width.
    /// </summary>
    public static Expr Record(Sheet sheet, PreparedBeam beam, SteelSteps steel, bool lessVoids)
    {
        var given = beam.Section.WebWidth;
        var lostToVoids = lessVoids ? steel.Cage.Layout.Concrete.WebLostToVoids : 0;
        if (given is not null && lostToVoids == 0)
        {
            return given;
        }

        var width = RecordSolidWidth(sheet, beam.Section, steel);
        if (lostToVoids != 0)
        {
            var voids = sheet.Solved("b_voids", lostToVoids, Unit.Mm, Source.Geometry, [steel.D]);
            width -= voids;
        }

        var symbol = given is null ? "bw" : "bw_net";
        return sheet.Step("bw", Floored(width, Mm(TokenWidth)), Source.Geometry, symbol: symbol);
    }

    private static Expr RecordSolidWidth(Sheet sheet, SectionSteps section, SteelSteps steel)
    {
        if (section.WebWidth is { } given)
        {
            return given;
        }

        var compressed = steel.Tension.Opposite();
        if (section.TaperAt(compressed) is { } compressedWidth)
        {
            var tensionWidth = section.TaperAt(steel.Tension)!;
            return compressedWidth + ((tensionWidth - compressedWidth) * steel.D / (2 * section.Height));
        }

        var measured = WebOfPolygon(section.Solid, compressed, steel.D.Value);
        return sheet.Solved("b_web", measured, Unit.Mm, Source.Geometry, [steel.D]);
    }

    /// <summary>
    /// A sloping web's mean width over d, a straight web's width, or with no web the narrowest concrete.
    /// </summary>
    private static double WebOfPolygon(CrossSection solid, Face compressed, double d)
    {
        if (solid.Web is null)
        {
            return solid.From(compressed).NarrowestBetween(0, d);
        }

        if (!solid.IsTapered)
        {
            return solid.Web.Across.Width;
        }

        var fromTop = Profile.Of(solid.Web, []);
        var fromCompressed = compressed == Face.Top ? fromTop : fromTop.Flipped();
        return fromCompressed.Above(d).Area / d;
    }
}
