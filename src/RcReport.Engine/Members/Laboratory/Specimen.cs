using RcReport.Engine.Codes;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>A load on a specimen, and the deflection at each gauge.</summary>
internal sealed record BeamReading(Measure Load, IReadOnlyList<Measure> Deflections);

/// <summary>A simply supported test beam. With no <paramref name="ShearSpan"/> it has one load, at midspan.</summary>
internal sealed record Specimen(Beam Basis, Measure Span, Measure Length, Measure? ShearSpan) : IMember
{
    Identity IMember.Identity => Basis;

    public Measure? Mass { get; init; }

    public bool HasSelfWeight { get; init; }

    public string? Group { get; init; }

    /// <summary>From the left support.</summary>
    public IReadOnlyList<double> Gauges { get; init; } = [];

    public IReadOnlyList<BeamReading> Readings { get; init; } = [];

    /// <summary>The measured Pcr, Py and Pn, by name.</summary>
    public IReadOnlyDictionary<string, Measure> Measured { get; init; } = new Dictionary<string, Measure>();

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}
