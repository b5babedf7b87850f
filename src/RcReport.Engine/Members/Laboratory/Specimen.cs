using RcReport.Engine.Codes;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The whole load (N) on a specimen, and the deflection (mm, downward) at each gauge.</summary>
internal sealed record BeamReading(Measure Load, IReadOnlyList<Measure> Deflections);

/// <summary>A simply supported test beam. Lengths are in mm.</summary>
/// <param name="Basis">Its materials, section and bars.</param>
/// <param name="Span">Between the supports.</param>
/// <param name="Length">From end to end.</param>
/// <param name="ShearSpan">From each support to the nearer of two equal loads; null for one load, at midspan.</param>
internal sealed record Specimen(Beam Basis, Measure Span, Measure Length, Measure? ShearSpan) : IMember
{
    Identity IMember.Identity => Basis;

    /// <summary>In kg, where it was weighed.</summary>
    public Measure? Mass { get; init; }

    public bool HasSelfWeight { get; init; }

    /// <summary>The name that it shares with the specimens that were made like it.</summary>
    public string? Group { get; init; }

    /// <summary>Where the deflection was read, from the left support.</summary>
    public IReadOnlyList<double> Gauges { get; init; } = [];

    /// <summary>In the order in which they were taken.</summary>
    public IReadOnlyList<BeamReading> Readings { get; init; } = [];

    /// <summary>The measured Pcr, Py and Pn, by name.</summary>
    public IReadOnlyDictionary<string, Measure> Measured { get; init; } = new Dictionary<string, Measure>();

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}
