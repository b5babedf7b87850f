using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

internal static class WebWidths
{
    /// <summary>bw: the web, or a taper's mean width over d. It is recorded only where it is not simply the given width.</summary>
    public static Expr Record(Sheet sheet, PreparedBeam beam, SteelSteps steel, bool lessVoids)
    {
        var (section, compressed, d) = (beam.Section, steel.Tension.Opposite(), steel.D);
        var solid = section.Solid.From(compressed);
        var lost = lessVoids ? steel.Cage.Layout.Concrete.WebLostToVoids : 0;
        if (section.WebWidth is { } given && lost == 0)
        {
            return given;
        }

        var width = section.WebWidth
            ?? (
                section.TaperAt(compressed) is { } near
                    ? near + ((section.TaperAt(steel.Tension)! - near) * d / (2 * section.Height))
                    : sheet.Solved(
                        "b_web",
                        section.Solid.IsTapered
                            ? MeanWidth(section.Solid.Web!, compressed, d.Value)
                            : section.Solid.Web?.Across.Width ?? solid.NarrowestBetween(0, d.Value),
                        Unit.Mm,
                        Source.Geometry,
                        [d]
                    )
            );
        var net = lost == 0 ? width : width - sheet.Solved("b_voids", lost, Unit.Mm, Source.Geometry, [d]);
        return sheet.Step(
            "bw",
            Floored(net, Mm(1)),
            Source.Geometry,
            symbol: section.WebWidth is null ? "bw" : "bw_net"
        );
    }

    private static double MeanWidth(Polygon web, Face compressed, double d)
    {
        var fromTop = Profile.Of(web, []);
        return (compressed == Face.Top ? fromTop : fromTop.Flipped()).Above(d).Area / d;
    }
}
