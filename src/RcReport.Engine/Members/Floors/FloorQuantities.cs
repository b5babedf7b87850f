using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>The concrete, formwork and steel to order for a floor.</summary>
internal sealed class FloorQuantities(Sheet sheet, Floor floor, RibSteps ribs, IReadOnlyList<RibType> types)
{
    private readonly Dictionary<Axis, Step> ribCounts = [];

    public void Record(Grillage grillage, ToppingMesh mesh)
    {
        RecordRibCounts(grillage);
        var plan = sheet.Step("plan", ribs.Size(Axis.X) * ribs.Size(Axis.Y), Source.Geometry, Unit.M2, "A");

        // Where two ribs cross, the concrete is counted once and neither has sides.
        var crossings = floor.IsWaffle ? ribCounts[Axis.X] * ribCounts[Axis.Y] * ribs.MeanWidth : 0;
        var grossLength = Sum(floor.Axes.Select(axis => ribCounts[axis] * ribs.Size(axis)));
        var length = sheet.Step("rib_length", grossLength - crossings, Source.Geometry, Unit.M, "L_r");

        RecordConcrete(plan, length);
        RecordFormwork(plan, length - crossings);
        RecordSteel(plan, length, mesh);
    }

    private void RecordRibCounts(Grillage grillage)
    {
        foreach (var axis in floor.Axes)
        {
            var count = grillage.Ribs.Count(rib => rib.Along == axis);
            ribCounts[axis] = sheet
                .ForRibs(axis)
                .Solved("ribs", count, Unit.None, Source.Geometry, [ribs.Spacing], "n");
        }
    }

    private void RecordConcrete(Step plan, Step ribLength)
    {
        // A rib's two widened ends make up half of its span.
        Expr AddedBy(WidenedEnds ends) =>
            ribCounts[ends.Axis] * ribs.Size(ends.Axis) / 2 * Mm(ends.ExtraWidth) * ribs.Stem;

        var inTopping = plan * ribs.Topping;
        var inRibs = ribs.MeanWidth * ribs.Stem * ribLength;
        var inWidenedEnds = Sum(WidenedEnds.Of(types, ribs).Select(AddedBy));
        var volume = sheet.Step(
            Quantities.ConcreteStep,
            inTopping + inRibs + inWidenedEnds,
            Source.Geometry,
            Unit.M3,
            "V"
        );
        sheet.Step("mean_thickness", volume / plan, Source.Geometry, symbol: "t_eq");
    }

    /// <summary>Fillers stay in place, and form the ribs' sides.</summary>
    private void RecordFormwork(Step plan, Expr lengthOfSides)
    {
        var area = floor.Fillers is null ? plan + (2 * ribs.Stem * lengthOfSides) : plan;
        sheet.Step(Quantities.FormworkStep, area, Source.Geometry, Unit.M2, "A_f");
    }

    private void RecordSteel(Step plan, Step ribLength, ToppingMesh mesh)
    {
        const int Ways = 2;
        var inRibs = types.Sum(type => type.Axes.Sum(axis => ribCounts[axis].Value * SteelOfRib(type, axis)));
        var inTopping = ScheduledBar.Density * Ways * plan.Value * mesh.Size.Area / mesh.Spacing;
        sheet.Solved("steel_estimate", inRibs + inTopping, Unit.Kg, Source.Geometry, [ribLength, plan], "m_s");
    }

    /// <summary>The mass of one rib's bars, kg. Where an area stands for bars, it follows from the zones alone.</summary>
    private double SteelOfRib(RibType type, Axis axis) =>
        type.Design.Schedule?.Mass ?? (type.Design.SteelPerLength * floor.SizeAlong(axis));
}
