namespace RcReport.Tests.Members.Slabs;

/// <summary>The warning on a slab or a stair that has no live load.</summary>
public class NoLiveLoadTests
{
    [Theory]
    [InlineData("D", true)]
    [InlineData("L", false)]
    [InlineData("Lr", false)]
    [InlineData("R", false)]
    public void A_slab_without_live_load_has_a_warning(string loadCase, bool warns)
    {
        var slab = SampleSlabs.SlabWith(
            $"size: [3 m, 4 m], thickness: 120, edges: [pin, pin, pin, pin], loads: [{{ case: {loadCase}, area: 1 kN/m2 }}]"
        );
        Assert.Equal(warns, slab.Result.Book.Warnings.Exists(warning => warning.Key == "warnings.slab_no_live"));
    }

    [Theory]
    [InlineData("L", true)]
    [InlineData("D", false)]
    public void A_stair_has_a_warning_only_where_its_live_load_is_given_as_zero(string loadCase, bool warns)
    {
        var keys = $"width: 1 m, riser: 173, going: 270, risers: 11, loads: [{{ case: {loadCase}, area: 0 kN/m2 }}]";
        var stair = Project.Parse(Yaml(keys, list: "stairs")).Calculate().Members[0];
        Assert.Equal(warns, stair.Result.Book.Warnings.Exists(warning => warning.Key == "warnings.stair_no_live"));
    }
}
