using RcReport.Engine.Codes;

namespace RcReport.Engine.Model;

internal enum Axis
{
    X,
    Y,
}

internal enum StiffnessModel
{
    /// <summary>The code's factors on flanged beams and on columns.</summary>
    Cracked,
    Tee,
    Rectangle,
}

/// <summary>The bars and stirrups asked for in one type of rib or beam, and where the file names it.</summary>
internal sealed record TypeRequest(IReadOnlyDictionary<Place, ZoneRequest> Zones, bool HasBars, bool HasStirrups, Location Location)
{
    /// <summary>The width of a rib's ends, where they are widened in place of stirrups.</summary>
    public double? EndWidth { get; init; }

    /// <summary>What it says of bars or of stirrups, with the rest from a more general request.</summary>
    public Dictionary<Place, ZoneRequest> Over(IReadOnlyDictionary<Place, ZoneRequest> general) =>
        Zones.ToDictionary(zone => zone.Key, zone => (HasBars ? zone.Value : general[zone.Key]) with { Stirrups = (HasStirrups ? zone.Value : general[zone.Key]).Stirrups });
}

/// <summary>What floors and frames share.</summary>
internal abstract record Structure(Beam Basis) : IMember
{
    Identity IMember.Identity => Basis;

    public StiffnessModel Stiffness { get; init; }

    public bool HasSelfWeight { get; init; } = true;

    public DeflectionOptions Deflection { get; init; } = DeflectionOptions.Usual;

    /// <summary>By the name of a type, such as X1.</summary>
    public IReadOnlyDictionary<string, TypeRequest> Types { get; init; } = new Dictionary<string, TypeRequest>();

    public IReadOnlyList<Load> Loads { get; init; } = [];

    public IReadOnlyList<LoadCase> Cases => [.. Loads.Select(load => load.Case).Concat(HasSelfWeight ? [LoadCase.D] : []).Distinct().Order()];

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}

/// <summary>A load over the whole of a floor, or of a frame's listed storeys.</summary>
internal sealed record AreaLoad(Pressure Pressure, IReadOnlyList<int> Storeys) : Load;

/// <summary>A load at a point of a floor's plan, or per unit length from there to another.</summary>
internal sealed record PlanLoad(Measure Value, Point From, Point? To) : Load;

/// <summary>A rib. <paramref name="Width"/> is at its soffit, and <paramref name="Depth"/> includes the topping.</summary>
internal sealed record Rib(Measure Width, Measure? TopWidth, Measure Depth, Measure Spacing);

/// <summary>Blocks that stay between the ribs. Structural ones allow a thinner topping.</summary>
internal sealed record Fillers(Measure Weight, bool IsStructural);

/// <summary>A rectangular panel of ribs, with x to the right and y upward from its bottom left corner.</summary>
internal sealed record Floor(Beam Basis, Measure SizeX, Measure SizeY, Rib Rib, Measure Topping) : Structure(Basis)
{
    /// <summary>The way that one-way ribs run; null for a waffle.</summary>
    public Axis? Direction { get; init; }

    /// <summary>Left, right, bottom and top.</summary>
    public IReadOnlyList<SupportKind> Edges { get; init; } = [];

    public bool IsEquivalent { get; init; }

    public Fillers? Fillers { get; init; }

    public IEnumerable<Axis> Axes => Direction is { } only ? [only] : [Axis.X, Axis.Y];

    public double SizeAlong(Axis axis) => axis == Axis.X ? SizeX.Value : SizeY.Value;

    /// <summary>The edges at the start and the end of ribs along an axis.</summary>
    public (SupportKind Start, SupportKind End) EndsOf(Axis axis) => (Edges[2 * (int)axis], Edges[(2 * (int)axis) + 1]);
}

/// <summary>A grid line: lettered ones run along X, and numbered ones along Y.</summary>
internal readonly record struct GridLine(Axis Along, int Index)
{
    public override string ToString() => Along == Axis.X ? ((char)('A' + Index)).ToString() : FormattableString.Invariant($"{Index + 1}");
}

/// <summary>Some of a frame's beams. What is null does not narrow the choice.</summary>
internal sealed record BeamChoice(IReadOnlyList<GridLine>? Lines, Axis? Along, IReadOnlyList<int>? Storeys)
{
    public bool Has(GridLine line, int storey) => Lines?.Contains(line) != false && (Along ?? line.Along) == line.Along && Storeys?.Contains(storey) != false;
}

internal sealed record BeamKind(BeamChoice Choice, WebShape Section, bool IsInverted, IReadOnlyDictionary<Place, ZoneRequest> Zones);

internal sealed record BeamLoad(Measure Intensity, BeamChoice Choice) : Load;

/// <summary>A horizontal force on each of the listed storeys.</summary>
internal sealed record StoreyForce(Measure Force, Axis Direction, IReadOnlyList<int> Storeys) : Load;

/// <summary>A column section, with its width along X, and the user's factors on its bending and axial stiffness.</summary>
internal sealed record Columns(WebShape Section, Measure? Bending, Measure? Axial);

/// <summary><paramref name="Direction"/> is the way that a one-way slab spans; null for the shorter way of each panel.</summary>
internal sealed record Slab(Measure Thickness, bool IsTwoWay, Axis? Direction);

/// <summary>Columns on a grid, with beams on every line at every storey. Of the kinds of beam that match, the last holds.</summary>
internal sealed record Frame(Beam Basis, IReadOnlyList<Measure> BaysX, IReadOnlyList<Measure> BaysY, IReadOnlyList<Measure> Storeys, Columns Columns) : Structure(Basis)
{
    public SupportKind Base { get; init; }

    public IReadOnlyList<BeamKind> Beams { get; init; } = [];

    public Slab? Slab { get; init; }

    public IReadOnlyList<Measure> Bays(Axis axis) => axis == Axis.X ? BaysX : BaysY;
}

/// <summary>One member with some of its keys changed. <paramref name="Values"/> are as the file writes them.</summary>
internal sealed record Variant(IReadOnlyList<string> Values, IMember Member);

/// <summary>A member run over every combination of the listed values, the last key changing fastest.</summary>
internal sealed record Study(string Id, string? Name, string MemberId, IReadOnlyList<string> Keys, IReadOnlyList<Variant> Variants, IReadOnlyList<(string Id, Location Location)> Results)
{
    /// <summary>How many values the last key has.</summary>
    public int LastCount { get; init; }
}
