using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Loads;

/// <summary>Records loads per unit of floor area.</summary>
internal static class AreaLoads
{
    /// <summary>Records a pressure q, with the layers or the table that it comes from.</summary>
    public static Step Record(Sheet own, Pressure pressure) =>
        pressure switch
        {
            GivenPressure given => own.Given("q", given.Value, Unit.KNPerM2),
            OccupancyPressure occupancy => RecordOccupancy(own, occupancy.Use),
            _ => RecordBuildUp(own, (BuildUp)pressure),
        };

    private static Step RecordOccupancy(Sheet sheet, string use)
    {
        var captioned = sheet.For("", new Message($"occupancies.{use}"));
        var tabulated = new Constant(LoadStandards.LiveLoads[use], Unit.KNPerM2);
        return captioned.Step("q", tabulated, LoadStandards.SourceOf(use), Unit.KNPerM2);
    }

    private static Step RecordBuildUp(Sheet sheet, BuildUp buildUp)
    {
        List<Expr> weights = [];
        foreach (var (index, layer) in buildUp.Layers.Index())
        {
            var number = index + 1;
            var caption = new Message("captions.text", layer.Name ?? (object)number);
            weights.Add(RecordLayer(sheet.For("_").For(number, caption), layer));
        }

        return sheet.Step("q", Sum(weights), Source.Statics, Unit.KNPerM2);
    }

    /// <summary>Records a layer, and returns its weight per unit of area.</summary>
    private static Expr RecordLayer(Sheet sheet, FloorLayer layer)
    {
        if (layer.Thickness is null)
        {
            return sheet.Given("q", layer.Weight, Unit.KNPerM2);
        }

        var thickness = sheet.Given("thickness", layer.Thickness.Value, Unit.Mm, "t");
        var unitWeight = sheet.Given("gamma", layer.Weight, Unit.KNPerM3);
        return thickness * unitWeight;
    }
}
