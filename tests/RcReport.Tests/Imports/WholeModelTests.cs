using RcReport.Documents;
using RcReport.Engine.Concrete;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Tests.Imports;

/// <summary>Beams designed from a model, with nothing typed but the steel.</summary>
public sealed class WholeModelTests : IDisposable
{
    private static readonly EtabsCase Factored = new("U1");

    private readonly TemporaryFolder folder = new();

    public WholeModelTests() =>
        File.Copy(Repository.PathOf("tests/RcReport.Tests/Imports/model.xlsx"), folder["model.xlsx"]);

    public void Dispose() => folder.Dispose();

    private static string Bars(Member group, Face face) =>
        string.Join(
            '/',
            ((BeamResult)group.Result).Cages[Place.Support(0)][face].Select(layer => string.Join('+', layer.Bars))
        );

    private static Dictionary<string, Member> ById(Calculation calculation) =>
        calculation.Members.ToDictionary(member => member.Id);

    private string ProjectOf(string file, string import = "", string defaults = "") =>
        folder.Write(
            "a.yaml",
            $"format: 1\ncode: {Sni2019}\nlanguage: en\ndefaults: {{ steel: 420, {defaults} }}\nimports: [{{ file: {file}, members: [beams], {import} }}]"
        );

    private Calculation Sample(string import = "", string defaults = "") =>
        Project.Load(ProjectOf("model.xlsx", import, defaults)).Calculate();

    private Calculation Calculate(EtabsWorkbook model, string import = "", string defaults = "")
    {
        model.Write(folder["m.txt"]);
        return Project.Load(ProjectOf("m.txt", import, defaults)).Calculate();
    }

    /// <summary>Beams along X on square columns, each with wL²/12 at its ends.</summary>
    private static EtabsWorkbook Line(
        double column,
        params (string Section, double Width, double Depth, double Length, double Load)[] spans
    )
    {
        var model = new EtabsWorkbook(("L1", 4));
        model.Section("K", column, column);
        foreach (var span in spans.DistinctBy(span => span.Section))
        {
            model.Section(span.Section, span.Width, span.Depth);
        }

        var x = 0.0;
        model.Column(model.Point(x, 0, 0), model.Point(x, 0, 4), "K");
        foreach (var (section, _, _, length, load) in spans)
        {
            var beam = model.Beam(model.Point(x, 0, 4), model.Point(x + length, 0, 4), section);
            var hogging = load * length * length / 12;
            Statics.Span(length, load, hogging, hogging).Write(model, beam, Factored, 0, length);
            x += length;
            model.Column(model.Point(x, 0, 0), model.Point(x, 0, 4), "K");
        }

        return model;
    }

    [Fact]
    public void The_sample_gives_four_passing_groups_with_the_model_s_sizes()
    {
        var groups = ById(Sample());

        Assert.Equal(["G40x70", "CB30x50", "BA25x50", "G30x60"], groups.Keys);
        Assert.All(groups.Values, group => Assert.Equal((Status.Pass, 30), (group.Status, group.Value("concrete.fc"))));
        string[] ids = ["section.h", "geometry.ln", "geometry.c1", "envelope.M_neg", "envelope.M_pos", "envelope.V"];
        Assert.Equal([700, 8400, 600, 210.9, 127.5, 144], ids.Select(id => Math.Round(groups["G40x70"].Value(id), 3)));
        Assert.Equal(1700, groups["CB30x50"].Value("geometry.ln"));
        Assert.Equal(Status.Pass, groups["CB30x50"].Check("span1.left_end.tip").Status);
        Near(67.5, groups["BA25x50"].Value("support1.reverse.Mu"));
        Assert.Equal(Bars(groups["G40x70"], Face.Top), Bars(groups["CB30x50"], Face.Top));
    }

    [Fact]
    public void Secondary_beams_are_no_part_of_the_moment_frame()
    {
        var groups = ById(Sample(defaults: "seismic: SRPMK"));

        Assert.Contains(groups["G40x70"].Steps, step => step.Id == "span1.seismic.Ve");
        Assert.DoesNotContain(groups["BA25x50"].Steps, step => step.Id == "span1.seismic.Ve");
        Assert.Contains("skip.outside_frame", groups["BA25x50"].Skipped());
    }

    [Theory]
    [InlineData("section: 400x750", "section")]
    [InlineData("concrete: 35", "concrete")]
    public void Where_the_project_and_the_model_disagree_it_says_so(string key, string named)
    {
        var group = Sample($"groups: [{{ id: G, sections: [G40x70], {key} }}]").Members[0];

        var warning = Assert.Single(group.Result.Warnings);
        Assert.Equal(("warnings.model_differs", named), (warning.Key, warning.Arguments[0]));
    }

    [Fact]
    public void One_piece_brings_its_whole_span_and_the_first_page_names_the_rest()
    {
        var calculation = Sample("groups: [{ id: G, frames: [B2] }]");
        Report.Write(calculation, folder["r.html"]);

        Near(210.9, calculation.Members[0].Value("envelope.M_neg"));
        Assert.Contains(
            "not checked: 9. Lantai 2 B4, B5, B6, B7, B8, B9, B10, B11, B12.",
            File.ReadAllText(folder["r.html"])
        );
    }

    [Fact]
    public void Cantilevers_among_spans_do_not_pass_until_they_have_a_group()
    {
        const string Both = "frames: [B1, B4], section: 400x700";
        var mixed = Sample($"groups: [{{ id: G, {Both} }}]").Members[0];
        var apart = Sample($"groups: [{{ id: G, {Both}, cantilever: false }}, {{ id: C, {Both}, cantilever: true }}]");

        Assert.Contains("skip.mixed_cantilevers", mixed.Skipped());
        Assert.NotEqual(Status.Pass, mixed.Status);
        Assert.Equal([8400, 1700], apart.Members.Select(member => member.Value("geometry.ln")));
        Assert.Equal(Status.Pass, apart.Status);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Girders_cut_at_random_give_the_envelopes_of_the_frame_itself(int seed)
    {
        var solved = new SolvedFrame(
            "grid: { x: [7 m, 5 m], y: [4.5 m] }, storeys: [4 m, 3.5 m], base: fixed, columns: 500x400, beams: 300x550, slab: { thickness: 120, transfer: two-way }, "
                + "loads: [{ case: L, area: 2.5 kN/m2 }, { case: E, force: 60 kN, direction: x }, { case: E, force: 40 kN, direction: y }]"
        );
        var isByCase = seed % 2 == 0;
        var export = new FrameExport(solved, seed, isByCase ? solved.Cases : solved.Combinations, stationSpacing: 900);
        var written = solved.Result.Types.Select(type => $"{{ id: {type.Name}, sections: [{type.Name}] }}");
        var groups = ById(Calculate(export.Workbook, $"groups: [{string.Join(", ", written)}]"));

        foreach (var type in solved.Result.Types)
        {
            var envelopes = solved
                .Result.BeamsOf(type)
                .Select(beam => (isByCase ? solved.ByCase : solved.ByCombination)[beam.Pieces[0].Strut])
                .ToList();
            var quarter = type.ClearSpan / 4;
            var group = groups[type.Name];
            var found = ((ImportedForces)((BeamResult)group.Result).Origin!).Envelope;
            Assert.Equal(type.ClearSpan, group.Value("geometry.ln"), tolerance: 0.01);
            Near(envelopes.Max(one => one.Hogging.Max()), found.Greatest(Extreme.Hogging));
            Near(envelopes.Max(one => one.Shear.Max()), found.Greatest(Extreme.Shear));
            Near(envelopes.Max(one => one.Greatest(one.Sagging)), found.Greatest(Extreme.Sagging), 3e-3);

            var atEnds = envelopes.Max(one =>
                Math.Max(
                    one.Greatest(one.Sagging, 0, type.LeftFace + quarter),
                    one.Greatest(one.Sagging, type.RightFace - quarter)
                )
            );
            Near(atEnds, found[PlaceKind.Support, Extreme.Sagging]!.Value, 5e-3);
        }
    }

    [Fact]
    public void Beams_in_a_line_have_the_same_bars_at_their_column()
    {
        var groups = ById(Calculate(Line(600, ("A", 350, 600, 8, 50), ("B", 350, 600, 5, 15))));

        Assert.All(groups.Values, group => Assert.Equal(Status.Pass, group.Status));
        Assert.All(Faces.Both, face => Assert.Equal(Bars(groups["A"], face), Bars(groups["B"], face)));
    }

    [Fact]
    public void A_small_beam_that_cannot_take_its_neighbour_s_bars_has_its_own_anchored()
    {
        var groups = ById(Calculate(Line(700, ("A", 400, 800, 9, 100), ("B", 250, 350, 4, 15))));

        Assert.All(groups.Values, group => Assert.Equal(Status.Pass, group.Status));
        Assert.NotEqual(Bars(groups["A"], Face.Top), Bars(groups["B"], Face.Top));
        Assert.Equal(Status.Pass, groups["B"].Check("span1.left_end.hook_top").Status);
    }

    /// <summary>A D25 needs 0.24 × 420 × 0.7 × 25/√30 = 322 mm for its hook, and 20 × 25 = 500 mm to pass through a joint.</summary>
    [Theory]
    [InlineData(350, "span1.left_end.hook_top", "")]
    [InlineData(450, "support1.joint.joint_depth", "seismic: SRPMK")]
    public void The_model_s_columns_must_have_room_for_the_bars(double column, string check, string defaults)
    {
        const string Group = "groups: [{ id: G, sections: [A], bars: { top: 3D25, bottom: 3D25 } }]";
        Status StatusWith(double size) =>
            Calculate(Line(size, ("A", 350, 600, 7, 30), ("A", 350, 600, 7, 30)), Group, defaults)
                .Members[0]
                .Check(check)
                .Status;

        Assert.Equal((Status.Fail, Status.Pass), (StatusWith(column), StatusWith(550)));
    }

    [Theory]
    [InlineData(60, 60, 1)]
    [InlineData(60, 57, 1)]
    [InlineData(60, 20, 2)]
    public void A_section_is_split_by_storey_only_where_its_forces_differ(double below, double above, int types)
    {
        var model = new EtabsWorkbook(("L1", 4), ("L2", 8));
        model.Section("K", 600, 600);
        model.Section("G", 350, 650);
        foreach (var (level, load) in new[] { (4.0, below), (8.0, above) })
        {
            model.Column(model.Point(0, 0, level - 4), model.Point(0, 0, level), "K");
            model.Column(model.Point(8, 0, level - 4), model.Point(8, 0, level), "K");
            var beam = model.Beam(model.Point(0, 0, level), model.Point(8, 0, level), "G");
            Statics.Span(8, load, 5 * load, 5 * load).Write(model, beam, Factored, 0, 8);
        }

        var calculation = Calculate(model);
        var splits = JsonOf(calculation).GetProperty("imports")[0].GetProperty("splits").EnumerateArray().ToList();

        Assert.Equal(
            new[] { 5 * below, 5 * above }.Take(types),
            calculation.Members.Select(member => Math.Round(member.Value("envelope.M_neg")))
        );
        Assert.All(calculation.Members, member => Assert.StartsWith("G", member.Id));
        Assert.Equal(types - 1, splits.Count(split => split.GetProperty("saving").GetDouble() > 0));
        Assert.Single(Calculate(model, "groups: [{ id: Mine, sections: [G] }]").Members);
    }

    /// <summary>A secondary beam drawn as one frame: 6 m between two girders, and 2 m beyond the second.</summary>
    [Fact]
    public void One_frame_may_be_a_span_and_a_cantilever()
    {
        var model = new EtabsWorkbook(("L1", 4));
        model.Section("G", 400, 700);
        model.Section("BA", 250, 450);
        model.Beam(model.Point(0, -3, 4), model.Point(0, 3, 4), "G");
        model.Beam(model.Point(6, -3, 4), model.Point(6, 3, 4), "G");
        var beam = model.Beam(model.Point(0, 0, 4), model.Point(8, 0, 4), "BA");
        Statics.Span(6, 15, right: 30).Write(model, beam, Factored, 0, 6);
        Statics.Cantilever(2, 15).Write(model, beam, Factored, 6, 8);

        var calculation = Calculate(model);

        Assert.Equal([6000, 2000], calculation.Members.Select(member => member.Value("geometry.ln")));
        Assert.Equal(Status.Pass, calculation.Status);
        Assert.Equal(2, JsonOf(calculation).GetProperty("imports")[0].GetProperty("uncovered").GetArrayLength());
    }

    [Fact]
    public void A_span_that_lacks_the_forces_of_a_piece_does_not_pass()
    {
        var model = new EtabsWorkbook(("L1", 4));
        model.Section("K", 500, 500);
        model.Section("G", 300, 600);
        model.Column(model.Point(0, 0, 0), model.Point(0, 0, 4), "K");
        model.Column(model.Point(9, 0, 0), model.Point(9, 0, 4), "K");
        var first = model.Beam(model.Point(0, 0, 4), model.Point(4, 0, 4), "G");
        model.Beam(model.Point(4, 0, 4), model.Point(9, 0, 4), "G");
        Statics.Span(9, 20, 100, 200).Write(model, first, Factored, 0, 4);

        var group = Calculate(model).Members[0];

        Assert.Equal(Status.Incomplete, group.Status);
        Assert.Contains("skip.piece_without_forces", group.Skipped());
    }

    /// <summary>The same beam, typed with its loads, has its deflection from closed forms.</summary>
    [Theory]
    [InlineData(false, "spans: [6 m]")]
    [InlineData(true, "spans: [3 m], supports: [fixed, free]")]
    public void Dead_and_live_cases_give_the_deflection_of_the_typed_beam(bool isCantilever, string spans)
    {
        const string Steel = "bars: { top: 4D19, bottom: 4D19 }, stirrups: 2D10-150";
        var length = isCantilever ? 3 : 6;
        var model = new EtabsWorkbook(("L1", 4));
        model.Section("G", 300, 500);
        model.Restrain(model.Point(0, 0, 4));
        var beam = model.Beam(model.Point(0, 0, 4), model.Point(length, 0, 4), "G");
        foreach (
            var (output, load) in new[]
            {
                (EtabsCase.Static("Dead"), 15),
                (EtabsCase.Static("Live"), 8),
                (Factored, 30.8),
            }
        )
        {
            (isCantilever ? Statics.Cantilever(3, load) : Statics.Span(6, load)).Write(
                model,
                beam,
                output,
                0,
                length,
                parts: 2
            );
        }

        var imported = Calculate(model, $"groups: [{{ id: G, sections: [G], {Steel} }}]").Members[0];
        var typed = Beam(
            $"section: 300x500, concrete: 30, steel: 420, {spans}, self_weight: false, {Steel}, "
                + "loads: [{ case: D, uniform: 15 kN/m }, { case: L, uniform: 8 kN/m }]"
        );

        string[] names = ["D", "DL", "total", "total_max"];
        Assert.All(names, name =>
            Near(typed.Value($"span1.deflection.{name}"), imported.Value($"span1.deflection.{name}"), 2e-3)
        );
        Assert.Equal(
            typed.Check("span1.deflection.long_term").Status,
            imported.Check("span1.deflection.long_term").Status
        );
    }

    [Fact]
    public void The_written_project_gives_the_same_beams()
    {
        using var elsewhere = new TemporaryFolder();
        var written = Run("import", folder["model.xlsx"], "-o", elsewhere["p.yaml"], "--lang", "en");
        var again = Run("import", folder["model.xlsx"], "-o", elsewhere["p.yaml"]);

        Assert.Equal((0, 2), (written.Status, again.Status));
        var beams = Project.Load(elsewhere["p.yaml"]).Calculate().Members.Where(member => member.Result is BeamResult);
        Assert.Equal(Sample().Members.Select(one => (one.Id, one.Ratio)), beams.Select(one => (one.Id, one.Ratio)));
    }

    [Fact]
    public void The_key_plan_names_every_span_in_the_report_and_the_drawing()
    {
        var calculation = Sample();
        Report.Write(calculation, folder["r.html"]);
        Report.Write(calculation, folder["r.dxf"]);
        var drawing = File.ReadAllLines(folder["r.dxf"]);

        Assert.Contains("Key plan of Lantai 2", File.ReadAllText(folder["r.html"]));
        Assert.Contains("Key plan: Lantai 2", drawing);

        // Two spans of each type, and the titles of its panel and its schedule.
        Assert.All(calculation.Members, member => Assert.Equal(4, drawing.Count(line => line == member.Id)));
    }
}
