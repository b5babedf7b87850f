using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Tests.Members.Beams.Design;

/// <summary>The beams of houses, shops and offices get bars that a site would build, whether they pass or fail.</summary>
public partial class EverydayTests
{
    private static readonly string Yaml = File.ReadAllText(
        Repository.PathOf("tests/RcReport.Tests/Members/Beams/Design/everyday.yaml")
    );

    private static readonly Calculation Everyday = Project.Parse(Yaml).Calculate();

    public static TheoryData<string> Beams => [.. Everyday.Members.Select(member => member.Id)];

    public static TheoryData<string> Failing => IdsOf(member => member.Status == Status.Fail);

    public static TheoryData<string> Stiffened => IdsOf(member => member.Warned().Contains("warnings.stiffened"));

    [Theory]
    [MemberData(nameof(Beams))]
    public void No_face_has_a_third_layer_or_a_bar_over_a_tenth_of_the_width(string id)
    {
        var beam = ResultOf(Named(id));
        var width = ((WebShape)beam.Beam.Section!).Width.Value;

        Assert.All(beam.Cages.Values, cage => Assert.InRange(Math.Max(cage.Top.Count, cage.Bottom.Count), 1, 2));
        Assert.All(beam.Cages.Values.SelectMany(cage => cage.MainBars), set =>
            Assert.InRange(set.Size.Diameter, 10, width / 10)
        );
    }

    [Theory]
    [MemberData(nameof(Beams))]
    public void The_main_steel_is_at_most_twice_that_for_strength(string id)
    {
        var designed = ResultOf(Named(id));
        var forStrength = ResultOf(ForStrength(id));

        Assert.InRange(LargestArea(designed) / LargestArea(forStrength), 1, 2);
        Assert.InRange(MainMass(designed), MainMass(forStrength), 2 * MainMass(forStrength));
    }

    [Theory]
    [MemberData(nameof(Failing))]
    public void A_failure_is_of_deflection_alone_and_shows_the_bars_for_strength(string id)
    {
        Assert.All(Named(id).Failures(), check => Assert.Contains(".deflection.", check, StringComparison.Ordinal));
        Assert.Equal(SteelOf(ForStrength(id)), SteelOf(Named(id)));
        Assert.Contains("warnings.too_flexible", Named(id).Warned());
    }

    [Theory]
    [MemberData(nameof(Failing))]
    public void The_section_that_a_failure_names_passes_and_a_shallower_one_does_not(string id)
    {
        var warning = Assert.Single(Named(id).Result.Warnings, message => message.Key == "warnings.no_design_try");
        var named = Assert.IsType<WebShape>(warning.Arguments[1]);

        var inNamed = With(id, SectionKey(named));
        var shallower = With(id, SectionKey(named with { Height = named.Height.Value - 50 }));

        Assert.Equal(Status.Pass, inNamed.Status);
        Assert.All(ResultOf(inNamed).Cages.Values, cage =>
            Assert.InRange(Math.Max(cage.Top.Count, cage.Bottom.Count), 1, 2)
        );
        Assert.Equal(Status.Fail, shallower.Status);
    }

    [Theory]
    [MemberData(nameof(Stiffened))]
    public void The_depth_that_is_said_to_need_no_bars_for_deflection_needs_none(string id)
    {
        var deeper = SectionKey(Assert.IsType<WebShape>(ResultOf(Named(id)).Choice.Stiffening!.Deeper));

        var designed = With(id, deeper);

        Assert.Equal(Status.Pass, designed.Status);
        Assert.Equal(SteelOf(With(id, $"{deeper}, deflection: false")), SteelOf(designed));
    }

    [Theory]
    [MemberData(nameof(Beams))]
    public void A_design_that_is_pasted_back_gives_the_same_result(string id)
    {
        var json = JsonOf(Everyday)
            .GetProperty("members")
            .EnumerateArray()
            .Single(member => member.GetProperty("id").GetString() == id);

        var pasted = With(id, $"bars: {json.GetProperty("bars")}, stirrups: {json.GetProperty("stirrups")}");

        Assert.Equal(
            Named(id).Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
    }

    private static Member Named(string id) => Everyday.Members.Single(member => member.Id == id);

    private static TheoryData<string> IdsOf(Func<Member, bool> condition) =>
        [.. Everyday.Members.Where(condition).Select(member => member.Id)];

    private static BeamResult ResultOf(Member member) => (BeamResult)member.Result;

    /// <summary>Given forces have no deflection.</summary>
    private static Member ForStrength(string id) =>
        ResultOf(Named(id)).Line is null ? Named(id) : With(id, "deflection: false");

    private static string SectionKey(WebShape shape) =>
        string.Create(CultureInfo.InvariantCulture, $"section: {shape.Width.Value}x{shape.Height.Value}");

    /// <summary>One of the beams with further keys, or with another section.</summary>
    private static Member With(string id, string keys)
    {
        var lines = Yaml.Split('\n');
        var beam = lines.Single(line => line.Contains($"id: {id},", StringComparison.Ordinal));
        if (keys.StartsWith("section:", StringComparison.Ordinal))
        {
            beam = Section().Replace(beam, "");
        }

        beam = beam.Replace($"id: {id},", $"id: {id}, {keys.ReplaceLineEndings(" ")},", StringComparison.Ordinal);
        var head = Yaml[..Yaml.IndexOf("beams:", StringComparison.Ordinal)];
        return Project.Parse($"{head}beams:\n{beam}\n").Calculate().Members[0];
    }

    private static List<string> SteelOf(Member member) =>
        [
            .. ResultOf(member)
                .Cages.Values.Select(cage =>
                    $"{string.Join(' ', cage.Top)} / {string.Join(' ', cage.Bottom)} / {cage.Stirrups}"
                ),
        ];

    private static double LargestArea(BeamResult beam) =>
        beam.Cages.Values.Max(cage => cage.MainBars.Sum(set => set.Area));

    /// <summary>Of the top and bottom bars in the bar list, kg; 0 for given forces, which have none.</summary>
    private static double MainMass(BeamResult beam) =>
        beam.Schedule?.Bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom).Sum(bar => bar.Mass) ?? 0;

    [GeneratedRegex(@" section: \d+/\d+,")]
    private static partial Regex Section();
}
