using RcReport.Documents.Members.Common;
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

    public TitleBlock Title
    {
        get
        {
            var heading = Student?.Name is { Length: > 0 } student ? $"{Name} – {student}" : Name;
            var revision = Info.Revisions is [.., var latest] ? latest : null;
            var date = Info.Date ?? revision?.Date ?? DateOnly.FromDateTime(created.DateTime);
            var isDraft = Info.IsDraft || printing.IsDraft;
            return new(
                heading,
                Info.Firm,
                Student?.Id ?? Info.Number,
                revision?.Id,
                Words.Date(date),
                Info.Logo,
                created
            )
            {
                Watermark = isDraft ? Words["report.draft"].First : null,
                Version = printing.Version,
            };
        }
    }

    private Phrasebook Words => printing.Words;

    private ProjectInfo Info => calculation.Project.File.Info;

    private string Name => Info.Title ?? Path.GetFileNameWithoutExtension(calculation.Project.Name);

    public Document Render()
    {
        var tables = new ProjectTables(Words, printing.Presenters, calculation, Title.Date)
        {
            Tally = printing.HasRegister ? new ClauseTally(calculation.Members) : null,
        };
        var model = new TemplateModel(Words);
        DescribeProject(model);
        DescribeMembers(model, tables.Digests);
        DescribeBlocks(model, tables);
        foreach (var topic in printing.Presenters.TopicsOf(calculation))
        {
            topic.Describe(model, printing.Typesetter);
        }

        return new(Title, model.Render("report"));
    }

    /// <summary>What the page on the basis of design must explain.</summary>
    private static void DescribeMembers(TemplateModel model, IReadOnlyList<MemberDigest> members)
    {
        model.Value("member_count", members.Count);
        model.Value("has_materials", members.Any(member => member.Materials.Count > 0));
        model.Value("has_earthquakes", members.Any(member => member.Subjects.Contains(Subject.Earthquakes)));
        model.Value("has_beams", members.Any(member => member.Subjects.Contains(Subject.Beams)));
        model.Value("has_columns", members.Any(member => member.Subjects.Contains(Subject.Columns)));
        model.Value("has_footings", members.Any(member => member.Subjects.Contains(Subject.Footings)));
        model.Value("has_joints", members.Any(member => member.Subjects.Contains(Subject.Joints)));
        model.Value("has_building", members.Any(member => member.Subjects.Contains(Subject.Building)));
        model.Value("has_slabs", members.Any(member => member.Subjects.Contains(Subject.Slabs)));
        model.Value("has_spans", members.Any(member => member.Forces == ForceSource.Spans));
        model.Value("has_given_forces", members.Any(member => member.Forces == ForceSource.Given));
        model.Value(
            "has_structures",
            members.Any(member => member is { HasParts: true, Forces: not ForceSource.Given })
        );
    }

    private static Table? TableNamed(object[] arguments, ProjectTables tables) =>
        (string)arguments[0] switch
        {
            "facts" => tables.Facts(),
            "signers" => tables.Signers(),
            "revisions" => tables.Revisions(),
            "accepted" => tables.Accepted(),
            "clauses" => tables.Clauses(),
            "summary" => tables.Summary(),
            "conclusion" => tables.Conclusion(),
            "materials" => tables.Materials(),
            "quantities" => tables.Quantities(),
            _ => throw TemplateModel.Unknown("table", arguments),
        };

    private void DescribeProject(TemplateModel model)
    {
        model.Value("title", Name);
        model.Value("version", printing.Version);
        model.Value("style", printing.Style.ToString().ToLowerInvariant());
        model.Value("is_gravitational", Words.Numbers.IsGravitational);
        model.Value("student", Student is null ? null : $"{Student.Id} {Student.Name}".Trim());
        model.Value("has_signers", Info.Signers.Count > 0);
        model.Value("conclusion", Info.Conclusion is null ? null : NoteBlocks.Paragraphs(Info.Conclusion));
        model.Value("notes", Info.Notes.Count == 0 ? null : Info.Notes.SelectMany(NoteBlocks.Of).ToList());
    }

    private void DescribeBlocks(TemplateModel model, ProjectTables tables)
    {
        model.Function("cover", arguments => new CoverTitle(Words.Of(arguments[0]), Name, Info.Logo));
        model.Function("contents", _ => new Contents());
        model.Function("verdict", _ => tables.Banner());
        model.Function("standards", _ => tables.Standards());
        model.Function("table", arguments => TableNamed(arguments, tables));
        model.Function("members", _ => calculation.Members.Select(ChapterOf).ToList());
        model.Function("studies", _ =>
            calculation.Studies.SelectMany(study => StudyTemplate.Render(study, printing.Typesetter)).ToList()
        );
    }

    private Block ChapterOf(Member member) => new Chapter(() => Render(member.Result));

    /// <summary>A fault of the program says which member it came in.</summary>
    private List<Block> Render(MemberResult member)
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
