using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Marks the steps that belong to one load case.</summary>
internal static class CaseSheets
{
    /// <summary>
    /// Writes among the same lines, with the case's letter after each symbol and its name in each label.
    /// </summary>
    public static Sheet ForCase(this Sheet sheet, LoadCase loadCase) =>
        sheet.For($"_{loadCase}", new Message($"cases.{loadCase}"));
}
