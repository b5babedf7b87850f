using System.Collections.Concurrent;
using System.IO.Compression;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using RcReport.Engine.Input;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>The characters of one font that a document draws.</summary>
internal sealed record FontUse(Typeface Face, bool[] Characters);

/// <summary>The fonts and pictures of one PDF. Pages name them from any thread, and PDFsharp embeds them at the end.</summary>
internal sealed class PdfResources
{
    /// <summary>The graphics state of the watermark.</summary>
    public const string Faint = "/Faint";

    private readonly ConcurrentDictionary<string, FontUse> fonts = [];
    private readonly ConcurrentDictionary<string, Picture> pictures = [];

    public FontUse Font(string name) =>
        fonts.GetOrAdd(name, static name => new(PdfFonts.Shared[name], new bool[char.MaxValue + 1]));

    public string NameOf(Picture picture)
    {
        var name = FormattableString.Invariant($"/Picture{picture.Location.Line}-{picture.Location.Column}");
        pictures[name] = picture;
        return name;
    }

    /// <summary>PDFsharp embeds only what it has drawn, so everything is drawn once on a page whose contents are then replaced.</summary>
    public PdfDictionary Embed(PdfPage scratch)
    {
        var (pdf, images) = (scratch.Owner, new List<XImage>());
        var all = new PdfDictionary(pdf);
        void Adopt(string kind, string name)
        {
            var (theirs, ours) = (
                scratch.Resources.Elements.GetDictionary(kind)!,
                (PdfDictionary)(all.Elements[kind] ??= new PdfDictionary(pdf))
            );
            ours.Elements[name] = theirs.Elements[theirs.Elements.Keys.Last()];
        }

        using (var graphics = XGraphics.FromPdfPage(scratch))
        {
            foreach (var use in fonts.Values.OrderBy(use => use.Face.Name, StringComparer.Ordinal))
            {
                graphics.DrawString(Used(use.Characters), use.Face.Font, XBrushes.Black, 0, 0);
                Adopt("/Font", use.Face.Key);
            }

            foreach (var name in pictures.Keys.Order(StringComparer.Ordinal))
            {
                images.Add(Draw(graphics, pictures[name]));
                Adopt("/XObject", name);
            }
        }

        images.ForEach(image => image.Dispose());
        MendImages(pdf);
        all.Elements["/ExtGState"] = new PdfDictionary(pdf)
        {
            Elements = { [Faint] = new PdfDictionary(pdf) { Elements = { ["/ca"] = new PdfReal(0.11) } } },
        };
        pdf.Internals.AddObject(all);
        return all;
    }

    private static string Used(bool[] characters)
    {
        var used = new System.Text.StringBuilder();
        for (var i = Array.IndexOf(characters, true); i >= 0; i = Array.IndexOf(characters, true, i + 1))
        {
            used.Append((char)i);
        }

        return used.ToString();
    }

    private static XImage Draw(XGraphics graphics, Picture picture)
    {
        try
        {
            var image = XImage.FromStream(
                new MemoryStream(picture.Bytes, 0, picture.Bytes.Length, writable: false, publiclyVisible: true)
            );
            graphics.DrawImage(image, 0, 0, 1, 1);
            return image;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // PDFsharp's decoders throw all manner of exceptions on a damaged file.
            throw new InputException(picture.Location, new("errors.logo_format"));
        }
    }

    // PDFsharp leaves the checksum off a picture's stream, which strict readers report.
    private static void MendImages(PdfDocument pdf)
    {
        foreach (
            var image in pdf
                .Internals.GetAllObjects()
                .OfType<PdfDictionary>()
                .Where(one =>
                    one.Elements["/Subtype"]?.ToString() == "/Image"
                    && one.Elements["/Filter"]?.ToString() == "/FlateDecode"
                )
        )
        {
            using var pixels = new ZLibStream(new MemoryStream(image.Stream.Value), CompressionMode.Decompress);
            Deflated.Fill(image, Deflated.Of(pixels.CopyTo));
        }
    }
}
