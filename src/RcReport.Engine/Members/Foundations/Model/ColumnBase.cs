using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Model;

/// <summary>The foot of a column at ground level, in mm in the axes of the building's plan.</summary>
internal sealed record ColumnBase
{
    /// <summary>No other base of the building has it.</summary>
    public required string Name { get; init; }

    public required Point At { get; init; }

    /// <summary>A rectangle or a circle.</summary>
    public required ColumnShape Shape { get; init; }

    /// <summary>What the column puts on its foundation, unfactored.</summary>
    public required IReadOnlyList<BaseCase> Cases { get; init; }

    /// <summary>The column's own design, whose bars go on down as its dowels; null where it is not designed.</summary>
    public ColumnResult? Design { get; init; }

    /// <summary>A tie beam runs to it.</summary>
    public bool IsTied { get; init; }

    /// <summary>The thickest of its column's bars; null where those are not known.</summary>
    public BarSet? Dowels => Design?.Checked?.Cage.Sets[0];

    /// <summary>The sum of its vertical loads of one case.</summary>
    public BaseForces Vertical(LoadCase loadCase) =>
        Cases
            .Where(one => one.Case == loadCase && !one.IsLateral)
            .Aggregate(default(BaseForces), (sum, one) => sum + one.Forces);

    /// <summary>The same base with more forces, which join any case of the same name.</summary>
    public ColumnBase Plus(BaseCase added)
    {
        if (!Cases.Any(added.IsSameAs))
        {
            return this with { Cases = [.. Cases, added] };
        }

        var first = Cases.First(added.IsSameAs);
        BaseCase Joined(BaseCase one) =>
            ReferenceEquals(one, first) ? one with { Forces = one.Forces + added.Forces } : one;

        return this with
        {
            Cases = [.. Cases.Select(Joined)],
        };
    }

    /// <summary>The same base with the forces of every case changed.</summary>
    public ColumnBase With(Func<BaseForces, BaseForces> change) =>
        this with
        {
            Cases = [.. Cases.Select(one => one with { Forces = change(one.Forces) })],
        };
}

/// <summary>
/// One load's forces at a column's foot. Vertical loads of one case add up. Each lateral one acts alone, with both signs.
/// </summary>
/// <param name="Case">What the combinations count it as.</param>
/// <param name="Name">What the sheet calls it, such as D or EX.</param>
/// <param name="Forces">What the column does to its foundation.</param>
internal sealed record BaseCase(LoadCase Case, string Name, BaseForces Forces)
{
    /// <summary>The way that a lateral load pushes. An earthquake goes with a share of those that cross it.</summary>
    public Axis? Direction { get; init; }

    /// <summary>+1 or −1 for the sense of an earthquake's accidental torsion; 0 where it has none, or that is not known.</summary>
    public int Twist { get; init; }

    /// <summary>It is a wind's or an earthquake's load on the floors, which goes with each of that case's lateral loads.</summary>
    public bool IsOnFloors { get; init; }

    public bool IsLateral => Combination.IsReversible(Case) && !IsOnFloors;

    /// <summary>The vertical loads of a case.</summary>
    public static BaseCase Vertical(LoadCase loadCase, BaseForces forces) =>
        new(loadCase, loadCase.ToString(), forces) { IsOnFloors = Combination.IsReversible(loadCase) };

    public bool IsSameAs(BaseCase other) => Case == other.Case && Name == other.Name;
}
