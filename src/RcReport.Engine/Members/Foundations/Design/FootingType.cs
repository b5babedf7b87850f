using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>Footings that share one design, which is worked for the loads of them all.</summary>
/// <param name="Name">Such as F1 or PC4.</param>
/// <param name="Bases">With what the tie beams add and take away.</param>
/// <param name="Result">The footing.</param>
/// <param name="StubHeight">From its top to the ground, mm.</param>
/// <param name="Stubs">One for each design of column on it; none where the columns are not designed.</param>
internal sealed record FootingType(
    string Name,
    IReadOnlyList<ColumnBase> Bases,
    FootingResult Result,
    double StubHeight,
    IReadOnlyList<Stub> Stubs
)
{
    public Footing Built => Result.Built;

    /// <summary>The dowels and the ties of one stub.</summary>
    public ColumnSchedule BarsOf(Stub stub) => StubBars.Of(stub, StubHeight, Result.Checked!.DowelEmbedment);
}
