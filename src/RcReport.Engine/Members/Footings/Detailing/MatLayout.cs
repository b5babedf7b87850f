using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Detailing;

/// <summary>Sets out the layers of a footing whose size and bars are known, in mm.</summary>
/// <param name="footing">The footing.</param>
/// <param name="cover">At its sides and its top.</param>
/// <param name="underBars">From its underside to the lowest bars.</param>
internal sealed class MatLayout(Footing footing, double cover, double underBars)
{
    private const double Tolerance = 1e-6;

    private readonly double thickness = footing.Thickness!.Value.Value;

    /// <summary>The bars along the longer overhang lie outermost.</summary>
    public Axis Outer => Overhang(Axis.Y) > Overhang(Axis.X) + Tolerance ? Axis.Y : Axis.X;

    /// <summary>Nothing tells the site which way is outermost, so neither counts as such.</summary>
    public bool IsEitherWay => Math.Abs(Overhang(Axis.X) - Overhang(Axis.Y)) <= Tolerance;

    /// <summary>The bars that fill a width from cover to cover, at no more than their spacing.</summary>
    public static int CountIn(double width, double cover, MatBars bars)
    {
        var between = width - (2 * cover) - bars.Size!.Value.Diameter;
        return Math.Max(1, (int)Math.Ceiling((between / bars.Spacing!.Value) - 1e-9)) + 1;
    }

    /// <summary>The height that a hook takes, from the outside of its bar.</summary>
    public static double HeightOf(BarEnd end, double db, AnchorageRules rules) =>
        end == BarEnd.Hook90
            ? rules.OutsideBendRadius(db) + rules.TailOf90DegreeHook(db)
            : 2 * rules.OutsideBendRadius(db);

    /// <summary>From the outside of a layer to the cover of the opposite face.</summary>
    public double RoomForHook(MatPlace place) => thickness - cover - underBars - Beneath(place);

    /// <summary>A right angle where its tail fits in the thickness.</summary>
    public BarEnd HookOf(MatPlace place) =>
        HeightOf(BarEnd.Hook90, Diameter(place), footing.Code.Anchorage) <= RoomForHook(place)
            ? BarEnd.Hook90
            : BarEnd.Hook180;

    public double LevelOf(MatPlace place)
    {
        var inside = Beneath(place) + (Diameter(place) / 2);
        return place.IsTop ? thickness - cover - inside : underBars + inside;
    }

    public FootingPiece PieceOf(MatPlace place, BarEnd end)
    {
        var bars = place.On(footing)!.Value;
        var width = footing.Plan[place.Axis.Crossing()].Width;
        var count = CountIn(width, cover, bars);
        var reach = (width / 2) - cover - (Diameter(place) / 2);
        var straight = footing.Plan[place.Axis].Width - (2 * cover);
        return new FootingPiece(bars.Size!.Value, count, straight, end, AddedBy(end, Diameter(place)))
        {
            Place = place,
            Level = LevelOf(place),
            Across = [.. Enumerable.Range(0, count).Select(i => reach * ((2.0 * i / (count - 1)) - 1))],
        };
    }

    /// <summary>What a hook adds to a length that is measured to the outside of its bend.</summary>
    public double AddedBy(BarEnd end, double db)
    {
        var rules = footing.Code.Anchorage;
        var radius = rules.OutsideBendRadius(db);
        return end switch
        {
            BarEnd.Hook90 => TiePieces.RoundUp(HeightOf(end, db, rules)),
            BarEnd.Hook180 => TiePieces.RoundUp(
                (Math.PI * (radius - (db / 2))) - radius + rules.TailOf180DegreeHook(db)
            ),
            _ => 0,
        };
    }

    private double Diameter(MatPlace place) => place.On(footing)!.Value.Size!.Value.Diameter;

    private double Beneath(MatPlace place) => place.Axis == Outer ? 0 : Diameter(place with { Axis = Outer });

    private double Overhang(Axis axis) =>
        footing.Plan[axis].To + Math.Abs(footing.ColumnCentre.On(axis)) - (footing.Column.Side(axis) / 2);
}
