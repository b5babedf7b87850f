using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>What test.sbn places.</summary>
internal sealed class TestTemplate(TestResult result, Printing printing) : MemberTemplate(result, printing)
{
    private readonly TestResult result = result;

    protected override string Name => "test";

    protected override Text Scope => Words[$"tests.{result.TestKey}", Edition];

    /// <summary>A test that is accepted has no ratio worth naming.</summary>
    protected override bool NamesGoverningCheck => result.Status == Status.Fail;

    protected override void Describe(TemplateModel model) => model.Value("test", result.TestKey);

    protected override Table? Table(string name) => null;

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) => [];

    protected override LessonGivens Givens() => LessonGivens.AllOf(result);
}
