using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Common;

/// <summary>What every member of reinforced concrete has, whatever its kind.</summary>
internal record MemberBasis(string Id, Edition Code, ConcreteMaterial Concrete, SteelMaterial Steel)
    : Identity(Id, Code)
{
    /// <summary>The clear cover to the outermost bar, mm; null for the usual one.</summary>
    public Measure? Cover { get; init; }

    /// <summary>What the concrete is exposed to, which sets the minimum cover; null if not said.</summary>
    public Exposure? Exposure { get; init; }

    /// <summary>The user's own combinations; null for the edition's.</summary>
    public IReadOnlyList<Combination>? Combinations { get; init; }

    /// <summary>The sizes of bar that design may choose from.</summary>
    public Stock Stock { get; init; } = Stock.Usual;

    /// <summary>Null for a member that is no part of a moment frame.</summary>
    public SeismicSetting? Seismic { get; init; }

    /// <summary>It is in a moment frame whose beams are meant to yield beside their supports.</summary>
    public bool HasHinges => Seismic is { System: not SeismicSystem.SRPMB };
}
