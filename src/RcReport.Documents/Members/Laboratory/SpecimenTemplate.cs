using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>What specimen.sbn places.</summary>
internal sealed class SpecimenTemplate(SpecimenResult result, Printing printing) : BendingTemplate(result, printing)
{
    private readonly SpecimenResult result = result;

    protected override string Name => "specimen";

    /// <summary>Its name, and its group where that says something else.</summary>
    protected override Text Subtitle
    {
        get
        {
            var group = result.Specimen.Group;
            return group is null || group == result.Identity.Name
                ? base.Subtitle
                : Text.Join(", ", [base.Subtitle, group]);
        }
    }

    protected override IReadOnlyDictionary<Place, ZoneRequest> RequestedSteel => result.Specimen.Basis.Zones;

    protected override Text Scope => Words["sheet.specimen", Edition];

    /// <summary>A template that serves both laboratory kinds may ask which test it has.</summary>
    protected override void Describe(TemplateModel model) => model.Value("test", null);

    protected override Table? Table(string name) => null;

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            "rig" or "given_section" =>
            [
                RigFigure.Draw(Typesetter, result),
                new SectionFigures(Typesetter).Cage(result.Layout),
            ],
            "strains" => [new SectionFigures(Typesetter).Strains(group!.Strains!, result.Layout)],
            "conjugate" => [ConjugateFigure.Draw(Typesetter, group!.Conjugate!)],
            _ => [],
        };
}
