using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Earthquakes;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;
using RcReport.Engine.Members.Frames.Seismic;
using Scriban.Runtime;

namespace RcReport.Documents.Members.Frames;

/// <summary>What frame_earthquake.sbn places. Both directions stand in it, so the parts EX and EY have no sheets of their own.</summary>
internal sealed class EarthquakeSheet(Typesetter typesetter, StepBlocks steps, FrameEarthquake earthquake)
{
    private readonly Phrasebook words = typesetter.Words;

    /// <summary>The direction that is worked in full.</summary>
    private EarthquakeResult First => earthquake.Parts[0];

    private bool HasForces => earthquake.Directions.Count > 0;

    private List<Group> TorsionGroups => GroupsOf(EarthquakeDirection.TorsionFamily);

    /// <summary>The template's `earthquake`.</summary>
    public void Describe(TemplateModel model)
    {
        var values = new ScriptObject
        {
            ["has_forces"] = HasForces,
            ["system"] = words[$"systems.{First.Basis.System.Name}"],
            ["first"] = earthquake.Building.Axes[0].ToString(),
            ["floors"] = Floors(),
            ["weight_note"] = WeightNote(),
            ["weights"] = new EarthquakeTables(words, steps, earthquake).Weights(),
        };
        if (HasForces)
        {
            DescribeForces(values);
        }

        model.Value("earthquake", values);
        model.Function("earthquake_groups", names => new ScriptArray(First.Book.Family((string)names[0])));
        model.Function("base_shear", _ => BaseShear());
        model.Function("place_of", groups => words.Labels.Where((Group)groups[0], withPart: true));
        model.Function("formulas", groups =>
            steps.Working([(Group)groups[0]], entry => entry is Step { Kind: StepKind.Formula })
        );
    }

    /// <summary>Adds the site and the system to what a lesson gives of the frame.</summary>
    public LessonGivens AddTo(LessonGivens frame)
    {
        var site = First.Book.Family(EarthquakeFamilies.Site);
        return frame with
        {
            Data = [.. frame.Data, .. site],
            Notes = [.. frame.Notes, .. EarthquakeTemplate.NotesOn(First.Basis, words)],
        };
    }

    public IEnumerable<Illustration> Drawings(string name) =>
        name switch
        {
            "frame_spectrum" when HasForces => [SpectrumFigure.Draw(typesetter, First.Design!.Hazard, First.Period)],
            "frame_earthquake" => earthquake.Directions.SelectMany(ForcesAndDrifts),
            _ => [],
        };

    private static double EdgeRatioOf(Group torsion) =>
        Math.Round(torsion.Steps.FirstOrDefault(step => step.Name == EarthquakeDirection.EdgeRatio)?.Value ?? 0, 6);

    private void DescribeForces(ScriptObject values)
    {
        var tables = new EarthquakeTables(words, steps, earthquake);
        values["base_shears"] = tables.BaseShears();
        values["directions"] = new ScriptArray(earthquake.Directions.Select(DirectionOf));
        values["lowest_storey"] = First.Forces[0].F.Group;
        values["torsion_note"] = TorsionNote();
        values["torsions"] = tables.Torsions();
        values["most_twisted"] = TorsionGroups.MaxBy(EdgeRatioOf);
        values["most_drifted"] = GroupsOf(EarthquakeFamilies.Drift)
            .MaxBy(group => Worksheet.Severity(Worksheet.Governing(group.Checks)!));
        values["irregularities"] = new IrregularityTable(words, earthquake).Build();

        // The direction that shows the most speaks for the building.
        var deciding = earthquake.Parts.MaxBy(part => (part.Book.IsIncomplete, part.Irregularities.Count))!;
        values["method"] = deciding.Book.Family(EarthquakeFamilies.Method).Single();
    }

    private ScriptObject DirectionOf(EarthquakeDirection direction)
    {
        var tables = new StoreyTables(words, steps, direction.Part.Book);
        return new ScriptObject
        {
            ["name"] = direction.Axis.ToString(),
            ["forces"] = tables.Forces(direction.Part.Forces),
            ["drifts"] = tables.Named("storey_drifts"),
        };
    }

    private List<Group> GroupsOf(string family) => [.. earthquake.Parts.SelectMany(part => part.Book.Family(family))];

    /// <summary>How the directions combine, which floors are rigid, and what that means for their beams.</summary>
    private Text Floors()
    {
        var others = earthquake.StoreysWhere(storey => !storey.IsRigid);
        var hasSlab = earthquake.Building.Storeys.Any(storey => storey.Pieces.Count > 0);
        var rigid = hasSlab ? words["frame_earthquake.rigid"] : Text.Empty;
        var flexible =
            others.Count > 0 && earthquake.Building.CanTwist ? words["frame_earthquake.flexible", others] : Text.Empty;
        var bothWays = earthquake.Building.CanTwist ? words["frame_earthquake.both_ways"] : Text.Empty;
        return Text.Join(" ", [bothWays, rigid, flexible]);
    }

    /// <summary>Says what is counted, and says so too where no partitions are.</summary>
    private Text WeightNote()
    {
        var kinds = earthquake.Weights.SelectMany(floor => floor.Parts.Keys).ToHashSet();
        var unit = Numbers.Of(words.Numbers.Shown(Unit.KN));
        var share = new Amount(earthquake.LiveShare, Unit.Percent);
        var live = earthquake.LiveShare > 0 ? words["frame_earthquake.live_share", share] : Text.Empty;
        var hasPartitions = kinds.Contains(WeightKind.Walls) || kinds.Contains(WeightKind.Live);
        var partitions = hasPartitions ? Text.Empty : words["frame_earthquake.no_partitions"];
        return Text.Join(" ", [words["frame_earthquake.weight_note", unit], live, partitions]);
    }

    private Text TorsionNote()
    {
        var isAmplified = TorsionGroups.SelectMany(group => group.Steps).Any(step => step.Name == "Ax");
        var hasBareStorey = earthquake.Building.Storeys.Any(storey => storey.Pieces.Count == 0);
        var bare = hasBareStorey ? words["frame_earthquake.bare_note"] : Text.Empty;
        var amplified = isAmplified ? words["frame_earthquake.amplified_note"] : Text.Empty;
        return Text.Join(" ", [words["frame_earthquake.torsion_note"], bare, amplified]);
    }

    /// <summary>W stands under the table of weights, and the sum of w·hᵏ under its column of the table of forces.</summary>
    private List<Block> BaseShear() =>
        steps.Working(First.Book.Family(EarthquakeFamilies.Base), entry =>
            entry is not Step { Name: StoreyForceSteps.SumOfShares or "W" }
        );

    private Illustration[] ForcesAndDrifts(EarthquakeDirection direction) =>
        [StoreyForceFigure.Draw(typesetter, direction.Part.Forces), DriftFigure.Draw(typesetter, direction)];
}
