using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs.Checks;

/// <summary>The checks of a stair's section, which its thickness must satisfy. Given bars and designed ones go through the same.</summary>
internal sealed class CheckedStair(Worksheet book, PreparedStair prepared, StairLayers<StripSection> sections)
{
    private readonly Stair stair = prepared.Stair;
    private readonly SlabStrip strip = prepared.Strip;

    public PreparedStair Prepared => prepared;

    public StairLayers<StripSection> Sections => sections;

    public static CheckedStair Record(Worksheet book, PreparedStair prepared, StairLayers<SpacedBars> bars)
    {
        var topFamily = prepared.Stair.HasFixedEnd ? StripFamilies.Flexure : StripFamilies.Shrinkage;
        var sections = new StairLayers<StripSection>(
            prepared.CheckBottom(Open(book, "bottom", StripFamilies.Flexure, "bottom"), bars.Bottom),
            prepared.CheckTop(Open(book, "top", topFamily, "top"), bars.Top),
            prepared.CheckDistribution(
                Open(book, "distribution", StripFamilies.Shrinkage, "distribution"),
                bars.Distribution
            )
        );
        var result = new CheckedStair(book, prepared, sections);
        result.CheckShear("foot", prepared.Stair.Foot, prepared.Factored.RA);
        result.CheckShear("head", prepared.Stair.Head, prepared.Factored.RB);
        result.CheckCracking();
        result.CheckDeflection();
        result.CheckFit();
        return result;
    }

    /// <summary>Starts a group whose caption is a word under `stairs` in the language files.</summary>
    public static Sheet Open(Worksheet book, string topic, string family, string caption)
    {
        var sheet = book.Open(topic, family);
        sheet.Group.Caption = new($"stairs.{caption}");
        return sheet;
    }

    /// <summary>The whole reaction, at the centre line, with the bars that are in tension there.</summary>
    private void CheckShear(string name, StairEnd end, Step reaction) =>
        strip.Shear(
            Open(book, $"shear_{name}", StripFamilies.Shear, name),
            end.IsFixed ? sections.Top : sections.Bottom,
            reaction
        );

    private void CheckCracking()
    {
        strip.Cracking(Open(book, "cracking_bottom", StripFamilies.Cracking, "bottom"), sections.Bottom);
        if (stair.HasFixedEnd)
        {
            strip.Cracking(Open(book, "cracking_top", StripFamilies.Cracking, "top"), sections.Top);
        }
    }

    private void CheckDeflection()
    {
        var sheet = book.Open("thickness", StairFamilies.Thickness);
        var isThickEnough = RecordLeastThickness(sheet);
        if (!stair.Deflection.IsCalculated)
        {
            book.Skip("skip.deflection");
            if (!isThickEnough)
            {
                book.LeaveIncomplete("skip.slab_deflection_needed");
            }

            return;
        }

        List<BentSection> bent = [new(sections.Bottom, prepared.Dead.M, prepared.Live.M)];
        if (stair.HasFixedEnd)
        {
            var isAtFoot = prepared.Factored.MA.Value > prepared.Factored.MB.Value;
            bent.Add(
                isAtFoot
                    ? new(sections.Top, prepared.Dead.MA, prepared.Live.MA)
                    : new(sections.Top, prepared.Dead.MB, prepared.Live.MB)
            );
        }

        var dead = RecordSag(sheet, "k_D", prepared.Dead, prepared.Loads.Dead.Flight);
        var live = RecordSag(sheet, "k_L", prepared.Live, prepared.Loads.Live.Flight);
        new StripDeflection(book, strip, stair.Deflection).Record(new(prepared.Shape.Span, bent, dead, live));
    }

    private bool RecordLeastThickness(Sheet sheet)
    {
        var ends = (stair.Foot.IsFixed, stair.Head.IsFixed) switch
        {
            (true, true) => SpanEnds.BothEndsContinuous,
            (false, false) => SpanEnds.SimplySupported,
            _ => SpanEnds.OneEndContinuous,
        };
        var code = stair.Code;
        var source = code.Cite(SlabRules.OneWayThicknessClause);
        var divisor = code.Slabs.OneWayThicknessDivisor(ends);
        var least = code.Service.MinimumDepth(
            prepared.Shape.Span,
            divisor,
            sections.Bottom.Fy,
            strip.Materials.Density
        );
        return sheet.IsAtLeast("slab_thickness", strip.Thickness, sheet.Step("h_min", least, source, Unit.Mm), source);
    }

    /// <summary>Records k, and returns the deflection k·q·L⁴/(E·I), with q the load on the flight.</summary>
    private Func<Expr, Expr> RecordSag(Sheet sheet, string name, StairForces forces, Step q)
    {
        if (q.Value == 0)
        {
            return _ => 0;
        }

        var l = prepared.Shape.Span;
        var coefficient = forces.Solution.Sag / (q.Value * Math.Pow(l.Value, 4));
        var k = sheet.Solved(name, coefficient, Unit.None, Source.Elasticity, [q, l, prepared.Shape.Cosine]);
        return rigidity => k * q * Pow(l, 4) / rigidity;
    }

    /// <summary>Both mats, each with its distribution bars inside, must leave room for the concrete between them.</summary>
    private void CheckFit()
    {
        var code = stair.Code;
        var bars = sections.Bottom.Db + sections.Top.Db + (2 * sections.Distribution.Db);
        var gap = strip.Thickness - (2 * strip.Materials.Cover) - Mm(bars.Value);
        book.Open("mats", "bars")
            .RequireAtLeast(
                "layer_spacing",
                gap,
                Mm(code.Placing.MinimumLayerSpacing),
                code.Cite(PlacingRules.LayerSpacingClause)
            );
    }
}
