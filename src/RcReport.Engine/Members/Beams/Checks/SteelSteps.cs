using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A layer's area, its depth from the compression face, and its yield strength.</summary>
internal sealed record SteelRow(LayerSteps Layer, Step Area, Step Depth, Expr Yield)
{
    public SteelLayer Values => new(Depth.Value, Area.Value, Yield.Value);
}

/// <summary>A cage's steel under one sign of moment.</summary>
/// <param name="Cage">The bars.</param>
/// <param name="Tension">The face in tension.</param>
/// <param name="Rows">Every layer, of either face.</param>
/// <param name="As">The area of the tension face's bars.</param>
/// <param name="D">The depth of their centroid.</param>
internal sealed record SteelSteps(CageSteps Cage, Face Tension, IReadOnlyList<SteelRow> Rows, Step As, Step D)
{
    public IEnumerable<SteelRow> TensionRows => Rows.Where(row => row.Layer.Face == Tension);

    public IEnumerable<SteelRow> OppositeRows => Rows.Where(row => row.Layer.Face != Tension);

    /// <summary>The layer furthest from the compression face.</summary>
    public SteelRow Outermost => field ??= Rows.MaxBy(row => row.Depth.Value)!;

    /// <summary>The weakest of the tension bars' yield strengths.</summary>
    public Expr Fy => field ??= TensionRows.MinBy(row => row.Yield.Value)!.Yield;

    /// <summary>Width against depth from the compression face.</summary>
    public Profile Profile => Cage.Layout.Concrete.From(Tension.Opposite());

    /// <summary>The tension face must have bars.</summary>
    public static SteelSteps Record(Sheet sheet, PreparedBeam beam, CageSteps cage, Face tension)
    {
        var isOneLayer = cage.On(tension).Count == 1;
        List<SteelRow> rows = [];
        foreach (var layer in cage.On(tension).Concat(cage.On(tension.Opposite())))
        {
            var own = sheet.For(isOneLayer && layer.Face == tension ? "" : layer.Suffix, layer.Caption);
            var area = layer.Placed.Layer.GivenArea is { } given
                ? own.Given("As", given, Unit.Mm2)
                : own.Step("As", layer.Area, Source.Geometry);
            var previous = rows.LastOrDefault(row => row.Layer.Face == layer.Face);
            rows.Add(
                new(
                    layer,
                    area,
                    RecordDepth(own, beam, cage, layer, previous, tension),
                    beam.Materials.YieldOf(layer.Placed.Layer)
                )
            );
        }

        if (isOneLayer)
        {
            return new(cage, tension, rows, rows[0].Area, rows[0].Depth);
        }

        var inTension = rows.FindAll(row => row.Layer.Face == tension);
        var total = sheet
            .For("", new("captions.all_tension"))
            .Step("As", Sum(inTension.Select(row => row.Area)), Source.Geometry);
        var d = sheet
            .For("", new("captions.all_tension"))
            .Step("d", Sum(inTension.Select(row => row.Area * row.Depth)) / total, Source.Geometry);
        return new(cage, tension, rows, total, d);
    }

    private static Step RecordDepth(
        Sheet own,
        PreparedBeam beam,
        CageSteps cage,
        LayerSteps layer,
        SteelRow? previous,
        Face tension
    )
    {
        var h = beam.Section.Height;
        if (layer.Placed.Layer.Depth is { } placed)
        {
            return tension == Face.Bottom
                ? own.Given("d", placed, Unit.Mm)
                : own.Step("d", h - own.Given("y", placed, Unit.Mm), Source.Geometry);
        }

        if (layer.Placed.IsMovedInward)
        {
            return own.Solved(
                "d",
                cage.Layout.DepthFrom(tension.Opposite(), layer.Placed),
                Unit.Mm,
                Source.Geometry,
                [cage.Inside, layer.Db]
            );
        }

        Expr[] offsets = previous is null
            ? [beam.Materials.Cover, cage.Ds, beam.Materials.Crossing, layer.Radius]
            : [previous.Layer.Radius, Mm(BarLayout.LeastGap), layer.Radius];
        var depth =
            layer.Face == tension
                ? offsets.Aggregate<Expr, Expr>(previous?.Depth ?? h, (from, offset) => from - offset)
                : offsets.Aggregate(previous?.Depth ?? (Expr)0, (from, offset) => from + offset);
        return own.Step("d", depth, Source.Geometry);
    }
}
