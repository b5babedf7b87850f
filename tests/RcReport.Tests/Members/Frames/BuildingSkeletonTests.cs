using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Joints.Model;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Frames;

/// <summary>The columns and joints of a frame whose slabs are designed. f'c is 25 MPa and fy 400 MPa.</summary>
public class BuildingSkeletonTests
{
    private const string Floor =
        "base: fixed, slab: { thickness: 120, bars: D10-150 }, loads: [{ case: L, area: 2 kN/m2 }]";
    private const string Special =
        "seismic: SRPMK, grid: { x: [4 m, 4 m], y: [4 m, 4 m] }, storeys: [3.5 m], beams: 300x500";
    private const string House = "grid: { x: [3 m, 3 m], y: [3 m] }, storeys: [3.6 m, 3.2 m], columns: 300x300";

    /// <summary>D10-150, as mm² for each mm.</summary>
    private const double Mat = 78.54 / 150;

    [Fact]
    public void A_joint_counts_the_top_bars_within_the_flange()
    {
        var building = Building($"{Special}, columns: 500x500");
        var skeleton = SkeletonOf(building);

        // The clear span is 3500. A T reaches an eighth of it each way, and an L a twelfth. The bottom bars end 250 past the face.
        Assert.Equal(Math.Round(2 * 3500.0 / 8 * Mat), BeamAt(skeleton, "B2").SlabBars!.Value.Value);
        Assert.Equal(Math.Round(3500.0 / 12 * Mat), BeamAt(skeleton, "A1").SlabBars!.Value.Value);
        Assert.DoesNotContain("skip.joint_assumed_slab", building.Skipped());
        Assert.DoesNotContain("skip.joint_slab", building.Skipped());

        var beam = BeamAt(skeleton, "B2");
        var pulling = beam.AreaAt(Engine.Concrete.Face.Top) + 458 + ((beam.Layout.Cage.Side?.Area ?? 0) / 2);
        var shear = TypeAt(skeleton, "B2").Result.Checked!.Shears[Axis.X]!;
        Near(1.25 * 400 * pulling, shear.Forces.Pull!.Value);
    }

    [Fact]
    public void Bottom_bars_count_where_the_column_is_wide_enough_to_develop_them()
    {
        // They end 450 past the face, and ld = 400 × 10/(2.1 × 5) = 381. The clear span is 3100.
        var skeleton = SkeletonOf(Building($"{Special}, columns: 900x900"));
        Assert.Equal(Math.Round(2 * 2 * 3100.0 / 8 * Mat), BeamAt(skeleton, "B2").SlabBars!.Value.Value);
    }

    [Fact]
    public void Storeys_with_the_same_steel_share_a_type_and_keep_their_own_lengths()
    {
        var building = Building($"{House}, beams: 200x450");
        var skeleton = SkeletonOf(building);
        var type = Assert.Single(skeleton.NamedColumns);

        Assert.Equal(12, type.Columns.Count);
        Assert.Single(skeleton.ColumnTypes.Select(cut => cut.Result.Choice!.Steel).Distinct());
        Assert.Equal([3150, 2750], skeleton.ColumnTypes.Select(cut => cut.Result.Column.Height.Value));
        var mass = skeleton.ColumnTypes.Sum(cut => cut.Columns.Count * cut.Result.Checked!.Schedule.Mass);
        Near(mass, building.Value("quantities.steel_columns"));

        // An edge and a corner, at the floor and at the roof.
        Assert.Equal(4, skeleton.NamedJoints.Count);
        Assert.Equal(12, skeleton.NamedJoints.Sum(joints => joints.Columns.Count));
        Assert.All(skeleton.NamedJoints, joints => Assert.NotEqual("tie_diameter", joints.Result.Governing!.Name));
    }

    [Fact]
    public void Bars_given_to_a_type_hold_in_all_its_storeys()
    {
        var cuts = SkeletonOf(Building($"{House}, beams: 200x450, bars: {{ K1: 8D16 }}")).ColumnTypes;
        Assert.All(cuts, cut => Near(8 * 201.06, cut.Result.Checked!.Cage.Area));
    }

    [Fact]
    public void Bars_given_to_an_upper_type_warn_the_one_below()
    {
        var stepped = House.Replace("300x300", "[350x350, { storey: 2, section: 300x300 }]", StringComparison.Ordinal);
        var lower = SkeletonOf(Building($"{stepped}, beams: 200x450, bars: {{ K2: 12D19 }}")).NamedColumns[0];
        Assert.Contains(new("warnings.column_stack"), lower.Result.Book.Warnings);
    }

    [Fact]
    public void A_shallow_roof_beam_fails_its_own_joints_rather_than_thin_the_bars()
    {
        // A hook of D13 needs 0.24 × 400 × 13/5 = 250, and the beam has 280 − 40.
        var building = Building($"{House}, beams: [200x450, {{ storey: 2, section: 200x280 }}]");
        var skeleton = SkeletonOf(building);
        var failing = skeleton.NamedJoints.Where(type => type.Result.Status == Status.Fail);

        Assert.Equal(Status.Fail, building.Status);
        Assert.Equal(Enumerable.Repeat(1, 6), failing.SelectMany(type => type.Columns).Select(column => column.Storey));
        Assert.All(skeleton.ColumnTypes, cut => Assert.True(cut.Result.Choice!.Steel.Bars.Size!.Value.Diameter >= 13));
    }

    private static Member Building(string keys) =>
        Project.Parse(Yaml($"members: all, {keys}, {Floor}", list: "frames")).Calculate().Members[0];

    private static SkeletonResult SkeletonOf(Member building) => ((FrameResult)building.Result).Skeleton!;

    private static JointType TypeAt(SkeletonResult skeleton, string stack) =>
        skeleton.JointTypes.Single(type => type.Columns.Any(column => column.Stack == stack));

    private static JointBeam BeamAt(SkeletonResult skeleton, string stack) =>
        TypeAt(skeleton, stack).Joints.Single(joint => joint.Below.Stack == stack).Beams.X.After!;
}
