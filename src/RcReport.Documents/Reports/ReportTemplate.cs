using RcReport.Documents.Layout;
using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Laboratory;
using RcReport.Documents.Templating;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Projects;
using RcReport.Engine.Teaching;

namespace RcReport.Documents.Reports;

/// <summary>Gives report.sbn what it places, and returns the whole document.</summary>
internal sealed class ReportTemplate(Calculation calculation, Printing printing, DateTimeOffset created)
{
    /// <summary>Whose exercise it is; null for any other report.</summary>
    public Student? Student { get; init; }

    public TitleBlock Title =>
        new(
            Student?.Name is { Length: > 0 } name ? $"{Name} – {name}" : Name,
            Info.Firm,
            Student?.Id ?? Info.Number,
            Info.Revisions is [.., var latest] ? latest.Id : null,
            printing.Type.Words.Date(
                Info.Date
                    ?? (Info.Revisions is [.., var last] ? last.Date : null)
                    ?? DateOnly.FromDateTime(created.DateTime)
            ),
            Info.Logo,
            created
        )
        {
            Watermark = Info.IsDraft || printing.IsDraft ? printing.Type.Words["report.draft"].First : null,
            Version = printing.Version,
        };

    private ProjectInfo Info => calculation.Project.File.Info;

    private string Name => Info.Title ?? Path.GetFileNameWithoutExtension(calculation.Project.Name);

    public Document Render()
    {
        var (words, info, title) = (printing.Type.Words, Info, Name);
        var tables = new ProjectTables(words, calculation, Title.Date);
        var members = tables.Digests;

        var model = new TemplateModel(words);
        model.Value("version", printing.Version);
        model.Value("has_signers", info.Signers.Count > 0);
        model.Value("conclusion", info.Conclusion is null ? null : Paragraphs(info.Conclusion).ToList());
        model.Value("notes", info.Notes.Count == 0 ? null : info.Notes.SelectMany(Of).ToList());
        model.Value(
            "imports",
            calculation.Project.File.Imports.Count == 0
                ? null
                : calculation.Project.File.Imports.SelectMany(table => ImportTables.Coverage(words, table)).ToList()
        );
        model.Value("is_gravitational", words.Numbers.IsGravitational);
        model.Value("style", printing.Style.ToString().ToLowerInvariant());
        model.Value("title", title);
        model.Value("student", Student is null ? null : $"{Student.Id} {Student.Name}".Trim());
        model.Value("has_beams", members.Any(member => member.Materials.Count > 0));
        model.Value("member_count", members.Count);
        model.Value("has_spans", members.Any(member => member.HasSpans));
        model.Value("has_given_forces", members.Any(member => member.HasGivenForces));
        model.Value("has_structures", members.Any(member => member.HasParts));
        model.Function("cover", arguments => new CoverTitle(words.Of(arguments[0]), title, info.Logo));
        model.Function("contents", _ => new Contents());
        model.Function("verdict", _ => tables.Banner());
        model.Function("standards", _ => tables.Standards());
        model.Function("members", _ =>
            calculation.Members.Select(Block (member) => new Chapter(() => Sheet(member.Result))).ToList()
        );
        model.Function("specimens", _ =>
            calculation.SpecimenGroups.Count == 0
                ? null
                : SpecimenComparison.Render(calculation.SpecimenGroups, printing.Type)
        );
        model.Function("studies", _ =>
            calculation.Studies.SelectMany(study => StudyTemplate.Render(study, printing.Type)).ToList()
        );
        model.Function("table", arguments => (string)arguments[0] switch
            {
                "facts" => tables.Facts(),
                "signers" => tables.Signers(),
                "revisions" => tables.Revisions(),
                "summary" => ProjectTables.Summary(words, members.SelectMany(member => member.Rows)),
                "conclusion" => tables.Conclusion(),
                "materials" => tables.Materials(),
                "quantities" => tables.Quantities(),
                _ => throw TemplateModel.Unknown("table", arguments),
            });
        return new(Title, model.Render("report"));
    }

    /// <summary>Each line that the user typed is a paragraph, and none is read as markup.</summary>
    private static IEnumerable<Block> Paragraphs(string? text) =>
        (text ?? "")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => new Paragraph(line));

    private static IEnumerable<Block> Of(EngineerNote note)
    {
        const double Tallest = 330;
        const double PointsPerPixel = 0.75;
        Block[] heading = note.Title is null ? [] : [new Heading(2, note.Title)];
        if (note.Picture is not { } picture)
        {
            return [.. heading, .. Paragraphs(note.Text)];
        }

        var scale = Math.Min(PointsPerPixel, Math.Min(Paper.TextWidth / picture.Width, Tallest / picture.Height));
        var (width, height) = (scale * picture.Width, scale * picture.Height);
        return
        [
            .. heading,
            .. Paragraphs(note.Text),
            new Figure([new(width, height, [new Photo(0, 0, width, height, picture)])], note.Caption ?? ""),
        ];
    }

    private List<Block> Sheet(MemberResult member)
    {
        try
        {
            return MemberTemplate.Render(member, printing);
        }
        catch (Exception fault) when (fault is not (TemplateException or InputException or OutOfMemoryException))
        {
            throw new MemberFaultException(member.Identity.Id, fault);
        }
    }
}
