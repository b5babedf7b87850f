using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Model.Tables;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Earthquakes;

/// <summary>The checks of an imported model's earthquake in one direction: its modes, its base shear and its drifts.</summary>
internal sealed class ModelEarthquakeResult : MemberResult
{
    public const string ModesFamily = "modal_mass";
    public const string ScalingFamily = "scaling";

    /// <summary>Sums of mass above this are percentages.</summary>
    private const double LargestShare = 1.5;

    private readonly ModelFloors floors;
    private readonly LateralCases cases;
    private IReadOnlyList<Irregularity> irregularities = [];

    private ModelEarthquakeResult(ModelEarthquake member)
        : base(member.Identity)
    {
        Member = member;
        floors = new(member.Table.Model);
        cases = new(member.Table);
    }

    public ModelEarthquake Member { get; }

    /// <summary>Null where the site needs a study, or the tables give no storeys.</summary>
    public SeismicDesign? Design { get; private set; }

    public Step? Period { get; private set; }

    /// <summary>Its cases are response spectra, and not static forces.</summary>
    public bool IsSpectrum => Member.Cases.Count > 0 && Member.Cases.All(cases.IsSpectrum);

    protected override IReadOnlyList<string> ModelFamilies => [];

    private Axis Axis => Member.Axis;

    public static ModelEarthquakeResult Of(ModelEarthquake member)
    {
        var result = new ModelEarthquakeResult(member);
        if (SiteSteps.Record(result.Book, member.Basis.Site, member.Basis.Risk) is { } hazard)
        {
            SiteSteps.WarnOfOtherSds(result.Book, hazard, member.MembersSds);
            result.Check(hazard);
        }

        return result;
    }

    protected override void RuleOnClauses(ClauseRegister register)
    {
        var clauses = new EarthquakeClauses(register, Member.Basis, Design, irregularities);
        clauses.RuleOnBuilding(ScalingFamily, EarthquakeFamilies.Drift);
        register
            .On(EarthquakeSubjects.AnalysisProcedure)
            .EngineerIfListed(MethodSteps.DynamicNeeded)
            .CheckedBy(ScalingFamily);
        register
            .On(EarthquakeSubjects.StoreyForces)
            .NotApplicableIf(IsSpectrum, "reasons.not_used")
            .Engineer("reasons.building_model");
        register
            .On(EarthquakeSubjects.ModalAnalysis)
            .EngineerIfListed(MethodSteps.DynamicNeeded, "skip.model_modes", "skip.model_cases")
            .NotApplicableIf(!IsSpectrum, "reasons.not_used")
            .CheckedBy(ModesFamily, ScalingFamily);
    }

    private void Check(Hazard hazard)
    {
        if (floors.All.Count == 0)
        {
            Book.LeaveIncomplete("skip.model_storeys", TableTitles.TitleOf(TableKind.Storeys));
            return;
        }

        var levels = StoreyForceSteps.RecordLevels(Book, floors.All.Select(floor => Supplied.Analysed(floor.Height)));
        foreach (var (level, floor) in levels.Zip(floors.All))
        {
            level.Sheet.Group.Caption = ModelDrifts.NameOf(floor);
        }

        var height = floors.All[^1].Level - floors.All[0].Level + floors.All[0].Height;
        var design = SystemSteps.Record(Book, Member.Basis, hazard, Supplied.Analysed(height));
        Design = design;
        Period = BaseShearSteps.RecordPeriod(Book, design, RecordModes());
        var scale = CheckBaseShear(design, Period);
        RecordMethod(design, new ModelDrifts(Book, Member, floors, scale).Record(design, levels));
    }

    /// <summary>Checks a spectrum's share of the mass, and returns the period of the mode that moves most of it.</summary>
    private Supplied? RecordModes()
    {
        double ShareOf(ModeParticipation mode) => Axis == Axis.X ? mode.UX : mode.UY;
        double SumOf(ModeParticipation mode) => Axis == Axis.X ? mode.SumUX : mode.SumUY;

        // Of several modal cases, nothing tells which one the spectrum uses.
        var all = Member.Table.Model.Results.Modes;
        var modes = all.GroupBy(mode => mode.Case).MinBy(one => one.Max(SumOf))?.ToList();
        var title = TableTitles.TitleOf(TableKind.Modes);
        if (modes is null)
        {
            if (IsSpectrum)
            {
                Book.LeaveIncomplete("skip.model_modes", title);
            }
            else
            {
                Book.Warn("warnings.model_period", title);
            }

            return null;
        }

        var whole = all.Any(mode => Math.Max(mode.SumUX, mode.SumUY) > LargestShare) ? 100 : 1;
        var main = modes.MaxBy(ShareOf)!;
        var sheet = Book.Open("modes", ModesFamily);
        sheet.Remark("remarks.main_mode", main.Mode, modes.Count, new Amount(ShareOf(main) / whole, Unit.Percent));
        if (IsSpectrum)
        {
            var moved = sheet.Analysis("mass", modes.Max(SumOf) / whole, Unit.Percent, "SigmaU");
            sheet.RequireAtLeast("participation", moved, ForceRules.LeastModalMass, ForceRules.Modes);
        }

        return main.Period > 0 && ShareOf(main) > 0 ? Supplied.Analysed(main.Period) : null;
    }

    /// <summary>Returns what the table's drifts are multiplied by, which is a bare 1 unless the base shear falls short.</summary>
    private Expr CheckBaseShear(SeismicDesign design, Step period)
    {
        var weight = SeismicWeight();
        var needed = weight is null ? null : BaseShearSteps.Record(Book, design, period, weight);
        var shears = Member.Cases.Select(name => cases.BaseShear(name, Axis)).ToList();
        if (!cases.HaveShears || shears.Contains(null))
        {
            Book.LeaveIncomplete("skip.model_base_shear", TableTitles.TitleOf(TableKind.BaseReactions));
            return 1;
        }

        if (shears.Count == 0)
        {
            Book.LeaveIncomplete("skip.model_cases", Axis.ToString(), Axis.ToString().ToLowerInvariant());
            return 1;
        }

        return needed is null ? 1 : Compare(needed, Member.Cases[shears.IndexOf(shears.Min())], shears.Min()!.Value);
    }

    private Supplied? SeismicWeight()
    {
        if (Member.Weight is { } given)
        {
            return Supplied.Given(given);
        }

        if (floors.Weight(Axis) is > 0 and { } weight)
        {
            return Supplied.Analysed(weight);
        }

        Book.LeaveIncomplete(
            "skip.model_masses",
            TableTitles.TitleOf(floors.All[0].Name.Length > 0 ? TableKind.StoreyMasses : TableKind.JointMasses)
        );
        return null;
    }

    /// <summary>The members are designed for the table's forces as they stand, so forces that need scaling up fail.</summary>
    private Expr Compare(BaseShear needed, string name, double shear)
    {
        var sheet = Book.Open(ScalingFamily).For("", new Message("captions.text", name));
        var source = IsSpectrum ? ForceRules.ForceScaling : ForceRules.BaseShear;
        var inModel = sheet.Analysis("Vt", shear, Unit.KN);
        if (sheet.RequireAtLeast("base_shear", inModel, needed.V, source).Holds)
        {
            return 1;
        }

        var scale = sheet.Step("scale", needed.V / inModel, source, symbol: "ks");
        Book.Warn("warnings.scale_up", name, Math.Ceiling(1000 * scale.Value) / 1000);
        return !IsSpectrum || needed.IsSetByS1 ? scale : 1;
    }

    private void RecordMethod(SeismicDesign design, List<Irregularity> found)
    {
        var method = MethodSteps.Begin(Book, design, found);
        irregularities = method.Irregularities;
        if (IsSpectrum)
        {
            method.RecordSpectrum();
        }
        else if (Member.Cases.Count > 0)
        {
            method.RecordStaticMethod(Period!, floors.All.Count);
        }

        if (Member.Basis.Irregularities is null && design.Hazard.Category >= DesignCategory.C)
        {
            Book.Skip("skip.irregularities");
        }

        if (IsSpectrum && floors.All[0].Name.Length == 0)
        {
            Book.Skip("skip.spectrum_displacements");
        }
    }
}
