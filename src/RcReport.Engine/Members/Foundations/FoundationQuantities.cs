using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Foundations.TieBeams;

namespace RcReport.Engine.Members.Foundations;

/// <summary>What to order for all the members of one type.</summary>
/// <param name="Id">Ends the ids of its steps.</param>
/// <param name="Name">What the sheet calls it.</param>
/// <param name="Concrete">In mm³.</param>
/// <param name="Formwork">In mm².</param>
/// <param name="Steel">The mass of each line of its bar lists, kg, with its size.</param>
internal sealed record TypeQuantity(
    string Id,
    Message Name,
    double Concrete,
    double Formwork,
    IReadOnlyList<(BarSize Size, double Mass)> Steel
)
{
    /// <summary>Under footings, mm³.</summary>
    public double LeanConcrete { get; init; }

    public static TypeQuantity Sum(string id, Message name, IReadOnlyList<TypeQuantity> parts) =>
        new(
            id,
            name,
            parts.Sum(one => one.Concrete),
            parts.Sum(one => one.Formwork),
            [.. parts.SelectMany(one => one.Steel)]
        )
        {
            LeanConcrete = parts.Sum(one => one.LeanConcrete),
        };
}

/// <summary>The concrete, formwork and steel of a building's footings, stubs and tie beams. Piles are not among them.</summary>
internal static class FoundationQuantities
{
    public const string Family = "foundation_quantities";

    public static List<TypeQuantity> Of(FoundationDesign design)
    {
        var types = design.Types;
        return
        [
            .. types.Select(OfFootings),
            .. types.Select(OfStubs).Where(stubs => stubs.Concrete > 0 || stubs.Steel.Count > 0),
            .. design.TieBeams.Select(OfTieBeams),
        ];
    }

    /// <summary>The tie beams, and the footings with their stubs; none of a sort that the building lacks.</summary>
    public static List<TypeQuantity> BySort(FoundationDesign design)
    {
        var ofFootings = design.Types.Select(OfFootings).Concat(design.Types.Select(OfStubs));
        TypeQuantity[] sorts =
        [
            TypeQuantity.Sum("tie_beams", new("building.tie_beams"), [.. design.TieBeams.Select(OfTieBeams)]),
            TypeQuantity.Sum("footings", new("building.footings"), [.. ofFootings]),
        ];
        return [.. sorts.Where(sort => sort.Concrete > 0)];
    }

    public static void Record(Worksheet book, IReadOnlyList<TypeQuantity> quantities)
    {
        var table = book.Open(Family).Table("tables.type");
        var total = TypeQuantity.Sum("", new("schedule.total"), quantities);
        foreach (var one in quantities.Append(total))
        {
            var row = table.Row(one.Id == "" ? "" : $"_{one.Id}", one.Name);
            row.Solved("concrete", one.Concrete, Unit.M3, Source.Geometry, [], "V");
            row.Solved("formwork", one.Formwork, Unit.M2, Source.Geometry, [], "A_f");
            row.Solved("steel", one.Steel.Sum(bars => bars.Mass), Unit.Kg, Source.Geometry, [], "m_s");
            if (one.LeanConcrete > 0)
            {
                row.Solved("lean", one.LeanConcrete, Unit.M3, Source.Geometry, [], "V_lean");
            }
        }
    }

    private static TypeQuantity OfFootings(FootingType type)
    {
        var count = type.Bases.Count;
        var schedule = type.Result.Checked!.Schedule;
        var steel = schedule.Pieces.Select(piece => (piece.Size, count * piece.Mass));
        return new(
            type.Name,
            new("captions.footings_of", type.Name, count),
            count * schedule.Concrete,
            count * schedule.Formwork,
            [.. steel]
        )
        {
            LeanConcrete = count * schedule.LeanConcrete,
        };
    }

    private static TypeQuantity OfStubs(FootingType type)
    {
        var outline = type.Bases[0].Shape.Outline;
        var length = type.Bases.Count * type.StubHeight;
        var steel = type.Stubs.SelectMany(stub =>
            type.BarsOf(stub).Pieces.Select(piece => (piece.Size, stub.Bases.Count * piece.Mass))
        );
        return new(
            $"stubs_{type.Name}",
            new("captions.stubs_of", type.Name),
            length * outline.Area,
            length * outline.Perimeter,
            [.. steel]
        );
    }

    /// <summary>Between the columns' faces, with forms at the two sides.</summary>
    private static TypeQuantity OfTieBeams(TieBeamType type)
    {
        var length = type.Lines.Sum(line => line.ClearSpans.Sum());
        var steel = type.Beams.SelectMany(beam =>
            (beam.Result.Schedule?.Bars ?? []).Select(bar => (bar.Size, beam.Lines.Count * bar.Mass))
        );
        return new(
            type.Name,
            new("captions.tie_beams_of", type.Name),
            length * type.Area,
            2 * length * type.Section.Height.Value,
            [.. steel]
        );
    }
}
