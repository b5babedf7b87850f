using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>The summary: a row for each member and each part, with its bars, its governing check and its verdict.</summary>
internal sealed class SummaryTable(Phrasebook words, PresenterList presenters)
{
    /// <summary>The governing check and where it is; or the capacity that is asked for, or a dash.</summary>
    public static Text GoverningCheck(Phrasebook words, MemberResult member)
    {
        if (member.Governing is not { } check)
        {
            return member.Strengths.Count > 0 ? Text.Join("; ", member.Strengths.Select(words.Of)) : "–";
        }

        return words.Labels.Of(check) + words.Labels.Where(check.Group, " (", ")", withPart: member.Parts.Count > 1);
    }

    /// <summary>The ratio of the governing check; a dash where nothing is checked.</summary>
    public static Text GoverningRatio(Phrasebook words, MemberResult member) =>
        member.Governing is { } check ? words.Numbers.Ratio(check) : "–";

    /// <summary>Puts the headings over rows from <see cref="RowsOf"/>.</summary>
    public Table Of(IEnumerable<IReadOnlyList<Cell>> rows, IEnumerable<SteelLayout> layouts) =>
        new(Columns(layouts), [.. rows]);

    public Column[] Columns(IEnumerable<SteelLayout> layouts) =>
        [
            words.Column("member"),
            words.Column("section"),
            .. SummaryRow.HeadingKeys(layouts).Select(key => words.Column(key)),
            words.Column("governing"),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
            words.Column("reservations", Align.Centre),
        ];

    /// <summary>The member's own row, and then its parts'.</summary>
    public List<IReadOnlyList<Cell>> RowsOf(MemberResult member)
    {
        var isBrief = presenters.Of(member).SummaryOf(member, words).HasManyParts;
        return [.. MemberDigest.WithParts(member).Select(one => RowOf(one, isBrief))];
    }

    /// <summary>How the bars of the member and of its parts lie.</summary>
    public List<SteelLayout> LayoutsOf(MemberResult member) =>
        [.. MemberDigest.WithParts(member).Select(one => presenters.Of(one).SummaryOf(one, words).Layout).Distinct()];

    private IReadOnlyList<Cell> RowOf(MemberResult member, bool isBrief)
    {
        var title = ((Text)member.Title).With(member.Book.Part is null ? Emphasis.Bold : Emphasis.None);
        var summary = presenters.Of(member).SummaryOf(member, words);
        var reservations = member.OwnOmissions.Count() + member.Warnings.Count();
        var governing =
            isBrief && member.Governing is { } check ? words.Labels.Of(check) : GoverningCheck(words, member);
        return
        [
            title,
            summary.Section,
            summary.TopBars,
            summary.BottomBars,
            summary.Stirrups,
            Text.Join("\n", [governing, .. AcceptedRules.Sentences(member, words)]),
            GoverningRatio(words, member),
            new Cell("–") { Verdict = words.Labels.VerdictOf(member) },
            reservations > 0 ? words.Of(reservations) : "–",
        ];
    }
}
