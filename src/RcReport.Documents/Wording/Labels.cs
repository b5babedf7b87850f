using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Wording;

/// <summary>Names steps, checks and sources. A label is looked for under its family of work, and then under "any".</summary>
internal sealed class Labels(Phrasebook words)
{
    public Text Of(Step step, bool withRow = true) =>
        Lookup("steps", step.Group.Family, step.Name) + Row(withRow ? step.Row : null);

    public Text Of(Check check) => Lookup("checks", check.Group.Family, check.Name) + Row(check.Row);

    public Text Of(Decision decision) => words[$"decisions.{decision.Name}.label"] + Row(decision.Row);

    public Text OutcomeOf(Decision decision) =>
        words[$"decisions.{decision.Name}.{(decision.Holds ? "holds" : "fails")}"];

    public Verdict Of(Status status) => new(status, words[$"verdicts.{status}"]);

    /// <summary>Null for a laboratory sheet that checks nothing.</summary>
    public Verdict? VerdictOf(MemberResult member) => member.HasVerdict ? Of(member.Status) : null;

    public Verdict VerdictOf(Check check) => Of(check.Holds ? Status.Pass : Status.Fail);

    /// <summary>A clause of <paramref name="edition"/> is cited without the standard's name.</summary>
    public Text Of(Source source, string? edition) =>
        source.Kind switch
        {
            SourceKind.Principle => words[$"sources.{source.Name}"],
            SourceKind.Method => source.Name,
            _ => (Text)(source.Name == edition ? "" : source.Name + " ")
                + words[source.IsTable ? "sources.table" : "sources.clause", source.Number].First,
        };

    /// <summary>Where on the beam a group's work applies; empty for the member as a whole.</summary>
    public Text Where(Group group, string before = "", string after = "", bool withPart = false) =>
        Text.Join(
            ", ",
            [
                withPart ? group.Book.Part ?? "" : "",
                group is { Place.Kind: PlaceKind.Member, Tension: null }
                && (group.Caption is null || group.Family is not ("hand" or "section"))
                    ? Text.Empty
                    : words.Of(group.Caption ?? (object)group.Place),
            ]
        )
            is { IsEmpty: false } place
            ? before + place + after
            : Text.Empty;

    private Text Row(Message? row) => row is null ? Text.Empty : ", " + words.Of(row);

    private Text Lookup(string kind, string family, string name) =>
        words[
            $"{kind}.{family}.{name}" is var own
            && words.Find(own) is null
            && words.Find($"{kind}.any.{name}") is not null
                ? $"{kind}.any.{name}"
                : own
        ];
}
