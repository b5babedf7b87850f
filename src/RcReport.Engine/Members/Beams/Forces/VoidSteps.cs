using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>A void in a beam, such as a pipe or a duct, as steps.</summary>
/// <param name="Part">What it takes away from the section.</param>
/// <param name="From">Where it starts along the beam; null if it runs the whole length.</param>
/// <param name="To">Where it stops; null if it runs the whole length.</param>
internal sealed record VoidSteps(SectionPart Part, Step? From, Step? To)
{
    /// <summary>Records a void in a section of height h. Unless its top is given, it lies at mid-height.</summary>
    public static VoidSteps Record(Sheet sheet, Hollow hollow, Step h, bool isFullLength)
    {
        Step? from = null;
        Step? to = null;
        if (!isFullLength)
        {
            from = sheet.Given("void_from", hollow.From, Unit.M, "av");
            to = sheet.Given("void_to", hollow.To, Unit.M, "ev");
        }

        var width = sheet.Given(hollow.IsRound ? "Dv" : "bv", hollow.Width, Unit.Mm);
        var height = hollow.IsRound ? width : sheet.Given("hv", hollow.Height, Unit.Mm);
        var top = hollow.Top is null ? null : sheet.Given("tv", hollow.Top.Value, Unit.Mm);
        var centre = top is null ? h / 2 : top + (height / 2);
        var part = hollow.IsRound ? SectionPart.Circle(width, centre) : SectionPart.Rectangle(width, height, centre);
        return new VoidSteps(part, from, to);
    }
}
