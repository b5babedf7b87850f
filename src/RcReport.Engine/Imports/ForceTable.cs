using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Imports;

/// <summary>One row of results, in N and mm, with compression positive. <paramref name="Step"/> is Max, Min, a step's number, or empty.</summary>
internal readonly record struct ForceRow(
    int Case,
    string Step,
    int Line,
    double Station,
    double N,
    double V,
    double T,
    double M,
    float WeakShear,
    float WeakMoment
);

/// <summary>An output case. <paramref name="IsCombination"/> is null where the table does not say.</summary>
internal sealed record OutputCase(int Index, string Name, bool? IsCombination);

/// <summary>One frame on one storey. A table without storeys leaves <paramref name="Storey"/> empty.</summary>
internal sealed record FrameForces(string Storey, string Label, string UniqueName, Location At)
{
    public List<ForceRow> Rows { get; } = [];

    /// <summary>Some group designs it.</summary>
    public bool IsCovered { get; set; }
}

/// <summary>The frame forces that an analysis program exported.</summary>
internal sealed record ForceTable(string File, IReadOnlyList<OutputCase> Cases, IReadOnlyList<FrameForces> Frames)
{
    public int RowCount => Frames.Sum(frame => frame.Rows.Count);

    /// <summary>The frames that no group covers, by storey.</summary>
    public IEnumerable<IGrouping<string, string>> Uncovered =>
        Frames.Where(frame => !frame.IsCovered).GroupBy(frame => frame.Storey, frame => frame.Label);
}

/// <summary>Frames that share one design. It takes either <see cref="Factored"/> cases as they are, or <see cref="ByCase"/> to combine.</summary>
internal sealed record ImportGroup(Beam Basis, ForceTable Table, IReadOnlyList<FrameForces> Frames, GivenForces Setting)
    : IMember
{
    Identity IMember.Identity => Basis;

    public IReadOnlyList<OutputCase> Factored { get; init; } = [];

    public IReadOnlyDictionary<LoadCase, List<OutputCase>> ByCase { get; init; } =
        new Dictionary<LoadCase, List<OutputCase>>();

    /// <summary>The factored gravity load that goes with the earthquake.</summary>
    public OutputCase? Gravity { get; init; }

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}
