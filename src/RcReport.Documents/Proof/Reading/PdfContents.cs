using UglyToad.PdfPig;
using UglyToad.PdfPig.Annotations;
using UglyToad.PdfPig.Content;

namespace RcReport.Documents.Proof.Reading;

/// <summary>A page as a reader sees it: its lines of text, and a digest of where and how everything on it is drawn.</summary>
internal sealed record PageContents(IReadOnlyList<string> Lines, int Look, bool HasMarkup)
{
    public string Text { get; } = string.Join('\n', Lines);
}

/// <summary>Reads a PDF that any program may have saved.</summary>
internal static class PdfContents
{
    /// <exception cref="InvalidDataException">It is not a PDF that can be read.</exception>
    public static Dictionary<string, byte[]> Attachments(byte[] pdf) =>
        Read(pdf, (document, _) =>
            document.Advanced.TryGetEmbeddedFiles(out var files)
                ? files.DistinctBy(file => file.Name).ToDictionary(file => file.Name, file => file.Bytes.ToArray())
                : []
        );

    /// <exception cref="InvalidDataException">It is not a PDF that can be read.</exception>
    public static List<PageContents> Pages(byte[] pdf) => Read(pdf, (document, limit) => document
                .GetPages()
                .Select(page =>
                {
                    limit.StartAgain();
                    return Of(page);
                })
                .ToList());

    private static T Read<T>(byte[] pdf, Func<PdfDocument, UnpackingLimit, T> read)
    {
        var limit = new UnpackingLimit();
        try
        {
            using var document = PdfDocument.Open(pdf, new ParsingOptions { FilterProvider = limit });
            var contents = read(document, limit);
            return limit.IsPassed ? throw new UnpackedSizeException() : contents;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library throws all manner of exceptions on a damaged file.
            throw limit.IsPassed ? new UnpackedSizeException() : new InvalidDataException(error.Message, error);
        }
    }

    private static PageContents Of(Page page)
    {
        const double LineHeight = 4;
        var look = default(HashCode);
        void Add(params double[] values) => Array.ForEach(values, value => look.Add(Math.Round(value + 0.0003, 1)));
        Add(page.CropBox.Bounds.Left, page.CropBox.Bounds.Bottom, page.Width, page.Height);
        foreach (var letter in page.Letters)
        {
            look.Add((letter.Color?.ToRGBValues(), letter.RenderingMode));
            Add(letter.StartBaseLine.X, letter.StartBaseLine.Y, letter.PointSize);
        }

        foreach (var path in page.Paths)
        {
            look.Add((path.IsFilled, path.FillColor?.ToRGBValues(), path.StrokeColor?.ToRGBValues()));
            Add(
                path.GetBoundingRectangle() is { } box ? [box.Left, box.Bottom, box.Right, box.Top, path.LineWidth] : []
            );
        }

        foreach (var image in page.GetImages())
        {
            look.Add((image.WidthInSamples, image.HeightInSamples));
            look.AddBytes(image.TryGetBytesAsMemory(out var pixels) ? pixels.Span : image.RawBytes);
        }

        List<string> lines = [];
        Letter? previous = null;
        foreach (var letter in page.Letters)
        {
            if (
                previous is null
                || (
                    Math.Abs(letter.StartBaseLine.Y - previous.StartBaseLine.Y) > LineHeight
                    && letter.StartBaseLine.X < previous.StartBaseLine.X
                )
            )
            {
                lines.Add("");
            }

            lines[^1] +=
                (lines[^1].Length > 0 && letter.StartBaseLine.X - previous!.EndBaseLine.X > 1.5 ? " " : "")
                + letter.Value;
            previous = letter;
        }

        // Shading, clipping and transparency hide what is on a page without moving it.
        look.Add(
            string.Concat(
                page.Operations.Select(operation => operation.Operator)
                    .Where(name => name is "sh" or "W" or "W*" or "gs" or "Do" or "BDC" or "scn" or "SCN")
            )
        );
        return new(lines, look.ToHashCode(), page.GetAnnotations().Any(note => Covers(note, page)));
    }

    /// <summary>A link that draws nothing, and a signature clear of the text, are no change to a page.</summary>
    private static bool Covers(Annotation note, Page page)
    {
        const double WatermarkSize = 50;
        var isSignature =
            note.Type == AnnotationType.Widget
            && note.AnnotationDictionary.Data.GetValueOrDefault("FT")
                is UglyToad.PdfPig.Tokens.NameToken { Data: "Sig" };
        bool IsUnder(Letter letter) =>
            letter.PointSize < WatermarkSize
            && letter.StartBaseLine is var at
            && at.X > note.Rectangle.Left
            && at.X < note.Rectangle.Right
            && at.Y + letter.PointSize / 2 > note.Rectangle.Bottom
            && at.Y < note.Rectangle.Top;
        return isSignature
            ? page.Letters.Any(IsUnder)
            : note.Type != AnnotationType.Link || note.AnnotationDictionary.Data.ContainsKey("AP");
    }
}
