using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes a workbook: the summary, the schedules, the quantities, and a tab of live formulas for each member.</summary>
internal sealed class XlsxWriter(Typesetter typesetter, PresenterList presenters)
{
    public byte[] Write(Calculation calculation, TitleBlock title)
    {
        var words = typesetter.Words;
        var heads = new TabHeads(words, title);
        var project = ProjectTabs.Start(typesetter, presenters, heads, calculation);
        List<MemberTab> members = [];
        foreach (var member in calculation.Members)
        {
            members.Add(MemberTab.Write(words, heads, member.Result));
        }

        List<Tab> tabs = [.. project.Fill(members), .. members.Select(member => member.Tab)];
        return new XlsxPackage(words, title).Write(tabs);
    }
}
