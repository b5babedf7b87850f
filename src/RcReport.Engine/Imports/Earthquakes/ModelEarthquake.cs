using RcReport.Engine.Codes;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Earthquakes;

/// <summary>The earthquake of an imported model in one direction, to be checked from the model's own tables.</summary>
/// <param name="Identity">Its id is EX or EY.</param>
/// <param name="Basis">The site and the system.</param>
/// <param name="Table">The export.</param>
/// <param name="Axis">The model's global direction.</param>
/// <param name="Cases">The names of the load cases that push the model that way; none where none is known.</param>
internal sealed record ModelEarthquake(
    Identity Identity,
    EarthquakeBasis Basis,
    ForceTable Table,
    Axis Axis,
    IReadOnlyList<string> Cases
) : IMember
{
    /// <summary>The seismic weight, N; null for that of the model's masses.</summary>
    public Measure? Weight { get; init; }

    /// <summary>The SDS that the model's members take for their combinations; null where the project gives none.</summary>
    public Measure? MembersSds { get; init; }

    public IMember With(Edition code) => this with { Identity = Identity with { Code = code } };
}
