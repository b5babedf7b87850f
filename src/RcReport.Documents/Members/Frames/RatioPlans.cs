using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>Where a label stands beside its member.</summary>
internal enum LabelSeat
{
    InPanel,
    AlongX,
    AlongY,
    AtColumn,
}

/// <summary>A member in plan, in mm, and the type that it is designed as.</summary>
internal sealed record PlacedType(Point At, LabelSeat Seat, MemberResult Type);

/// <summary>Plans with the type and the ratio of every member of one sort. Storeys that are alike share a plan.</summary>
internal sealed class RatioPlans(Typesetter typesetter, FrameResult result)
{
    /// <summary>Widths of a plan in points: two in a row, or one.</summary>
    private const double HalfPage = 195;
    private const double WholePage = 400;

    /// <summary>A label needs so many points along its member.</summary>
    private const double LabelRoom = 30;

    /// <summary>A plane frame has no plan.</summary>
    public IEnumerable<Illustration> Of(Func<FloorPlan, IEnumerable<PlacedType>> membersOf)
    {
        if (result.Model.Axes.Count() < 2)
        {
            return [];
        }

        var floors = result.Frame.Floors.Select(floor => (Floor: floor, Members: membersOf(floor).ToList())).ToList();
        var alike = floors.Where(one => one.Members.Count > 0).GroupBy(one => Signature(one.Floor, one.Members));
        return alike.Select(same =>
            Draw(same.First().Floor, same.First().Members, same.Select(one => one.Floor.Storey + 1))
        );
    }

    private static string Signature(FloorPlan floor, List<PlacedType> members) =>
        string.Join(' ', members.Select(one => (one.At, one.Type.Book.Part, one.Type.Ratio)))
        + string.Join(' ', floor.Spans.Select(span => (span.Line.At, span.Extent)));

    private Illustration Draw(FloorPlan floor, List<PlacedType> members, IEnumerable<int> storeys)
    {
        const double Room = (Paper.TextWidth - Figure.Gap) / 2;
        const double MostShrinking = 0.25;
        var scale = Scale();
        var drawn = Draw(floor, members, storeys, scale);

        // The labels and the grid's names keep their size, so the plan alone gives way until two fit in a row.
        var shrinking = (drawn.Width + 1 - Room) / (scale * result.Frame.Extent.X.Width);
        return shrinking is > 0 and < MostShrinking ? Draw(floor, members, storeys, scale * (1 - shrinking)) : drawn;
    }

    private Illustration Draw(FloorPlan floor, List<PlacedType> members, IEnumerable<int> storeys, double scale)
    {
        var canvas = new Canvas(typesetter);
        var plan = new FramePlanFigure(canvas, result, floor, scale);
        plan.DrawBare(storeys);
        foreach (var member in members)
        {
            Label(canvas, plan.At(member.At), member);
        }

        return canvas.Finish();
    }

    /// <summary>In points to a millimetre. Half the page will do if the shortest bay has room for its label.</summary>
    private double Scale()
    {
        var extent = result.Frame.Extent;
        double Fitting(double width) => Math.Min(width / extent.X.Width, 1.1 * width / extent.Y.Width);

        var shortestBay = result.Frame.BaysX.Concat(result.Frame.BaysY).Min(bay => bay.Value);
        return Fitting(HalfPage) * shortestBay >= LabelRoom ? Fitting(HalfPage) : Fitting(WholePage);
    }

    /// <summary>A label that finds no room on its own side of a member tries the other.</summary>
    private void Label(Canvas canvas, Point at, PlacedType member)
    {
        const double Gap = 1.5;
        const double ColumnGap = 3.5;
        var type = member.Type;
        var name = ((Text)type.Book.Part!).With(Emphasis.Bold);
        var ratio = Common.SummaryTable.GoverningRatio(typesetter.Words, type);
        var text = name + "\u00A0" + ratio;
        var colour = type.Status == Status.Pass ? Colour.Ink : Colour.Bad;
        _ = member.Seat switch
        {
            LabelSeat.AlongX => canvas.Label(text, at.X, at.Y - Gap, Anchor.Above, colour)
                || canvas.Label(text, at.X, at.Y + Gap, Anchor.Below, colour, nudge: new(0, 4)),
            LabelSeat.AlongY => canvas.Label(text, at.X - Gap, at.Y, Anchor.LeftOf, colour, isTurned: true)
                || canvas.Label(text, at.X + Gap, at.Y, Anchor.RightOf, colour, nudge: new(4, 0), isTurned: true),
            LabelSeat.AtColumn => canvas.Label(
                text,
                at.X + ColumnGap,
                at.Y - Gap,
                Anchor.AboveRight,
                colour,
                nudge: new(0, -4)
            ),
            _ => canvas.Label(text, at.X, at.Y, Anchor.Centre, colour, nudge: new(0, 4)),
        };
    }
}
