using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Earthquakes;
using RcReport.Documents.Templating;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Imports.Earthquakes;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Imports;

/// <summary>What model_earthquake.sbn places.</summary>
internal sealed class ModelEarthquakeTemplate(ModelEarthquakeResult result, Printing printing)
    : MemberTemplate(result, printing)
{
    private readonly ModelEarthquakeResult result = result;
    private readonly ModelEarthquake member = result.Member;

    protected override string Name => "model_earthquake";

    protected override string MainStandard => EarthquakeStandard.Name;

    protected override Text Subtitle => Words["earthquakes.of_model", member.Axis.ToString()].Capitalised();

    protected override Text Scope
    {
        get
        {
            var scope = Words["earthquakes.model_scope", member.Table.File, EarthquakeStandard.Name];
            var key = result.IsSpectrum ? "earthquakes.spectrum_cases" : "earthquakes.static_cases";
            return member.Cases.Count == 0 ? scope : scope + " " + Words[key, member.Cases];
        }
    }

    protected override void Describe(TemplateModel model)
    {
        model.Value("is_checked", result.Design is not null);
        model.Value("is_second", member.Axis == Axis.Y);
        model.Value("system", Words[$"systems.{member.Basis.System.Name}"]);
    }

    protected override Table? Table(string name) => new StoreyTables(Words, Steps, result.Book).Named(name);

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name == "spectrum" && result.Design is { } design
            ? [SpectrumFigure.Draw(Typesetter, design.Hazard, result.Period)]
            : [];

    protected override LessonGivens Givens() => new(result.Book.Groups, [Scope], []);
}
