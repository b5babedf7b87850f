using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Slabs;
using static RcReport.Engine.Analysis.PlateEdge;

namespace RcReport.Tests.Analysis;

/// <summary>The plate solution against Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells (1959), and against PBI 1971.</summary>
public class PlateTests
{
    private const double Steel = 0.3;

    /// <summary>Table 8.</summary>
    [Theory]
    [InlineData(1.0, 0.00406, 0.0479, 0.0479, 0.338)]
    [InlineData(1.5, 0.00772, 0.0812, 0.0498, 0.424)]
    [InlineData(2.0, 0.01013, 0.1017, 0.0464, 0.465)]
    [InlineData(4.0, 0.01282, 0.1235, 0.0384, 0.498)]
    public void Pinned_all_round(double ratio, double sag, double mx, double my, double shear)
    {
        var plate = new PlateCase(1, ratio, Pinned, Pinned, Pinned, Pinned, Steel);
        var centre = At(plate, 0.5, 0.5);
        Near(sag, centre.Sag, 0.003);
        Near(mx, centre.Mx, 0.003);
        Near(my, centre.My, 0.003);
        Near(shear, PlateExtremes.Of(plate).Along.X.Shear, 0.02);
    }

    /// <summary>Table 35.</summary>
    [Theory]
    [InlineData(1.0, 0.00126, 0.0513, 0.0513, 0.0231)]
    [InlineData(1.5, 0.00220, 0.0757, 0.0570, 0.0368)]
    [InlineData(2.0, 0.00254, 0.0829, 0.0571, 0.0412)]
    public void Fixed_all_round(double ratio, double sag, double longEdge, double shortEdge, double mx)
    {
        var found = PlateExtremes.Of(new PlateCase(1, ratio, Fixed, Fixed, Fixed, Fixed, Steel));
        Near(sag, found.Sag, 0.005);
        Near(longEdge, found.Along.X.Support, 0.005);
        Near(shortEdge, found.Along.Y.Support, 0.005);
        Near(mx, found.Along.X.Span, 0.01);
    }

    /// <summary>Table 42. The largest of both lie at the middle of the free edge.</summary>
    [Theory]
    [InlineData(0.5, 0.00710, 0.060)]
    [InlineData(1.0, 0.01286, 0.112)]
    [InlineData(2.0, 0.01507, 0.132)]
    public void Three_edges_pinned_and_one_free(double depth, double sag, double mx)
    {
        var edge = At(new PlateCase(1, depth, Pinned, Pinned, Pinned, Free, Steel), 0.5, 1);
        Near(sag, edge.Sag, 0.005);
        Near(mx, edge.Mx, 0.01);
    }

    /// <summary>Table 39.</summary>
    [Theory]
    [InlineData(1.0, 0.0113, 0.0972, 0.119)]
    [InlineData(2.0, 0.0150, 0.131, 0.125)]
    public void Two_edges_pinned_one_fixed_and_one_free(double depth, double sag, double mx, double atRoot)
    {
        var found = PlateExtremes.Of(new PlateCase(1, depth, Pinned, Pinned, Fixed, Free, Steel));
        Near(sag, found.Sag, 0.01);
        Near(mx, found.Along.X.Span, 0.01);
        Near(atRoot, found.Along.Y.Support, 0.01);
    }

    [Fact]
    public void Without_contraction_a_plate_on_one_edge_is_a_cantilever()
    {
        var found = PlateExtremes.Of(new PlateCase(1, 2, Fixed, Free, Free, Free, Poisson: 0));
        Near(1.0 / 8, found.Sag);
        Near(1.0 / 2, found.Along.X.Support);
        Near(1, found.Along.X.Shear);
    }

    /// <summary>Table 8 has the force that holds a corner down, 0.065·q·a², which is twice the twisting moment.</summary>
    [Fact]
    public void A_pinned_corner_twists() =>
        Near(0.065 / 2, At(new(1, 1, Pinned, Pinned, Pinned, Pinned, Steel), 0, 0).Twist, 0.01);

    /// <summary>The tables are for the panel's centre and the middle of its edges, and are rounded to whole numbers.</summary>
    [Theory]
    [InlineData(1.0)]
    [InlineData(1.4)]
    [InlineData(2.0)]
    [InlineData(2.5)]
    public void Every_case_of_the_PBI_agrees(double ratio)
    {
        static PlateEdge Edge(bool isFixed) => isFixed ? Fixed : Pinned;
        for (var cell = 0; cell < 9; cell++)
        {
            var longEdges = cell / 3;
            var shortEdges = cell % 3;
            var plate = new PlateCase(
                1,
                ratio,
                Edge(longEdges > 0),
                Edge(longEdges > 1),
                Edge(shortEdges > 0),
                Edge(shortEdges > 1)
            );
            var points = ThinPlate.Solve(plate).On([0, 0.5], [0, 0.5]);
            var table = PbiTables.For(ratio, longEdges, shortEdges, isElastic: false);
            var allowed = longEdges == 1 && shortEdges == 2 ? 2.7 : 1.3;
            Assert.Equal(table.Mlx, 1000 * points[1, 1].Mx, allowed);
            Assert.Equal(table.Mly, 1000 * points[1, 1].My, allowed);
            Assert.Equal(table.Mtx, -1000 * points[0, 1].Mx, allowed);
            Assert.Equal(table.Mty, -1000 * points[1, 0].My, allowed);
        }
    }

    [Fact]
    public void Every_plate_that_stands_has_the_same_moments_when_it_is_turned()
    {
        PlateEdge[] kinds = [Pinned, Fixed, Free];
        var pairs = kinds.SelectMany((near, index) => kinds.Skip(index).Select(far => (Near: near, Far: far))).ToList();
        foreach (var (left, right) in pairs.Where(pair => pair != (Pinned, Free) && pair != (Free, Free)))
        {
            foreach (var (bottom, top) in pairs)
            {
                var one = PlateExtremes.Of(new PlateCase(1, 1.3, left, right, bottom, top));
                var turned = PlateExtremes.Of(new PlateCase(1.3, 1, top, bottom, left, right));
                Near(one.Sag, turned.Sag);
                Near(one.Along.X.Span, turned.Along.Y.Span);
                Near(one.Along.Y.Support, turned.Along.X.Support);
                Near(one.Along.X.Shear, turned.Along.Y.Shear);
            }
        }
    }

    private static PlatePoint At(PlateCase plate, double x, double y) => ThinPlate.Solve(plate).On([x], [y])[0, 0];
}
