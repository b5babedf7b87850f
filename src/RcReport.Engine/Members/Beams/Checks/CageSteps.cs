using System.Globalization;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The counts and diameters of one layer. Both lists are empty where only an area is given.</summary>
internal sealed record LayerSteps(
    PlacedLayer Placed,
    string Suffix,
    Message Caption,
    IReadOnlyList<Step> Counts,
    IReadOnlyList<Step> Diameters
)
{
    public Face Face => Placed.Face;

    public bool HasSizes => Counts.Count > 0;

    public Expr Count => field ??= Sum(Counts);

    /// <summary>The largest diameter.</summary>
    public Expr Db => field ??= Diameters.MaxBy(db => db.Value) ?? (Expr)0;

    public Expr Radius => field ??= HasSizes ? Db / 2 : 0;

    public Expr Area => field ??= Sum(Counts.Zip(Diameters, (n, db) => n * Pi * Sq(db) / 4));
}

/// <summary>The bars of one cage as steps. Zones with the same bars in the same concrete share them.</summary>
internal sealed class CageSteps
{
    private readonly MaterialSteps materials;
    private readonly Step? webWidth;
    private readonly LayerSteps[]?[] byFace = new LayerSteps[2][];

    public CageSteps(Worksheet book, PreparedBeam beam, Place zone, Cage cage)
    {
        (Zone, materials, webWidth) = (zone, beam.Materials, beam.Section.WebWidth);
        Sheet = book.Open(zone, "bars");
        Layout = beam.LayoutOf(zone, cage);
        var request = beam.Beam.Zones[zone];
        Ds =
            cage.StirrupDiameter == 0 ? 0
            : cage.Stirrups is null && request.Stirrups.Size is null
                ? Sheet.Assumed("ds", cage.StirrupDiameter, Unit.Mm)
            : Sheet.Provided("ds", cage.StirrupDiameter, Unit.Mm, request.Stirrups.Size is not null);
        Layers =
        [
            .. Layout.Layers.Select(
                (placed, i) =>
                    Record(
                        placed,
                        Layout.Layers.Count == 1 ? "" : (i + 1).ToString(CultureInfo.InvariantCulture),
                        request[placed.Face]
                    )
            ),
        ];
    }

    /// <summary>The first zone that has this cage.</summary>
    public Place Zone { get; }

    public Sheet Sheet { get; }

    public BarLayout Layout { get; }

    /// <summary>The stirrup's diameter; a bare zero where there is none.</summary>
    public Expr Ds { get; }

    public IReadOnlyList<LayerSteps> Layers { get; }

    /// <summary>From a face to the surface of its outer bars.</summary>
    public Expr Inside => field ??= materials.Cover + Ds;

    public IReadOnlyList<LayerSteps> On(Face face) =>
        byFace[(int)face] ??= [.. Layers.Where(layer => layer.Face == face)];

    public LayerSteps? Outer(Face face) => On(face).MinBy(layer => Layout.DepthFrom(face, layer.Placed));

    public double AreaOn(Face face) => On(face).Sum(layer => layer.Placed.Area);

    /// <summary>The area at a face, for a rule that needs no depths.</summary>
    public Expr Area(Face face) =>
        Sum(On(face).Select(layer => layer.HasSizes ? layer.Area : new Constant(layer.Placed.Area, Unit.Mm2)));

    /// <summary>The width inside the stirrup that a layer has.</summary>
    public Expr WidthFor(Sheet sheet, LayerSteps layer) =>
        webWidth is not null && !layer.Placed.IsInFlange
            ? webWidth - (2 * Inside)
            : sheet.Solved("b_bars", layer.Placed.Width, Unit.Mm, Source.Geometry, [Inside]);

    /// <summary>The width between the centres of the stirrup's outer legs.</summary>
    public Expr StirrupWidth(Sheet sheet) =>
        webWidth is not null
            ? webWidth - (2 * materials.Cover) - Ds
            : sheet.Solved(
                "b_stirrup",
                (Layout.Concrete.WebWithin(materials.Cover.Value + (Ds.Value / 2)) ?? Layout.Concrete.Outline)
                    .Across
                    .Width,
                Unit.Mm,
                Source.Geometry,
                [Inside]
            );

    private LayerSteps Record(PlacedLayer placed, string suffix, FaceRequest request)
    {
        var caption = new Message($"captions.{placed.Face.Key()}_layer", placed.Layer);
        var (sets, counts, diameters) = (placed.Layer.Bars, new List<Step>(), new List<Step>());
        for (var i = 0; i < sets.Count; i++)
        {
            var own = Sheet.For(sets.Count == 1 ? suffix : suffix + (char)('a' + i), caption);
            counts.Add(own.Provided("n", sets[i].Count, Unit.None, request.Layers is not null));
            diameters.Add(own.Provided("db", sets[i].Size.Diameter, Unit.Mm, request != FaceRequest.Designed));
        }

        return new(placed, suffix, caption, counts, diameters);
    }
}
