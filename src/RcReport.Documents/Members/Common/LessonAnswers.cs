using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>What a problem asks of a member, and the answers.</summary>
internal sealed class LessonAnswers(Phrasebook words, PresenterList presenters)
{
    private const string Verdict = "verdict";

    /// <summary>What `ask` names, or else whatever the file leaves open, and the verdict.</summary>
    public IReadOnlyList<Answer> AskedOf(MemberResult member)
    {
        if (member.Answers.Count > 0)
        {
            return member.Answers;
        }

        var open = Identity.AskedWords.Where(asked => asked == Verdict || IsOpen(member, asked));
        return [.. open.Select(asked => new Answer(asked, null))];
    }

    /// <summary>An answer without its unit.</summary>
    public Text ValueOf(MemberResult member, Answer answer)
    {
        if (answer.Step is { } step)
        {
            return words.Numbers.Of(step.Printed);
        }

        if (answer.Id == Verdict)
        {
            return words.Labels.Of(member.Status).Word;
        }

        var ofEachPart = MemberDigest
            .WithParts(member)
            .Select(one => presenters.Of(one).AnswerTo(one, answer.Id, words));
        return Text.Join("; ", ofEachPart);
    }

    private bool IsOpen(MemberResult member, string asked) =>
        MemberDigest.WithParts(member).Any(one => presenters.Of(one).LeavesOpen(one, asked));
}
