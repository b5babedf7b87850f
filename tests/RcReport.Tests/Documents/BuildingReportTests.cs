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
        var (_, document) = SampleDocuments.Of(calculation, "en", "full");
        var headings = document.Blocks.OfType<Heading>().Where(heading => heading.Level == 1);
        var chapters = headings.Select(heading => heading.Text.ToString()).Where(text => text.StartsWith("R1 – ", StringComparison.Ordinal));

        Assert.Equal(Status.Pass, calculation.Status);
        Assert.Equal(
            ["Loads", "Earthquake", "Analysis", "Slabs", "Beams", "Columns", "Beam-column joints", "Tie beams", "Foundations", "Quantities and conclusion"],
            chapters.Skip(1).Select(text => text["R1 – ".Length..])
        );
    }

    [Theory]
    [MemberData(nameof(Buildings))]
    public void The_sorts_add_up_to_the_building_s_quantities(string project)
    {
        var building = Repository.Calculate(project).Members.Single(member => member.Id == "R1");
        var sorts = ((FrameResult)building.Result).Quantities;

        Near(building.Value("quantities.concrete"), sorts.Sum(sort => sort.Concrete));
        Near(building.Value("quantities.steel"), sorts.SelectMany(sort => sort.Steel).Sum(bars => bars.Mass));
    }

    // Three floors of 12 by 12 m. The lower two have a balcony of 12 by 1 m, and three stair wells of 2 by 4 m.
    [Fact]
    public void The_shop_house_s_slabs_by_hand()
    {
        var building = Repository.Calculate("projects/ruko.yaml").Members.Single(member => member.Id == "R1");

        Near(((3 * 144) + (2 * (12 - 24))) * 0.12e9, building.Value("quantities.in_slabs"));
    }
}
