using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>What test.sbn and specimen.sbn place.</summary>
internal sealed class LaboratoryTemplate(MemberResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly MemberResult result = result;

    protected override string Name => result is TestResult ? "test" : "specimen";

    protected override Text Subtitle =>
        Text.Join(
            ", ",
            [
                base.Subtitle,
                (result as SpecimenResult)?.Specimen.Group is { } group && group != result.Identity.Name ? group : "",
            ]
        );

    protected override void Describe(TemplateModel model) => model.Value("test", (result as TestResult)?.Kind);

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        (name, result) switch
        {
            ("rig" or "given_section", SpecimenResult specimen) =>
            [
                RigFigure.Draw(Type, specimen),
                new SectionFigures(Type).Cage(specimen.Layout),
            ],
            ("strains", SpecimenResult specimen) =>
            [
                new SectionFigures(Type).Strains(group!.Strains!, specimen.Layout),
            ],
            ("conjugate", _) => [ConjugateFigure.Draw(Type, group!.Conjugate!)],
            _ => [],
        };
}
