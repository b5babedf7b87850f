using RcReport.Documents;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Teaching;
using RcReport.Engine.Working;
using UglyToad.PdfPig;

namespace RcReport.Tests.Teaching;

public sealed class ExerciseTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> Course => [.. Repository.Files("projects/course", "*.yaml")];

    public void Dispose() => folder.Dispose();

    private static List<Assignment> Deal(Project project, int count, string seed = "1") =>
        ClassList.Numbered(count).ConvertAll(new Exercise(project, seed).Deal);

    private static string Givens(Assignment one) =>
        string.Join(
            ' ',
            one.Solution.Members[0].Result.Steps.Where(step => step.Kind == StepKind.Given).Select(step => step.Value)
        );

    [Theory]
    [MemberData(nameof(Course))]
    public void Every_student_gets_a_different_problem_that_is_solved(string problem)
    {
        var dealt = Deal(Project.Load(Repository.PathOf(problem)), 12);
        Assert.Equal(12, dealt.Select(Givens).Distinct().Count());
        Assert.All(dealt.Select(one => one.Solution.Members[0].Result), result =>
            Assert.Equal(result.Identity.Asked.Count, result.Answers.Count)
        );
    }

    [Fact]
    public void The_seed_alone_decides_the_sheets()
    {
        var project = Project.Load(Repository.PathOf("projects/course/02-tulangan-tunggal.yaml"));
        Assert.Equal(Deal(project, 4).Select(Givens), Deal(project, 6).Take(4).Select(Givens));
        Assert.NotEqual(Deal(project, 4).Select(Givens), Deal(project, 4, "2").Select(Givens));
        byte[] Key(string name)
        {
            ExerciseFiles.Write(Deal(project, 3), folder[name], new() { Created = DateTimeOffset.UnixEpoch });
            return File.ReadAllBytes(folder[$"{name}/keys/03.pdf"]);
        }

        Assert.Equal(Key("a"), Key("b"));
    }

    [Fact]
    public void A_question_does_not_give_its_answer_away()
    {
        var dealt = Deal(Project.Load(Repository.PathOf("projects/course/08-dimensi.yaml")), 1);
        ExerciseFiles.Write(dealt, folder.Path, new() { Language = "en" });
        string TextOf(string name)
        {
            using var pdf = PdfDocument.Open(folder[$"{name}/01.pdf"]);
            return string.Concat(pdf.GetPages().Select(page => page.Text));
        }

        var bars = dealt[0].Solution.Members[0].Result.Designs[0].Cages[Place.Span(0)].Bottom[0].ToString();
        Assert.All([TextOf("keys"), File.ReadAllText(folder["answers.csv"])], text => Assert.Contains(bars, text));
        Assert.DoesNotMatch("[0-9]D[0-9]{2}|Overall depth", TextOf("questions"));
    }

    [Theory]
    [InlineData("forces: { Mu: { range: [100 kNm, 110 kNm], step: 10 kNm } }", "no different sheet for student 03")]
    [InlineData(
        "forces: { Mu: { choose: [9000 kNm, 9100 kNm] } }, bars: { bottom: 2D10 }, expect: pass",
        "can be solved"
    )]
    public void An_exercise_that_cannot_be_dealt_says_why(string keys, string reason) =>
        Assert.Contains(
            reason,
            Report.Describe(
                Assert.Throws<ProjectException>(() => Deal(Project.Parse(Yaml($"section: 300x600, {keys}")), 3)).Errors[
                    0
                ],
                "en"
            )
        );

    [Fact]
    public void A_variant_that_cannot_be_solved_is_drawn_again() =>
        Assert.All(
            Deal(
                Project.Parse(
                    Yaml(
                        "section: 300x600, bars: { bottom: 3D19 }, forces: { Mu: { range: [100 kNm, 400 kNm], step: 5 kNm } }, expect: pass"
                    )
                ),
                8
            ),
            one => Assert.Equal(Status.Pass, one.Solution.Status)
        );
}
