using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes a workbook: the summary, the schedules, the quantities, and a tab of live formulas for each member.</summary>
internal sealed class XlsxWriter(Typesetter typesetter, PresenterList presenters)
{
    public byte[] Write(Calculation calculation, TitleBlock title)
    {
        var words = typesetter.Words;
        var heads = new SheetHeads(words, title);
        var project = ProjectSheets.Start(typesetter, presenters, heads, calculation);
        List<MemberSheet> members = [];
        foreach (var member in calculation.Members)
        {
            members.Add(MemberSheet.Write(words, heads, member.Result));
        }

        List<Grid> tabs = [.. project.Fill(members), .. members.Select(member => member.Grid)];
        return new XlsxPackage(words, title).Write(tabs);
    }
}
