using RcReport.Engine.Codes;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Everything about a beam that does not depend on its bars: materials, section and forces.</summary>
internal sealed record PreparedBeam(Beam Beam, MaterialSteps Materials, SectionSteps Section, Demand Demand)
{
    public Edition Code => Beam.Code;

    public static PreparedBeam Record(Worksheet book, Beam beam, Shape shape) =>
        Record(book, beam, shape, new(book, beam, beam.MaterialUse));

    public static PreparedBeam Record(Worksheet book, Beam beam, Shape shape, MaterialSteps materials)
    {
        if (beam.Line is not { } line)
        {
            var forces = new GivenDemand(book, beam);
            return new(
                beam,
                materials,
                new(book, beam, shape, forces.Bays[0].ClearSpan is { } ln ? (forces.Span ?? ln, ln) : null),
                forces
            );
        }

        // One section serves the whole beam, so its shortest span limits the flange.
        var spans = new SpanSteps(book, line);
        var shortest = Enumerable
            .Range(0, line.Spans.Count)
            .MinBy(span => (line.IsCantilever(span), spans.ClearLengths[span].Value));
        var section = new SectionSteps(book, beam, shape, (spans.Lengths[shortest], spans.ClearLengths[shortest]));
        return new(beam, materials, section, new LineDemand(book, beam, spans, materials, section));
    }

    /// <summary>The concrete that a zone can count on.</summary>
    public CrossSection ConcreteOf(Place zone)
    {
        var (from, to) = Demand.ExtentOf(zone);
        return Section.Weakest(from, to);
    }

    /// <summary>Bars may spread into a flange, unless torsion or an earthquake needs them inside the stirrup.</summary>
    public BarLayout LayoutOf(Place zone, Cage cage) =>
        new(
            ConcreteOf(zone),
            cage,
            Materials.Cover.Value,
            Materials.Aggregate.Value,
            Beam.Crossing,
            mayLeaveStirrup: !Demand.HasTorque && Beam.Seismic is null
        );
}
