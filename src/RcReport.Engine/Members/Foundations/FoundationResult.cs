using RcReport.Engine.Codes.Register;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Foundations.TieBeams;

namespace RcReport.Engine.Members.Foundations;

/// <summary>The designed foundations of a building: its tie beams, its types of footing, and each footing in its place.</summary>
internal sealed class FoundationResult
{
    private FoundationResult(FoundationBasis basis, IReadOnlyList<ColumnBase> bases, FoundationDesign design)
    {
        Basis = basis;
        Bases = bases;
        Design = design;
    }

    public FoundationBasis Basis { get; }

    /// <summary>With the forces of the building above, and none from the tie beams.</summary>
    public IReadOnlyList<ColumnBase> Bases { get; }

    public IReadOnlyList<FootingType> Types => Design.Types;

    public IReadOnlyList<TieBeamType> TieBeams => Design.TieBeams;

    /// <summary>In the order of the bases.</summary>
    public IReadOnlyList<PlacedFooting> Footings => field ??= Place();

    public IReadOnlyList<PlotEdge> Edges =>
        [.. Basis.Foundation.Boundaries.Select(boundary => PlotEdge.Of(boundary, Bases))];

    public IReadOnlyList<TypeQuantity> Quantities => field ??= FoundationQuantities.Of(Design);

    public List<TypeQuantity> QuantitiesBySort => FoundationQuantities.BySort(Design);

    /// <summary>The tie beams' results, and then the footings'.</summary>
    public IReadOnlyList<MemberResult> Parts =>
        [.. TieBeams.SelectMany(type => type.Beams).Select(beam => beam.Result), .. Types.Select(type => type.Result)];

    private FoundationDesign Design { get; }

    /// <summary>Designs the foundations, and records in their owner's book what concerns them all.</summary>
    /// <param name="book">The building's.</param>
    /// <param name="basis">Its edition, materials and seismic system.</param>
    /// <param name="foundation">What the project file says.</param>
    /// <param name="bases">At least one. Their forces act at ground level.</param>
    /// <param name="lines">The tie beams between them; null for none.</param>
    /// <returns>Null under an edition that has no rules for footings, which leaves the building incomplete.</returns>
    /// <exception cref="InputException">The user fixes a type that there is not.</exception>
    public static FoundationResult? Of(
        Worksheet book,
        MemberBasis basis,
        Foundation foundation,
        IReadOnlyList<ColumnBase> bases,
        IReadOnlyList<TieLine>? lines = null
    )
    {
        if (basis.Code.Footings is null)
        {
            book.LeaveIncomplete("skip.footing_edition", basis.Code.Name);
            return null;
        }

        var building = new FoundationBasis(basis, foundation);
        FoundationDesign DesignWith(IReadOnlyList<string>? names) =>
            new FoundationDesigner(building, bases, lines ?? []).Design(names);

        // A cap has its name from its piles, so types are named before anything of them is fixed.
        var design = DesignWith(names: null);
        if (foundation.Types.Count > 0)
        {
            design = DesignWith(KnownNames(foundation, design));
        }

        var result = new FoundationResult(building, bases, design);
        result.Record(book);
        return result;
    }

    /// <summary>Rules on what its parts leave to the whole.</summary>
    public void RuleOnClauses(ClauseRegister register) => FoundationClauses.Rule(register, this);

    private static List<string> KnownNames(Foundation foundation, FoundationDesign design)
    {
        var names = design.Types.Select(type => type.Name).ToList();
        if (foundation.Types.Keys.FirstOrDefault(name => !names.Contains(name)) is { } unknown)
        {
            throw new InputException(
                foundation.Types[unknown].Location,
                new("errors.unknown_type", unknown, string.Join(", ", names))
            );
        }

        return names;
    }

    private List<PlacedFooting> Place()
    {
        var types = Types.SelectMany(type => type.Bases.Select(column => (column.Name, type))).ToDictionary();
        return [.. Bases.Select(column => new PlacedFooting(Basis, column, types[column.Name]))];
    }

    private void Record(Worksheet book)
    {
        foreach (var type in TieBeams)
        {
            TieChecks.Record(book, Basis.Basis, type);
            if (type.Straps is { } straps)
            {
                StrapSteps.Record(book, Basis.Foundation, type.Name, straps);
            }
        }

        foreach (var type in Types)
        {
            StubChecks.Record(book, type);
        }

        var plan = new PlanChecks(book.Open(PlanChecks.Family), Footings);
        plan.CheckOverlaps();
        foreach (var edge in Edges)
        {
            plan.CheckBoundary(edge);
        }

        BuildingSliding.Check(book, this);
        FoundationQuantities.Record(book, Quantities);
    }
}
