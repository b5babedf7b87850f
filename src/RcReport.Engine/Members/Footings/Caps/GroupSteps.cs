using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>A group of piles on the sheet, in mm about its centroid, and the formula for its piles' loads.</summary>
internal sealed record GroupSteps(PileGroup Group, Step Size, Step Count, Step Embedment)
{
    /// <summary>The distances from the centroid at which piles stand, along each axis.</summary>
    private ByAxis<List<Step>> Distances { get; init; }

    /// <summary>Of the centroid from the cap's centre; a bare zero where they are one.</summary>
    private ByAxis<Expr> Offset { get; init; }

    /// <summary>Null along an axis on which the piles are not spread.</summary>
    private ByAxis<Step?> Squares { get; init; }

    private Step? Product { get; init; }

    /// <param name="book">Takes the steps.</param>
    /// <param name="group">The piles as built.</param>
    /// <param name="asked">What the user gave of them.</param>
    public static GroupSteps Record(Worksheet book, PileGroup group, Piles asked)
    {
        var sheet = book.Open("group", CapFamilies.Group);
        var size = sheet.Given(asked.IsSquare ? "side" : "dp", asked.Size, Unit.Mm, "dp");
        var count = sheet.Provided("n", group.Count, Unit.None, isGiven: asked.Count is not null);
        if (asked.Positions is null && group.Count > 1)
        {
            sheet.GivenOr("s", asked.Spacing, PileLayouts.SpacingOf(asked), Unit.Mm);
        }

        var embedment = sheet.GivenOr("embedment", asked.Embedment, CapSupport.EmbedmentOf(asked), Unit.Mm, "l_p");
        var steps = new GroupSteps(group, size, count, embedment)
        {
            Distances = ByAxis.Of(axis => RecordDistances(sheet, group, axis)),
            Offset = ByAxis.Of(axis => RecordOffset(sheet, group, axis)),
        };
        return steps with
        {
            Squares = ByAxis.Of(axis => steps.RecordSquares(sheet, axis)),
            Product = group.HasProduct ? steps.RecordProduct(sheet) : null,
        };
    }

    /// <summary>Some piles by their numbers on the plan.</summary>
    public Message NameOf(IReadOnlyList<int> piles) =>
        piles.Count == Group.Count && piles.Count > 1
            ? new("captions.every_pile")
            : new("captions.pile", string.Join(", ", piles.Order().Select(pile => pile + 1)));

    /// <summary>A moment about the cap's centre, taken about the centroid.</summary>
    public Expr AboutCentroid(Expr force, Expr moment, Axis axis) =>
        Offset[axis].IsZero ? moment : moment - (force * Offset[axis]);

    /// <summary>What the piles leave of the moment along an axis on which they are not spread.</summary>
    public Expr Unresisted(Expr force, ByAxis<Expr> moment, Axis axis)
    {
        var row = axis.Crossing();
        var across = AboutCentroid(force, moment[axis], axis);
        var alongRow = AboutCentroid(force, moment[row], row);
        return Product is not null && Squares[row] is { } squares && alongRow.Value != 0
            ? across - (alongRow * Product / squares)
            : across;
    }

    /// <summary>A pile's coordinate from the cap's centre.</summary>
    public Expr FromCentre(int pile, Axis axis) => Coordinate(Group.FromCentroid(pile, axis), axis) + Offset[axis];

    /// <summary>The load on some piles together, from a force at the cap's centre and the moments about it.</summary>
    public Expr LoadOn(IReadOnlyList<int> piles, Expr force, ByAxis<Expr> moment)
    {
        var aboutCentroid = ByAxis.Of(axis => AboutCentroid(force, moment[axis], axis));
        Expr OfMomentAlong(Axis axis) =>
            OfMoment(aboutCentroid, axis, Coordinate(piles.Average(pile => Group.FromCentroid(pile, axis)), axis));
        return piles.Count * ((force / Count) + OfMomentAlong(Axis.X) + OfMomentAlong(Axis.Y));
    }

    private static List<Step> RecordDistances(Sheet sheet, PileGroup group, Axis axis)
    {
        var distances = Enumerable
            .Range(0, group.Count)
            .Select(pile => Math.Abs(group.FromCentroid(pile, axis)))
            .Where(distance => distance > PileGroup.Tolerance)
            .DistinctBy(distance => Math.Round(distance / PileGroup.Tolerance))
            .Order();
        return
        [
            .. distances.Select((distance, i) => sheet.For(i + 1).Chosen(AxisPlace.NameOf(axis), distance, Unit.Mm)),
        ];
    }

    private static Expr RecordOffset(Sheet sheet, PileGroup group, Axis axis)
    {
        var name = AxisPlace.NameOf(axis);
        var offset = group.Centroid.On(axis);
        return Math.Abs(offset) > PileGroup.Tolerance ? sheet.Chosen($"{name}0", offset, Unit.Mm, $"{name}_0") : 0;
    }

    private Expr OfMoment(ByAxis<Expr> moment, Axis axis, Expr at)
    {
        if (at.IsZero || Squares[axis] is not { } squares)
        {
            return 0;
        }

        if (Product is null || !Group.IsSkew)
        {
            return WithSignOf(at, moment[axis].Value == 0 ? 0 : moment[axis] * Magnitude(at) / squares);
        }

        var across = axis.Crossing();
        var ofMoments = (moment[axis] * Squares[across]!) - (moment[across] * Product);
        return WithSignOf(at, ofMoments * Magnitude(at) / ((squares * Squares[across]!) - Sq(Product)));
    }

    private static Expr Magnitude(Expr coordinate) => coordinate.Value < 0 ? -coordinate : coordinate;

    private static Expr WithSignOf(Expr coordinate, Expr term) => coordinate.Value < 0 ? -term : term;

    /// <summary>By its step where piles stand at that distance, and else as a number.</summary>
    private Expr Coordinate(double value, Axis axis)
    {
        if (Math.Abs(value) <= PileGroup.Tolerance)
        {
            return 0;
        }

        var size = Distances[axis].Find(step => Math.Abs(step.Value - Math.Abs(value)) <= PileGroup.Tolerance);
        var magnitude = size ?? Mm(Math.Round(Math.Abs(value), 2));
        return value < 0 ? -magnitude : magnitude;
    }

    private Step? RecordSquares(Sheet sheet, Axis axis)
    {
        if (!Group.TakesMomentAlong(axis))
        {
            return null;
        }

        var distances = Enumerable
            .Range(0, Group.Count)
            .Select(pile => Magnitude(Coordinate(Group.FromCentroid(pile, axis), axis)));
        var terms = distances.OfType<Step>().CountBy(step => step).OrderBy(alike => alike.Key.Value);
        var sum = Sum(terms.Select(alike => alike.Value * Sq(alike.Key)));
        return sheet.Step($"Sigma{AxisPlace.NameOf(axis)}2", sum, Source.Geometry, Unit.M2);
    }

    private Step RecordProduct(Sheet sheet) =>
        sheet.Solved("Sigmaxy", Group.Product, Unit.M2, Source.Geometry, [.. Distances.X, .. Distances.Y]);
}
