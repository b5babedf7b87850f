using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Wording;

/// <summary>
/// Names steps, checks and sources. A label is looked for under its family of work, and then under "any".
/// </summary>
internal sealed class Labels(Phrasebook words)
{
    public Text Of(Step step, bool withRow = true) =>
        Lookup("steps", step.Group.Family, step.Name) + Row(withRow ? step.Row : null);

    public Text Of(Check check) => Lookup("checks", check.Group.Family, check.Name) + Row(check.Row);

    public Text Of(Decision decision) => words[$"decisions.{decision.Name}.label"] + Row(decision.Row);

    /// <summary>What follows from a decision, as it fell.</summary>
    public Text OutcomeOf(Decision decision) =>
        words[$"decisions.{decision.Name}.{(decision.Holds ? "holds" : "fails")}"];

    public Verdict Of(Status status) => new(status, words[$"verdicts.{status}"]);

    /// <summary>A member's verdict; null for one that checks nothing.</summary>
    public Verdict? VerdictOf(MemberResult member) => member.HasVerdict ? Of(member.Status) : null;

    public Verdict VerdictOf(Check check) => Of(check.Status);

    /// <summary>Cites a source. A clause of <paramref name="edition"/> is cited without the standard's name.</summary>
    public Text Of(Source source, string? edition) =>
        source.Kind switch
        {
            SourceKind.Principle => words[$"sources.{source.Name}"],
            SourceKind.Method => source.Name,
            _ => Clause(source, edition),
        };

    /// <summary>Where in the member a group's work applies; empty for the member as a whole.</summary>
    /// <param name="group">The group.</param>
    /// <param name="before">Stands before the place, where there is one.</param>
    /// <param name="after">Stands after it.</param>
    /// <param name="withPart">Whether to name the part of the member too, such as a frame's beam.</param>
    public Text Where(Group group, string before = "", string after = "", bool withPart = false)
    {
        var part = withPart ? group.Book.Part : null;
        var place = Text.Join(", ", [part ?? "", PlaceOf(group)]);
        return place.IsEmpty ? Text.Empty : before + place + after;
    }

    private Text PlaceOf(Group group)
    {
        var isWholeMember = group.At is null or { Id: "" };
        if (group.Caption is not { } caption)
        {
            return isWholeMember ? Text.Empty : words.Of(group.At!);
        }

        // A caption that only names its place has nothing to say of the member as a whole.
        var onlyNamesPlace = caption.Key is "captions.at" or "captions.whole_beam";
        return isWholeMember && onlyNamesPlace ? Text.Empty : words.Of(caption);
    }

    private Text Clause(Source source, string? edition)
    {
        Text standard = source.Name == edition ? "" : source.Name + " ";
        var number = words[source.IsTable ? "sources.table" : "sources.clause", source.Number];
        return standard + number.First;
    }

    private Text Row(Message? row) => row is null ? Text.Empty : ", " + words.Of(row);

    private Text Lookup(string section, string family, string name)
    {
        var ownKey = $"{section}.{family}.{name}";
        if (words.Find(ownKey) is not null)
        {
            return words[ownKey];
        }

        // Where both are missing, the stand-in names the family's key.
        return words.Optional($"{section}.any.{name}") ?? words[ownKey];
    }
}
