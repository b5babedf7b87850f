using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>
/// An <see cref="IPresenter"/> that is handed its own type of result. No output has a default,
/// so the compiler asks a new kind for every one.
/// </summary>
internal abstract class Presenter<TResult> : IPresenter
    where TResult : MemberResult
{
    public abstract IReadOnlyList<string> TemplateNames { get; }

    public abstract IReadOnlyList<string> TableNames { get; }

    public abstract MemberTemplate TemplateOf(TResult member, Printing printing);

    public abstract SummaryRow SummaryOf(TResult member, Phrasebook words);

    public abstract DesignBasis BasisOf(TResult member);

    public abstract ISchedules? SchedulesOf(TResult member, Typesetter typesetter);

    public abstract IReadOnlyList<CadDetail> DrawingsOf(TResult member, Typesetter typesetter);

    public abstract IReadOnlyList<Illustration> PreviewOf(TResult member, Typesetter typesetter);

    public abstract IReadOnlyList<Illustration> OutlineOf(
        TResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    );

    public abstract JsonObject JsonOf(TResult member);

    public abstract bool LeavesOpen(TResult member, string asked);

    public abstract Text AnswerTo(TResult member, string asked, Phrasebook words);

    public abstract IProjectTopic? TopicOf(Calculation calculation);

    bool IPresenter.Presents(MemberResult member) => member is TResult;

    MemberTemplate IPresenter.TemplateOf(MemberResult member, Printing printing) =>
        TemplateOf((TResult)member, printing);

    SummaryRow IPresenter.SummaryOf(MemberResult member, Phrasebook words) => SummaryOf((TResult)member, words);

    DesignBasis IPresenter.BasisOf(MemberResult member) => BasisOf((TResult)member);

    ISchedules? IPresenter.SchedulesOf(MemberResult member, Typesetter typesetter) =>
        SchedulesOf((TResult)member, typesetter);

    IReadOnlyList<CadDetail> IPresenter.DrawingsOf(MemberResult member, Typesetter typesetter) =>
        DrawingsOf((TResult)member, typesetter);

    IReadOnlyList<Illustration> IPresenter.PreviewOf(MemberResult member, Typesetter typesetter) =>
        PreviewOf((TResult)member, typesetter);

    IReadOnlyList<Illustration> IPresenter.OutlineOf(
        MemberResult member,
        Typesetter typesetter,
        Func<string, bool> isTyped
    ) => OutlineOf((TResult)member, typesetter, isTyped);

    JsonObject IPresenter.JsonOf(MemberResult member) => JsonOf((TResult)member);

    bool IPresenter.LeavesOpen(MemberResult member, string asked) => LeavesOpen((TResult)member, asked);

    Text IPresenter.AnswerTo(MemberResult member, string asked, Phrasebook words) =>
        AnswerTo((TResult)member, asked, words);
}
