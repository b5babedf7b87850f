using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Input;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Members.Stairs.Model;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Stairs.Input;

/// <summary>Reads a stair. Of two values for its ends, the first is the foot's.</summary>
internal static class StairReader
{
    /// <summary>The least level slab between a kink and the face of a support, mm.</summary>
    private const double ShortestLanding = 150;

    /// <summary>The least that must remain between the two covers, mm.</summary>
    private const double LeastCore = 40;

    /// <summary>The longest slab whose bars, with their hooks, can be bought in one piece, mm.</summary>
    private const double LongestSlab = 10_500;

    public static Stair? Read(Fields fields, Edition? code)
    {
        var basis = BasisReader.Read(fields, code) with { Seismic = fields.Read(SeismicKeys.Seismic) };
        var landings = fields.Read(StairKeys.Landings) ?? [null, null];
        var areFixed = fields.Read(StairKeys.Supports)!;
        var deflection = fields.Read(DeflectionKeys.Deflection) ?? DeflectionOptions.Usual;
        var stair = new Stair(
            basis,
            fields.Required(StairKeys.Width),
            fields.Required(StairKeys.Riser),
            fields.Required(StairKeys.Going),
            fields.Read(StairKeys.Risers),
            new(landings[0], areFixed[0]),
            new(landings[1], areFixed[1])
        )
        {
            Thickness = fields.Read(StairKeys.Thickness),
            SupportWidth = fields.Read(StairKeys.SupportWidth),
            Loads = fields.Read(StairKeys.Loads) ?? [],
            Stock = fields.Read(SlabKeys.Design) ?? StripDesigner.UsualSizes,
            Deflection = deflection with { IsUsuallyFragile = false },
        };
        stair = stair with { Bars = fields.Read(StairKeys.Bars) ?? stair.Bars };
        if (fields.IsSound && basis.Code is not null)
        {
            RefuseShape(fields, stair);
            RefuseMethods(fields, stair);
            WarnOfIdleKeys(fields, stair);
        }

        return fields.Close()
            ? stair with
            {
                Basis = basis with { Warnings = [.. fields.Reading.MemberWarnings] },
            }
            : null;
    }

    public static Measure?[] ReadLandings(Fields fields)
    {
        Measure? Read(Key<Measure?> key) => fields.Read(key) is { Value: > 0 } length ? length : null;

        return [Read(StairPartKeys.LowerLanding), Read(StairPartKeys.UpperLanding)];
    }

    public static bool[] ReadSupports(Reading reading, Node node)
    {
        if (node is Scalar)
        {
            var both = StairPartKeys.Support.Read(reading, node);
            return [both, both];
        }

        var fields = Fields.Open(reading, node, StairPartKeys.Supports);
        return [fields.Read(StairPartKeys.LowerSupport), fields.Read(StairPartKeys.UpperSupport)];
    }

    public static StairLayers<SpacedRequest> ReadBars(Reading reading, Node node)
    {
        if (node is Scalar)
        {
            var all = ReadLayer(node);
            return new(all, all, all);
        }

        var fields = Fields.Open(reading, node, StairPartKeys.Bars);
        SpacedRequest Read(Key<SpacedRequest> key) => fields.Read(key) ?? SpacedRequest.Open;

        return new(Read(StairPartKeys.BottomBars), Read(StairPartKeys.TopBars), Read(StairPartKeys.DistributionBars));
    }

    public static SpacedRequest ReadLayer(Node node) =>
        SpacedNotation.Read(node) is { IsMesh: false } bars ? bars : throw node.Error("errors.stair_mesh");

    public static Load? ReadLoad(Fields fields)
    {
        var pressure = fields.OneOf([.. AnyLoadKeys.Pressures]) is null ? null : AnyLoadReader.ReadPressure(fields);
        var load = AnyLoadReader.Finish(fields, pressure is null ? null : new AreaLoad(pressure, []));
        var lifts = pressure switch
        {
            GivenPressure given => given.Value.Value < 0,
            BuildUp buildUp => buildUp.Layers.Any(layer => layer.Weight.Value < 0),
            _ => false,
        };
        return lifts || load is { Case: not (LoadCase.D or LoadCase.L) }
            ? throw fields.Node.Error("errors.stair_load")
            : load;
    }

    private static void RefuseShape(Fields fields, Stair stair)
    {
        var profile = new StairProfile(stair);
        var shortest = (profile.SupportWidth / 2) + ShortestLanding;
        if (stair.Risers < 2)
        {
            fields.Refuse(StairKeys.Risers, "errors.stair_risers");
        }
        else if (stair.Foot.Landing?.Value < shortest || stair.Head.Landing?.Value < shortest + stair.Going.Value)
        {
            fields.Refuse(
                StairKeys.Landings,
                "errors.stair_landing",
                new Amount(shortest, Unit.M),
                new Amount(shortest + stair.Going.Value, Unit.M)
            );
        }
        else if (profile.Span < profile.SupportWidth + ShortestLanding)
        {
            fields.Refuse(StairKeys.SupportWidth, "errors.stair_support");
        }
        else if (BarPaths.LengthOf(profile.Along(0, 0, profile.Span)) > LongestSlab)
        {
            fields.Refuse(fields.Node, "errors.stair_too_long", new Amount(LongestSlab, Unit.M));
        }

        if (stair.Thickness?.Value < (2 * stair.Cover) + LeastCore)
        {
            fields.Refuse(fields.Has(SlabKeys.Cover) ? SlabKeys.Cover : StairKeys.Thickness, "errors.stair_cover");
        }
    }

    private static void RefuseMethods(Fields fields, Stair stair)
    {
        if (stair.Deflection.Method is DeflectionMethod.Duan or DeflectionMethod.Both)
        {
            fields.Refuse(DeflectionKeys.Deflection, "errors.slab_duan");
        }

        foreach (var loadCase in new[] { LoadCase.D, LoadCase.L })
        {
            if (stair.Basis.Combinations?.All(combination => combination[loadCase] == 0) == true)
            {
                fields.Refuse(BasisKeys.Combinations, "errors.case_not_combined", loadCase.ToString());
            }
        }
    }

    private static void WarnOfIdleKeys(Fields fields, Stair stair)
    {
        var idle = new IdleKeys(fields);
        idle.WarnOfMaterials(stair.Use);
        idle.WarnOfSeismicValues(stair.Basis, []);
        idle.WarnIf(stair.Bars.All.All(bars => bars.Size is not null), SlabKeys.Design);
        idle.WarnInsideIf(true, DeflectionKeys.Deflection, DeflectionKeys.Cantilever);
    }
}
