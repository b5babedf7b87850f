using RcReport.Documents.Formats.Html;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using static RcReport.Tests.Members.Slabs.SampleSlabs;

namespace RcReport.Tests.Members.Slabs;

/// <summary>Slabs that must not pass, and input that must be refused.</summary>
public class UnsafeSlabTests
{
    [Theory]
    [InlineData("edges: fixed, bars: D10-250", "x.span.bar_spacing")]
    [InlineData("edges: fixed, bars: M5-150", "x.span.minimum")]
    [InlineData("edges: fixed, bars: { x: { support: P8-200 } }", "x.support.strength")]
    [InlineData("edges: fixed, bars: D19-75", "y.span.ductility")]
    [InlineData("edges: fixed, bars: D22-200", "fit.layers")]
    [InlineData("edges: fixed, exposure: weather", "bars.cover")]
    [InlineData("edges: [pin, pin, free, free], bars: { y: D8-400 }", "y.span.minimum")]
    [InlineData("edges: [pin, pin, free, free], bars: { x: D13-350 }", "x.cracking_bottom.spacing")]
    [InlineData("edges: pin, beams: 150x500", "x.anchorage.hook")]
    [InlineData("edges: [fixed, free, free, free]", "deflection.long_term")]
    public void A_fault_fails_its_check(string keys, string check) =>
        Assert.Contains(check, SlabWith($"{Panel}, {keys}").Failures());

    [Fact]
    public void A_short_heavy_slab_fails_in_shear() =>
        Assert.Contains(
            "x.shear.strength",
            SlabWith("size: [1 m, 3 m], thickness: 120, edges: fixed, loads: [{ case: L, area: 90 kN/m2 }]").Failures()
        );

    /// <summary>On three pinned edges with the long one free, twisting carries more than bending does.</summary>
    [Fact]
    public void A_panel_that_stands_by_twisting_has_bars_for_it()
    {
        var slab = SlabWith($"size: [6 m, 2 m], thickness: 150, edges: [pin, pin, pin, free], {Office}");
        Assert.True(slab.Value("y.span.Mu") > 2 * slab.Value("y.moment.M_pos"));
        Assert.True(slab.Value("y.support.Mu") > slab.Value("x.moment.M_pos"));
    }

    [Fact]
    public void An_outer_corner_takes_the_largest_span_moment_at_both_faces()
    {
        var slab = SlabWith($"{Panel}, edges: pin");
        Assert.All((string[])["x.support", "y.span", "y.support"], layer =>
            Near(slab.Value("x.moment.M_pos"), slab.Value($"{layer}.Mu"))
        );
    }

    [Theory]
    [InlineData(Panel + ", edges: fixed", Sni1991, "skip.slab_edition")]
    [InlineData("size: [3 m, 3 m], thickness: 150, edges: fixed, beams: 300x150", Sni2019, "skip.slab_shallow_beams")]
    [InlineData(
        "size: [3 m, 3 m], thickness: 120, edges: pin, loads: [{ case: W, area: 3 kN/m2 }]",
        Sni2019,
        "skip.slab_uplift"
    )]
    [InlineData(
        "size: [3 m, 3 m], thickness: 120, edges: fixed, loads: [{ case: D, area: -5 kN/m2 }]",
        Sni2019,
        "skip.slab_uplift"
    )]
    [InlineData(Panel + ", edges: [pin, pin, free, free], deflection: false", Sni2019, "skip.slab_deflection_needed")]
    public void What_cannot_be_checked_leaves_it_incomplete(string keys, string code, string reason)
    {
        var slab = SlabWith(keys, code);
        Assert.Equal(Status.Incomplete, slab.Status);
        Assert.Contains(reason, slab.Skipped());
    }

    [Theory]
    [InlineData("edges: free", "mechanism")]
    [InlineData("edges: [pin, free, free, free]", "mechanism")]
    [InlineData("edges: [pin, free, pin, free]", "mechanism")]
    [InlineData("edges: [pin, pin, pin, free], method: pbi", "four edges")]
    [InlineData("edges: pin, beams: { left: 250x400 }", "every edge")]
    [InlineData("edges: pin, beams: 250x100", "includes the slab")]
    [InlineData("edges: pin, bars: 4D10", "D10-150")]
    [InlineData("edges: pin, bars: D10-15", "D10-150")]
    [InlineData("edges: pin, cover: 110", "no room")]
    [InlineData("edges: pin, loads: [{ case: D, uniform: 5 kN/m }]", "tip of a cantilever")]
    [InlineData("edges: pin, loads: [{ case: E, area: 1 kN/m2 }]", "case E")]
    [InlineData("edges: pin, self_weight: false", "no load")]
    [InlineData("edges: pin, accept: { strength: It will do }", "strength")]
    public void Bad_input_is_refused_at_its_place(string keys, string words)
    {
        var error = Assert.Single(Errors(Yaml($"size: [3 m, 4 m], thickness: 120, {keys}", list: "slabs")));
        Assert.Contains(words, error, StringComparison.Ordinal);
        Assert.Contains("6:", error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hook_may_be_accepted() =>
        Assert.Equal(Status.Pass, SlabWith($"{Panel}, edges: pin, beams: 150x500, accept: {{ hook: Tested }}").Status);

    [Theory]
    [InlineData(Sni2019, "edges: [fixed, pin, pin, fixed], beams: 250x400", "full")]
    [InlineData(Sni2013, "edges: [fixed, free, fixed, free], bars: M10", "teaching")]
    [InlineData(Sni2013, "edges: [pin, pin, free, free], beams: 200x300", "summary")]
    [InlineData(Sni2002, "edges: pin, beams: 200x300", "summary")]
    [InlineData(Sni2002, "edges: [free, free, fixed, free], bars: P12", "full")]
    [InlineData(Aci19, "edges: [pin, fixed, free, free]", "summary")]
    [InlineData(Sni1991, "edges: pin", "teaching")]
    public void Every_edition_prints_and_rules_on_its_clauses(string code, string keys, string style)
    {
        var calculation = SlabProject($"{Panel}, {keys}", code);
        Assert.DoesNotContain(calculation.Members[0].Result.Clauses().SelectMany(ruling => ruling.Reasons), reason =>
            reason.Key == "reasons.no_check"
        );
        Assert.All(calculation.Members[0].Result.Clauses(), ruling =>
            Assert.True(ruling.Subjects.Count > 0, ruling.Clause)
        );
        var printout = new Printout(calculation, new() { Style = style, Language = "id" });
        Assert.DoesNotContain(
            Phrasebook.MissingMark,
            new HtmlWriter(printout.Typesetter).Body(printout.Document()),
            StringComparison.Ordinal
        );
    }
}
