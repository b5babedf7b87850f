using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Foundations;
using RcReport.Documents.Templating;
using RcReport.Engine.Imports.Foundations;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Imports;

/// <summary>What model_foundations.sbn places.</summary>
internal sealed class ModelFoundationsTemplate(ModelFoundationsResult result, Printing printing)
    : MemberTemplate(result, printing)
{
    private readonly ModelFoundationsResult result = result;

    protected override string Name => "model_foundations";

    protected override Text Subtitle => Words["foundations.title"];

    private FoundationSheet? Sheet => result.Foundation is { } foundation ? new(Typesetter, foundation) : null;

    protected override void Describe(TemplateModel model)
    {
        var cases = result.Model.Cases;
        var byKind = cases.Kinds.GroupBy(one => one.Value, one => one.Key).OrderBy(kind => kind.Key);
        var meanings = string.Join("; ", byKind.Select(kind => $"{kind.Key} = {string.Join(", ", kind)}"));
        model.Value("is_checked", result.Foundation is not null);
        model.Value("imported", Words["imports.reactions", result.Model.Table.File, meanings]);
        model.Value("has_bounds", cases.HasBounds);
        Sheet?.Describe(model);
    }

    protected override Table? Table(string name) => Sheet?.Table(name);

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) => Sheet?.Drawings(name) ?? [];

    protected override LessonGivens Givens() => LessonGivens.AllOf(result);

    protected override PartRole RoleOf(MemberResult part) => Sheet!.RoleOf(part, Choice.IsNarrowed)!;
}
