using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks that the bars of a cage have their cover and really fit. Lengths are in mm.</summary>
internal sealed class BarFit(PreparedBeam beam, CageSteps cage)
{
    /// <summary>
    /// The gap between the two faces' bars is printed only where it is under this many times the minimum.
    /// </summary>
    private const double FacesNearLimit = 4;

    /// <summary>The gap between side bars is printed only where it is under this many times the minimum.</summary>
    private const double SideBarsNearLimit = 2;

    /// <summary>Ranks a lone bar that fits as roomier than any layer with a spacing to check.</summary>
    private const double LoneBarRoominess = 1e3;

    private readonly Sheet sheet = cage.Sheet;
    private readonly BarLayout layout = cage.Layout;
    private readonly Edition code = beam.Code;

    /// <summary>
    /// Records the checks on the cage's own sheet. Of each face's layers, only the tightest is shown.
    /// </summary>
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
            var tightest = cage.On(face).Where(layer => layer.HasSizes).MinBy(Roominess);
            if (tightest is not null)
            {
                CheckSpacing(tightest);
            }
        }

        CheckLayers();
        CheckStacking();
        CheckSideBars();
        CheckVoids();
    }

    /// <summary>
    /// A layer that the user put outside the concrete, or in a void, is a mistake in the input and not a failed check.
    /// </summary>
    public void RefuseBarsOutside()
    {
        var h = layout.Concrete.Height;
        foreach (var placed in layout.Layers)
        {
            if (placed.Layer.Location is not { } location)
            {
                continue;
            }

            var radius = placed.Layer.LargestDiameter / 2;
            if (placed.Depth - radius <= 0 || placed.Depth + radius >= h)
            {
                var depth = new Amount(placed.Depth, Unit.Mm);
                var height = new Amount(h, Unit.Mm);
                throw new InputException(location, new Message("errors.bar_outside", placed.Layer, depth, height));
            }

            if (ClearanceToVoids(placed) < 0)
            {
                throw new InputException(location, new Message("errors.bar_in_void", placed.Layer));
            }
        }
    }

    /// <summary>The cover to the stirrup; and to the main bars too, where their size asks for more.</summary>
    private void CheckCover()
    {
        var source = code.Cite(PlacingRules.CoverClause);
        var exposure = beam.Beam.Exposure ?? Exposure.Interior;
        var largestBar = layout.Layers.Select(placed => placed.Layer.LargestDiameter).DefaultIfEmpty().Max();
        var outermostBar = cage.Ds.IsZero ? largestBar : cage.Ds.Value;
        var minimumCover = MinimumCover(exposure, outermostBar);

        var exposed = sheet.For("", new Message($"exposures.{exposure}"));
        exposed.RequireAtLeast("cover", beam.Materials.Cover, minimumCover, source);

        var minimumToBars = MinimumCover(exposure, largestBar);
        if (minimumToBars.Value > minimumCover.Value)
        {
            exposed.RequireAtLeast("bar_cover", cage.Inside, minimumToBars, source);
        }

        foreach (var layer in cage.Layers)
        {
            CheckCoverAtGivenDepth(layer, minimumCover, source);
        }
    }

    private Expr MinimumCover(Exposure exposure, double db)
    {
        var isShelteredJoist = beam.Beam.IsJoist && exposure == Exposure.Interior;
        return isShelteredJoist ? code.Slabs.JoistCover(db) : code.Placing.MinimumCover(exposure, db);
    }

    /// <summary>A layer that the user placed by its depth has whatever cover that leaves to the nearer face.</summary>
    private void CheckCoverAtGivenDepth(LayerSteps layer, Expr minimumCover, Source source)
    {
        if (layer.Placed.Layer.Depth is not { } depth)
        {
            return;
        }

        var layerSheet = sheet.For(layer.Suffix, layer.Caption);
        var y = layerSheet.Given("y", depth, Unit.Mm);
        if (layer.HasSizes)
        {
            var isNearTop = layer.Placed.Depth < layout.Concrete.Height / 2;
            var toFace = isNearTop ? y : beam.Section.Height - y;
            var cover = layerSheet.Step("c_placed", toFace - layer.Radius - cage.Ds, Source.Geometry, symbol: "c_s");
            layerSheet.RequireAtLeast("placed_cover", cover, minimumCover, source);
        }
    }

    /// <summary>A layer's clear spacing over what its bars need.</summary>
    private double Roominess(LayerSteps layer)
    {
        var gap = layer.Placed.Gap;
        var share = gap / Math.Max(code.Placing.BasicClearSpacing, layer.Db.Value);
        var isLoneBarThatFits = layer.Placed.Layer.Count == 1 && gap >= 0;
        return isLoneBarThatFits ? share + LoneBarRoominess : share;
    }

    /// <summary>The clear spacing within a layer, or for a lone bar that it has room inside the stirrup.</summary>
    private void CheckSpacing(LayerSteps layer)
    {
        if (layer.Placed.IsInFlange)
        {
            sheet.Book.Warn("warnings.bars_in_flange", layer.Placed.Layer, new Amount(layer.Placed.Width, Unit.Mm));
        }

        var source = code.Cite(PlacingRules.ClearSpacingClause);
        var layerSheet = sheet.For(layer.Suffix, layer.Caption);
        var width = cage.WidthFor(layerSheet, layer);
        if (layer.Placed.Layer.Count == 1)
        {
            var room = layerSheet.Step("b_inside", width, Source.Geometry);
            layerSheet.RequireAtMost("room", layer.Db, room, source, OtherSize(layer));
            return;
        }

        var steelWidth = Sum(layer.Counts.Zip(layer.Diameters, (n, db) => n * db));
        var spacing = layer.Placed.IsUneven
            ? layerSheet.Solved("s_clear", layer.Placed.Gap, Unit.Mm, Source.Geometry, [width, steelWidth])
            : layerSheet.Step("s_clear", (width - steelWidth) / (layer.Count - 1), Source.Geometry);
        var minimumSpacing = layerSheet.Step(
            "s_min",
            code.Placing.MinimumClearSpacing(layer.Db, beam.Materials.Aggregate),
            source
        );
        layerSheet.RequireAtLeast("spacing", spacing, minimumSpacing, source, OtherSize(layer));
    }

    /// <summary>The narrowest of the gaps between layers that are in doubt.</summary>
    private void CheckLayers()
    {
        var downward = cage.Layers.Where(layer => layer.HasSizes).OrderBy(layer => layer.Placed.Depth).ToList();
        var gaps = downward.Zip(downward.Skip(1), (upper, lower) => new LayerGap(upper, lower));
        var narrowest = gaps.Where(IsInDoubt).MinBy(gap => gap.Clear);
        if (narrowest is null)
        {
            return;
        }

        var source = code.Cite(PlacingRules.LayerSpacingClause);
        var clear = sheet.Solved(
            "s_layers",
            narrowest.Clear,
            Unit.Mm,
            Source.Geometry,
            [narrowest.Upper.Db, narrowest.Lower.Db]
        );
        sheet.RequireAtLeast(
            "layer_spacing",
            clear,
            Mm(code.Placing.MinimumLayerSpacing),
            source,
            Remedy.LargerSection
        );
    }

    /// <summary>
    /// Layers that the program stacks are far enough apart already; placed ones, and the two faces' stacks, may not be.
    /// </summary>
    private bool IsInDoubt(LayerGap gap)
    {
        if (gap.Upper.Face != gap.Lower.Face)
        {
            return gap.Clear < FacesNearLimit * code.Placing.MinimumLayerSpacing;
        }

        return gap.Upper.Placed.Layer.Depth is not null || gap.Lower.Placed.Layer.Depth is not null;
    }

    /// <summary>An inner bar lies directly over an outer one, so that concrete can pass. Shown only where one does not.</summary>
    private void CheckStacking()
    {
        foreach (var face in Faces.Both)
        {
            var layers = cage.On(face).Where(layer => layer.HasSizes).ToList();
            if (layers.Count < 2 || layout.Concrete.IsTapered)
            {
                continue;
            }

            var outer = layers.MinBy(layer => layout.DepthFrom(face, layer.Placed))!;
            foreach (var inner in layers.Where(layer => layer != outer))
            {
                var stacked = CountOver(inner.Placed, outer.Placed);
                if (stacked < inner.Placed.Layer.Count)
                {
                    var source = code.Cite(PlacingRules.LayerSpacingClause);
                    var own = sheet.For(inner.Suffix, inner.Caption);
                    var over = own.Solved("n_stacked", stacked, Unit.None, Source.Geometry, [outer.Count], "n_over");
                    own.RequireAtLeast("stacked", over, inner.Count, source, Remedy.MoreBars(cage.Zone, face));
                }
            }
        }
    }

    private static int CountOver(PlacedLayer inner, PlacedLayer outer)
    {
        var radius = Math.Max(inner.Layer.LargestDiameter, outer.Layer.LargestDiameter) / 2;
        return inner.Bars.Count(bar => outer.Bars.Any(under => Math.Abs(under.Centre.X - bar.Centre.X) <= radius));
    }

    private void CheckSideBars()
    {
        if (layout.Cage.Side is not { } side)
        {
            return;
        }

        var range = layout.SideRange;
        var pitch = (range.To - range.From) / ((side.Count / 2) + 1);
        var largestMainBar = cage.Layers.Select(layer => layer.Db.Value).DefaultIfEmpty().Max();
        var gap = pitch - Math.Max(largestMainBar, side.Size.Diameter);
        var minimumGap = code.Placing.MinimumLayerSpacing;
        if (gap < SideBarsNearLimit * minimumGap)
        {
            var source = code.Cite(PlacingRules.LayerSpacingClause);
            var clear = sheet.Solved("s_side_clear", gap, Unit.Mm, Source.Geometry, [beam.Section.Height], "s_clear");
            sheet.RequireAtLeast("side_spacing", clear, Mm(minimumGap), source, Remedy.LargerSection);
        }
    }

    /// <summary>
    /// A void must leave a wall that holds the stirrup, and must miss the bars. The first layer that it meets is shown.
    /// </summary>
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

        var inVoid = cage.Layers.FirstOrDefault(layer => ClearanceToVoids(layer.Placed) < 0);
        if (inVoid is not null)
        {
            var clearance = sheet.Solved(
                "s_void",
                ClearanceToVoids(inVoid.Placed),
                Unit.Mm,
                Source.Geometry,
                [inVoid.Db]
            );
            sheet.RequireAtLeast("void_clear", clearance, Mm(0), Source.Geometry, OtherSize(inVoid));
        }
    }

    /// <summary>
    /// From the surface of a layer's bars to the nearest void: negative inside one, and infinite where there is none.
    /// </summary>
    private double ClearanceToVoids(PlacedLayer placed)
    {
        var smallest = double.PositiveInfinity;
        foreach (var hollow in layout.Concrete.Voids)
        {
            foreach (var bar in placed.Bars)
            {
                var distance = hollow.DistanceTo(bar.Centre);
                var fromCentre = hollow.Contains(bar.Centre) ? -distance : distance;
                smallest = Math.Min(smallest, fromCentre - (bar.Size.Diameter / 2));
            }
        }

        return smallest;
    }

    private Remedy OtherSize(LayerSteps layer) => Remedy.OtherBarSize(cage.Zone, layer.Face);

    /// <summary>Two layers, one next above the other.</summary>
    private sealed record LayerGap(LayerSteps Upper, LayerSteps Lower)
    {
        /// <summary>The clear distance between their bars.</summary>
        public double Clear => Lower.Placed.Depth - Upper.Placed.Depth - Upper.Radius.Value - Lower.Radius.Value;
    }
}
