using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Documents.Templating;
using RcReport.Engine.Studies;

namespace RcReport.Documents.Reports;

/// <summary>What study.sbn places.</summary>
internal static class StudyTemplate
{
    private const int ChartsAcross = 2;

    public static List<Block> Render(StudyResult result, Typesetter typesetter)
    {
        var study = result.Study;
        var tables = new StudyTables(typesetter.Words, result);
        List<Illustration> charts = [];
        for (var i = 0; i < result.Columns.Count; i++)
        {
            charts.AddRange(BarChart.Draw(typesetter, tables.Title(i), tables.Bars(i)));
        }

        var model = new TemplateModel(typesetter.Words);
        model.Value("title", study.Name is { } name ? $"{study.Id} – {name}" : study.Id);
        model.Value("member", study.MemberId);
        model.Value("last_key", tables.Key(study.Keys[^1]));
        model.Value("baseline", tables.Value(result.Rows[0].Values[^1]));
        model.Value("legend", tables.Legend());
        model.Value("results", tables.Results(byId: false));
        model.Value("charts", charts.Chunk(ChartsAcross).Select(Block (row) => new Figure(row, Text.Empty)).ToList());
        return model.Render("study");
    }
}
