using RcReport.Documents.Blocks;
using RcReport.Engine.Members.Frames;

namespace RcReport.Tests.Documents;

/// <summary>The report of a whole building, on the two examples.</summary>
public class BuildingReportTests
{
    public static TheoryData<string> Buildings => ["projects/rumah.yaml", "projects/ruko.yaml"];

    [Theory]
    [MemberData(nameof(Buildings))]
    public void An_example_passes_and_its_chapters_stand_in_a_reviewer_s_order(string project)
    {
        var calculation = Repository.Calculate(project);
        var (_, document) = SampleDocuments.Of(calculation, "en", "Full");
        var headings = document.Blocks.OfType<Heading>().Where(heading => heading.Level == 1);
        var chapters = headings
            .Select(heading => heading.Text.ToString())
            .Where(text => text.StartsWith("R1 – ", StringComparison.Ordinal));

        Assert.Equal(Status.Pass, calculation.Status);
        Assert.Equal(
            [
                "Loads",
                "Earthquake",
                "Analysis",
                "Slabs",
                "Beams",
                "Columns",
                "Beam-column joints",
                "Tie beams",
                "Foundations",
                "Quantities and conclusion",
            ],
            chapters.Skip(1).Select(text => text["R1 – ".Length..])
        );
    }

    [Theory]
    [MemberData(nameof(Buildings))]
    public void The_sorts_add_up_to_the_building_s_quantities(string project)
    {
        var building = Repository.Calculate(project).Members.Single(member => member.Id == "R1");
        var sorts = ((FrameResult)building.Result).Quantities;

        Near(building.Value("quantities.concrete"), sorts.Sum(sort => sort.Concrete) / 1e9);
        Near(building.Value("quantities.steel"), sorts.SelectMany(sort => sort.Steel).Sum(bars => bars.Mass));
    }

    [Theory]
    [InlineData("[0, 1]", false)]
    [InlineData("1", true)]
    public void Walls_above_an_open_ground_storey_are_warned_of(string storeys, bool isWarned)
    {
        var keys =
            "grid: { x: [4 m], y: [4 m] }, storeys: [3 m, 3 m], base: fixed, columns: 350x350, beams: 250x400, slab: 120, "
            + "members: [foundations], seismic: SRPMM, earthquake: { site: { Ss: 0.25, S1: 0.09, class: SD, TL: 16 s }, risk: II }, "
            + "foundation: { depth: 1.5 m, soil: { allowable: 200 kPa, unit_weight: 18 kN/m3 } }, "
            + $"loads: [{{ case: D, wall: 250 kg/m2, height: 2.6 m, storey: {storeys} }}]";

        Assert.Equal(isWarned, MemberIn("frames", keys).Warned().Contains("warnings.open_ground_storey"));
    }

    [Fact]
    public void The_bars_along_y_lie_inside_those_along_x()
    {
        var keys =
            "grid: { x: [4 m], y: [4 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 300x500, slab: 120, "
            + "members: [slabs], bars: { top: 3D16, bottom: 3D16 }, stirrups: 2D10-150, loads: [{ case: L, area: 2 kN/m2 }]";
        var frame = MemberIn("frames", keys);

        Near(500 - 40 - 10 - 8, frame.Value("X1.span1.flexure.d"));
        Near(500 - 40 - 10 - 16 - 8, frame.Value("Y1.span1.flexure.d"));
    }

    // Three floors of 12 by 12 m. The lower two have a balcony of 12 by 1 m, and three stair wells of 2 by 4 m.
    [Fact]
    public void The_shop_house_s_slabs_by_hand()
    {
        var building = Repository.Calculate("projects/ruko.yaml").Members.Single(member => member.Id == "R1");

        Near(((3 * 144) + (2 * (12 - 24))) * 0.12, building.Value("quantities.in_slabs"));
    }
}
