using RcReport.Documents.Layout;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Reports;

/// <summary>The engineer's own text and pictures.</summary>
internal static class NoteBlocks
{
    /// <summary>In points.</summary>
    private const double MaximumPictureHeight = 330;

    private const double PointsPerPixel = 0.75;

    /// <summary>Each line that the user typed is a paragraph, and none is read as markup.</summary>
    public static List<Block> Paragraphs(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. lines.Select(line => new Paragraph(line))];
    }

    public static List<Block> Of(EngineerNote note)
    {
        List<Block> blocks = [];
        if (note.Title is not null)
        {
            blocks.Add(new Heading(2, note.Title));
        }

        blocks.AddRange(Paragraphs(note.Text ?? ""));
        if (note.Picture is { } picture)
        {
            blocks.Add(new Figure([Fitted(picture)], note.Caption ?? ""));
        }

        return blocks;
    }

    /// <summary>A picture is shrunk to fit the page, and never enlarged.</summary>
    private static Illustration Fitted(Picture picture)
    {
        var fittingScale = Math.Min(Paper.TextWidth / picture.Width, MaximumPictureHeight / picture.Height);
        var scale = Math.Min(PointsPerPixel, fittingScale);
        var width = scale * picture.Width;
        var height = scale * picture.Height;
        return new(width, height, [new Photo(0, 0, width, height, picture)]);
    }
}
