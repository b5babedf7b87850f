using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;
using RcReport.Engine.Numerics;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Puts drawings and photos in the line of a paragraph.</summary>
internal sealed class Pictures(Package package)
{
    /// <summary>A metafile is cut off at its frame, and a line along a drawing's edge is half outside.</summary>
    private const double Bleed = 1;

    private int count;

    public Markup Of(Picture picture, double mostWidth, double mostHeight, string part)
    {
        var (width, height) = picture.Within(mostWidth, mostHeight);
        return Inline(
            width,
            height,
            "",
            Image(package.Media(part, picture.Bytes, picture.Kind), new(width / 2, height / 2), width, height)
        );
    }

    /// <summary>A metafile cannot hold a PNG or a JPEG, so a drawing with photos is a group of layers.</summary>
    public Markup Of(Illustration drawing, string description)
    {
        var bleed = Math.Clamp((Paper.TextWidth - drawing.Width) / 2, 0, Bleed);
        var (width, height) = (drawing.Width + (2 * bleed), drawing.Height + (2 * Bleed));
        List<List<PlacedMark>> layers =
        [
            [],
        ];
        foreach (var placed in PlacedMark.Flatten(drawing.At(bleed, Bleed)))
        {
            if (placed.Mark is Photo || layers[^1] is [{ Mark: Photo }])
            {
                layers.Add([]);
            }

            layers[^1].Add(placed);
        }

        var images = layers.ConvertAll(layer =>
            layer is [{ Mark: Photo photo } placed]
                ? Image(photo, placed)
                : Image(
                    package.Media(Package.Main, Metafile.Of(width, height, layer, PdfFonts.Shared.Width), "emf"),
                    new(width / 2, height / 2),
                    width,
                    height
                )
        );
        Markup frame =
            $"<a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext {Size(width, height)}/><a:chOff x=\"0\" y=\"0\"/><a:chExt {Size(width, height)}/></a:xfrm>";
        return images is [var only]
            ? Inline(width, height, description, only)
            : Inline(
                width,
                height,
                description,
                $"<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr>{frame}</wpg:grpSpPr>{images}</wpg:wgp>",
                "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
            );
    }

    private static int Emus(double points) => (int)Math.Round(12700 * points);

    private static Markup Size(double width, double height) => $"cx=\"{Emus(width)}\" cy=\"{Emus(height)}\"";

    private Markup Image(Photo photo, PlacedMark placed)
    {
        var (width, height) = photo.Picture.Within(photo.Width, photo.Height);
        return Image(
            package.Media(Package.Main, photo.Picture.Bytes, photo.Picture.Kind),
            placed.At(photo.X + (width / 2), photo.Y + (photo.Height / 2)),
            width,
            height,
            placed.Turns
        );
    }

    private Markup Image(string relationship, Point centre, double width, double height, int turns = 0)
    {
        const int QuarterTurn = 90 * 60_000;
        Markup frame =
            $"<a:xfrm rot=\"{(4 - turns) % 4 * QuarterTurn}\"><a:off x=\"{Emus(centre.X - (width / 2))}\" y=\"{Emus(centre.Y - (height / 2))}\"/><a:ext {Size(width, height)}/></a:xfrm>";
        Markup fill =
            $"<pic:blipFill><a:blip r:embed=\"{relationship}\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>";
        return $"<pic:pic><pic:nvPicPr><pic:cNvPr id=\"{++count}\" name=\"{relationship}\"/><pic:cNvPicPr/></pic:nvPicPr>{fill}<pic:spPr>{frame}<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>";
    }

    private Markup Inline(
        double width,
        double height,
        string description,
        Markup graphic,
        string kind = "http://schemas.openxmlformats.org/drawingml/2006/picture"
    ) =>
        $"<w:r><w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent {Size(width, height)}/><wp:docPr id=\"{++count}\" name=\"Figure {count}\" descr=\"{description}\"/><a:graphic><a:graphicData uri=\"{kind}\">{graphic}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
}
