using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Columns;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Skeletons;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>The elevation and the list of bars of each different line of a frame. Its sections are those of its types, and of its columns by storey.</summary>
internal sealed class LineSchedules(Typesetter typesetter, FrameResult frame) : ISchedules
{
    private readonly Phrasebook words = typesetter.Words;

    public int ZoneCount => frame.Skeleton?.ColumnTypes.Count ?? 0;

    private StoreySchedule? Columns =>
        frame.Skeleton is { } skeleton ? new SkeletonTables(typesetter, skeleton).Schedule() : null;

    private ColumnCuts? Cuts => frame.Skeleton is { } skeleton ? new(typesetter, skeleton) : null;

    private FrameSlabDetails? Slabs => frame.Slabs is { } slabs ? new(typesetter, slabs) : null;

    /// <summary>Those whose bars have lengths.</summary>
    public IEnumerable<FrameLine> Lines => frame.Lines.Where(line => line.Schedule is not null);

    public Table? Sections() => Columns?.InWords();

    public IReadOnlyList<BendingList> BendingLists() =>
        [
            .. Lines.Select(line => new BendingList(TitleOf(line) + ". " + TotalOf(line), ListOf(line).InWords()!)),
            .. Slabs?.BendingLists() ?? [],
            .. Cuts?.OtherLists() ?? [],
        ];

    /// <summary>For CAD, the slabs by storey; each line's elevation and then its list; and last the columns by storey, with where each type stands.</summary>
    public IEnumerable<CadDetail> Details()
    {
        foreach (var detail in Slabs?.Details() ?? [])
        {
            yield return detail;
        }

        foreach (var line in Lines)
        {
            var elevation = new ElevationDetail(typesetter, ProfileOf(line), line.Schedule).Draw();
            var table = TableDetail.Draw(typesetter, ListOf(line).InWords()!);
            yield return new(TitleOf(line), elevation) { Note = words["drawing.layers"] };
            yield return new(words["sheet.bending"], table) { Note = TotalOf(line) };
        }

        foreach (var detail in Cuts?.OtherDetails() ?? [])
        {
            yield return detail;
        }

        foreach (var detail in frame.Skeleton is { } skeleton ? new SkeletonTables(typesetter, skeleton).Details() : [])
        {
            yield return detail;
        }
    }

    /// <summary>The grid lines and storeys that share a line's bars. Lines that do so at the same storeys stand together.</summary>
    public Text TitleOf(FrameLine line)
    {
        var byLine = line.Places.GroupBy(place => place.Line, place => place.Storey + 1);
        var byStoreys = byLine.GroupBy(storeys => Numbers.Ranges(storeys).ToString(), storeys => storeys.Key);
        var places = byStoreys.Select(lines => words["captions.lines_at_storeys", string.Join(", ", lines), lines.Key]);
        return Text.Join("; ", places).Capitalised();
    }

    /// <summary>How many times the list is needed, and what that weighs.</summary>
    public Text TotalOf(FrameLine line)
    {
        var count = line.Places.Count;
        return words["sheet.line_total", count, words.Numbers.Fixed(count * line.Schedule!.Mass, 1)];
    }

    public Illustration ElevationOf(FrameLine line) => BarFigures.Along(typesetter, ProfileOf(line), line.Schedule!);

    public BarListTable ListOf(FrameLine line) => new(typesetter, line.Schedule!);

    private static SupportKind DrawnAs(BeamEnd end) =>
        end.Kind switch
        {
            EndKind.Column => SupportKind.Fixed,
            EndKind.Beam => SupportKind.Pin,
            _ => SupportKind.Free,
        };

    private static BeamProfile ProfileOf(FrameLine line)
    {
        List<BeamEnd> ends = [line.Beams[0].Span.Left, .. line.Beams.Select(beam => beam.Span.Right)];
        return new BeamProfile(
            [.. line.Spans.Select(span => span.Outline)],
            line.Designs[0].Prepared.Section,
            ends.ConvertAll(DrawnAs)
        )
        {
            SupportNames = ends.ConvertAll(end => end.Kind == EndKind.Free ? "" : end.Name),
            SpanNames = [.. line.Types.Select(type => type.Name)],
        };
    }
}
