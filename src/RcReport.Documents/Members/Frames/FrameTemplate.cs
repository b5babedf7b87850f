using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Skeletons;
using RcReport.Documents.Members.Structures;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Frames;
using Scriban.Runtime;

namespace RcReport.Documents.Members.Frames;

/// <summary>What frame.sbn places.</summary>
internal class FrameTemplate(FrameResult result, Printing printing) : StructureTemplate(result, printing)
{
    private readonly FrameResult result = result;

    protected override string Name => "frame";

    protected override IReadOnlyDictionary<Place, ZoneRequest> RequestedSteel => result.Frame.Zones;

    protected override string PartCaptionKey => "captions.beams_along";

    /// <summary>A building's beams stand in tables, unless a lesson asks for some of their steps.</summary>
    private bool TablesBeams => (result.IsBuilding || result.Frame.HasFewTypes) && !Choice.IsNarrowed;

    private SkeletonTables? Skeleton => result.Skeleton is { } skeleton ? new(Typesetter, skeleton) : null;

    private EarthquakeSheet? Earthquake =>
        result.Earthquake is { } earthquake ? new(Typesetter, Steps, earthquake) : null;

    protected override void Describe(TemplateModel model)
    {
        model.Value("base", Words[$"supports.{result.Frame.Base}"]);
        model.Value("joints", result.Model.Space.Joints.Count);
        model.Value("struts", result.Model.Space.Struts.Count);
        model.Value("is_plane", result.Model.X.Length == 1 || result.Model.Y.Length == 1);
        model.Value("has_sway", result.Frame.Loads.Any(load => load is StoreyForce));
        model.Value("has_earthquake", Earthquake is not null);
        Earthquake?.Describe(model);
        model.Function("bar_lists", _ => BarLists());
        model.Value("tables_beams", TablesBeams);
        model.Function("beam_sections", _ => BeamSections());
        model.Function("beam_working", _ => BeamWorking());
        model.Function("beam_rows", BeamRows);
        model.Value("has_columns", Skeleton is not null);
        model.Function("storey_schedule", _ => Skeleton?.Schedule().Tables());
    }

    protected override Table? Table(string name) =>
        name switch
        {
            "types" => Types(),
            "column_types" => Skeleton?.ColumnTypes(),
            "joint_types" => Skeleton?.JointTypes(),
            _ => null,
        };

    protected override LessonGivens Givens() => Earthquake?.AddTo(base.Givens()) ?? base.Givens();

    protected override PartRole RoleOf(MemberResult part)
    {
        if (part is EarthquakeResult)
        {
            return new(Text.Empty, IsBrief: true) { IsTabled = true };
        }

        return Skeleton?.RoleOf(part, Choice.IsNarrowed) ?? RoleOfBeam(part);
    }

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            "axonometric" => [new FrameFigures(Typesetter, result).Axonometric()],
            "plans" => new FrameFigures(Typesetter, result).Plans(),
            "frame_moments" => new FrameMoments(Typesetter, result).Draw(),
            "frame_spectrum" or "frame_earthquake" => Earthquake?.Drawings(name) ?? [],
            _ => [],
        };

    /// <summary>In a building, only a type that does not pass has a sheet of its own.</summary>
    private PartRole RoleOfBeam(MemberResult part) =>
        base.RoleOf(part) with
        {
            IsTabled = TablesBeams && part.Status == Status.Pass,
        };

    private List<Block> BeamSections() =>
        [
            .. result
                .Types.Zip(result.Beams, (type, beam) =>
                    RenderPart(beam, new(SummaryOf(type), IsBrief: true) { Topic = "type" })
                )
                .SelectMany(blocks => blocks),
        ];

    /// <summary>What a type is and how long, such as "secondary beam, 4.5 m".</summary>
    private Text SummaryOf(BeamType type)
    {
        var sort = type switch
        {
            { IsCantilever: true } => "cantilever",
            { Likeness.IsInFrame: false } => "secondary",
            { Likeness.Meetings.All.Count: > 0 } => "girder",
            _ => "main",
        };
        return Words[$"beam_sorts.{sort}", new Amount(type.Length, Unit.M)];
    }

    private List<Block> BeamWorking() =>
        [
            .. BeamTopics
                .Of(result.Beams)
                .SelectMany(topic => RenderPart(topic.Beam, RoleOf(topic.Beam) with { Topic = topic.Name })),
        ];

    /// <summary>The arguments are a family, and the names of the steps to set side by side for every type.</summary>
    private Table? BeamRows(object[] arguments)
    {
        var groups = result.Beams.SelectMany(beam => BeamTopics.RowsOf(beam, (string)arguments[0])).ToList();
        return groups.Count == 0 ? null : Steps.Compare(groups, arguments.Skip(1).Cast<string>(), withPart: true);
    }

    /// <summary>Each different line, with its `title`, `figure`, `table` and `total`.</summary>
    private ScriptArray BarLists()
    {
        var schedules = new LineSchedules(Typesetter, result);
        ScriptArray lists = [];
        foreach (var line in schedules.Lines)
        {
            // The first figure says how to read them all.
            var caption = Words[lists.Count == 0 ? "figures.bars" : "figures.line_bars"];
            lists.Add(
                new ScriptObject
                {
                    ["title"] = schedules.TitleOf(line),
                    ["figure"] = new Figure([schedules.ElevationOf(line)], caption),
                    ["table"] = schedules.ListOf(line).WithShapes(),
                    ["total"] = schedules.TotalOf(line),
                }
            );
        }

        return lists;
    }

    /// <summary>Each type of beam, and where its beams are.</summary>
    private Table Types()
    {
        Column[] columns =
        [
            Words.Column("type"),
            Words.Column("section"),
            Words.Column("span", Align.Centre),
            Words.Column("lines"),
            Words.Column("storeys"),
            Words.Column("count", Align.Right),
        ];
        List<Cell[]> rows = [];
        foreach (var type in result.Types)
        {
            var beams = result.BeamsOf(type).ToList();
            rows.Add([
                type.Name,
                Words.Of(type.Shape),
                Words.Numbers.In(type.Length, Unit.M),
                string.Join(", ", beams.Select(beam => beam.Line).Distinct()),
                Numbers.Ranges(beams.Select(beam => beam.Storey + 1)),
                Words.Of(beams.Count),
            ]);
        }

        return new(columns, rows);
    }
}
