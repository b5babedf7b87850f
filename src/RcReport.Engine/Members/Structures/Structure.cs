using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Structures;

internal enum StiffnessModel
{
    /// <summary>The code's factors on flanged beams and on columns.</summary>
    Cracked,
    Tee,
    Rectangle,
}

/// <summary>The bars and stirrups asked for in one type of rib or beam, and where the file names it.</summary>
internal sealed record TypeRequest(
    IReadOnlyDictionary<Place, ZoneRequest> Zones,
    bool HasBars,
    bool HasStirrups,
    Location Location
)
{
    /// <summary>The width of a rib's ends, where they are widened in place of stirrups.</summary>
    public double? EndWidth { get; init; }

    /// <summary>What it says of bars or of stirrups, with the rest from a more general request.</summary>
    public Dictionary<Place, ZoneRequest> Over(IReadOnlyDictionary<Place, ZoneRequest> general) =>
        Zones.ToDictionary(
            zone => zone.Key,
            zone =>
                (HasBars ? zone.Value : general[zone.Key]) with
                {
                    Stirrups = (HasStirrups ? zone.Value : general[zone.Key]).Stirrups,
                }
        );
}

/// <summary>What floors and frames share.</summary>
internal abstract record Structure(MemberBasis Basis) : IMember
{
    Identity IMember.Identity => Basis;

    /// <summary>The bars and stirrups asked for in every type of rib or beam.</summary>
    public IReadOnlyDictionary<Place, ZoneRequest> Zones { get; init; } = new Dictionary<Place, ZoneRequest>();

    /// <summary>What its ribs or beams have in common, before each is given its section and forces.</summary>
    public Beam CommonBeam => new(Basis) { Zones = Zones };

    public StiffnessModel Stiffness { get; init; }

    public bool HasSelfWeight { get; init; } = true;

    public DeflectionOptions Deflection { get; init; } = DeflectionOptions.Usual;

    /// <summary>By the name of a type, such as X1.</summary>
    public IReadOnlyDictionary<string, TypeRequest> Types { get; init; } = new Dictionary<string, TypeRequest>();

    public IReadOnlyList<Load> Loads { get; init; } = [];

    public IReadOnlyList<LoadCase> Cases =>
        [.. Loads.Select(load => load.Case).Concat(HasSelfWeight ? [LoadCase.D] : []).Distinct().Order()];

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}

/// <summary>A load over the whole of a floor, or of a frame's listed storeys.</summary>
internal sealed record AreaLoad(Pressure Pressure, IReadOnlyList<int> Storeys) : Load;
