using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Frames;

/// <summary>Secondary beams, their girders and cantilevers, against statics and against the same beams alone.</summary>
public class PlanBeamTests
{
    /// <summary>One bay whose slab spans along y, so that the beams along y take none of it.</summary>
    private const string Bay = """
        grid: { x: [6 m], y: [6 m] }, storeys: [3.6 m], base: fixed, columns: 500x500, beams: 300x550, deflection: { fragile: false },
        slab: { thickness: 120, transfer: one-way, direction: y }
        """;

    private const string Live = "{ case: L, area: 3 kN/m2 }";
    private const string Special =
        $"seismic: {{ system: SRPMK, SDS: 1 }}, loads: [{Live}, {{ case: E, force: 60 kN, direction: x }}]";
    private const string OffCentre = "secondary: [{ bay: A1-B2, along: x, section: 200x450, at: [2 m] }]";
    private const string Balconies = "cantilevers: [{ line: [A, B], length: 1.5 m, beams: true, edge: 200x400 }]";

    /// <summary>On the secondary beam, kN/m: 3 m of slab, and its own web.</summary>
    private const double Dead = (3 * 0.12 * 24) + (0.2 * 0.33 * 24);
    private const double Factored = (1.2 * Dead) + (1.6 * 3 * 3);

    private static readonly Lazy<Member> WithSecondary = new(() => Frame($"{Bay}, {OffCentre}, {Special}"));

    /// <summary>The girders hardly hold its ends, so it is all but a simple span.</summary>
    [Fact]
    public void A_secondary_beam_is_much_as_the_same_beam_alone()
    {
        const string Steel = "top: 2D13, bottom: 3D19";
        var frame = Frame(
            $"{Bay}, {OffCentre}, loads: [{Live}], bars: {{ X2: {{ {Steel} }} }}, stirrups: {{ X2: 2D10-150 }}"
        );
        var alone = Beam(
            $$"""
            section: { type: tee, bw: 200, h: 450, bf: 1625, hf: 120 }, spans: [6 m], self_weight: false,
            supports: [{ type: pin, width: 300 }, { type: pin, width: 300 }], bars: { {{Steel}} }, stirrups: 2D10-150,
            loads: [{ case: D, uniform: 10.224 kN/m }, { case: L, uniform: 9 kN/m }]
            """
        );

        Near(Factored * 6 * 6 / 8, alone.Value("span1.flexure.Mu"));
        Near(alone.Value("span1.flexure.phiMn"), frame.Value("X2.span1.flexure.phiMn"));
        Near(Factored * 5.7 / 2, frame.Value("X2.span1.shear.Vu"));
        Assert.InRange(frame.Value("X2.span1.flexure.Mu") / alone.Value("span1.flexure.Mu"), 0.85, 1);
        Assert.InRange(frame.Value("X2.span1.deflection.total") / alone.Value("span1.deflection.total"), 0.75, 1);
    }

    /// <summary>The load stands 1.75 m from one face and 3.75 m from the other. With SDS = 1, D takes 1.4.</summary>
    [Fact]
    public void A_girder_has_its_own_gravity_shear_at_each_face()
    {
        var frame = WithSecondary.Value;
        var load = ((1.4 * Dead) + (3 * 3)) * 3;
        var ownWeight = 1.4 * 0.3 * 0.43 * 24 * 5.5 / 2;

        Assert.Equal(Status.Pass, frame.Status);
        Near(ownWeight + (load * 3.75 / 5.5), frame.Value("Y1.support1.forces.Vg"));
        Near(ownWeight + (load * 1.75 / 5.5), frame.Value("Y1.support2.forces.Vg"));
        Near((ownWeight / 2) + (load * 3.75 / 5.5), frame.Value("Y1.span1.forces.Vg"));
    }

    [Fact]
    public void The_hangers_that_are_checked_are_in_the_list()
    {
        var frame = WithSecondary.Value;
        var load = frame.Value("Y1.span1.hanger1.P_hang");
        var sets = LineOf(frame, "1").Schedule!.StirrupSets;
        var hangers = Assert.Single(sets, set => set.From <= 2000 - 275 && set.To >= 2000 + 275).Stirrups;
        var added = (hangers.Legs * hangers.Size.Area / hangers.Spacing) - frame.Value("Y1.span1.shear_mid.Av_s");

        Assert.InRange(load, Factored * 3 * 0.999, Factored * 3 * 1.02);
        Assert.True(0.75 * added * 420 * 550 >= load * 1e3);
    }

    [Fact]
    public void A_secondary_beam_has_no_capacity_design_but_follows_the_drift()
    {
        var frame = WithSecondary.Value;

        Assert.Contains(frame.Steps, step => step.Id == "X1.span1.seismic.Ve");
        Assert.DoesNotContain(frame.Steps, step => step.Id.StartsWith("X2.span1.seismic", StringComparison.Ordinal));
        Assert.Equal(Status.Pass, frame.Check("X2.span1.gravity_beam.spacing2").Status);
    }

    /// <summary>Each cantilever carries half of an edge beam, which has 0.75 m of slab. Its root's face is 1.25 m from that beam.</summary>
    [Fact]
    public void A_cantilever_is_the_same_beam_alone_on_a_root_that_turns()
    {
        const string Steel = "bars: { top: 3D16, bottom: 2D16 }, stirrups: 2D10-150";
        var frame = Frame(
            $"{Bay}, {Balconies}, {Steel}, loads: [{Live}, {{ case: D, uniform: 15 kN/m, cantilever: [A, B] }}]"
        );
        var alone = Beam(
            $$"""
            section: 300x550, spans: [1.5 m], supports: [{ type: fixed, width: 500 }, free], self_weight: false, {{Steel}},
            loads: [{ case: D, uniform: 3.096 kN/m }, { case: D, point: 55.512 kN, at: 1.5 m }, { case: L, point: 6.75 kN, at: 1.5 m }]
            """
        );
        // 1.4D governs.
        var atTip = 1.4 * 3 * (15 + (0.75 * 0.12 * 24) + (0.2 * 0.28 * 24));
        var turn = frame.Value("Y1.span1.deflection.Delta_root_DL");

        Near((atTip * 1.25) + (1.4 * 3.096 * 1.25 * 1.25 / 2), frame.Value("Y1.support1.flexure.Mu"));
        Near(alone.Value("support1.flexure.Mu"), frame.Value("Y1.support1.flexure.Mu"));
        Near(alone.Value("support1.flexure.phiMn"), frame.Value("Y1.support1.flexure.phiMn"));
        Near(atTip, frame.Value("Y1.span1.hanger1.P_hang"));
        Assert.True(turn > 0);

        // The slab beside it stiffens it a little.
        Assert.InRange((frame.Value("Y1.span1.deflection.DL") - turn) / alone.Value("span1.deflection.DL"), 0.5, 1);
    }

    [Fact]
    public void The_top_bars_run_from_tip_to_tip_and_can_be_pasted_back()
    {
        var keys = $"{Bay}, {Balconies}, {Special}";
        var calculation = Project.Parse(Yaml(keys, Sni2019, "frames")).Calculate();
        var frame = calculation.Members[0];
        var line = LineOf(frame, "1");
        var top = line.Schedule!.Bars.Where(bar => bar.Role == BarRole.Top).MaxBy(bar => bar.To - bar.From)!;
        var stirrups = line.Schedule.StirrupSets.SelectMany(set => set.Positions).ToList();

        Assert.Equal(["Y1", "Y2", "Y1"], line.Types.Select(type => type.Name));
        Assert.Equal([-1500 - 100 + 40, 6000 + 1500 + 100 - 40], [top.From, top.To]);
        Assert.True(top is { LeftEnd: EndShape.Hook90, RightEnd: EndShape.Hook90 });
        Assert.Equal(
            stirrups.Where(x => x < 0).Select(x => Math.Round(6000 - x)).Order(),
            stirrups.Where(x => x > 6000).Select(x => Math.Round(x))
        );

        var json = JsonOf(calculation).GetProperty("members")[0];
        var pasted = Frame($"{keys}, bars: {json.GetProperty("bars")}, stirrups: {json.GetProperty("stirrups")}");
        Assert.False(pasted.Result.IsDesigned);
        Assert.Equal(
            frame.Checks.Select(check => Math.Round(check.Ratio, 9)),
            pasted.Checks.Select(check => Math.Round(check.Ratio, 9))
        );
    }

    [Fact]
    public void A_broken_line_is_hooked_on_both_sides_of_its_gap()
    {
        var frame = Frame(
            """
            grid: { x: [4 m, 4 m, 4 m], y: [3 m, 3 m] }, storeys: [3.6 m], base: fixed, beams: 250x400, slab: 150,
            columns: [400x400, { column: [B2, B3], section: 500x500 }], omit: [{ beam: B2-B3 }], loads: [{ case: L, area: 2 kN/m2 }]
            """
        );
        var pieces = ((FrameResult)frame.Result).Lines.Where(line => line.Places[0].Line.Name == "B").ToList();
        Interval TopOf(FrameLine line)
        {
            var bar = line.Schedule!.Bars.First(one =>
                one is { Role: BarRole.Top, LeftEnd: EndShape.Hook90, RightEnd: EndShape.Hook90 }
            );
            return new(line.Origin + bar.From, line.Origin + bar.To);
        }

        Assert.Same(pieces[0].Types[0], pieces[1].Types[0]);
        Assert.Equal([new(-150, 4200), new(7800, 12150)], pieces.Select(TopOf));
    }

    [Theory]
    [InlineData("200x600", "", "Y1.span1.hanger1.carried_depth")]
    [InlineData("200x450", ", stirrups: { X2: 2D13-250 }", "X2.span1.gravity_beam.spacing2")]
    [InlineData("200x450", ", stirrups: { Y1: 2D6-60 }", "Y1.span1.hanger1.hanger")]
    [InlineData("200x450", ", bars: { X2: { top: 2D10, bottom: 3D19 } }", "X2.span1.reverse.minimum")]
    public void An_unsafe_secondary_beam_or_girder_fails(string section, string steel, string check)
    {
        var frame = Frame(
            $"{Bay}, {OffCentre.Replace("200x450", section, StringComparison.Ordinal)}, {Special}{steel}"
        );

        Assert.Contains(check, frame.Failures());
    }

    /// <summary>Its own bending is within the limit. It fails as the light frame behind it lets the root turn.</summary>
    [Fact]
    public void A_cantilever_fails_by_the_turning_of_its_root()
    {
        var frame = Frame(
            """
            grid: { x: [4 m], y: [3 m] }, storeys: [5 m], base: pin, columns: 250x250, beams: 250x400, slab: 120,
            cantilevers: [{ line: A, length: 1.5 m, beams: true, edge: 200x300 }], loads: [{ case: D, uniform: 8 kN/m, cantilever: A }]
            """
        );
        var bending = frame.Value("Y1.span1.deflection.DL") - frame.Value("Y1.span1.deflection.Delta_root_DL");

        Assert.Contains("Y1.span1.deflection.long_term", frame.Failures());
        Assert.InRange(2 * bending, 0, 1500.0 / 480);
    }

    private static Member Frame(string keys) => MemberIn("frames", keys);

    private static FrameLine LineOf(Member frame, string name) =>
        ((FrameResult)frame.Result).Lines.Single(line => line.Places.Any(place => place.Line.Name == name));
}
