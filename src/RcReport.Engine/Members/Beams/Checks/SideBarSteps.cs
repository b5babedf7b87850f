using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The bars on the sides of a web, spread evenly between the innermost layers.</summary>
internal sealed class SideBarSteps
{
    /// <summary>
    /// Records their number, their diameter and their spacing. <paramref name="side"/> is null where there are none.
    /// </summary>
    public SideBarSteps(Sheet sheet, PreparedBeam beam, Place zone, CageSteps cage, BarSet? side)
    {
        var isGiven = beam.Beam.Zones[zone].Side.Layers is not null;
        Count = sheet.Provided("n_side", side?.Count ?? 0, Unit.None, isGiven);
        if (side is not null)
        {
            Diameter = sheet.Provided("db_side", side.Size.Diameter, Unit.Mm, isGiven);
        }

        Spacing = RecordSpacing(sheet, beam, cage);
    }

    /// <summary>The number of bars on both sides together.</summary>
    public Step Count { get; }

    /// <summary>Null where there are no side bars.</summary>
    public Step? Diameter { get; }

    /// <summary>Centre to centre, up one side.</summary>
    public Step Spacing { get; }

    private Step RecordSpacing(Sheet sheet, PreparedBeam beam, CageSteps cage)
    {
        var range = cage.Layout.SideRange;
        var betweenLayers = Math.Max(0, range.To - range.From);
        var own = cage.Layout.BetweenFaces;
        var beyond = Math.Max(range.From - own.From, own.To - range.To);
        if (beyond > Negligible.Length)
        {
            // Another zone has more layers, so here the gap next to the main bars is the widest.
            var widest = beyond + (betweenLayers / ((Count.Value / 2) + 1));
            return sheet.Solved("s_side", widest, Unit.Mm, Source.Geometry, [Count, beam.Section.Height]);
        }

        var height = sheet.Solved(
            "h_side",
            betweenLayers,
            Unit.Mm,
            Source.Geometry,
            [beam.Section.Height, cage.Inside]
        );
        return sheet.Step("s_side", height / ((Count / 2) + 1), Source.Geometry);
    }
}
