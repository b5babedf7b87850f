using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Structures;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Floors;

namespace RcReport.Documents.Members.Floors;

/// <summary>What floor.sbn places.</summary>
internal sealed class FloorTemplate(FloorResult result, Printing printing) : StructureTemplate(result, printing)
{
    private readonly FloorResult result = result;

    protected override string Name => "floor";

    protected override IReadOnlyDictionary<Place, ZoneRequest> RequestedSteel => result.Floor.Zones;

    protected override string PartCaptionKey => "captions.ribs_along";

    private FloorFigures Figures => new(Typesetter, result);

    protected override void Describe(TemplateModel model)
    {
        var edges = result.Floor.Edges.Select(edge => Words[$"supports.{edge}"]).ToList();
        var areAlike = result.Floor.Edges.Distinct().Count() == 1;
        model.Value("edges", areAlike ? Words["sheet.all_edges", edges[0]] : Words["sheet.edges", [.. edges]]);
        model.Value("mesh", Words.Of(result.Mesh.Size) + "-" + Words.Of(result.Mesh.Spacing));
    }

    protected override Table? Table(string name) => name == "ribs" ? new RibTable(Words).Of(result) : null;

    protected override IEnumerable<Illustration> Drawings(string name, Group? group) =>
        name switch
        {
            "floor" => [Figures.Plan(), Figures.Section()],
            "rib_moments" => result.Floor.Axes.Select(Figures.Moments),
            "floor_deflection" => [Figures.Deflections()],
            _ => [],
        };
}
