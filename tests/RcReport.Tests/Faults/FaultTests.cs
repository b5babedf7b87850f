using System.Text.Json;

namespace RcReport.Tests.Faults;

/// <summary>Each member of this folder's projects gives the result in its comment.</summary>
public class FaultTests
{
    private const string Folder = "tests/RcReport.Tests/Faults";

    private static readonly Calculation Unsafe = Repository.Calculate($"{Folder}/passes-wrongly.yaml");
    private static readonly Calculation Sound = Repository.Calculate($"{Folder}/fails-wrongly.yaml");

    private static Member Find(string id) => Unsafe.Members.Concat(Sound.Members).Single(member => member.Id == id);

    private static JsonElement JsonFor(string id) =>
        JsonOf(Unsafe)
            .GetProperty("members")
            .EnumerateArray()
            .Single(member => member.GetProperty("id").GetString() == id);

    [Theory]
    [InlineData("plain-stirrups", "shear.strength")]
    [InlineData("side-bars-in-Mpr", "shear.strength")]
    [InlineData("torsion-bars-in-a-narrow-support", "span1.left_end.hook_side")]
    [InlineData("perimeter-bars-in-a-narrow-support", "span1.left_end.hook_bottom")]
    [InlineData("shallow-joint", "joint.half_depth")]
    [InlineData("lightweight-joint", "joint.joint_depth")]
    [InlineData("hoops-that-hold-two-bars", "hoops.held_bars_top")]
    [InlineData("plain-bars-in-a-special-frame", "frame_materials.")]
    [InlineData("compression-bars-not-held", "flexure.tie_size")]
    [InlineData("compression-bars-not-held", "flexure.held_bars_top")]
    [InlineData("ordinary-frame-in-a-strong-zone", "system.category")]
    [InlineData("free-standing-L", "flexure.strength")]
    public void An_unsafe_beam_fails(string id, string check)
    {
        Assert.Equal(Status.Fail, Find(id).Status);
        Assert.Contains(Find(id).Failures(), failed => failed.StartsWith(check, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("plain-stirrups", "shear.Vs", 124.6)]
    [InlineData("axial-in-Mpr", "seismic.Mpr_neg", 774.6)]
    [InlineData("axial-in-Mpr", "seismic.Mpr_pos", 564.1)]
    [InlineData("axial-in-Mpr", "seismic.Ve", 387.7)]
    [InlineData("side-bars-in-Mpr", "seismic.Mpr_neg", 803)]
    [InlineData("side-bars-in-Mpr", "seismic.Mpr_pos", 613)]
    [InlineData("side-bars-in-Mpr", "seismic.Ve", 403)]
    [InlineData("twisted-cantilever", "span1.torsion.Tu", 70)]
    [InlineData("lightweight-joint", "joint.hc_min", 572)]
    [InlineData("free-standing-L", "flexure.phiMn", 273.0)]
    [InlineData("hooks-far-apart", "anchorage.ldh_confined1", 245)]
    public void A_value_is_the_right_one(string id, string step, double expected) =>
        Near(expected, Find(id).Value(step), 0.003);

    [Fact]
    public void A_cantilever_is_designed_for_its_whole_torque() =>
        Assert.DoesNotContain(Find("twisted-cantilever").Steps, step =>
            step.Id.EndsWith("Tu_design", StringComparison.Ordinal)
        );

    [Fact]
    public void A_root_with_no_width_holds_the_whole_hook()
    {
        var top = JsonFor("root-with-no-width").GetProperty("schedule")[0];
        Assert.InRange(top.GetProperty("from").GetDouble(), -470, -460);
    }

    [Fact]
    public void A_special_frame_with_no_room_for_a_lap_has_couplers()
    {
        var beam = JsonFor("laps-of-a-special-frame");
        var ends = beam.GetProperty("schedule")
            .EnumerateArray()
            .Where(row => row.GetProperty("face").GetString() == "top");

        Assert.DoesNotContain(beam.GetProperty("laps").EnumerateArray(), lap =>
            lap.GetProperty("face").GetString() == "top"
        );
        Assert.Contains(ends, row => row.GetProperty("ends")[1].GetString() == "coupler");
    }

    [Theory]
    [InlineData("short-overhang")]
    [InlineData("rising-tip")]
    [InlineData("hooks-far-apart")]
    public void A_sound_beam_passes(string id) => Assert.Equal(Status.Pass, Find(id).Status);

    [Fact]
    public void A_tie_beam_on_practical_columns_passes_once_the_engineer_answers_for_it()
    {
        var yaml = File.ReadAllText(Repository.PathOf($"{Folder}/fails-wrongly.yaml"));
        var answered = Project.Parse(yaml + "    accept: { cover: Plastered, embedment: Bent into the column }\n");

        Assert.Equal(Status.Fail, Find("sloof-on-practical-columns").Status);
        Assert.Equal(Status.Pass, answered.Calculate().Status);
    }

    [Fact]
    public void Couples_that_fixed_supports_swallow_leave_the_beam_incomplete() =>
        Assert.Equal(Status.Incomplete, Repository.Calculate($"{Folder}/vanishing-load.yaml").Status);
}
