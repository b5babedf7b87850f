using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Beams;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Formats.Dxf;

/// <summary>Draws every beam in true millimetres: its schedule with the sections, its elevation, and its bars to be bent.</summary>
internal sealed class DxfWriter(Typesetter type)
{
    private const double Gap = 5 * Sketch.Letter;
    private const double Between = 16 * Sketch.Letter;
    private const double Heading = 1.4 * Sketch.Letter;
    private const double Title = 2 * Sketch.Letter;

    private readonly Phrasebook words = type.Words;

    public byte[] Write(Calculation calculation, TitleBlock title)
    {
        var sheet = Head(title);
        var beams = calculation
            .Members.SelectMany(member =>
                member.Result.Designs.Select(design => Beam(member.Result, design, title.Watermark))
            )
            .ToList();
        if (beams.Count == 0)
        {
            sheet.Paragraph(words["drawing.nothing"], gap: Gap);
        }

        // Beams run down in columns, which keep the whole about square.
        var (start, tallest) = (
            sheet.Bottom + Between,
            Math.Sqrt(beams.Sum(beam => (beam.Width + Between) * (beam.Height + Between)))
        );
        var (left, top) = (0.0, start);
        foreach (var beam in beams)
        {
            (left, top) = top > start + tallest ? (sheet.Right + Between, start) : (left, top);
            sheet.Place(beam, left, top);
            top += beam.Height + Between;
        }

        return new DxfFile(words).Write(sheet);
    }

    private Sketch Head(TitleBlock title)
    {
        var head = new Sketch(type);
        Text Field(string key, string? value) => value is null ? Text.Empty : $"{words[$"frame.{key}"]}: {value}";
        head.Paragraph(title.Project, 1.5 * Title);
        head.Paragraph(
            Text.Join(
                "   |   ",
                [title.Firm ?? "", Field("number", title.Number), Field("revision", title.Revision), title.Date]
            ),
            Heading
        );
        head.Paragraph(title.Watermark ?? "", 1.5 * Title);
        head.Paragraph(words["drawing.scale"]);
        head.Paragraph(words["frame.foot", Report.Version]);
        return head;
    }

    private Sketch Beam(MemberResult member, BeamResult design, Text? watermark)
    {
        var (sketch, tables) = (new Sketch(type), new BarTables(type, design));
        void Add(Text heading, Sketch detail)
        {
            sketch.Paragraph(heading, Heading, Gap / 2);
            sketch.Place(detail, 0, sketch.Bottom + Sketch.Letter);
        }

        // A detail is copied onto other sheets alone, so it carries the watermark and the verdict of its whole member.
        sketch.Paragraph(Text.Join(" – ", [design.Title, member.Identity.Name ?? ""]), Title);
        sketch.Paragraph(watermark ?? "", Title);
        var verdict = $"{member.Identity.Id}, {member.Identity.Code.Name}: " + words.Labels.Of(member.Status).Word;
        sketch.Paragraph(
            member.Status == Status.Pass ? verdict : verdict + ". " + words["drawing.not_for_building"],
            member.Status == Status.Pass ? Sketch.Letter : Title
        );
        Add(
            words["drawing.schedule"],
            TableDetail.Draw(type, tables.Schedule(), column =>
                SectionDetail.Draw(type, tables.Sections()[column - 1].First().Value)
            )
        );
        if (design.Beam.Line is { } line)
        {
            Add(words["drawing.elevation"], new ElevationDetail(type, design, line).Draw());
            sketch.Paragraph(design.Schedule is null ? "" : words["drawing.layers"]);
        }

        if (tables.Bending() is { } bending)
        {
            Add(words["sheet.bending"], TableDetail.Draw(type, BarFigures.InWords(words, bending, design.Schedule!)));
        }

        Worksheet[] books = [member.Book, design.Book];
        var notes = books
            .SelectMany(book => book.Warnings)
            .Distinct()
            .Select(warning => words["sheet.warning"] + " " + words.Of(warning))
            .Concat(
                books
                    .SelectMany(book => book.NotChecked)
                    .Distinct()
                    .Select(skipped => words["sheet.not_checked"] + " " + words.Of(skipped))
            );
        foreach (var note in notes)
        {
            sketch.Paragraph(note, gap: Sketch.Letter / 2);
        }

        return sketch;
    }
}
