using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A grid line: lettered ones run along X, and numbered ones along Y.</summary>
internal readonly record struct GridLine(Axis Along, int Index)
{
    public override string ToString() =>
        Along == Axis.X ? ((char)('A' + Index)).ToString() : FormattableString.Invariant($"{Index + 1}");
}

/// <summary>Some of a frame's beams. What is null does not narrow the choice.</summary>
internal sealed record BeamChoice(IReadOnlyList<GridLine>? Lines, Axis? Along, IReadOnlyList<int>? Storeys)
{
    public bool Has(GridLine line, int storey) =>
        Lines?.Contains(line) != false && (Along ?? line.Along) == line.Along && Storeys?.Contains(storey) != false;
}

internal sealed record BeamAssignment(
    BeamChoice Choice,
    WebShape Section,
    bool IsInverted,
    IReadOnlyDictionary<Place, ZoneRequest> Zones
);

internal sealed record BeamLoad(Measure Intensity, BeamChoice Choice) : Load;

/// <summary>A horizontal force on each of the listed storeys.</summary>
internal sealed record StoreyForce(Measure Force, Axis Direction, IReadOnlyList<int> Storeys) : Load;

/// <summary>A column section, with its width along X, and the user's factors on its bending and axial stiffness.</summary>
internal sealed record FrameColumns(WebShape Section, Measure? Bending, Measure? Axial);

/// <summary><paramref name="Direction"/> is the way that a one-way slab spans; null for the shorter way of each panel.</summary>
internal sealed record Slab(Measure Thickness, bool IsTwoWay, Axis? Direction);

/// <summary>Columns on a grid, with beams on every line at every storey. Of the kinds of beam that match, the last holds.</summary>
internal sealed record Frame(
    MemberBasis Basis,
    IReadOnlyList<Measure> BaysX,
    IReadOnlyList<Measure> BaysY,
    IReadOnlyList<Measure> Storeys,
    FrameColumns Columns
) : Structure(Basis)
{
    public SupportKind Base { get; init; }

    public IReadOnlyList<BeamAssignment> Beams { get; init; } = [];

    public Slab? Slab { get; init; }

    public IReadOnlyList<Measure> Bays(Axis axis) => axis == Axis.X ? BaysX : BaysY;
}
