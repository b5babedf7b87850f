using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>A pile in plan, with its diameter or its side, mm.</summary>
internal readonly record struct PlacedPile(Point Centre, double Size);

/// <summary>One footing in the building's plan, mm.</summary>
/// <param name="building">What the foundations share.</param>
/// <param name="column">Its column's foot, with the forces of the building above.</param>
/// <param name="type">Its design.</param>
internal sealed class PlacedFooting(FoundationBasis building, ColumnBase column, FootingType type)
{
    public ColumnBase Base => column;

    public FootingType Type => type;

    /// <summary>Its base with what the tie beams add and take away.</summary>
    public ColumnBase Loaded => type.Bases.First(one => one.Name == column.Name);

    public Box Plan => Box.Round([.. type.Built.Plan.Corners.Select(InPlan)]);

    public IEnumerable<PlacedPile> Piles =>
        PilesUnder(type.Built).Select(pile => pile with { Centre = InPlan(pile.Centre) });

    /// <summary>Its loads at the top of the footing, in the footing's own axes.</summary>
    public List<CaseSet> Cases =>
        field ??= new TypeFooting(building, type.Bases).CasesOf(Loaded, type.Built.Thickness!.Value.Value);

    /// <summary>Of its stub, N.</summary>
    public double StubWeight => building.UnitWeight * column.Shape.Outline.Area * type.StubHeight;

    /// <summary>Under its own column alone.</summary>
    public double Ratio => Alone.Ratio;

    public bool Fails => Alone.Status == Status.Fail;

    private FootingResult Alone =>
        field ??= type.Bases.Count == 1 ? type.Result : FootingResult.Of(type.Built with { Cases = Cases }, type.Name);

    /// <summary>From a footing's own centre; none under a pad.</summary>
    public static List<PlacedPile> PilesUnder(Footing footing) =>
        footing.Ground is Piles piles
            ? PileLayouts.Under(footing).ConvertAll(centre => new PlacedPile(centre, piles.Size.Value))
            : [];

    /// <summary>A footing at the +x or the +y boundary is the mirror image of its type.</summary>
    private Point InPlan(Point own)
    {
        double Along(Axis axis)
        {
            var sense = building.Foundation.SideOf(column, axis) > 0 ? -1 : 1;
            return column.At.On(axis) + (sense * (own.On(axis) - type.Built.ColumnCentre.On(axis)));
        }

        return new(Along(Axis.X), Along(Axis.Y));
    }
}
