using RcReport.Engine.Analysis;
using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Input;

/// <summary>Reads a panel of slab.</summary>
internal static class SlabReader
{
    /// <summary>The least that must remain beneath the cover, and between the faces of two beams, mm.</summary>
    private const double LeastCore = 20;
    private const double LeastClearSpan = 200;

    public static SolidSlab? Read(Fields fields, Edition? code)
    {
        var basis = BasisReader.Read(fields, code) with { Seismic = fields.Read(SeismicKeys.Seismic) };
        var size = fields.Read(SlabKeys.Size) ?? default;
        var kinds = fields.Read(SlabEdgeKeys.Edges) ?? [default, default, default, default];
        var beams = fields.Read(SlabEdgeKeys.Beams) ?? [null, null, null, null];
        SlabEdge EdgeAt(int index, double span) =>
            new(kinds[index])
            {
                Beam = kinds[index] == PlateEdge.Free ? null : beams[index],
                Beyond = kinds[index] == PlateEdge.Fixed ? span : 0,
            };

        var edges = new ByAxis<EdgePair>(
            new(EdgeAt(0, size.X), EdgeAt(1, size.X)),
            new(EdgeAt(2, size.Y), EdgeAt(3, size.Y))
        );
        var slab = new SolidSlab(basis, new(size.X, size.Y), fields.Required(SlabKeys.Thickness), edges)
        {
            Method = fields.Read(SlabKeys.Method),
            HasSelfWeight = fields.Read(BasisKeys.SelfWeight),
            Deflection = fields.Read(DeflectionKeys.Deflection) ?? DeflectionOptions.Usual,
            Bars = fields.Read(SlabBarKeys.Bars) ?? ByAxis.Both(DirectionRequest.Open),
            Stock = fields.Read(SlabKeys.Design) ?? StripDesigner.UsualSizes,
        };
        var hasTip = !fields.IsSound || slab.Action == SlabAction.Cantilever;
        slab = slab with { Loads = fields.Read(SlabKeys.Loads, list => ReadLoads(fields.Reading, list, hasTip)) ?? [] };
        if (fields.IsSound)
        {
            RefuseEdges(fields, slab);
            RefuseTheRest(fields, slab);
            WarnOfIdleKeys(fields, slab);
        }

        return fields.Close()
            ? slab with
            {
                Basis = basis with { Warnings = [.. fields.Reading.MemberWarnings] },
            }
            : null;
    }

    /// <summary>The cover is null for the usual one.</summary>
    public static bool HasRoomForBars(Edition code, Measure thickness, Measure? cover) =>
        thickness.Value >= (cover?.Value ?? code.Placing.AssumedCover(isJoist: true)) + LeastCore;

    private static List<Load> ReadLoads(Reading reading, Node list, bool hasTip) => reading.Each(list.Items, node =>
        {
            var fields = Fields.Open(reading, node, SlabKeys.Load);
            var load = AnyLoadReader.Finish(fields, ReadAmount(fields, hasTip));
            return load is { Case: LoadCase.E }
                ? throw fields.At(AnyLoadKeys.Case).Error("errors.slab_earthquake")
                : load;
        });

    private static Load? ReadAmount(Fields fields, bool hasTip)
    {
        var amount = fields.OneOf(SlabKeys.LoadAmounts);
        if (amount != AnyLoadKeys.Uniform && amount != AnyLoadKeys.Wall)
        {
            return amount is null ? null : new AreaLoad(AnyLoadReader.ReadPressure(fields), []);
        }

        if (!hasTip)
        {
            fields.Refuse(amount, "errors.slab_line_load");
        }

        var wall = amount == AnyLoadKeys.Wall ? AnyLoadReader.ReadWall(fields) : null;
        return new TipLoad(wall is null ? fields.Required(AnyLoadKeys.Uniform) : default, wall);
    }

    /// <summary>A panel stands on a fixed edge, or on two opposite ones. Two pinned edges that meet would have to hold its corner down.</summary>
    private static void RefuseEdges(Fields fields, SolidSlab slab)
    {
        var stands = ByAxis.Axes.Any(axis => slab.Edges[axis] is { HeldCount: 2 } or { FixedCount: > 0 });
        var held = slab.AllEdges.Where(edge => !edge.IsFree).ToList();
        if (!stands)
        {
            fields.Refuse(SlabEdgeKeys.Edges, "errors.slab_mechanism");
        }
        else if (slab.Method != SlabMethod.Plate && !slab.IsHeldAllRound)
        {
            fields.Refuse(SlabKeys.Method, "errors.slab_pbi");
        }
        else if (fields.Has(SlabEdgeKeys.Beams) && held.Exists(edge => edge.Beam is null))
        {
            fields.Refuse(SlabEdgeKeys.Beams, "errors.slab_beam_missing");
        }
        else if (
            held.Exists(edge => edge.Beam?.Depth.Value < slab.Thickness.Value)
            || ByAxis.Axes.Any(axis => slab.ClearSpan(axis) < LeastClearSpan)
        )
        {
            fields.Refuse(SlabEdgeKeys.Beams, "errors.slab_beam_size");
        }
    }

    private static void RefuseTheRest(Fields fields, SolidSlab slab)
    {
        if (!HasRoomForBars(slab.Code, slab.Thickness, slab.Basis.Cover))
        {
            fields.Refuse(fields.Has(SlabKeys.Cover) ? SlabKeys.Cover : SlabKeys.Thickness, "errors.slab_cover");
        }

        if (slab.Cases.Count == 0)
        {
            fields.Refuse(BasisKeys.SelfWeight, "errors.slab_no_load");
        }

        if (slab.Deflection.Method is DeflectionMethod.Duan or DeflectionMethod.Both)
        {
            fields.Refuse(DeflectionKeys.Deflection, "errors.slab_duan");
        }

        foreach (
            var loadCase in slab.Cases.Where(one =>
                slab.Basis.Combinations?.All(combination => combination[one] == 0) == true
            )
        )
        {
            fields.Refuse(BasisKeys.Combinations, "errors.case_not_combined", loadCase.ToString());
        }
    }

    private static void WarnOfIdleKeys(Fields fields, SolidSlab slab)
    {
        var idle = new IdleKeys(fields);
        idle.WarnOfMaterials(PreparedSlab.UseOf(slab));
        idle.WarnOfSeismicValues(slab.Basis, []);
        idle.WarnIf(
            ByAxis.Axes.All(axis => slab.Bars[axis] is { Span.Size: not null, Support.Size: not null }),
            SlabKeys.Design
        );
        if (
            slab.StripAxis is not { } span
            || fields.At(SlabBarKeys.Bars) is not Mapping bars
            || !fields.Has(SlabBarKeys.Bars)
        )
        {
            return;
        }

        void WarnOf(Axis axis, Key layer)
        {
            if ((bars.Find(AxisPlace.NameOf(axis))?.Value as Mapping)?.Find(layer.Name) is { } entry)
            {
                idle.Warn(entry.Value, layer.Name);
            }
        }

        WarnOf(span.Crossing(), SlabBarKeys.Support);
        if (slab.Action == SlabAction.Cantilever)
        {
            WarnOf(span, SlabBarKeys.Span);
        }
    }
}
