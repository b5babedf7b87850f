using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Joints;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Quality;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Codes.StrutAndTie;
using RcReport.Engine.Codes.Torsion;

namespace RcReport.Engine.Codes;

/// <summary>
/// An edition of the concrete code: its rules, chapter by chapter, as formulas over the caller's steps.
/// </summary>
internal sealed class Edition(Standard standard)
{
    /// <summary>The printed standard, which knows the numbers of the clauses.</summary>
    public Standard Standard { get; } = standard;

    /// <summary>The name as a sheet prints it, such as SNI 2847:2019.</summary>
    public string Name => Standard.Name;

    public required LoadRules Loads { get; init; }

    public required MaterialRules Materials { get; init; }

    public required FlexureRules Flexure { get; init; }

    public required SlabRules Slabs { get; init; }

    public required QualityRules Quality { get; init; }

    public required ServiceRules Service { get; init; }

    public required PlacingRules Placing { get; init; }

    public required ShearRules Shear { get; init; }

    public required TorsionRules Torsion { get; init; }

    /// <summary>An edition from before the method takes a later one's rules, which the sheet then cites.</summary>
    public required StrutAndTieRules StrutAndTie { get; init; }

    public required AnchorageRules Anchorage { get; init; }

    public required SeismicRules Seismic { get; init; }

    /// <summary>Null where the edition's rules for columns are not known, which leaves a column incomplete.</summary>
    public required ColumnRules? Columns { get; init; }

    /// <summary>Null likewise.</summary>
    public required JointRules? Joints { get; init; }

    /// <summary>Null likewise.</summary>
    public required FootingRules? Footings { get; init; }

    /// <summary>This edition's number for a provision, and how well it is supported.</summary>
    public Clause ClauseOn(Provision provision) => Standard.ClauseOn(provision);

    /// <summary>The source that a step under this provision prints.</summary>
    public Source Cite(Provision provision) => Standard.Cite(provision);

    /// <summary>Whether the edition has the rule, and it is known well enough to apply.</summary>
    public bool Has(Provision provision) => ClauseOn(provision).Evidence is not (Evidence.Doubtful or Evidence.Absent);

    /// <summary>
    /// Whether the rule applies, as <see cref="Has"/>. A doubtful one is listed in the book as not checked.
    /// </summary>
    public bool Applies(Provision provision, Worksheet book)
    {
        if (ClauseOn(provision).Evidence == Evidence.Doubtful)
        {
            book.Skip("skip.doubtful", provision.Title, Name);
        }

        return Has(provision);
    }
}
