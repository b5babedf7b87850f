using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Imports.Model.Tables;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Engine.Imports.Earthquakes;

/// <summary>Checks the drift and the stability of an imported model's storeys, and finds the irregularities that its tables show.</summary>
/// <param name="book">Takes the steps.</param>
/// <param name="member">The direction and its cases.</param>
/// <param name="floors">The model's storeys.</param>
/// <param name="scale">What the drifts are multiplied by; a bare 1 where they are not.</param>
internal sealed class ModelDrifts(Worksheet book, ModelEarthquake member, ModelFloors floors, Expr scale)
{
    private readonly List<Irregularity> found = [];

    /// <summary>Returns the irregularities.</summary>
    public List<Irregularity> Record(SeismicDesign design, IReadOnlyList<Level> levels)
    {
        var drifts = floors.All.Select(floor => floors.DriftOf(floor, member.Cases, member.Axis)).ToList();
        var steps = drifts.Exists(drift => drift is not null) ? DriftSteps.Begin(book, design, levels.Count) : null;
        List<StoreyState> states = [];
        foreach (var (index, floor) in floors.All.Index())
        {
            var state = new StoreyState(levels[index], RecordWeight(levels[index], floor));
            states.Add(drifts[index] is { } drift ? Check(steps!, state, floor, drift) : state);
        }

        var lacking = floors.All.Where((_, index) => drifts[index] is null).ToList();
        if (lacking.Count > 0 && member.Cases.Count > 0)
        {
            var title = TableTitles.TitleOf(lacking[0].Name.Length > 0 ? TableKind.Drifts : TableKind.Displacements);
            var key = lacking.Count == floors.All.Count ? "skip.model_drifts" : "skip.model_some_drifts";
            book.LeaveIncomplete(key, title, member.Cases.ToList(), lacking.ConvertAll(NameOf));
        }

        if (design.Hazard.Category >= DesignCategory.D && states.Count > 1)
        {
            found.AddRange(new RegularitySteps(book, states).Record());
        }

        return found;
    }

    /// <summary>A storey's name, or else the level of its floor.</summary>
    public static Message NameOf(ModelFloor floor) =>
        floor.Name.Length > 0
            ? new("captions.text", floor.Name)
            : new("captions.level", new Amount(floor.Level, Unit.M));

    private Step? RecordWeight(Level level, ModelFloor floor) =>
        member.Weight is null && floors.WeightOf(floor, member.Axis) is > 0 and { } weight
            ? StoreyForceSteps.RecordWeight(level, Supplied.Analysed(weight))
            : null;

    private StoreyState Check(DriftSteps steps, StoreyState state, ModelFloor floor, FloorDrift drift)
    {
        var level = state.Level;
        var place = level.Place;
        var sheet = book.Open(place, "drift", EarthquakeFamilies.Drift);
        sheet.Group.Caption = new("captions.storey_case", NameOf(floor), drift.Case);
        var ratio = sheet.Analysis("r_e", drift.Ratio, Unit.None);
        var elastic = sheet.Step(
            "Delta_e",
            scale * ratio * level.Hs,
            DriftRules.Drift,
            symbol: place.Symbol("Delta_e")
        );
        RecordTwist(sheet, floor);

        var shear = floors.ShearOf(floor, drift.Case, member.Axis) is { } given ? RecordShear(sheet, given) : null;
        if (shear is not null && floors.GravityOn(floor) is { } gravity)
        {
            var p = sheet.Analysis("P", gravity, Unit.KN, place.Symbol("P"));
            DriftSteps.WarnOfPDelta(steps.Check(sheet, level, elastic, p, shear, atEdge: null));
        }
        else
        {
            steps.CheckLimit(sheet, level, steps.RecordDesignDrift(sheet, place, elastic));
            book.Skip("skip.model_stability", TableTitles.TitleOf(TableKind.StoreyForces));
        }

        return state with
        {
            Shear = shear,
            Drift = elastic,
        };
    }

    /// <summary>The shear goes with the drift, so it takes the same scale.</summary>
    private Step RecordShear(Sheet sheet, double shear)
    {
        if (scale is not Step)
        {
            return sheet.Analysis("Vx", shear, Unit.KN);
        }

        return sheet.Step("Vx", scale * sheet.Analysis("V_table", shear, Unit.KN, "V_model"), ForceRules.ForceScaling);
    }

    private void RecordTwist(Sheet sheet, ModelFloor floor)
    {
        if (floors.TwistOf(floor, member.Cases, member.Axis) is not { } twist)
        {
            return;
        }

        sheet.Analysis("r_t", twist, Unit.None);
        if (twist > IrregularityRules.TorsionalFrom * (1 + Comparison.Margin))
        {
            found.Add(
                twist > IrregularityRules.ExtremeTorsionalFrom * (1 + Comparison.Margin)
                    ? Irregularity.Plan1b
                    : Irregularity.Plan1a
            );
        }
    }
}
