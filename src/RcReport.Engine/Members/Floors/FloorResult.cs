using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A calculated ribbed or waffle floor.</summary>
internal sealed class FloorResult : StructureResult
{
    private readonly RibSteps ribs;
    private readonly RibDesign designer;

    public FloorResult(Floor floor)
        : base(floor.Basis)
    {
        (Floor, ribs) = (floor, new(Book, floor));
        var basis = floor.CommonBeam with { IsJoist = ribs.IsJoist };
        Materials = new(Book, basis, basis.MaterialUse with { IsWeighed = floor.HasSelfWeight });
        Loads = new(Book, floor, ribs, Materials.UnitWeight);
        Combinations = new(Book, basis, Loads.Cases);
        var (e, g) = (
            Materials.Ec.Value,
            ribs.Stiffness.Step("G", Rigidity.ShearModulus(Materials.Ec), Source.Elasticity).Value
        );
        var rigidities = floor.Axes.ToDictionary(
            axis => axis,
            axis => new Rigidity(0, e * ribs.Inertia(axis).Value, 0, g * ribs.TorsionConstant.Value)
        );
        var grillage = new Grillage(floor, axis => rigidities[axis]);
        designer = new(floor, basis, ribs, Loads.Cases);

        // Wider ends weigh more, which may call for wider ends again.
        Dictionary<Axis, double> widenings = [];
        bool hasGrown;
        do
        {
            Analysis = new(
                floor,
                grillage,
                Loads.Cases.ToDictionary(loadCase => loadCase, loadCase => Loads.On(grillage, loadCase, widenings)),
                Combinations.All
            );
            Beams = designer.Design(Analysis);
            var grown = Widenings()
                .Select(one =>
                    (
                        one.Axis,
                        Weight: (Materials.UnitWeight?.Value ?? 0) * one.Extra * (ribs.Depth.Value - ribs.Topping.Value)
                    )
                )
                .Where(one => one.Weight > widenings.GetValueOrDefault(one.Axis))
                .ToList();
            grown.ForEach(one => widenings[one.Axis] = one.Weight);
            hasGrown = grown.Count > 0;
        } while (hasGrown);

        Equilibrium.Record(Book, [.. Analysis.Balances]);
        RecordForces();
        RecordHandMethod();
        Mesh = new Topping(Book, floor, ribs, Materials).Check(
            Loads,
            Combinations,
            Loads.Placed.FindAll(one => !grillage.IsOverRib(one.Load))
        );
        RecordQuantities();
        Book.Skip("skip.floor_edges");
    }

    public Floor Floor { get; }

    public MaterialSteps Materials { get; }

    public FloorLoads Loads { get; }

    public override IReadOnlyList<LoadRow> LoadRows => Loads.Rows;

    public override LoadCombinations Combinations { get; }

    public FloorAnalysis Analysis { get; }

    /// <summary>The topping's bars, each way.</summary>
    public (BarSize Size, double Spacing) Mesh { get; }

    private IEnumerable<(Axis Axis, double Extra)> Widenings() =>
        designer
            .Types.Zip(Beams)
            .Where(type => type.Second.Beam.EndWidth is not null)
            .SelectMany(type =>
                type.First.Select(axis => (axis, type.Second.Beam.EndWidth!.Value - ribs.MeanWidth.Value))
            );

    private double Greatest(IEnumerable<Axis> axes, Func<StrutEnvelope, double> force) =>
        Analysis
            .Pieces.Where(rib => axes.Contains(rib.Key.Along))
            .SelectMany(rib => rib.Value)
            .Max(piece => force(piece.Envelope))
            is > 1e-2
                and var value
            ? value
            : 0;

    private void RecordForces()
    {
        var sheet = Book.Open("analysis", "grillage");
        sheet.Remark("remarks.grillage", Analysis.Grillage.Frame.Joints.Count, Analysis.Grillage.Frame.Struts.Count);
        sheet.Analysis("M_neg", Greatest(Floor.Axes, one => one.Greatest(one.Hogging)), Unit.KNm);
        sheet.Analysis("M_pos", Greatest(Floor.Axes, one => one.Greatest(one.Sagging)), Unit.KNm);
        sheet.Analysis("V", Greatest(Floor.Axes, one => one.Greatest(one.Shear)), Unit.KN);
        sheet.Analysis("T", Greatest(Floor.Axes, one => one.Torque), Unit.KNm);
        sheet.Analysis("deflection_D", Analysis.Lowest(Floor.Axes, liveShare: 0).Deflection, Unit.Mm, "Delta_D");
        foreach (var (axis, extra) in Widenings())
        {
            Book.Warn(
                "warnings.widened_ends",
                axis.ToString(),
                new Amount(ribs.MeanWidth.Value + extra, Unit.Mm),
                new Amount(Floor.SizeAlong(axis) / 4, Unit.M)
            );
        }
    }

    /// <summary>One rib alone under its share of the area loads, for comparison.</summary>
    private void RecordHandMethod()
    {
        foreach (var axes in designer.Types)
        {
            var sheet = Book.Open($"hand_{string.Concat(axes).ToLowerInvariant()}", "hand");
            sheet.Group.Caption = new("captions.ribs_along", axes.Select(axis => axis.ToString()).ToList());
            sheet.Remark(Floor.Direction is null ? "remarks.hand_waffle" : "remarks.hand_strip");
            var width = sheet.Step(
                "width",
                Floor.Direction is null ? 2 * ribs.Spacing / 3 : ribs.Spacing,
                Source.Practice,
                symbol: "B"
            );
            var loads = Loads
                .Cases.Select(loadCase =>
                    (
                        Case: loadCase,
                        Load: (Loads.Pressure(loadCase).IsZero ? 0 : Loads.Pressure(loadCase) * width)
                            + (loadCase == LoadCase.D ? Loads.RibWeight ?? (Expr)0 : 0)
                    )
                )
                .Where(one => !one.Load.IsZero)
                .ToDictionary(
                    one => one.Case,
                    one => sheet.For($"_{one.Case}", new($"cases.{one.Case}")).Step("w", one.Load, Source.Statics)
                );
            var factored = Combinations
                .All.Select(one =>
                    Sum(
                        one.Terms.Where(term => loads.ContainsKey(term.Case))
                            .Select(term => term.Factor * loads[term.Case])
                    )
                )
                .MaxBy(w => w.Value)!;
            var (wu, l) = (sheet.Step("wu", factored, Combinations.Source, Unit.KNPerM), ribs.Size(axes[0]));
            var (start, end) = Floor.EndsOf(axes[0]);
            var fixedEnds = new[] { start, end }.Count(edge => edge == SupportKind.Fixed);
            sheet.Step("M_neg", fixedEnds == 0 ? 0 : wu * Sq(l) / (fixedEnds == 2 ? 12 : 8), Source.Statics, Unit.KNm);
            sheet.Analysis("grillage_neg", Greatest(axes, one => one.Greatest(one.Hogging)), Unit.KNm, "M_model_neg");
            sheet.Step(
                "M_pos",
                fixedEnds == 1 ? 9 * wu * Sq(l) / 128 : wu * Sq(l) / (fixedEnds == 2 ? 24 : 8),
                Source.Statics
            );
            sheet.Analysis("grillage_pos", Greatest(axes, one => one.Greatest(one.Sagging)), Unit.KNm, "M_model_pos");
        }
    }

    private void RecordQuantities()
    {
        var sheet = Book.Open("quantities");
        var counts = Floor.Axes.ToDictionary(
            axis => axis,
            axis =>
                sheet
                    .For($"_{axis.ToString().ToLowerInvariant()}", new("captions.ribs_along", axis.ToString()))
                    .Solved(
                        "ribs",
                        Analysis.Grillage.Ribs.Count(rib => rib.Along == axis),
                        Unit.None,
                        Source.Geometry,
                        [ribs.Spacing],
                        "n"
                    )
        );
        var plan = sheet.Step("plan", ribs.Size(Axis.X) * ribs.Size(Axis.Y), Source.Geometry, Unit.M2, "A");
        var crossings = Floor.Direction is null ? counts[Axis.X] * counts[Axis.Y] * ribs.MeanWidth : 0;
        var length = sheet.Step(
            "rib_length",
            Sum(counts.Select(count => count.Value * ribs.Size(count.Key))) - crossings,
            Source.Geometry,
            Unit.M,
            "L_r"
        );
        var stem = ribs.Depth - ribs.Topping;
        var widened = Sum(Widenings().Select(one => counts[one.Axis] * ribs.Size(one.Axis) / 2 * Mm(one.Extra) * stem));
        var volume = sheet.Step(
            "concrete",
            (plan * ribs.Topping) + (ribs.MeanWidth * stem * length) + widened,
            Source.Geometry,
            Unit.M3,
            "V"
        );
        sheet.Step("mean_thickness", volume / plan, Source.Geometry, symbol: "t_eq");
        var sides = Floor.Direction is null ? length - crossings : length;
        sheet.Step(
            "formwork",
            Floor.Fillers is null ? plan + (2 * stem * sides) : plan,
            Source.Geometry,
            Unit.M2,
            "A_f"
        );

        var inRibs = designer
            .Types.Zip(Beams)
            .Sum(type =>
                type.Second.SteelPerLength * type.First.Sum(axis => counts[axis].Value * Floor.SizeAlong(axis))
            );
        var inTopping = ScheduledBar.Density * 2 * plan.Value * Mesh.Size.Area / Mesh.Spacing;
        sheet.Solved("steel_estimate", inRibs + inTopping, Unit.Kg, Source.Geometry, [length, plan], "m_s");
    }
}
