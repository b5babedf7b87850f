using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Floors;

namespace RcReport.Tests.Members.Floors;

/// <summary>A floor's ribs have lists of bars.</summary>
public class RibListTests
{
    private const string Waffle =
        "type: waffle, size: [6 m, 6 m], edges: fixed, rib: { width: 150, depth: 350, spacing: 750 }, topping: 60, loads: [{ case: L, area: 2.5 kN/m2 }]";

    /// <summary>Seven ribs run each way, and the mesh lies both ways over 36 m².</summary>
    [Fact]
    public void The_steel_is_that_of_every_rib_and_the_mesh()
    {
        var calculation = Project.Parse(Yaml(Waffle, list: "floors")).Calculate();
        var floor = calculation.Members[0];
        var rows = JsonOf(calculation).GetProperty("members")[0].GetProperty("schedule").EnumerateArray().ToList();
        var mesh = ((FloorResult)floor.Result).Mesh;
        var inMesh = 2 * 36e6 * mesh.Size.Area / mesh.Spacing * 7.85e-6;

        Assert.All(rows, row => Assert.Equal("XY 14", $"{row.GetProperty("part")} {row.GetProperty("ribs")}"));
        Near(
            inMesh + (14 * rows.Sum(row => row.GetProperty("mass").GetDouble())),
            floor.Value("quantities.steel_estimate"),
            1e-4
        );
        Assert.DoesNotContain("skip.cut_offs", floor.Skipped());
    }

    [Fact]
    public void A_support_s_extra_bar_stops_in_the_span_and_is_hooked_in_the_edge()
    {
        const string Bars = "bars: { support: { top: 3D10, bottom: 2D13 }, span: { top: 2D10, bottom: 2D13 } }";
        var floor = MemberIn("floors", $"{Waffle}, {Bars}");
        var extra = floor.Result.Designs[0].Schedule!.Bars.First(bar => bar is { Role: BarRole.Top, Count: 1 });

        Assert.True(extra.From < 0 && extra.LeftEnd != EndShape.Straight);
        Assert.InRange(extra.To, 1500, 3000);
        Assert.Equal(Status.Pass, floor.Check("XY.span1.along_top.strength").Status);
    }

    [Fact]
    public void A_bare_area_has_no_list_and_says_so() =>
        Assert.Contains(
            "skip.cut_offs",
            MemberIn("floors", $"{Waffle}, bars: {{ top: [{{ area: 300 mm2, depth: 30 mm }}], bottom: 2D13 }}")
                .Skipped()
        );
}
