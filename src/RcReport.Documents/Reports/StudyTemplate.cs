using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Documents.Templating;
using RcReport.Engine.Studies;

namespace RcReport.Documents.Reports;

/// <summary>What study.sbn places.</summary>
internal static class StudyTemplate
{
    public static List<Block> Render(StudyResult result, Typesetter type)
    {
        var (words, study, tables) = (type.Words, result.Study, new StudyTables(type.Words, result));
        var model = new TemplateModel(words);
        model.Value("title", study.Name is { } name ? $"{study.Id} – {name}" : study.Id);
        model.Value("member", study.MemberId);
        model.Value("last_key", tables.Key(study.Keys[^1]));
        model.Value("baseline", tables.Value(result.Rows[0].Values[^1]));
        model.Value("legend", tables.Legend());
        model.Value("results", tables.Results(byId: false));
        model.Value(
            "charts",
            result
                .Columns.Index()
                .SelectMany(column => BarChart.Draw(type, tables.Title(column.Index), tables.Bars(column.Index)))
                .Chunk(2)
                .Select((pair, i) => (Block)new Figure(pair, Text.Empty))
                .ToList()
        );
        return model.Render("study");
    }
}
