using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Foundations.TieBeams;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Describes the feet of a frame's columns, and the tie beams between them. The frame's base is at ground level.</summary>
/// <param name="frame">It must have a foundation.</param>
/// <param name="onTieBeams">The loads of storey 0.</param>
internal sealed class FrameFoundation(Frame frame, IReadOnlyList<TieLoad> onTieBeams)
{
    private readonly PlanGrid grid = frame.Grid;

    /// <summary>The outer grid lines that have bays on one side, which may be named as boundaries.</summary>
    public static List<Boundary> OuterLines(PlanGrid grid)
    {
        List<Boundary> lines = [];
        foreach (var across in ByAxis.Axes.Reverse().Where(axis => grid.Positions[axis].Length > 1))
        {
            var positions = grid.Positions[across];
            Boundary At(int index, int side) =>
                new(new GridLine(across.Crossing(), index).ToString(), across, positions[index], side);

            lines.AddRange([At(0, side: -1), At(positions.Length - 1, side: 1)]);
        }

        return lines;
    }

    /// <summary>Null under an edition that has no rules for footings.</summary>
    /// <param name="book">The frame's.</param>
    /// <param name="reactions">At each column of the lowest storey.</param>
    /// <param name="skeleton">The designed columns; null where they are not.</param>
    public FoundationResult? Design(Worksheet book, IReadOnlyList<BaseReactions> reactions, SkeletonResult? skeleton)
    {
        var runs = frame.Foundation!.TieBeams is null ? [] : Runs();
        var tied = runs.SelectMany(run => run.Columns).ToHashSet();
        var designs = (skeleton?.ColumnTypes ?? [])
            .SelectMany(type =>
                type.Columns.Where(column => column.Storey == 0).Select(column => (column.Stack, type.Result))
            )
            .ToDictionary();
        var bases = reactions.ToDictionary(CrossingOf, one =>
            BaseOf(one, designs.GetValueOrDefault(one.Column.GridName)) with
            {
                IsTied = tied.Contains(CrossingOf(one)),
            }
        );

        NoteWhatIsNotTied(book, runs);
        var lines = runs.ConvertAll(run =>
            LineOf(run, bases, isAlone: runs.Count(other => other.Line == run.Line) == 1)
        );
        return FoundationResult.Of(
            book,
            frame.Basis,
            frame.Foundation,
            [.. reactions.Select(one => bases[CrossingOf(one)])],
            lines
        );
    }

    private static Crossing CrossingOf(BaseReactions reactions) => new(reactions.Column.I, reactions.Column.J);

    /// <summary>EX is along x, and EX(+e) and EX(−e) have the accidental torsion anticlockwise and clockwise.</summary>
    private static BaseCase CaseOf(LateralReaction push)
    {
        var torsion = push.Eccentricity switch
        {
            > 0 => "(+e)",
            < 0 => "(−e)",
            _ => "",
        };
        return new BaseCase(push.Case, $"{push.Case}{push.Direction}{torsion}", push.Forces)
        {
            Direction = push.Direction,
            Twist = push.Eccentricity,
        };
    }

    /// <summary>Loads that no tie beam carries, and footings that an earthquake could pull apart, leave the frame incomplete.</summary>
    private void NoteWhatIsNotTied(Worksheet book, List<Run> runs)
    {
        var lost = onTieBeams
            .Select(load => load.Segment)
            .Where(segment => !runs.Exists(run => run.Has(segment)))
            .Distinct()
            .ToList();
        if (lost.Count > 0 && frame.Foundation!.TieBeams is not null)
        {
            book.LeaveIncomplete("skip.ground_load", string.Join(", ", lost));
        }

        var isOnSoftSoil = frame.Earthquake?.Basis.Site.Class is SiteClass.SE or SiteClass.SF;
        var areNeeded = TieBeamRules.AreRequired(
            frame.Basis.Seismic?.System,
            isOnPiles: frame.Foundation!.Ground is Piles,
            isOnSoftSoil
        );
        if (areNeeded && frame.Foundation.TieBeams is null)
        {
            book.LeaveIncomplete("skip.ties_required", TieBeamRules.Force);
        }
    }

    private ColumnBase BaseOf(BaseReactions reactions, ColumnResult? design) =>
        new()
        {
            Name = reactions.Column.GridName,
            At = new Point(grid.Positions.X[reactions.Column.I], grid.Positions.Y[reactions.Column.J]),
            Shape = reactions.Column.Given.Shape,
            Cases =
            [
                .. reactions.Vertical.Select(one => BaseCase.Vertical(one.Key, one.Value)),
                .. reactions.Lateral.Select(CaseOf),
            ],
            Design = design,
        };

    /// <summary>Along each grid line, the columns that unbroken stretches of the footprint join. A beam spans past a column that is left out.</summary>
    private List<Run> Runs()
    {
        var columns = frame.Floors[0].Columns.ToHashSet();
        List<Run> runs = [];
        foreach (var line in frame.Ground.GroupBy(segment => segment.Line))
        {
            // Bays that follow one another keep the same distance from their place in the list.
            foreach (
                var unbroken in line.OrderBy(segment => segment.Bay)
                    .Index()
                    .GroupBy(one => one.Item.Bay - one.Index, one => one.Item)
            )
            {
                var crossings = unbroken.Select(segment => segment.To).Prepend(unbroken.First().From);
                runs.Add(new Run(line.Key, [.. crossings.Where(columns.Contains)]));
            }
        }

        return runs.FindAll(run => run.Columns.Count > 1);
    }

    private TieLine LineOf(Run run, Dictionary<Crossing, ColumnBase> bases, bool isAlone)
    {
        var loads = onTieBeams
            .Where(load => run.Has(load.Segment))
            .Select(load => new TieLineLoad(load.Case, grid.ExtentOf(load.Segment), load.Intensity));
        var name = isAlone ? run.Line.ToString() : $"{run.Columns[0]}-{run.Columns[^1]}";
        return new TieLine(name, run.Line.Along, [.. run.Columns.Select(crossing => bases[crossing])], [.. loads]);
    }

    /// <summary>The columns, in order, that one tie beam runs through.</summary>
    private sealed record Run(GridLine Line, IReadOnlyList<Crossing> Columns)
    {
        public bool Has(GridSegment segment) =>
            segment.Line == Line
            && segment.Bay >= Columns[0].IndexAlong(Line.Along)
            && segment.Bay < Columns[^1].IndexAlong(Line.Along);
    }
}
