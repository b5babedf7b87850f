using RcReport.Engine.Codes.Register;
using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Foundations;

namespace RcReport.Engine.Imports.Foundations;

/// <summary>The footings under a model. Its parts are their types.</summary>
internal sealed class ModelFoundationsResult : MemberResult
{
    private ModelFoundationsResult(ModelFoundations model)
        : base(model.Basis) => Model = model;

    public ModelFoundations Model { get; }

    /// <summary>Null where the model's tables do not allow a design, which leaves the member incomplete.</summary>
    public FoundationResult? Foundation { get; private set; }

    public override IReadOnlyList<MemberResult> Parts => Foundation?.Parts ?? [];

    public static ModelFoundationsResult Of(ModelFoundations model)
    {
        var result = new ModelFoundationsResult(model);
        var book = result.Book;
        if (model.Cases.Obstacle(isSeismic: model.Basis.Seismic is not null) is { } obstacle)
        {
            book.LeaveIncomplete(obstacle.Key, obstacle.Arguments);
            return result;
        }

        if (model.Supports.Where(support => support.IsInTurnedAxes).ToList() is { Count: > 0 } turned)
        {
            book.LeaveIncomplete("skip.supports_turned", NamesOf(turned));
        }

        if (!model.Designed.Any())
        {
            book.LeaveIncomplete("skip.reactions_no_columns");
            return result;
        }

        result.NoteSupports();
        result.Foundation = FoundationResult.Of(book, model.Basis, model.Foundation, model.Bases());
        return result;
    }

    protected override void RuleOnClauses(ClauseRegister register) => Foundation?.RuleOnClauses(register);

    private static string NamesOf(IEnumerable<ModelSupport> supports) =>
        SectionColumnsResult.Listed([.. supports.Select(support => support.Name)]);

    private void NoteSupports()
    {
        if (Model.WithoutReactions() is { Count: > 0 } lacking)
        {
            var titles = lacking.ConvertAll(column => $"{column.Storey} {column.Label}".Trim());
            Book.LeaveIncomplete("skip.supports_without_reactions", SectionColumnsResult.Listed(titles));
        }

        if (Model.Supports.Where(support => !support.HasConcreteColumn).ToList() is { Count: > 0 } others)
        {
            Book.Skip("skip.supports_left_out", NamesOf(others));
            Book.Warn("warnings.supports_left_out", others.Count);
        }

        if (Model.Designed.Where(support => support.Skew != 0).ToList() is { Count: > 0 } skew)
        {
            Book.Warn("warnings.footings_skew", NamesOf(skew));
        }
    }
}
