using RcReport.Engine.Codes;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Everything about a beam that does not depend on its bars: materials, section and forces.</summary>
internal sealed record PreparedBeam(Beam Beam, MaterialSteps Materials, SectionSteps Section, Demand Demand)
{
    /// <summary>The gaps that its bars keep.</summary>
    public Clearances Clearances =>
        new Clearances(
            Code.Placing.ClearSpacingForAggregate(Materials.Aggregate.Value),
            Code.Placing.MinimumLayerSpacing,
            Code.Placing.FlangeCover
        )
        {
            FlangeSpread = Code.Service.MaximumFlangeSpread(ShortestClearSpan(Demand)),
        };

    public Edition Code => Beam.Code;

    /// <summary>Records a beam's materials, and then its section and forces.</summary>
    public static PreparedBeam Record(Worksheet book, Beam beam, Shape shape) =>
        Record(book, beam, shape, new MaterialSteps(book, beam, beam.MaterialUse));

    /// <summary>Records the section and the forces of a beam whose materials are on the sheet already.</summary>
    public static PreparedBeam Record(Worksheet book, Beam beam, Shape shape, MaterialSteps materials) =>
        beam.Line is { } line
            ? RecordAnalysed(book, beam, line, shape, materials)
            : RecordGiven(book, beam, shape, materials);

    /// <summary>The concrete that a zone can count on.</summary>
    public CrossSection ConcreteOf(Place zone)
    {
        var (from, to) = Demand.ExtentOf(zone);
        return Section.Weakest(from, to);
    }

    /// <summary>
    /// Where a zone's bars lie. They may spread into a flange, unless torsion or an earthquake needs them inside
    /// the stirrup, or they run on into a beam that may lack that flange.
    /// </summary>
    public BarLayout LayoutOf(Place zone, Cage cage) =>
        new(
            ConcreteOf(zone),
            cage,
            Materials.Cover.Value,
            Clearances,
            Beam.Crossing,
            mayLeaveStirrup: !Demand.HasTorque && Beam.Seismic is null && Beam.Forces?.IsOfBuilding != true
        );

    /// <summary>A cantilever is like one half of a span. A span that is not known sets no limit.</summary>
    private static double ShortestClearSpan(Demand demand) =>
        demand.Bays.Min(bay => (bay.IsCantilever ? 2 : 1) * (bay.ClearSpan?.Value ?? double.PositiveInfinity));

    private static PreparedBeam RecordGiven(Worksheet book, Beam beam, Shape shape, MaterialSteps materials)
    {
        var forces = new GivenDemand(book, beam);
        var ln = forces.Bays[0].ClearSpan;
        (Expr L, Expr Ln)? span = ln is null ? null : (forces.Span ?? ln, ln);
        var section = new SectionSteps(book, beam, shape, span);
        return new PreparedBeam(beam, materials, section, forces);
    }

    private static PreparedBeam RecordAnalysed(
        Worksheet book,
        Beam beam,
        BeamLine line,
        Shape shape,
        MaterialSteps materials
    )
    {
        var spans = SpanSteps.Record(book, line);

        // One section serves the whole beam, so its shortest span limits the flange: a cantilever only if all are.
        var indices = Enumerable.Range(0, line.Spans.Count);
        var shortest = indices.MinBy(span => (line.IsCantilever(span), spans.ClearLengths[span].Value));
        var section = new SectionSteps(book, beam, shape, (spans.Lengths[shortest], spans.ClearLengths[shortest]));
        var analysis = LineAnalysis.Record(book, beam, spans, materials, section);
        return new PreparedBeam(beam, materials, section, new LineDemand(beam, section, analysis));
    }
}
