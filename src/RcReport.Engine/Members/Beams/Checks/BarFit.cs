using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks that the bars of a cage have their cover and really fit.</summary>
internal sealed class BarFit(PreparedBeam beam, CageSteps cage)
{
    private readonly Sheet sheet = cage.Sheet;
    private readonly BarLayout layout = cage.Layout;
    private readonly Edition code = beam.Code;

    public void Check()
    {
        RefuseBarsOutside();
        CheckCover();
        if (!layout.Cage.HasSizes)
        {
            sheet.Book.Skip("skip.bar_sizes");
        }

        foreach (var face in Faces.Both)
        {
            if (
                cage.On(face)
                    .Where(layer => layer.HasSizes)
                    .MinBy(layer =>
                        layer.Placed.Gap / Math.Max(BarLayout.LeastGap, layer.Db.Value)
                        + (layer.Placed.Layer.Count == 1 && layer.Placed.Gap >= 0 ? 1e3 : 0)
                    ) is
                { } tightest
            )
            {
                CheckSpacing(sheet.For(tightest.Suffix, tightest.Caption), tightest);
            }
        }

        CheckLayers();
        CheckSideBars();
        CheckVoids();
    }

    private Remedy OtherSize(LayerSteps layer) => Remedy.OtherBarSize(cage.Zone, layer.Face);

    public void RefuseBarsOutside()
    {
        foreach (var placed in layout.Layers.Where(placed => placed.Layer.Location is not null))
        {
            var (radius, location) = (placed.Layer.LargestDiameter / 2, placed.Layer.Location!.Value);
            if (placed.Depth - radius <= 0 || placed.Depth + radius >= layout.Concrete.Height)
            {
                throw new InputException(
                    location,
                    new(
                        "errors.bar_outside",
                        placed.Layer,
                        new Amount(placed.Depth, Unit.Mm),
                        new Amount(layout.Concrete.Height, Unit.Mm)
                    )
                );
            }

            if (ClearanceToVoids(placed.Bars) < 0)
            {
                throw new InputException(location, new("errors.bar_in_void", placed.Layer));
            }
        }
    }

    private double ClearanceToVoids(IEnumerable<(Point Centre, BarSize Size)> bars) =>
        layout
            .Concrete.Voids.SelectMany(hollow =>
                bars.Select(bar =>
                    ((hollow.Contains(bar.Centre) ? -1 : 1) * hollow.DistanceTo(bar.Centre)) - (bar.Size.Diameter / 2)
                )
            )
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    private void CheckCover()
    {
        var (source, exposure) = (code.Cite(PlacingRules.CoverClause), beam.Beam.Exposure ?? Exposure.Interior);
        var largest = layout.Layers.Select(placed => placed.Layer.LargestDiameter).DefaultIfEmpty().Max();
        var isSheltered = beam.Beam.IsJoist && exposure == Exposure.Interior;
        Expr Least(double db) => isSheltered ? code.Slabs.JoistCover(db) : code.Placing.MinimumCover(exposure, db);
        var least = Least(cage.Ds.IsZero ? largest : cage.Ds.Value);
        var own = sheet.For("", new($"exposures.{exposure}"));
        own.RequireAtLeast("cover", beam.Materials.Cover, least, source);
        if (Least(largest) is var forBars && forBars.Value > least.Value)
        {
            own.RequireAtLeast("bar_cover", cage.Inside, forBars, source);
        }

        foreach (var layer in cage.Layers.Where(layer => layer.Placed.Layer.Depth is not null))
        {
            var (depth, row) = (layer.Placed.Depth, sheet.For(layer.Suffix, layer.Caption));
            var y = row.Given("y", layer.Placed.Layer.Depth!.Value, Unit.Mm);
            if (layer.HasSizes)
            {
                var cover = row.Step(
                    "c_placed",
                    (depth < layout.Concrete.Height / 2 ? y : beam.Section.Height - y) - layer.Radius - cage.Ds,
                    Source.Geometry,
                    symbol: "c_s"
                );
                row.RequireAtLeast("placed_cover", cover, least, source);
            }
        }
    }

    private void CheckSpacing(Sheet own, LayerSteps layer)
    {
        var source = code.Cite(PlacingRules.ClearSpacingClause);
        if (layer.Placed.IsInFlange)
        {
            sheet.Book.Warn("warnings.bars_in_flange", layer.Placed.Layer);
        }

        if (layer.Placed.Layer.Count == 1)
        {
            own.RequireAtMost(
                "room",
                layer.Db,
                own.Step("b_inside", cage.WidthFor(own, layer), Source.Geometry),
                source,
                OtherSize(layer)
            );
            return;
        }

        var steel = Sum(layer.Counts.Zip(layer.Diameters, (n, db) => n * db));
        var clear = own.Step("s_clear", (cage.WidthFor(own, layer) - steel) / (layer.Count - 1), Source.Geometry);
        var least = own.Step(
            "s_min",
            Max(Mm(BarLayout.LeastGap), layer.Db, Fraction(4, 3) * beam.Materials.Aggregate),
            source
        );
        own.RequireAtLeast("spacing", clear, least, source, OtherSize(layer));
    }

    // Layers that the program stacks are 25 mm apart already; placed ones, and the two faces' stacks, may not be.
    private void CheckLayers()
    {
        var ordered = cage.Layers.Where(layer => layer.HasSizes).OrderBy(layer => layer.Placed.Depth).ToList();
        var gaps = ordered
            .Zip(ordered.Skip(1), (upper, lower) =>
                (
                    Upper: upper,
                    Lower: lower,
                    Gap: lower.Placed.Depth - upper.Placed.Depth - upper.Radius.Value - lower.Radius.Value
                )
            )
            .Where(pair =>
                pair.Upper.Face != pair.Lower.Face
                    ? pair.Gap < 4 * BarLayout.LeastGap
                    : (pair.Upper.Placed.Layer.Depth ?? pair.Lower.Placed.Layer.Depth) is not null
            )
            .ToList();
        if (gaps.Count > 0 && gaps.MinBy(pair => pair.Gap) is var (upper, lower, gap))
        {
            var clear = sheet.Solved("s_layers", gap, Unit.Mm, Source.Geometry, [upper.Db, lower.Db]);
            sheet.RequireAtLeast(
                "layer_spacing",
                clear,
                Mm(BarLayout.LeastGap),
                code.Cite(PlacingRules.LayerSpacingClause),
                Remedy.LargerSection
            );
        }
    }

    private void CheckSideBars()
    {
        var largest = cage.Layers.Select(layer => layer.Db.Value).DefaultIfEmpty().Max();
        if (
            layout.Cage.Side is { } side
            && ((layout.SideRange.To - layout.SideRange.From) / ((side.Count / 2) + 1))
                - Math.Max(largest, side.Size.Diameter)
                is < 2 * BarLayout.LeastGap
                    and var gap
        )
        {
            var clear = sheet.Solved("s_side_clear", gap, Unit.Mm, Source.Geometry, [beam.Section.Height], "s_clear");
            sheet.RequireAtLeast(
                "side_spacing",
                clear,
                Mm(BarLayout.LeastGap),
                code.Cite(PlacingRules.LayerSpacingClause),
                Remedy.LargerSection
            );
        }
    }

    private void CheckVoids()
    {
        if (layout.Concrete.Voids.Count == 0)
        {
            return;
        }

        var wall = sheet.Solved(
            "t_wall",
            layout.Concrete.ThinnestWall,
            Unit.Mm,
            Source.Geometry,
            [beam.Section.Height]
        );
        sheet.RequireAtLeast("void_wall", wall, cage.Inside, Source.Geometry, Remedy.LargerSection);
        var nearest = cage
            .Layers.Select(layer => (Layer: layer, Clearance: ClearanceToVoids(layer.Placed.Bars)))
            .Where(one => one.Clearance < 0)
            .ToList();
        if (nearest is [var (layer, clearance), ..])
        {
            sheet.RequireAtLeast(
                "void_clear",
                sheet.Solved("s_void", clearance, Unit.Mm, Source.Geometry, [layer.Db]),
                Mm(0),
                Source.Geometry,
                OtherSize(layer)
            );
        }
    }
}
