using RcReport.Engine.Codes;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Model;

/// <summary>
/// A rectangular pad or pile cap under one column, in N and mm. Its plan is measured from its own centre, with y upward.
/// What is null of its size, thickness and bars is designed.
/// </summary>
/// <param name="Basis">Its id, edition, materials and seismic system.</param>
/// <param name="Column">The column that stands on it.</param>
/// <param name="Ground">What holds it up.</param>
internal sealed record Footing(MemberBasis Basis, FootingColumn Column, Ground Ground) : IMember
{
    public Identity Identity => Basis;

    public Edition Code => Basis.Code;

    /// <summary>Along x and along y.</summary>
    public ByAxis<Measure>? Size { get; init; }

    public Measure? Thickness { get; init; }

    /// <summary>From the ground to its underside; null for a cap with no soil over it.</summary>
    public Measure? Depth { get; init; }

    /// <summary>The bottom bars, by the direction in which they run.</summary>
    public ByAxis<MatBars> Bottom { get; init; }

    /// <summary>The top bars likewise; null for none, unless design finds that they are needed.</summary>
    public ByAxis<MatBars>? Top { get; init; }

    /// <summary>Unfactored forces by case, which the program combines: one set for each column and each earthquake.</summary>
    public IReadOnlyList<CaseSet> Cases { get; init; } = [];

    /// <summary>Loads that are already combined for allowable stresses, beside any that the cases give.</summary>
    public IReadOnlyList<FootingLoad> ServiceLoads { get; init; } = [];

    /// <summary>Loads that are already factored, likewise.</summary>
    public IReadOnlyList<FootingLoad> FactoredLoads { get; init; } = [];

    /// <summary>The forces come from the program's own analysis, and print as its results.</summary>
    public bool IsAnalysed { get; init; }

    /// <summary>Tie beams join it to the other footings, so that it cannot slide alone.</summary>
    public bool IsTied { get; init; }

    /// <summary>Its plan. The size must be known.</summary>
    public Box Plan => new(Interval.Around(0, Size!.Value.X.Value), Interval.Around(0, Size.Value.Y.Value));

    /// <summary>Where the column's centre stands. The size must be known.</summary>
    public Point ColumnCentre => Column.CentreOn(Plan);

    /// <summary>The faces from which critical sections are measured. The size must be known.</summary>
    public Box ColumnFaces => Column.FacesAbout(ColumnCentre);

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}

/// <summary>Equal bars at one spacing, mm, such as D16-150. Whatever is null is designed.</summary>
internal readonly record struct MatBars(BarSize? Size = null, double? Spacing = null)
{
    public bool IsComplete => Size is not null && Spacing is not null;

    public override string ToString() => FormattableString.Invariant($"{Size}-{Spacing}");
}
