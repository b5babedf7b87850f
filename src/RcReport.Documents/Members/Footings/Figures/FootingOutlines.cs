using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings.Figures;

/// <summary>
/// The lines of a footing's plan and sections in mm, for the page and for CAD. A plan is measured from the footing's
/// centre, and a section from the middle of its underside; both have y upward.
/// </summary>
internal sealed class FootingOutlines(CheckedFooting result)
{
    /// <summary>How far the column is drawn above the footing.</summary>
    public const double Stub = 450;

    public Footing Footing { get; } = result.Prepared.Footing;

    public Box Plan => Footing.Plan;

    public double Thickness => result.Prepared.Thickness.Value;

    public IEnumerable<FootingPiece> Layers => result.Schedule.Pieces.Where(piece => piece.Place is not null);

    /// <summary>Null where the column lists them.</summary>
    public FootingPiece? Dowels =>
        result.Schedule.Pieces.FirstOrDefault(piece => piece is { Place: null, IsInPile: false });

    /// <summary>Null for a pad.</summary>
    public PileOutlines? Piles { get; } = PileOutlines.Of(result);

    /// <summary>The column's outline in plan, closed.</summary>
    public List<Point> Column
    {
        get
        {
            var centre = Footing.ColumnCentre;
            var corners = Footing.Column.Shape.Outline.Polygon.Points;
            return
            [
                .. corners.Append(corners[0]).Select(corner => new Point(centre.X + corner.X, centre.Y + corner.Y)),
            ];
        }
    }

    /// <summary>A point of the plan, by its coordinates along an axis and across it.</summary>
    public static Point At(Axis axis, double along, double across) =>
        axis == Axis.X ? new(along, across) : new(across, along);

    /// <summary>Where the column's faces stand along an axis.</summary>
    public Interval ColumnAlong(Axis axis) =>
        Interval.Around(Footing.ColumnCentre.On(axis), Footing.Column.Shape.Size[axis].Value);

    /// <summary>The lengths that a chain of dimensions has along an axis: overhang, column and overhang, or from pile to pile.</summary>
    public IEnumerable<Interval> Chain(Axis axis)
    {
        var column = ColumnAlong(axis);
        List<double> stops = [Plan[axis].From, .. Piles?.Lines(axis) ?? [column.From, column.To], Plan[axis].To];
        return stops.Zip(stops.Skip(1), (from, to) => new Interval(from, to)).Where(part => part.Width > 1);
    }

    /// <summary>Each bar of a layer in plan.</summary>
    public static IEnumerable<Point[]> InPlan(FootingPiece layer)
    {
        var axis = layer.Place!.Value.Axis;
        return layer.Across.Select(across =>
            new[] { At(axis, -layer.Straight / 2, across), At(axis, layer.Straight / 2, across) }
        );
    }

    /// <summary>The concrete of a section along an axis, from one side of the column's stub round to the other.</summary>
    public Point[] Concrete(Axis axis)
    {
        var column = ColumnAlong(axis);
        var edges = Plan[axis];
        return
        [
            new(column.From, Thickness + Stub),
            new(column.From, Thickness),
            new(edges.From, Thickness),
            new(edges.From, 0),
            new(edges.To, 0),
            new(edges.To, Thickness),
            new(column.To, Thickness),
            new(column.To, Thickness + Stub),
        ];
    }

    /// <summary>A bar of a layer, seen from the side with its hooks.</summary>
    public Point[] InSection(FootingPiece layer)
    {
        var db = layer.Size.Diameter;
        var rules = Footing.Code.Anchorage;
        var end = (layer.Straight - db) / 2;
        var rise = (layer.Place!.Value.IsTop ? -1 : 1) * (MatLayout.HeightOf(layer.End, db, rules) - db);
        Point[] right = layer.End switch
        {
            BarEnd.Hook90 => [new(end, layer.Level), new(end, layer.Level + rise)],
            BarEnd.Hook180 =>
            [
                new(end, layer.Level),
                new(end, layer.Level + rise),
                new(end - rules.OutsideBendRadius(db) - rules.TailOf180DegreeHook(db), layer.Level + rise),
            ],
            _ => [new(layer.Straight / 2, layer.Level)],
        };
        return [.. right.Reverse().Select(point => point with { X = -point.X }), .. right];
    }

    /// <summary>The outermost dowels in a section, up to a height. Their hooks turn inward where they would leave the footing, or the earthquake asks.</summary>
    public IEnumerable<Point[]> DowelsInSection(Axis axis, double top)
    {
        if (Dowels is not { } dowels)
        {
            yield break;
        }

        var places = dowels.Centres.Select(centre => centre.On(axis)).ToList();
        foreach (var side in FootingSection.Sides)
        {
            var x = side > 0 ? places.Max() : places.Min();
            var isOutside = Math.Abs(x + (side * dowels.Hook)) > Plan[axis].To - result.Prepared.Materials.Cover.Value;
            var towards = isOutside || result.Prepared.HasEarthquakeRules ? -side : side;

            // Hooks that pass each other are drawn one above the other.
            var foot = dowels.Level + (dowels.Size.Diameter * (towards != side && side < 0 ? 2 : 0.5));
            yield return
            [
                new(x + (towards * dowels.Hook), foot),
                new(x, foot),
                new(x, Math.Min(top, dowels.Level + dowels.Straight)),
            ];
        }
    }
}
