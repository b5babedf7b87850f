using System.Text.Json.Nodes;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>
/// Everything that the outputs need to know of one kind of member. A kind derives from <see cref="Presenter{TResult}"/>.
/// Each answer is about the member alone: the parts of a member are put to their own presenters.
/// </summary>
internal interface IPresenter
{
    /// <summary>The templates that its sheets may use, without ".sbn".</summary>
    IReadOnlyList<string> TemplateNames { get; }

    /// <summary>The tables of its own that a template may ask for. Of another kind, the same name gives nothing.</summary>
    IReadOnlyList<string> TableNames { get; }

    /// <summary>Whether a calculated member is of this kind.</summary>
    bool Presents(MemberResult member);

    /// <summary>What the member's template places, in PDF, HTML and DOCX.</summary>
    MemberTemplate TemplateOf(MemberResult member, Printing printing);

    /// <summary>Its section and its steel, for the summary of a report, of a workbook and of `check`.</summary>
    SummaryRow SummaryOf(MemberResult member, Phrasebook words);

    /// <summary>What the report's page on the basis of design takes from it.</summary>
    DesignBasis BasisOf(MemberResult member);

    /// <summary>Its bars, for a workbook; null where it has none to list.</summary>
    ISchedules? SchedulesOf(MemberResult member, Typesetter typesetter);

    /// <summary>Its details in a CAD drawing, from the top down.</summary>
    IReadOnlyList<CadDetail> DrawingsOf(MemberResult member, Typesetter typesetter);

    /// <summary>The figures that the live page keeps in view.</summary>
    IReadOnlyList<Illustration> PreviewOf(MemberResult member, Typesetter typesetter);

    /// <summary>The figures of an unfinished member, which show nothing that rests on a key that is not yet typed.</summary>
    IReadOnlyList<Illustration> OutlineOf(MemberResult member, Typesetter typesetter, Func<string, bool> isTyped);

    /// <summary>Its own fields in the JSON results. Its id, verdict, checks and steps are written for it.</summary>
    JsonObject JsonOf(MemberResult member);

    /// <summary>Whether its file leaves "section", "bars" or "stirrups" to be found, so that a lesson asks for it.</summary>
    bool LeavesOpen(MemberResult member, string asked);

    /// <summary>Its "section", "bars" or "stirrups", as a lesson's answer; empty where it has none.</summary>
    Text AnswerTo(MemberResult member, string asked, Phrasebook words);

    /// <summary>What the kind says of a project as a whole; null for a kind that never does.</summary>
    IProjectTopic? TopicOf(Calculation calculation);
}
