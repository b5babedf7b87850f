using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Detailing;

/// <summary>How a bar ends.</summary>
internal enum BarEnd
{
    Straight,
    Hook90,
    Hook180,
}

/// <summary>A line of a footing's bar list: equal bars, in mm.</summary>
/// <param name="Size">Their size.</param>
/// <param name="Count">Their number.</param>
/// <param name="Straight">The length of one, to the outside of its bends.</param>
/// <param name="End">At both ends of a mat's bar, and at a dowel's foot.</param>
/// <param name="Hook">What each hook adds to the length.</param>
internal sealed record FootingPiece(BarSize Size, int Count, double Straight, BarEnd End, double Hook)
{
    /// <summary>Its number on the drawing, from 1.</summary>
    public int Mark { get; init; }

    /// <summary>Its layer; null for a dowel.</summary>
    public MatPlace? Place { get; init; }

    /// <summary>It rises from a pile's head, with any hook at its top.</summary>
    public bool IsInPile { get; init; }

    /// <summary>From the underside to the centres of a layer's bars, or to a dowel's foot.</summary>
    public double Level { get; init; }

    /// <summary>The centres of a layer's bars across the plan.</summary>
    public IReadOnlyList<double> Across { get; init; } = [];

    /// <summary>The centres of dowels in plan.</summary>
    public IReadOnlyList<Point> Centres { get; init; } = [];

    /// <summary>As it is cut.</summary>
    public double Length => Straight + ((Place is null ? 1 : 2) * Hook);

    /// <summary>Of all the bars on this line, kg.</summary>
    public double Mass => Count * Length * Size.Area * ColumnPiece.Density;
}

/// <summary>The one list of a footing's physical bars, which is checked, drawn and weighed, and its other quantities.</summary>
/// <param name="Footing">With nothing left open.</param>
/// <param name="Pieces">Its layers, and then its dowels unless the column lists those.</param>
internal sealed record FootingSchedule(Footing Footing, IReadOnlyList<FootingPiece> Pieces)
{
    /// <summary>The usual lean concrete under a footing, mm.</summary>
    public const double LeanThickness = 50;

    /// <summary>Of all the steel, kg.</summary>
    public double Mass => Pieces.Sum(piece => piece.Mass);

    /// <summary>mm³.</summary>
    public double Concrete => Footing.Plan.Area * Footing.Thickness!.Value.Value;

    /// <summary>Of its four sides, mm².</summary>
    public double Formwork => 2 * (Footing.Plan.X.Width + Footing.Plan.Y.Width) * Footing.Thickness!.Value.Value;

    /// <summary>mm³.</summary>
    public double LeanConcrete => Footing.Plan.Area * LeanThickness;
}
