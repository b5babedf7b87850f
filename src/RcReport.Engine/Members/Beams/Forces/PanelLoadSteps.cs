using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// Records the load that two-way slab panels put on a beam, and adds it to the beam's loads. Lines at 45° from a
/// panel's corners give a triangle on its short side and a trapezoid on its long one.
/// </summary>
internal sealed class PanelLoadSteps(LoadSteps loads, SpanSteps spans, PanelLoad load)
{
    /// <summary>A trapezoid whose top is shorter than this (mm) is a triangle.</summary>
    private const double ShortestTop = 1e-3;

    public void Record(Sheet sheet)
    {
        var q = AreaLoads.Record(sheet, load.Pressure);
        foreach (var (i, panel) in load.Panels.Index())
        {
            var letter = i == 0 ? "a" : "b";
            var side = load.Panels.Count == 1 ? sheet : sheet.For(letter);
            var width = side.Given("panel", panel, Unit.M, "B");

            // Spans that get the same intensity share one step.
            var sets = load.Spans.GroupBy(span => LengthThatSetsIntensity(span, width)).ToList();
            foreach (var alike in sets)
            {
                var own = sets.Count == 1 ? side : side.For("_").For(alike.First() + 1);
                RecordOnSpans(own, [.. alike], q, width);
            }
        }
    }

    private double LengthThatSetsIntensity(int span, Step width)
    {
        var length = spans.Lengths[span].Value;
        return load.IsEquivalent ? length : Math.Min(width.Value, length);
    }

    private void RecordOnSpans(Sheet sheet, List<int> alike, Step q, Step width)
    {
        var l = spans.Lengths[alike[0]];
        var isTriangle = l.Value <= width.Value;
        var w = RecordIntensity(sheet, q, width, l, isTriangle);
        foreach (var span in alike)
        {
            var pieces = Pieces(w, width, spans.Lengths[span]);
            loads.Loads.AddRange(pieces.Select(piece => piece with { Case = load.Case, Span = span }));
        }

        var shape = new Message(ShapeKey(isTriangle));
        var name = load.Name is null ? shape : new Message("loads.named", load.Name, shape);
        loads.Rows.Add(new LoadRow(load.Case, name, alike.ConvertAll(Place.Span), [q, width, w], []));
    }

    /// <summary>Records the peak of the load, or the uniform load that gives a simple span the same moment.</summary>
    private Step RecordIntensity(Sheet sheet, Step q, Step width, Step l, bool isTriangle)
    {
        var symbol = $"w_{load.Case}";
        if (load.IsEquivalent)
        {
            var uniform = isTriangle ? q * l / 3 : q * width / 2 * (1 - (Sq(width / l) / 3));
            return sheet.Step("w_equivalent", uniform, Source.Practice, symbol: symbol);
        }

        var shortSide = isTriangle ? l : width;
        return sheet.Step("w_peak", q * shortSide / 2, Source.Statics, symbol: symbol);
    }

    private string ShapeKey(bool isTriangle)
    {
        if (load.IsEquivalent)
        {
            return "loads.equivalent";
        }

        return isTriangle ? "loads.triangle" : "loads.trapezoid";
    }

    /// <summary>
    /// The straight pieces of the load on a span of length l: one, the two of a triangle, or a trapezoid's three.
    /// </summary>
    private SpreadLoad[] Pieces(Step w, Step width, Step l)
    {
        SpreadLoad Piece(Expr from, Expr to, Expr start, Expr end) => new(from, to, start, end) { Magnitude = w };

        if (load.IsEquivalent)
        {
            return [Piece(0, l, w, w)];
        }

        if (l.Value <= width.Value + ShortestTop)
        {
            return [Piece(0, l / 2, 0, w), Piece(l / 2, l, w, 0)];
        }

        return [Piece(0, width / 2, 0, w), Piece(width / 2, l - (width / 2), w, w), Piece(l - (width / 2), l, w, 0)];
    }
}
