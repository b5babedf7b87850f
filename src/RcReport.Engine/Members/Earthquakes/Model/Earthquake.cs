using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Earthquakes.Model;

/// <summary>A site's accelerations in g, as the user gives them: Ss with a class, or else SDS and SD1.</summary>
internal sealed record Site(Measure S1)
{
    public Measure? Ss { get; init; }

    public SiteClass? Class { get; init; }

    public Measure? Sds { get; init; }

    public Measure? Sd1 { get; init; }

    /// <summary>The long-period transition, s; null where every period is taken to lie before it.</summary>
    public Measure? TL { get; init; }

    /// <summary>The tables give no coefficients for it, and no study has given its design values.</summary>
    public bool NeedsStudy => Class == SiteClass.SF && Sds is null;
}

/// <summary>What a building's earthquake rests on, whatever its storeys and its direction.</summary>
internal sealed record EarthquakeBasis(Site Site, RiskCategory Risk, StructuralSystem System)
{
    /// <summary>ρ; null for that of the design category.</summary>
    public Measure? Redundancy { get; init; }

    /// <summary>Stiffer parts, such as masonry walls, restrain the frames.</summary>
    public bool HasInfill { get; init; }

    /// <summary>Partitions, ceilings and outer walls are built to take the drift.</summary>
    public bool HasFlexiblePartitions { get; init; }

    /// <summary>The irregularities that the user states; null where the user says nothing.</summary>
    public IReadOnlyList<Irregularity>? Irregularities { get; init; }
}

/// <summary>A storey, with the floor at its top. Lengths are in mm and weights in N.</summary>
internal sealed record Storey(Measure Height, Measure Weight)
{
    /// <summary>The floor's elastic displacement under the storey forces.</summary>
    public Measure? Displacement { get; init; }

    /// <summary>The unfactored dead and live load of that floor alone.</summary>
    public Measure? Gravity { get; init; }
}

/// <summary>A building's earthquake in one direction, with its storeys from the base.</summary>
internal sealed record Earthquake(Identity Identity, EarthquakeBasis Basis, IReadOnlyList<Storey> Storeys) : IMember
{
    /// <summary>The period from an analysis, s; null for the approximate one.</summary>
    public Measure? Period { get; init; }

    /// <summary>The SDS that the project's members take for their combinations; null where it gives none.</summary>
    public Measure? MembersSds { get; init; }

    public IMember With(Edition code) => this with { Identity = Identity with { Code = code } };
}
