using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Design;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Joints;
using RcReport.Engine.Members.Joints.Checks;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>Designs one group of columns for its loads, its joints, and the columns that stand on it, which are designed first.</summary>
/// <param name="group">The columns.</param>
/// <param name="heads">The joints at their heads.</param>
/// <param name="feet">The joints at their feet.</param>
/// <param name="above">The steel of the columns that stand on them.</param>
internal sealed class GroupDesigner(
    ColumnGroup group,
    IReadOnlyList<JointGroup> heads,
    IReadOnlyList<JointGroup> feet,
    IReadOnlyList<BarRequest> above
)
{
    /// <summary>A little more strength is asked for than a joint needs, since thicker ties may move the bars inward.</summary>
    private const double Margin = 1.01;

    /// <summary>A building's column gets no bars thinner than this for the sake of their hooks, mm, unless the user's stock has them.</summary>
    private const double ThinnestOnSite = 13;

    public ColumnChoice Design()
    {
        group.BeamMoments = ByAxis.Of(LimitOfBeams);
        var column = group.Trial with
        {
            WantedStrengths = [.. ByAxis.Axes.SelectMany(StrengthsFor)],
            WantedArea = above.Select(AreaOf).DefaultIfEmpty().Max(),
        };
        var choice = column.Bars.IsComplete ? ColumnChoice.For(column) : WithHooks(column, ForStack(column));
        return WithStackWarning(choice with { Steel = WithJointTies(choice.Steel) });
    }

    public ColumnChoice WithStackWarning(ColumnChoice choice) =>
        choice.Warning is null && !Carries(choice.Steel.Bars)
            ? choice with
            {
                Warning = new("warnings.column_stack"),
            }
            : choice;

    /// <summary>The steel with some other bars, and ties that suit them; null where those bars do not carry the ones above.</summary>
    public Reinforcement? WithBars(BarRequest bars) =>
        Carries(bars) ? WithJointTies(ColumnChoice.For(group.Trial with { Bars = bars }).Steel) : null;

    /// <summary>Of some complete bars, mm².</summary>
    public static double AreaOf(BarRequest bars) =>
        bars.Listed?.Sum(bar => bar.Size.Area) ?? (CountOf(bars) * bars.Size!.Value.Area);

    private static int CountOf(BarRequest bars) =>
        bars.PerFace is { } perFace ? 2 * (perFace.X + perFace.Y - 2) : bars.Count ?? bars.Listed!.Count;

    private static double ThickestOf(BarRequest bars) =>
        bars.Size?.Diameter ?? bars.Listed!.Max(bar => bar.Size.Diameter);

    private static Column WithStock(Column column, IEnumerable<BarSize> sizes) =>
        column with
        {
            Basis = column.Basis with { Stock = column.Basis.Stock with { Bars = [.. sizes] } },
        };

    /// <summary>The column's share of the beams' ΣMpr at each end. An end at which any column lacks beams has no limit.</summary>
    private BeamMoments LimitOfBeams(Axis axis)
    {
        var direction = axis.Crossing();
        Measure? Greatest(IReadOnlyList<JointGroup> joints, Func<JointGroup, double> share) =>
            joints.Sum(joint => joint.Joints.Count) < group.Columns.Count
                ? null
                : ColumnGroup.GreatestOf(joints.Select(joint => share(joint) * joint.Demands[direction]?.Probable));

        return new BeamMoments(
            Bottom: Greatest(feet, joint => 1 - joint.ShareBelow(direction)),
            Top: Greatest(heads, joint => joint.ShareBelow(direction))
        );
    }

    /// <summary>For the strong column: at its foot its share, and at its head all that the column above leaves.</summary>
    private IEnumerable<StrengthRequest> StrengthsFor(Axis axis)
    {
        var direction = axis.Crossing();
        List<(Interval Forces, double Mn)> needs = [];
        foreach (var joint in feet.Where(joint => joint.Demands[direction] is not null))
        {
            var share = Math.Min(1 - joint.ShareBelow(direction), 0.5);
            needs.Add((joint.ForcesAbove, share * joint.Demands[direction]!.Value.OfColumns));
        }

        foreach (var joint in heads.Where(joint => joint.Demands[direction] is not null))
        {
            var upper = joint.Above?.Choice is null ? null : joint.Above.Strength;
            var ofUpper = Math.Min(
                upper?.LowestMn(axis, 1, joint.ForcesAbove) ?? 0,
                upper?.LowestMn(axis, -1, joint.ForcesAbove) ?? 0
            );
            needs.Add((joint.ForcesBelow, joint.Demands[direction]!.Value.OfColumns - ofUpper));
        }

        return needs
            .Where(need => need.Mn > 0)
            .SelectMany(need =>
                new[] { need.Forces.From, need.Forces.To }.Select(pu => new StrengthRequest(axis, pu, Margin * need.Mn))
            );
    }

    /// <summary>Every bar above has one at least as thick to lap with.</summary>
    private bool Carries(BarRequest bars)
    {
        bool HasFaces(BarRequest upper) =>
            bars.PerFace is not { } own || upper.PerFace is not { } other || (own.X >= other.X && own.Y >= other.Y);

        return above.All(upper =>
            CountOf(bars) >= CountOf(upper) && ThickestOf(bars) >= ThickestOf(upper) && HasFaces(upper)
        );
    }

    /// <summary>Bars no thinner than those above; and if those come out fewer, as many as above.</summary>
    private ColumnChoice ForStack(Column column)
    {
        var thinnest = above.Select(ThickestOf).DefaultIfEmpty().Max();
        var sizes = column.Basis.Stock.Bars.Where(size => size.Diameter >= thinnest).ToList();
        var narrowed = above.Count > 0 && sizes.Count > 0 ? WithStock(column, sizes) : column;
        var choice = ColumnChoice.For(narrowed);
        if (Carries(choice.Steel.Bars) || column.Bars.HasNumber)
        {
            return choice;
        }

        var all = above.Append(choice.Steel.Bars).ToList();
        var asMany = all.TrueForAll(bars => bars.PerFace is not null)
            ? column.Bars with
            {
                PerFace = ByAxis.Of(axis => all.Max(bars => bars.PerFace!.Value[axis])),
            }
            : column.Bars with
            {
                Count = all.Max(CountOf),
            };
        var other = narrowed with { Bars = asMany };
        var inside = column.Basis.Cover?.Value ?? column.Code.Placing.AssumedCover(isJoist: false);
        if (ColumnBarsReader.MisfitOf(other, inside + choice.Steel.TieDiameter) is not null)
        {
            return choice;
        }

        var second = ColumnChoice.For(other);
        return second.Warning is null || choice.Warning is not null ? second : choice;
    }

    /// <summary>Where the bars of a top column cannot be hooked within the beams, the thickest that can are tried.</summary>
    private ColumnChoice WithHooks(Column column, ColumnChoice choice)
    {
        if (column.Bars.Size is not null || CanHook(choice.Steel))
        {
            return choice;
        }

        var thinnest = column.PrefersFewBars ? Math.Min(BarOptions.Thinnest(column), ThinnestOnSite) : 0;
        var thinner = column
            .Basis.Stock.Bars.Where(size => size.Diameter >= thinnest && size.Diameter < ThickestOf(choice.Steel.Bars))
            .Reverse();
        foreach (
            var size in thinner.Where(one =>
                CanHook(choice.Steel with { Bars = choice.Steel.Bars with { Size = one } })
            )
        )
        {
            var other = ColumnChoice.For(WithStock(column, [size]));
            if (other.Warning is null && CanHook(other.Steel))
            {
                return other;
            }
        }

        return column.PrefersFewBars ? NearestToHooking(column, choice, [.. thinner.TakeLast(1)]) : choice;
    }

    /// <summary>The thinnest bars show how little deeper the beams need to be.</summary>
    private static ColumnChoice NearestToHooking(Column column, ColumnChoice choice, List<BarSize> thinnest)
    {
        var other = thinnest.Count > 0 ? ColumnChoice.For(WithStock(column, thinnest)) : choice;
        var nearest = other.Warning is null ? other : choice;
        return nearest with { Warning = nearest.Warning ?? new("warnings.column_hooks") };
    }

    private bool CanHook(Reinforcement steel)
    {
        var book = new Worksheet(isDraft: true) { Accepted = group.Basis.Accepted };
        foreach (var roof in heads.Where(joint => joint.Above is null))
        {
            var prepared = PreparedJoint.Record(book, roof.With(steel), steel.End.Size);
            new JointBars(book, prepared, steel.End.Size).CheckColumnHooks();
        }

        return !book.Checks.Exists(check => check.Fails);
    }

    /// <summary>The ties of the end zones run through the joint, which outside a special frame may need them closer.</summary>
    private Reinforcement WithJointTies(Reinforcement steel)
    {
        if (group.Column.EndTies.Spacing is not null)
        {
            return steel;
        }

        var open = TieRequest.For(steel.End) with { Spacing = null };
        var joints = heads.Select(head => head.With(steel)).Where(joint => !joint.IsSpecial);
        var spacings = joints.Select(joint => new JointTieDesigner(joint with { Ties = open }).Design().Spacing);
        var end = steel.End with { Spacing = spacings.Append(steel.End.Spacing).Min() };
        return steel with { End = end, Middle = group.First.HasSpiral ? end : steel.Middle };
    }
}
