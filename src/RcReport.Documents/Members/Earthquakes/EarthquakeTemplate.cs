using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Documents.Members.Earthquakes;

/// <summary>What earthquake.sbn places.</summary>
internal sealed class EarthquakeTemplate(EarthquakeResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly EarthquakeResult result = result;

    protected override string Name => "earthquake";

    protected override string MainStandard => EarthquakeStandard.Name;

    protected override Text Scope
    {
        get
        {
            if (result is not { Design: { } design, Base: { } shear })
            {
                return Words["earthquakes.no_forces", EarthquakeStandard.Name];
            }

            var force = new Amount(shear.V.Value, Unit.KN);
            var coefficient = new Amount(shear.Cs.Value, Unit.None);
            return Words[
                "earthquakes.scope",
                EarthquakeStandard.Name,
                design.Hazard.Category.ToString(),
                force,
                coefficient
            ];
        }
    }

    /// <summary>That the storey forces add up is no result to head the sheet with.</summary>
    protected override bool NamesGoverningCheck => result.Governing?.Group.Family != EarthquakeFamilies.Equilibrium;

    /// <summary>A frame's second direction shares its site and its system with the first.</summary>
    private bool IsSecond => Role?.IsBrief == true || result.Book.Part == "EY";

    private StoreyTables Tables => new(Words, Steps, result.Book);

    /// <summary>What a lesson gives in words: the risk, the system, the soil and any irregularities.</summary>
    public static List<Text> NotesOn(EarthquakeBasis basis, Phrasebook words)
    {
        List<Text> notes = [words["earthquakes.given", basis.Risk.ToString(), words[$"systems.{basis.System.Name}"]]];
        if (basis.Site.Class is { } soil)
        {
            notes.Add(words[$"remarks.site_{soil}"]);
        }

        if (basis.Irregularities is { Count: > 0 } stated)
        {
            notes.Add(words["remarks.irregular", stated.Select(type => words[$"irregularities.{type}"]).ToList()]);
        }

        return notes;
    }

    protected override void Describe(TemplateModel model)
    {
        model.Value("is_checked", result.Design is not null);
        model.Value("is_second", IsSecond);
        model.Value("system", Words[$"systems.{result.Basis.System.Name}"]);
        model.Function("storey_working", _ => StoreyWorking());
        model.Function("base_shear", _ => BaseShear());
    }

    protected override Table? Table(string name) =>
        name == "storey_forces" ? Tables.Forces(result.Forces) : Tables.Named(name);

    protected override IEnumerable<Illustration> Drawings(string name, Group? group)
    {
        if (name != "earthquake" || result.Design is not { } design)
        {
            return [];
        }

        return
        [
            SpectrumFigure.Draw(Typesetter, design.Hazard, result.Period),
            StoreyForceFigure.Draw(Typesetter, result.Forces),
        ];
    }

    protected override LessonGivens Givens()
    {
        string[] remarked = [EarthquakeFamilies.Period, EarthquakeFamilies.DriftLimits];
        return new LessonGivens(
            result.Book.Groups,
            NotesOn(result.Basis, Words),
            [.. remarked.SelectMany(result.Book.Family)]
        );
    }

    /// <summary>The sum of w·hᵏ stands under its column of the table.</summary>
    private List<Block> BaseShear() =>
        Steps.Working(result.Book.Family(EarthquakeFamilies.Base), entry =>
            entry is not Step { Name: StoreyForceSteps.SumOfShares }
        );

    /// <summary>The lowest storey, whose shear and moment are those of the base.</summary>
    private List<Block> StoreyWorking() => Steps.Working([result.Forces[0].F.Group]);
}
