using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Structures;

/// <summary>The sections that the analysis of a floor or a frame takes.</summary>
internal enum StiffnessModel
{
    /// <summary>The code's factors on flanged beams and on columns.</summary>
    Cracked,

    /// <summary>The gross section of each beam with its flange.</summary>
    Tee,

    /// <summary>The gross section of each beam's web alone.</summary>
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
    /// <summary>The width (mm) of a rib's ends, where they are widened in place of stirrups.</summary>
    public double? EndWidth { get; init; }

    /// <summary>What this request says of bars or of stirrups, with the rest from a more general one.</summary>
    public Dictionary<Place, ZoneRequest> Over(IReadOnlyDictionary<Place, ZoneRequest> general)
    {
        Dictionary<Place, ZoneRequest> merged = [];
        foreach (var (place, own) in Zones)
        {
            var forBars = HasBars ? own : general[place];
            var forStirrups = HasStirrups ? own : general[place];
            merged[place] = forBars with { Stirrups = forStirrups.Stirrups };
        }

        return merged;
    }
}

/// <summary>What the project file says of a floor and of a frame alike.</summary>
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

    /// <summary>What is asked of single types, by a type's name, such as X1.</summary>
    public IReadOnlyDictionary<string, TypeRequest> Types { get; init; } = new Dictionary<string, TypeRequest>();

    public IReadOnlyList<Load> Loads { get; init; } = [];

    /// <summary>The cases that have a load, in their usual order. Self-weight is a dead load.</summary>
    public virtual IReadOnlyList<LoadCase> Cases
    {
        get
        {
            var cases = Loads.Select(load => load.Case).ToHashSet();
            if (HasSelfWeight)
            {
                cases.Add(LoadCase.D);
            }

            return [.. cases.Order()];
        }
    }

    /// <summary>The bars and stirrups asked for in one type: its own request, laid over a more general one.</summary>
    public IReadOnlyDictionary<Place, ZoneRequest> ZonesOf(
        string type,
        IReadOnlyDictionary<Place, ZoneRequest> general
    ) => Types.TryGetValue(type, out var request) ? request.Over(general) : general;

    /// <summary>Every request for steel that some rib or beam may end up with.</summary>
    public IEnumerable<ZoneRequest> PossibleRequests() =>
        GeneralRequests()
            .SelectMany(general => general.Values.Concat(Types.Values.SelectMany(type => type.Over(general).Values)));

    /// <summary>The steel asked for in ribs or beams whose type has no request of its own.</summary>
    protected virtual IEnumerable<IReadOnlyDictionary<Place, ZoneRequest>> GeneralRequests() => [Zones];

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}

/// <summary>A load over the whole of a floor, or of a frame's listed storeys.</summary>
internal record AreaLoad(Pressure Pressure, IReadOnlyList<int> Storeys) : Load;
