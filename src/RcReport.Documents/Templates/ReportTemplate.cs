using RcReport.Documents.Sheets;
using RcReport.Engine.Teaching;

namespace RcReport.Documents.Templates;

/// <summary>Gives report.sbn what it places, and returns the whole document.</summary>
internal sealed class ReportTemplate(Calculation calculation, Printing printing, DateTimeOffset created)
{
    /// <summary>Whose exercise it is; null for any other report.</summary>
    public Student? Student { get; init; }

    public Document Render()
    {
        var (words, info) = (printing.Type.Words, calculation.Project.File.Info);
        var date = words.Date(info.Date ?? (info.Revisions is [.., var last] ? last.Date : null) ?? DateOnly.FromDateTime(created.DateTime));
        var title = info.Title ?? Path.GetFileNameWithoutExtension(calculation.Project.Name);
        var tables = new ProjectTables(words, calculation, date);
        var members = calculation.Members.Select(member => member.Result).ToList();

        var model = new TemplateModel(words);
        model.Value("version", Report.Version);
        model.Value("style", printing.Style.ToString().ToLowerInvariant());
        model.Value("title", title);
        model.Value("student", Student is null ? null : $"{Student.Id} {Student.Name}".Trim());
        model.Value("has_beams", members.Exists(member => member.Designs.Count > 0));
        model.Value("member_count", members.Count);
        model.Value("has_spans", members.Exists(member => member is BeamResult { Line: not null }));
        model.Value("has_given_forces", members.Exists(member => member is BeamResult { Line: null }));
        model.Value("has_structures", members.Exists(member => member.Parts.Count > 0));
        model.Function("cover", arguments => new CoverTitle(words.Of(arguments[0]), title, info.Logo));
        model.Function("contents", _ => new Contents());
        model.Function("verdict", _ => tables.Banner());
        model.Function("standards", _ => tables.Standards());
        model.Function("members", _ => members.SelectMany(Sheet).ToList());
        model.Function("specimens", _ => calculation.SpecimenGroups.Count == 0 ? null : SpecimenComparison.Render(calculation.SpecimenGroups, printing.Type));
        model.Function("studies", _ => calculation.Studies.SelectMany(study => StudyTemplate.Render(study, printing.Type)).ToList());
        model.Function("table", arguments => (string)arguments[0] switch
        {
            "facts" => tables.Facts(),
            "signers" => tables.Signers(),
            "revisions" => tables.Revisions(),
            "summary" => ProjectTables.Summary(words, members),
            "materials" => tables.Materials(),
            "quantities" => tables.Quantities(),
            var other => throw new ArgumentException($"There is no table '{other}'."),
        });
        return new(new(Student?.Name is { Length: > 0 } name ? $"{title} – {name}" : title, info.Firm, Student?.Id ?? info.Number, info.Revisions is [.., var latest] ? latest.Id : null, date, info.Logo, created), model.Render("report"));
    }

    private List<Block> Sheet(MemberResult member)
    {
        try
        {
            return MemberTemplate.Render(member, printing);
        }
        catch (Scriban.Syntax.ScriptRuntimeException fault)
        {
            throw new MemberFaultException(member.Identity.Id, fault);
        }
    }
}
