using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>Sets a panel's thickness beside the one at which the code asks for no calculation of deflection.</summary>
internal sealed class SlabThickness(Worksheet book, PreparedSlab panel, Step fy)
{
    private static readonly string[] EdgeNames = ["left", "right", "bottom", "top"];

    private readonly SolidSlab slab = panel.Slab;
    private readonly Edition code = panel.Code;
    private readonly Step h = panel.Strip.Thickness;

    /// <summary>Returns whether it has that thickness. A plate with a free edge never does, since no table covers it.</summary>
    public bool Record()
    {
        var sheet = book.Open("thickness", SlabFamilies.Thickness);
        if (slab.Twists)
        {
            sheet.Remark("remarks.slab_no_thickness");
            return false;
        }

        return slab.Action == SlabAction.TwoWay ? RecordTwoWay(sheet) : RecordOneWay(sheet);
    }

    private bool RecordOneWay(Sheet sheet)
    {
        var ends = slab.Edges[panel.MainAxis].FixedCount switch
        {
            _ when slab.Action == SlabAction.Cantilever => SpanEnds.Cantilever,
            0 => SpanEnds.SimplySupported,
            1 => SpanEnds.OneEndContinuous,
            _ => SpanEnds.BothEndsContinuous,
        };
        var source = code.Cite(SlabRules.OneWayThicknessClause);
        var formula = code.Service.MinimumDepth(
            panel.Length,
            code.Slabs.OneWayThicknessDivisor(ends),
            fy,
            panel.Materials.Density
        );
        return sheet.IsAtLeast("slab_thickness", h, sheet.Step("h_min", formula, source), source);
    }

    private bool RecordTwoWay(Sheet sheet)
    {
        var source = code.Cite(SlabRules.TwoWayThicknessClause);
        var clear = ByAxis.Of(axis => RecordClearSpan(sheet, axis));
        var longer = clear.X.Value >= clear.Y.Value ? Axis.X : Axis.Y;
        var ln = clear[longer];
        var beta = sheet.Step("beta", ln / clear[longer.Crossing()], source);
        var hasWeakEdge = false;
        if (slab.AllEdges.All(edge => edge.Beam is not null))
        {
            var alphas = RecordBeams(sheet);
            var alpha = sheet.Step("alpha_fm", Sum(alphas) / alphas.Count, source);
            hasWeakEdge = slab
                .AllEdges.Zip(alphas)
                .Any(edge => edge.First.IsOuter && code.Slabs.IsWeakEdgeBeam(edge.Second.Value));
            NoteShallowBeams(alphas, alpha);

            // A deflection that is calculated on unyielding supports cannot excuse a thin slab on yielding ones.
            if (sheet.IsAtMost("slab_beams", alpha, SlabRules.StiffBeams, source))
            {
                var least = sheet.Step(
                    "h_min",
                    code.Slabs.ThicknessOnFlexibleBeams(ln, beta, fy, alpha, hasWeakEdge),
                    source
                );
                return sheet.RequireAtLeast("thickness", h, least, source).Holds;
            }
        }
        else
        {
            sheet.Remark("remarks.slab_stiff_beams");
            book.Skip("skip.slab_beams", source);
        }

        var minimum = sheet.Step("h_min", code.Slabs.ThicknessOnStiffBeams(ln, beta, fy, hasWeakEdge), source);
        return sheet.IsAtLeast("slab_thickness", h, minimum, source);
    }

    private Step RecordClearSpan(Sheet sheet, Axis axis)
    {
        var edges = slab.Edges[axis];
        if (edges.Both.Any(edge => edge.Beam is null))
        {
            return panel.Size[axis];
        }

        var letter = AxisPlace.NameOf(axis);
        var widths = Mm(edges.Near.Beam!.Width.Value) + Mm(edges.Far.Beam!.Width.Value);
        return sheet.Step($"ln{letter}", panel.Size[axis] - (widths / 2), Source.Geometry, Unit.Mm);
    }

    /// <summary>αf of the beam under each edge, which is a T or an L with its flange.</summary>
    private List<Step> RecordBeams(Sheet sheet)
    {
        var table = sheet.Table("slabs.edge");
        var source = code.Cite(SlabRules.BeamInSlabClause);
        List<Step> alphas = [];
        foreach (var (index, edge) in slab.AllEdges.Index())
        {
            var row = table.Row(FormattableString.Invariant($"{index + 1}"), new Message($"slabs.{EdgeNames[index]}"));
            var bw = row.Given("bw", edge.Beam!.Width, Unit.Mm);
            var hb = row.Given("hb", edge.Beam.Depth, Unit.Mm);
            var flanges = edge.IsOuter ? 1 : 2;
            var overhang = row.Step("bo", flanges * Floored(code.Slabs.FlangeOfBeam(hb, h), 0), source);
            var area = (bw * hb) + (overhang * h);
            var centroid = row.Step("y", ((bw * Sq(hb)) + (overhang * Sq(h))) / (2 * area), Source.Geometry);
            var ib = row.Step(
                "Ib",
                (((bw * Pow(hb, 3)) + (overhang * Pow(h, 3))) / 3) - (area * Sq(centroid)),
                Source.Geometry
            );
            var beyond = edge.IsOuter ? bw : Mm(edge.Beyond);
            var width = row.Step("bs", (panel.Size[AxisAcross(index)] + beyond) / 2, Source.Geometry);
            alphas.Add(row.Step("alpha_f", ib / (width * Pow(h, 3) / 12), source));
        }

        return alphas;
    }

    private static Axis AxisAcross(int edge) => edge < 2 ? Axis.X : Axis.Y;

    /// <summary>Beside shallow beams some shear goes straight to the columns. A frame's beams are designed for all of it.</summary>
    private void NoteShallowBeams(List<Step> alphas, Step mean)
    {
        bool TakesAllShear(int edge) =>
            code.Slabs.BeamTakesAllShear(
                alphas[edge].Value,
                slab.Size[AxisAcross(edge)].Value,
                slab.Size[AxisAcross(edge).Crossing()].Value
            );

        var isFlat = code.Slabs.IsFlatSlab(mean.Value);
        if (!isFlat && Enumerable.Range(0, alphas.Count).All(TakesAllShear))
        {
            return;
        }

        if (slab.IsInFrame && !isFlat)
        {
            book.Skip("skip.slab_punching");
        }
        else
        {
            book.LeaveIncomplete("skip.slab_shallow_beams");
        }
    }
}
