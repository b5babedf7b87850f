using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Model;

/// <summary>What the project file says of a building's foundations, in N and mm.</summary>
/// <param name="Ground">The soil or the piles under every footing.</param>
/// <param name="Depth">From the ground to the footings' underside; null for caps whose top is at the ground.</param>
internal sealed record Foundation(Ground Ground, Measure? Depth)
{
    /// <summary>What is asked of single types, by a type's name in capitals.</summary>
    public IReadOnlyDictionary<string, FootingRequest> Types { get; init; } = new Dictionary<string, FootingRequest>();

    /// <summary>The edges of the plot that footings may not cross.</summary>
    public IReadOnlyList<Boundary> Boundaries { get; init; } = [];

    /// <summary>Null where there are no tie beams.</summary>
    public TieBeamRequest? TieBeams { get; init; }

    /// <summary>The tie beams that run to a boundary, and keep its footings from turning.</summary>
    public TieBeamRequest StrapBeams { get; init; } = new();

    /// <summary>The tie beams take the moments at every column's foot, and the footings none.</summary>
    public bool TiesTakeMoments { get; init; }

    /// <summary>+1 or −1: the side of a column, along an axis, on which a boundary runs by it; 0 where none does.</summary>
    public int SideOf(ColumnBase column, Axis axis) =>
        Boundaries.FirstOrDefault(edge => edge.Across == axis && edge.PassesBy(column))?.Side ?? 0;

    /// <summary>Whether a tie beam along an axis, where there is one, takes the moment at a column's foot.</summary>
    public bool TiesTakeMomentOf(ColumnBase column, Axis along) => TiesTakeMoments || SideOf(column, along) != 0;

    /// <summary>From the top of a footing of some thickness to the ground, mm.</summary>
    public double StubOver(double thickness) => Math.Max(0, (Depth?.Value ?? 0) - thickness);
}

/// <summary>An edge of the plot, which runs along the outer faces of a line of columns.</summary>
/// <param name="Name">Of that grid line.</param>
/// <param name="Across">The axis that crosses it.</param>
/// <param name="Line">Where the grid line stands on that axis, mm.</param>
/// <param name="Side">+1 or −1: the way along that axis to the neighbour's land.</param>
internal sealed record Boundary(string Name, Axis Across, double Line, int Side)
{
    private const double Tolerance = 1;

    public bool PassesBy(ColumnBase column) => Math.Abs(column.At.On(Across) - Line) < Tolerance;
}

/// <summary>What the user fixes of one type of footing, and where the file names it. Whatever is null is designed.</summary>
internal sealed record FootingRequest(Location Location)
{
    public ByAxis<Measure>? Size { get; init; }

    public Measure? Thickness { get; init; }

    public ByAxis<MatBars> Bottom { get; init; }

    public ByAxis<MatBars>? Top { get; init; }

    /// <exception cref="InputException">The type's column does not fit on its size.</exception>
    public void RefuseMisfit(ColumnShape column)
    {
        foreach (var axis in ByAxis.Axes)
        {
            if (Size?[axis].Value < column.Size[axis].Value)
            {
                throw new InputException(
                    Location,
                    new(
                        "errors.footing_column_outside",
                        AxisPlace.NameOf(axis),
                        new Amount(column.Size[axis].Value, Unit.Mm)
                    )
                );
            }
        }
    }
}

/// <summary>What the user fixes of the tie beams. Whatever is null is designed.</summary>
internal sealed record TieBeamRequest
{
    public WebShape? Section { get; init; }

    /// <summary>At the top, and the same at the bottom, from end to end.</summary>
    public FaceRequest Bars { get; init; } = FaceRequest.Designed;

    public StirrupRequest Stirrups { get; init; } = new();
}
