using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Common;
using static RcReport.Documents.Formats.Xlsx.MemberColumns;
using static RcReport.Documents.Formats.Xlsx.Tab;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>The tab of a member and its parts, with a row for every step and check.</summary>
internal sealed class MemberTab
{
    private const int UsualRatioDecimals = 2;
    private const int MaximumRatioDecimals = 9;

    private readonly Phrasebook words;
    private readonly Signals signals;

    /// <summary>The row of each step and comparison.</summary>
    private readonly Dictionary<IEntry, int> rows = new(ReferenceEqualityComparer.Instance);

    /// <summary>The rows of each part. The member's own are all of them.</summary>
    private readonly Dictionary<MemberResult, Extent> extents = [];

    private MemberTab(Phrasebook words, MemberResult member, Tab tab)
    {
        this.words = words;
        signals = new Signals(words);
        Member = member;
        Tab = tab;
    }

    public MemberResult Member { get; }

    public Tab Tab { get; }

    /// <summary>The condition, for any tab, that a value here is not the original.</summary>
    public string IsChanged => $"{Tab.Outside(ChangeCount)}>0";

    /// <summary>Starts a member's tab, and fills it.</summary>
    public static MemberTab Write(Phrasebook words, TabHeads heads, MemberResult member)
    {
        var heading = Text.Join(" – ", [member.Title, member.Identity.Name ?? "", member.Identity.Code.Name]);
        var tab = new MemberTab(words, member, heads.Start(member.Title, heading, Widths));
        tab.Fill();
        return tab;
    }

    /// <summary>The format of a ratio: two decimals, or as many as show that a failed check is above 1.</summary>
    public static string RatioFormat(Comparison check) => "0." + new string('0', RatioDecimals(check));

    /// <summary>The condition, for any tab, that a check of the member or of one part fails.</summary>
    public string FailsIn(MemberResult result)
    {
        var extent = extents[result];
        return $"SUM({Tab.Outside(Range(Fails, extent.FirstRow, extent.LastRow))})>0";
    }

    /// <summary>A cell, for any tab, with the verdict of the member or of one part.</summary>
    public TabCell VerdictOf(MemberResult result) =>
        signals.Verdict(words.Labels.VerdictOf(result)?.Status, IsChanged, FailsIn(result));

    /// <summary>The name of the cell that holds a step's value; null where the step has no row.</summary>
    public string? CellOf(Step step) => rows.TryGetValue(step, out var row) ? At(Value, row) : null;

    private static int RatioDecimals(Comparison check)
    {
        if (check.Holds)
        {
            return UsualRatioDecimals;
        }

        for (var decimals = UsualRatioDecimals; decimals <= MaximumRatioDecimals; decimals++)
        {
            if (Math.Round(check.Ratio, decimals) > 1)
            {
                return decimals;
            }
        }

        return UsualRatioDecimals;
    }

    private void Fill()
    {
        signals.AddWarning(Tab, IsChangedHere);
        Tab.FrozenRows = Tab.Add(
            Headings(words).Select(column => TabCell.Of(column.Heading, Look.Header, column.Align))
        );
        var verdictRow = Tab.AddAcross(TabCell.Of(words["columns.verdict"], Look.Bold, Align.Right), last: Ratio);
        AddNotes();

        // Every row is known before any is written, since a step may use one from a later group.
        foreach (var result in Member.Parts.Prepend(Member))
        {
            ReserveRows(result);
        }

        extents[Member] = new Extent(verdictRow + 1, Tab.LastRow);
        new WorkingRows(words, Member, Tab, rows, new CellFormulas(CellOf)).WriteAll();

        Tab[Differs, 1] = TabCell.Of(0).By($"SUM({Range(Differs, verdictRow + 1, Tab.LastRow)})");
        Tab[Outcome, verdictRow] = VerdictOf(Member);
        Tab.Signalled.Add(Range(Outcome, verdictRow, Tab.LastRow));
    }

    private void AddNotes()
    {
        Tab.AddAcross(TabCell.Of(words["workbook.how"], Look.Quiet));
        foreach (var accepted in AcceptedRules.Sentences(Member, words))
        {
            Tab.AddAcross(TabCell.Of(accepted, Look.Bold));
        }

        foreach (var warning in Member.Warnings)
        {
            Tab.AddAcross(TabCell.Of(words["sheet.warning"] + " " + words.Of(warning), Look.Alarm));
        }

        foreach (var skipped in Member.NotChecked)
        {
            Tab.AddAcross(TabCell.Of(words["sheet.not_checked"] + " " + words.Of(skipped)));
        }
    }

    private void ReserveRows(MemberResult result)
    {
        var firstRow = Tab.LastRow + 1;
        foreach (var group in result.Book.Groups.Where(group => group.AllEntries.Any()))
        {
            ReserveRows(group);
        }

        extents[result] = new Extent(firstRow, Math.Max(firstRow, Tab.LastRow));
    }

    /// <summary>Writes a group's heading and its remarks, and leaves an empty row for each step and comparison.</summary>
    private void ReserveRows(Group group)
    {
        var topic = words.Optional($"workbook.topic_{group.Family}")
            ?? words.Optional($"sheet.{group.Family}")
            ?? words["sheet.results"];
        Tab.AddAcross(TabCell.Of(topic + words.Labels.Where(group, ": ", withPart: true), Look.Band));
        foreach (var entry in group.AllEntries)
        {
            if (entry is Remark remark)
            {
                var row = Tab.AddAcross(TabCell.Of(words.Of(remark.Text), Look.Quiet), last: Ratio);
                Tab[Outcome, row] = signals.Staleness(IsChangedHere);
            }
            else
            {
                rows.Add(entry, Tab.Add());
            }
        }
    }

    /// <summary>A stretch of rows, with both its ends.</summary>
    private sealed record Extent(int FirstRow, int LastRow);
}
