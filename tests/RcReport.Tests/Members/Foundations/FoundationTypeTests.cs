using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Foundations.TieBeams;
using RcReport.Engine.Numerics;
using RcReport.Engine.Working;

namespace RcReport.Tests.Members.Foundations;

/// <summary>Footings under bases whose forces are given, in N and mm.</summary>
public class FoundationTypeTests
{
    private static readonly MemberBasis Basis = (
        (BeamResult)Beam("section: 300x500, forces: { Mu: 10 kNm }").Result
    ).Beam;

    private static readonly Foundation Pads = new(new Soil(0.2), Depth: 1500);

    [Fact]
    public void Like_loads_share_a_type_and_the_heaviest_comes_first()
    {
        double[] loads = [200, 210, 220, 230, 600, 620, 640, 650, 1400, 1500];

        var result = Design(Pads, [.. loads.Select((load, i) => Base($"C{i}", 6000 * i, load))]);

        Assert.Equal(
            ["F1: C8 C9", "F2: C4 C5 C6 C7", "F3: C0 C1 C2 C3"],
            result.Types.Select(type => $"{type.Name}: {string.Join(' ', type.Bases.Select(one => one.Name))}")
        );
        Assert.All(result.Footings, footing => Assert.InRange(footing.Ratio, 0.5, footing.Type.Result.Ratio + 1e-9));
    }

    [Fact]
    public void Caps_are_named_after_their_piles()
    {
        var result = Design(
            new Foundation(new Piles(300, 300e3), Depth: null),
            [Base("A", 0, 450), Base("B", 6000, 1050)]
        );

        Assert.Equal(["PC4", "PC2"], result.Types.Select(type => type.Name));
    }

    /// <summary>A light column with a large moment needs more than a heavy one, which an envelope of the greatest forces would miss.</summary>
    [Fact]
    public void A_type_holds_each_column_under_its_own_forces()
    {
        var light = Base("light", 0, 100)
            .Plus(new BaseCase(LoadCase.W, "WX", new(0, My: 150e6)) { Direction = Axis.X });
        var heavy = Base("heavy", 6000, 600);
        var fixedSize = Pads with
        {
            Types = new Dictionary<string, FootingRequest>
            {
                ["F1"] = new(default) { Size = ByAxis.Both<Measure>(1500) },
            },
        };

        Assert.All(Design(Pads, [light, heavy]).Footings, footing => Assert.False(footing.Fails));
        Assert.True(Design(fixedSize, [light]).Footings[0].Fails);
    }

    /// <summary>
    /// The column stands e = 0.4 m off its footing's centre, and the strap spans 5 m and weighs 4.32 kN/m. So the footing takes
    /// (400 + 10.8)/(1 − 0.4/5) = 446.52 kN, the strap 178.6 kNm, and the next footing 35.72 kN less.
    /// </summary>
    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    public void A_strap_footing_by_hand(int side)
    {
        ColumnBase[] bases =
        [
            Base("edge", 0, 400) with
            {
                IsTied = true,
            },
            Base("inner", -side * 5000, 600) with
            {
                IsTied = true,
            },
        ];
        var foundation = Pads with
        {
            Boundaries = [new("1", Axis.X, 0, side)],
            TieBeams = new(),
            StrapBeams = new() { Section = new(300, 600) },
            Types = new Dictionary<string, FootingRequest> { ["F2"] = new(default) { Size = new(1200, 2400) } },
        };

        var book = new Worksheet();

        var result = FoundationResult.Of(
            book,
            Basis,
            foundation,
            bases,
            [new TieLine("A", Axis.X, [.. bases.OrderBy(one => one.At.X)], [])]
        )!;

        var edge = result.Footings[0];
        var dead = new FootingLoad(new("cases.D"), edge.Cases[0].Forces[0].Forces, DeadFactor: 1);
        Near(446.52e3, edge.Loaded.Vertical(LoadCase.D).P, 1e-4);
        Near((610.8 - 35.72) * 1e3, result.Footings[1].Loaded.Vertical(LoadCase.D).P, 1e-4);
        Near(-400 * edge.StubWeight, Resultant.Of(edge.Type.Built, dead, weight: 0).Moment.X, 0.01);
        Near(-side * 400, edge.Plan.X.Middle);
        Near(side * 178.6e6, book.Steps.Single(step => step.Id == "SL1.strap.Ms").Value);

        // At the column's face the strap hogs by that moment, less what the shear there takes off over 0.2 m.
        var hogging = result
            .TieBeams[0]
            .Beams[0]
            .Result.Steps.Single(step => step.Id == $"SL1-A.support{(side < 0 ? 1 : 2)}.flexure.Mu");
        Near(1.4 * (178.6 - (46.52 * 0.2) + (4.32 * 0.02)) * 1e6, hogging.Value, 2e-3);
    }

    [Fact]
    public void An_earthquake_goes_with_a_share_of_the_one_across_it_whose_torsion_adds()
    {
        static BaseCase Push(string name, Axis axis, int twist, double force) =>
            new(LoadCase.E, name, new(force)) { Direction = axis, Twist = twist };
        var column = Base("A", 0, 0) with
        {
            Cases =
            [
                Push("X1", Axis.X, 1, 110),
                Push("X2", Axis.X, -1, 90),
                Push("Y1", Axis.Y, 1, 60),
                Push("Y2", Axis.Y, -1, 40),
            ],
        };

        var ways = BaseLoads.WaysOf(column, LoadCase.E, Basis.Code).Select(way => Math.Round(way.Forces.P));

        Assert.Equal([7, 33, 67, 72, 93, 98, 102, 128], ways.Order());
    }

    private static ColumnBase Base(string name, double x, double kilonewtons) =>
        new()
        {
            Name = name,
            At = new(x, 0),
            Shape = ColumnShape.Rectangle(400, 400),
            Cases = [BaseCase.Vertical(LoadCase.D, new(1e3 * kilonewtons))],
        };

    private static FoundationResult Design(Foundation foundation, ColumnBase[] bases) =>
        FoundationResult.Of(new Worksheet(), Basis, foundation, bases)!;
}
