using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>The presenters that a report is written with.</summary>
internal sealed class PresenterList(IReadOnlyList<IPresenter> presenters)
{
    /// <summary>The templates of every kind, without ".sbn".</summary>
    public IEnumerable<string> TemplateNames => presenters.SelectMany(presenter => presenter.TemplateNames);

    /// <summary>A longer list; this one stays as it is.</summary>
    public PresenterList With(IPresenter presenter) => new([.. presenters, presenter]);

    /// <summary>The first presenter that knows a member's kind.</summary>
    public IPresenter Of(MemberResult member) =>
        presenters.FirstOrDefault(presenter => presenter.Presents(member))
        ?? throw new InvalidOperationException($"No presenter is listed for a {member.GetType().Name}.");

    /// <summary>Whether any kind has a table of this name.</summary>
    public bool HasTable(string name) => presenters.Any(presenter => presenter.TableNames.Contains(name));

    /// <summary>What the kinds say of a project as a whole.</summary>
    public List<IProjectTopic> TopicsOf(Calculation calculation) =>
        [.. presenters.Select(presenter => presenter.TopicOf(calculation)).OfType<IProjectTopic>()];
}
