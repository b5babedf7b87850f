using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes a workbook: the summary, the schedules, the quantities, and a sheet of live formulas for each member.</summary>
internal sealed class XlsxWriter(Typesetter type, PresenterList presenters)
{
    public byte[] Write(Calculation calculation, TitleBlock title)
    {
        var heads = new SheetHeads(type.Words, title);
        var project = ProjectSheets.Start(type, presenters, heads, calculation);
        var members = calculation.Members.Select(member => new MemberSheet(type.Words, heads, member.Result)).ToList();
        return new XlsxPackage(type.Words, title).Write([
            .. project.Fill(members),
            .. members.Select(sheet => sheet.Grid),
        ]);
    }
}
