using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>Checks of one member that do not hold, and the engineer's reason for accepting them.</summary>
internal sealed record AcceptedRules(Text Checks, string Reason)
{
    /// <summary>One for each reason. A rule that is broken in several places is named once.</summary>
    public static List<AcceptedRules> Of(MemberResult member, Phrasebook words)
    {
        List<AcceptedRules> accepted = [];
        foreach (var sharing in member.AcceptedChecks.GroupBy(check => check.AcceptedBecause!))
        {
            var worst = sharing
                .GroupBy(check => (check.Group.Family, check.Name))
                .Select(alike => alike.MaxBy(check => check.Ratio)!);
            accepted.Add(new(Text.Join("; ", worst.Select(check => NameOf(check, member, words))), sharing.Key));
        }

        return accepted;
    }

    /// <summary>A sentence for each reason, to stand beside a verdict.</summary>
    public static IEnumerable<Text> Sentences(MemberResult member, Phrasebook words) =>
        Of(member, words).Select(rules => words["sheet.accepted", rules.Checks, rules.Reason]);

    private static Text NameOf(Check check, MemberResult member, Phrasebook words)
    {
        var source = words.Labels.Of(check.Source, member.Identity.Code.Name);
        return words["sheet.accepted_check", words.Labels.Of(check), source, words.Numbers.Ratio(check)];
    }
}
