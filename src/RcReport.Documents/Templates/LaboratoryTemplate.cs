using RcReport.Documents.Figures;
using RcReport.Engine.Laboratory;

namespace RcReport.Documents.Templates;

/// <summary>What test.sbn and specimen.sbn place.</summary>
internal sealed class LaboratoryTemplate(MemberResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly MemberResult result = result;

    protected override string Name => result is TestResult ? "test" : "specimen";

    protected override Text Subtitle => Text.Join(", ", [base.Subtitle, (result as SpecimenResult)?.Specimen.Group is { } group && group != result.Identity.Name ? group : ""]);

    protected override void Describe(TemplateModel model) => model.Value("test", (result as TestResult)?.Kind);

    protected override IEnumerable<Drawing> Drawings(string name, Group? group) => (name, result) switch
    {
        ("rig" or "given_section", SpecimenResult specimen) => [RigFigure.Draw(Type, specimen), new SectionFigures(Type).Cage(specimen.Layout)],
        ("strains", SpecimenResult specimen) => [new SectionFigures(Type).Strains(group!.Strains!, specimen.Layout)],
        ("conjugate", _) => [ConjugateFigure.Draw(Type, group!.Conjugate!)],
        _ => [],
    };
}
