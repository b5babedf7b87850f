using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Loads;

/// <summary>Records loads per unit of floor area.</summary>
internal static class AreaLoads
{
    public static Step Record(Sheet own, Pressure pressure) =>
        pressure switch
        {
            GivenPressure given => own.Given("q", given.Value, Unit.KNPerM2),
            OccupancyPressure { Use: var use } => own.For("", new($"occupancies.{use}"))
                .Step(
                    "q",
                    new Constant(LoadStandards.LiveLoads[use], Unit.KNPerM2),
                    LoadStandards.SourceOf(use),
                    Unit.KNPerM2
                ),
            _ => own.Step(
                "q",
                Sum(
                    ((BuildUp)pressure).Layers.Select(
                        (layer, i) =>
                            Weight(own.For("_").For(i + 1, new("captions.text", layer.Name ?? (object)(i + 1))), layer)
                    )
                ),
                Source.Statics,
                Unit.KNPerM2
            ),
        };

    private static Expr Weight(Sheet own, FloorLayer layer) =>
        layer.Thickness is { } thickness
            ? own.Given("thickness", thickness, Unit.Mm, "t") * own.Given("gamma", layer.Weight, Unit.KNPerM3)
            : own.Given("q", layer.Weight, Unit.KNPerM2);
}
