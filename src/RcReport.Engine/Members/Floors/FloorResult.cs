using RcReport.Engine.Codes.Register;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A calculated ribbed or waffle floor.</summary>
internal sealed class FloorResult : StructureResult
{
    private readonly RibSteps ribs;

    /// <summary>Works the floor, stage by stage, in the order of its sheet.</summary>
    public FloorResult(Floor floor)
        : base(floor.Basis)
    {
        Floor = floor;
        ribs = RibSteps.Record(Book, floor);
        var stiffness = RibStiffness.Record(Book, floor, ribs);
        var commonRib = floor.CommonBeam with { IsJoist = ribs.IsJoist, IsInWaffle = floor.IsWaffle };
        Materials = new MaterialSteps(Book, commonRib, commonRib.MaterialUse with { IsWeighed = floor.HasSelfWeight });
        Loads = FloorLoads.Record(Book, floor, ribs, Materials.UnitWeight);
        Combinations = new LoadCombinations(Book, commonRib, Loads.Cases);

        var grillage = Grillage.Of(floor, stiffness.RecordRigidities(Materials.Ec));
        var transfer = new LoadTransfer(floor, grillage);
        var design = new RibDesign(floor, commonRib, ribs, stiffness, Loads.Cases);
        var (analysis, types) = AnalyseAndDesign(grillage, transfer, design);
        Analysis = analysis;
        Types = types;
        Beams = types.ConvertAll(type => type.Design);

        RecordAnalysis(types);
        Mesh = CheckTopping(transfer);
        new FloorQuantities(Book.Open(Quantities.Family), floor, ribs, types).Record(grillage, Mesh);
        NoteWhatIsLeftOut();
    }

    public Floor Floor { get; }

    public MaterialSteps Materials { get; }

    public FloorLoads Loads { get; }

    public override IReadOnlyList<LoadRow> LoadRows => Loads.Rows;

    public override LoadCombinations Combinations { get; }

    public FloorAnalysis Analysis { get; }

    /// <summary>The types of rib, in the order of their designs in <see cref="StructureResult.Beams"/>.</summary>
    public IReadOnlyList<RibType> Types { get; }

    /// <summary>The topping's bars, each way.</summary>
    public ToppingMesh Mesh { get; }

    /// <summary>How many ribs share a type.</summary>
    public int CountOf(RibType type) => Analysis.Grillage.Ribs.Count(rib => type.Axes.Contains(rib.Along));

    protected override IReadOnlyList<string> GeneralOmissions => ["skip.floor_edges"];

    protected override void RuleOnClauses(ClauseRegister register) =>
        new FloorClauses(register, Floor, ribs.IsJoist).Rule(Combinations);

    /// <summary>Wider ends weigh more, which may call for wider ends again, so this repeats until none grows.</summary>
    private (FloorAnalysis Analysis, List<RibType> Types) AnalyseAndDesign(
        Grillage grillage,
        LoadTransfer transfer,
        RibDesign design
    )
    {
        Dictionary<Axis, double> endWeights = [];
        while (true)
        {
            var loads = Loads.Cases.ToDictionary(
                loadCase => loadCase,
                loadCase => Loads.OnRibs(transfer, loadCase, endWeights)
            );
            var analysis = FloorAnalysis.Run(Floor, grillage, loads, Combinations.All);
            var types = design.Design(analysis);

            var hasGrown = false;
            foreach (var (axis, extraWidth) in WidenedEnds.Of(types, ribs))
            {
                var stem = ribs.Depth.Value - ribs.Topping.Value;
                var weight = (Materials.UnitWeight?.Value ?? 0) * extraWidth * stem;
                if (weight > endWeights.GetValueOrDefault(axis))
                {
                    endWeights[axis] = weight;
                    hasGrown = true;
                }
            }

            if (!hasGrown)
            {
                return (analysis, types);
            }
        }
    }

    private void RecordAnalysis(List<RibType> types)
    {
        Equilibrium.Record(Book, Analysis.Balances());
        RecordForces();
        WarnOfWidenedEnds(types);
        new HandMethod(Floor, ribs, Loads, Combinations).Record(Book, Analysis, types);
    }

    /// <summary>The greatest factored forces in any rib, and the elastic deflection under dead load.</summary>
    private void RecordForces()
    {
        var model = Analysis.Grillage.Frame;
        var sheet = Book.Open("analysis", "grillage");
        sheet.Remark("remarks.grillage", model.Joints.Count, model.Struts.Count);
        sheet.Analysis("M_neg", Analysis.Greatest(Floor.Axes, rib => rib.Greatest(rib.Hogging)), Unit.KNm);
        sheet.Analysis("M_pos", Analysis.Greatest(Floor.Axes, rib => rib.Greatest(rib.Sagging)), Unit.KNm);
        sheet.Analysis("V", Analysis.Greatest(Floor.Axes, rib => rib.Greatest(rib.Shear)), Unit.KN);
        sheet.Analysis("T", Analysis.Greatest(Floor.Axes, rib => rib.Torque), Unit.KNm);
        sheet.Analysis("deflection_D", Analysis.Lowest(Floor.Axes, liveShare: 0).Deflection, Unit.Mm, "Delta_D");
    }

    private void WarnOfWidenedEnds(List<RibType> types)
    {
        foreach (var (axis, extraWidth) in WidenedEnds.Of(types, ribs))
        {
            var width = new Amount(ribs.MeanWidth.Value + extraWidth, Unit.Mm);
            var length = new Amount(Floor.EndZoneAlong(axis), Unit.M);
            Book.Warn("warnings.widened_ends", axis.ToString(), width, length);
        }
    }

    private void NoteWhatIsLeftOut()
    {
        Book.Skip("skip.floor_edges");
        EdgeLoads.Report(Book, Floor);
        if (Beams.Any(rib => rib.Schedule is null))
        {
            Book.Skip("skip.cut_offs");
        }
    }

    private ToppingMesh CheckTopping(LoadTransfer transfer)
    {
        var betweenRibs = Loads.Local.FindAll(local => !transfer.IsOverRib(local.Load));
        return new Topping(Book.Open("topping"), Floor, ribs, Materials, Combinations).Check(Loads, betweenRibs);
    }
}
