using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// Joins one storey's stretches of beam into spans, and finds what holds each end. A main beam runs on past a crossing that
/// has no column, and carries a main beam that ends there. Secondary and edge beams rest on every main or cantilever beam.
/// </summary>
internal sealed class SpanLayout(Frame frame, PlanGrid grid, StoreyGrid storey, FloorPanels panels)
{
    /// <summary>Between the faces of a beam's supports, mm.</summary>
    public const double MinimumClearSpan = 100;

    /// <summary>Beams that meet another closer together than this, mm, would spoil the analysis.</summary>
    private const double ShortestPiece = 50;

    private readonly Dictionary<Point, Crossing> columns = storey.Columns.ToDictionary(grid.PointOf);

    /// <summary>The spans, each as one stretch, line by line.</summary>
    private readonly List<BeamStretch> joined = [];
    private Dictionary<Axis, ILookup<double, BeamStretch>> byLine = [];

    /// <exception cref="InputException">A beam has too few supports, or no room.</exception>
    public List<BeamSpan> Of(IReadOnlyList<BeamStretch> stretches)
    {
        IndexByLine(stretches);
        foreach (var next in stretches.OrderBy(one => (one.Line.Along, one.Line.At, one.Extent.From)))
        {
            Join(next);
        }

        IndexByLine(joined);
        CheckSupports();

        List<BeamSpan> spans = [];
        var run = 0;
        foreach (var (i, beam) in joined.Index())
        {
            var follows = i > 0 && Continues(joined[i - 1], beam);
            var isFollowed = i + 1 < joined.Count && Continues(beam, joined[i + 1]);
            run += follows ? 0 : 1;
            var left = EndOf(beam, beam.Extent.From) with { Continues = follows };
            var right = EndOf(beam, beam.Extent.To) with { Continues = isFollowed };
            spans.Add(SpanOf(beam, left, right, run));
            CheckRoom(spans[^1], beam.Origin);
        }

        return spans;
    }

    private static bool Continues(BeamStretch before, BeamStretch after) =>
        before.Line == after.Line && before.Extent.To == after.Extent.From && before.Assignment == after.Assignment;

    private static void CheckRoom(BeamSpan span, Location origin)
    {
        if (span.ClearSpan < MinimumClearSpan - PlanGrid.Tolerance)
        {
            throw new InputException(origin, new("errors.span_short", span.Name));
        }

        if (span.Nodes.Zip(span.Nodes.Skip(1)).Any(pair => pair.Second - pair.First < ShortestPiece))
        {
            throw new InputException(origin, new("errors.beams_close", span.Name, ShortestPiece));
        }
    }

    private void IndexByLine(IReadOnlyList<BeamStretch> stretches) =>
        byLine = ByAxis.Axes.ToDictionary(
            axis => axis,
            axis => stretches.Where(one => one.Line.Along == axis).ToLookup(one => one.Line.At)
        );

    /// <summary>The beams at right angles to a line that touch it at a position.</summary>
    private IEnumerable<BeamStretch> Across(PlanLine line, double position) =>
        byLine[line.Along.Crossing()][position].Where(other => other.Extent.Contains(line.At));

    private bool HasColumn(BeamStretch beam, double position) => columns.ContainsKey(beam.Line.PointAt(position));

    private void Join(BeamStretch next)
    {
        var at = next.Extent.From;
        var isSupported =
            HasColumn(next, at) || (next.IsCarried && Across(next.Line, at).Any(other => !other.IsCarried));
        if (isSupported || joined.Count == 0 || !Continues(joined[^1], next) || joined[^1].Role != next.Role)
        {
            joined.Add(next);
            return;
        }

        var before = joined[^1];
        joined[^1] = before with
        {
            Extent = new Interval(before.Extent.From, next.Extent.To),
            IsPerimeter = before.IsPerimeter || next.IsPerimeter,
        };
    }

    /// <summary>The beam that holds the end of a span; null where a column does, or nothing.</summary>
    private BeamStretch? CarrierOf(BeamStretch beam, double end)
    {
        bool RunsPast(BeamStretch other) => other.Extent.From < beam.Line.At && beam.Line.At < other.Extent.To;
        return HasColumn(beam, end)
            ? null
            : Across(beam.Line, end).FirstOrDefault(other => !other.IsCarried && (beam.IsCarried || RunsPast(other)));
    }

    /// <summary>A span stands if it has a column at one end and a free tip, or at each end a column or a beam that stands.</summary>
    private void CheckSupports()
    {
        HashSet<BeamStretch> standing = new(ReferenceEqualityComparer.Instance);
        bool IsHeld(BeamStretch beam, double end) =>
            HasColumn(beam, end) || (CarrierOf(beam, end) is { } carrier && standing.Contains(carrier));
        bool Cantilevers(BeamStretch beam, double root, double tip) =>
            HasColumn(beam, root) && CarrierOf(beam, tip) is null;
        bool Stands(BeamStretch beam) =>
            (IsHeld(beam, beam.Extent.From) && IsHeld(beam, beam.Extent.To))
            || Cantilevers(beam, beam.Extent.From, beam.Extent.To)
            || Cantilevers(beam, beam.Extent.To, beam.Extent.From);

        var loose = joined.ToList();
        while (loose.Count > 0)
        {
            standing.UnionWith(loose.FindAll(Stands));
            if (loose.RemoveAll(standing.Contains) == 0)
            {
                var first = loose.MinBy(beam => beam.IsCarried)!;
                var span = SpanOf(first, EndOf(first, first.Extent.From), EndOf(first, first.Extent.To), run: 0);
                throw new InputException(first.Origin, new("errors.beam_unsupported", span.Name));
            }
        }
    }

    private BeamEnd EndOf(BeamStretch beam, double end)
    {
        var along = beam.Line.Along;
        var name = grid.LineAt(along.Crossing(), end).Name;
        if (columns.TryGetValue(beam.Line.PointAt(end), out var column))
        {
            var size = frame.ColumnAt(column, storey.Storey).Size;
            return new BeamEnd(EndKind.Column, new ColumnSize(size[along], size[along.Crossing()]), name);
        }

        var ownWidth = beam.Assignment.Section.Width.Value;
        return CarrierOf(beam, end) is { } carrier
            ? new BeamEnd(EndKind.Beam, new ColumnSize(carrier.Assignment.Section.Width.Value, ownWidth), name)
            : new BeamEnd(EndKind.Free, new ColumnSize(0, ownWidth), name);
    }

    private BeamSpan SpanOf(BeamStretch beam, BeamEnd left, BeamEnd right, int run)
    {
        var meeting = byLine[beam.Line.Along.Crossing()]
            .Select(line => line.Key)
            .Where(at => at > beam.Extent.From && at < beam.Extent.To && Across(beam.Line, at).Any());
        return new BeamSpan
        {
            Line = beam.Line,
            Storey = storey.Storey,
            Extent = beam.Extent,
            Role = beam.Role,
            Left = left,
            Right = right,
            Assignment = beam.Assignment,
            Run = run,
            Nodes = [beam.Extent.From, .. meeting.Order(), beam.Extent.To],
            SlabsBeside = [.. SlabBeside(beam, isBeyond: false), .. SlabBeside(beam, isBeyond: true)],
            IsPerimeter = beam.IsPerimeter,
        };
    }

    /// <summary>One spacing where a side has slab all along it, and else none.</summary>
    private double[] SlabBeside(BeamStretch beam, bool isBeyond)
    {
        var along = beam.Line.Along;
        double Spacing(SlabPanel panel)
        {
            var endsFree = panel.IsCantilever && panel.Root == beam.Line;
            return (endsFree ? 2 : 1) * panel.SizeAlong(along.Crossing());
        }

        var beside = panels.Beside(along, beam.Line.At, beam.Extent, isBeyond);
        var isCovered = FloorPanels.Cover(beside.Select(panel => panel.ExtentAlong(along)), beam.Extent);
        return isCovered ? [beside.Min(Spacing)] : [];
    }
}
