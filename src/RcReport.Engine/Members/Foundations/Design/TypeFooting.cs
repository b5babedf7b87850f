using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>
/// Turns some column bases into one footing with the loads of them all. A stub carries each column's forces down to its
/// top. At a boundary the column stands at the −x or the −y edge, and the forces of one at the other edge are mirrored.
/// </summary>
/// <param name="building">What the foundations share.</param>
/// <param name="bases">Alike in their section, their size of dowel and their boundaries.</param>
internal sealed class TypeFooting(FoundationBasis building, IReadOnlyList<ColumnBase> bases)
{
    private readonly Foundation foundation = building.Foundation;

    /// <summary>The footing for a thickness, mm, which sets the height of the stubs. Its own is left open.</summary>
    public Footing For(double thickness)
    {
        var dowels = bases.Select(one => one.Dowels).MinBy(set => set?.Count);
        var column = new FootingColumn(bases[0].Shape)
        {
            Seat = ByAxis.Of(axis => new ColumnSeat(Boundary: -Math.Abs(foundation.SideOf(bases[0], axis)))),
            Strength = ColumnStrength(),
            Dowels = dowels,
            HasOwnSheet = dowels is not null,
        };

        // A beam's cover and exposure are not those of concrete that is cast on the ground.
        var basis = building.Basis with { Cover = null, Exposure = null };
        return new Footing(basis, column, foundation.Ground)
        {
            Depth = foundation.Depth,
            Cases = [.. bases.SelectMany(one => CasesOf(one, thickness))],
            IsAnalysed = true,
            IsTied = bases.All(one => one.IsTied),
        };
    }

    /// <summary>One column's loads at the top of a footing of some thickness.</summary>
    public List<CaseSet> CasesOf(ColumnBase column, double thickness)
    {
        var height = foundation.StubOver(thickness);
        var weight = new BaseForces(building.UnitWeight * column.Shape.Outline.Area * height);
        var lowered = column
            .With(forces => Mirrored(column, Lowered(forces, height)))
            .Plus(BaseCase.Vertical(LoadCase.D, weight));
        return BaseLoads.SetsOf(lowered, building.Basis.Code);
    }

    /// <summary>The same forces about a point that lies so many mm lower.</summary>
    public static BaseForces Lowered(BaseForces forces, double height) =>
        forces with
        {
            Mx = forces.Mx + (forces.Vy * height),
            My = forces.My + (forces.Vx * height),
        };

    private BaseForces Mirrored(ColumnBase column, BaseForces forces)
    {
        var x = foundation.SideOf(column, Axis.X) > 0 ? -1 : 1;
        var y = foundation.SideOf(column, Axis.Y) > 0 ? -1 : 1;
        return new(forces.P, y * forces.Mx, x * forces.My, x * forces.Vx, y * forces.Vy);
    }

    /// <summary>The weakest concrete of its columns; null where that is the footing's.</summary>
    private Measure? ColumnStrength()
    {
        var weakest = bases.Min(column => column.Design?.Checked?.Prepared.Materials.Fc.Value);
        return
            weakest is { } fc
            && bases.Any(column =>
                column.Design is { } design && design.Column.Basis.Concrete != building.Basis.Concrete
            )
            ? new Measure(fc)
            : null;
    }
}
