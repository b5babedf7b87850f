using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>A footing with nothing left open, and every check of it. Given sizes and designed ones go through the same checks.</summary>
internal sealed class CheckedFooting
{
    private CheckedFooting(FootingSection section, ISupport support)
    {
        Section = section;
        Support = support;
    }

    public PreparedFooting Prepared => Section.Prepared;

    public FootingSection Section { get; }

    public ISupport Support { get; }

    /// <summary>The one that governs punching round the column; null where there is none.</summary>
    public Perimeter? Perimeter { get; private set; }

    /// <summary>The least area of each layer that its checks allow, mm²; 0 for top bars that are not needed.</summary>
    public Dictionary<MatPlace, double> NeededAreas { get; } = [];

    public FootingSchedule Schedule { get; private set; } = null!;

    /// <summary>From the top face to the dowels' hooks, mm.</summary>
    public double DowelEmbedment =>
        Math.Max(
            0,
            Prepared.Book.Family(FootingFamilies.Dowels).Single().Steps.Single(step => step.Name == "l_prov").Value
        );

    /// <summary>How much thinner it could be before its dowels lack their depth, mm.</summary>
    public double SpareDowelDepth =>
        DowelEmbedment
        * (
            1
            - Prepared
                .Book.Family(FootingFamilies.Dowels)
                .Single()
                .Checks.Single(check => check.Name == "dowel_depth")
                .Ratio
        );

    /// <summary>Records every check in the footing's book.</summary>
    public static CheckedFooting Record(PreparedFooting footing, IFootingSort sort)
    {
        var support = sort.SupportOf(footing);
        support.CheckGround();

        var result = new CheckedFooting(new FootingSection(footing, support), support);
        result.Section.CheckFit();
        var pieces = result.RecordSlab();

        var joint = new ColumnJoint(footing);
        joint.Check();
        if (new DowelAnchorage(result.Section, joint).Check() is { } dowels)
        {
            pieces.Add(dowels);
        }

        FootingScope.Check(footing);
        result.Schedule = new(footing.Footing, [.. pieces.Select((piece, i) => piece with { Mark = i + 1 })]);
        result.RecordQuantities();
        return result;
    }

    /// <summary>Where the ground answers no load at all, which has failed already, there is no shear to check.</summary>
    private List<FootingPiece> RecordSlab()
    {
        var punching = new ColumnPunching(Section);
        if (Section.Reactions.Count > 0)
        {
            ConcreteShear.CheckOneWay(Section, Axis.X);
            ConcreteShear.CheckOneWay(Section, Axis.Y);
            punching.Check();
            Perimeter = punching.Perimeter;
        }

        var ofSupport = Support.CheckConcrete(Section.Depth);
        List<FootingPiece> pieces = [];
        foreach (var place in MatPlace.All)
        {
            var flexure = new MatFlexure(Section, punching, place);
            flexure.Check();
            NeededAreas[place] = flexure.NeededArea;
            if (place.On(Prepared.Footing) is not null)
            {
                var end = new MatAnchorage(Section, Support, place).Check(flexure);
                pieces.Add(Section.Layout.PieceOf(place, end));
            }
        }

        return [.. pieces, .. ofSupport];
    }

    private void RecordQuantities()
    {
        var sheet = Prepared.Book.Open(FootingFamilies.Quantities);
        var size = Prepared.Size;
        var volume = sheet.Step("concrete", Prepared.Area * Prepared.Thickness, Source.Geometry, Unit.M3, "V");
        sheet.Step("formwork", 2 * (size.X + size.Y) * Prepared.Thickness, Source.Geometry, Unit.M2, "A_f");
        var mass = sheet.Solved("steel", Schedule.Mass, Unit.Kg, Source.Geometry, [size.X, size.Y], "m_s");
        sheet.Step("steel_ratio", mass / volume, Source.Geometry, Unit.KgPerM3, "k_s");
        sheet.Step("lean", Prepared.Area * Mm(FootingSchedule.LeanThickness), Source.Practice, Unit.M3, "V_l");
    }
}
